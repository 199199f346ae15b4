package main

import (
	"slices"
	"testing"

	"github.com/alecthomas/kong"

	"cairn/e2e/released"
	"cairn/handlers/console"
	"cairn/handlers/scripting"
	"cairn/storage"
	"cairn/storage/backup"
)

func model() *kong.Node { return newParser(new(commandLine)).Model.Node }

func TestReleasedCommandsFlagsAndVariablesRemain(t *testing.T) {
	var names []string
	for _, command := range append(model().Leaves(true), model()) {
		path := command.FullPath()
		names = append(names, path)
		for _, argument := range command.Positional {
			names = append(names, path+" "+argument.Summary())
		}
		for _, flag := range command.Flags {
			names = append(names, path+" --"+flag.Name)
			if flag.Tag.Negatable != "" {
				names = append(names, path+" --no-"+flag.Name)
			}
			for _, variable := range flag.Envs {
				names = append(names, path+" $"+variable)
			}
		}
	}
	released.Check(t, "commands", names)
}

// reports says which commands print each result with --json.
var reports = []struct {
	result   any
	commands []string
}{
	{addedUser{}, []string{"user add"}},
	{userList{}, []string{"user list", "group members"}},
	{reportedUser{}, []string{"user edit", "user password", "user disable", "user enable", "user totp"}},
	{issuedFactor{}, []string{"user totp"}},
	{identityList{}, []string{"user link", "user unlink", "user identities"}},
	{removal{}, []string{"user remove", "group remove"}},
	{keyPair{}, []string{"user key add"}},
	{keyList{}, []string{"user key list"}},
	{changedKey{}, []string{"user key disable", "user key enable", "user key revoke"}},
	{reportedGroup{}, []string{"group add", "group rename"}},
	{groupList{}, []string{"group list"}},
	{reportedMembership{}, []string{"group add-member", "group remove-member"}},
	{scripting.Report{}, []string{"undelete", "rollback", "job show", "job pause", "job resume", "job cancel", "job undo"}},
	{eraseReport{}, []string{"erase"}},
	{jobList{}, []string{"job list"}},
	{scripting.Item{}, []string{"job report"}},
	{reportedSites{}, []string{"replica add", "replica remove", "replica promote", "replica detach", "replica forget-former"}},
	{linkedBuckets{}, []string{"replica list"}},
	{reconcileReport{}, []string{"replica reconcile"}},
	{reapReport{}, []string{"reap"}},
	{storage.ReapPreview{}, []string{"reap"}},
	{backup.Report{}, []string{"backup create"}},
	{restoreReport{}, []string{"backup restore"}},
	{storage.CheckReport{}, []string{"check"}},
	{build{}, []string{"version"}},
}

func TestReleasedJSONFieldsRemain(t *testing.T) {
	var names, covered []string
	for _, report := range reports {
		for _, command := range report.commands {
			names, covered = append(names, released.Fields(command, report.result)...), append(covered, command)
		}
	}
	for _, command := range model().Leaves(true) {
		takesJSON := slices.ContainsFunc(command.Flags, func(flag *kong.Flag) bool { return flag.Name == "json" })
		if takesJSON && !slices.Contains(covered, command.Path()) {
			t.Errorf("add the result of %s to reports", command.FullPath())
		}
	}
	released.Check(t, "command-json", names)
}

func TestReleasedConsoleRoutesRemain(t *testing.T) {
	var names []string
	for pattern := range probes(nil) {
		names = append(names, pattern)
	}
	for _, route := range console.Routes() {
		names = append(names, route.Method+" "+route.Path)
	}
	released.Check(t, "console-routes", names)
}
