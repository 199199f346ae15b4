package main

import (
	"cmp"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/alecthomas/kong"

	"cairn/e2e/released"
)

const referencePath = "../../docs/reference.md"

const referenceIntro = `# Commands and flags

<!-- Written by "make generate" from the flags in cmd/cairn. Change those, not this page. -->

A flag on the command line overrides its variable. A length of time is written like 90s, 1h30m or 7d.
Commands work whether or not the server is running. They exit with 0 for success, 1 for a failure or a
finding, and 2 for a wrong call.

`

// sharedFlags mean the same wherever they appear, and are described once.
var sharedFlags = map[string]bool{"json": true, "dry-run": true, "yes": true}

func TestTheReferenceIsCurrent(t *testing.T) {
	page := reference(model())
	if released.Recording() {
		if err := os.WriteFile(referencePath, []byte(page), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if stored, err := os.ReadFile(referencePath); string(stored) != page {
		t.Errorf("%s is stale (%v): run make generate", referencePath, err)
	}
}

func reference(root *kong.Node) string {
	index, sections := "| Command | Does |\n|---|---|\n", ""
	var shared []*kong.Flag
	seen := map[string]bool{}
	for _, command := range root.Leaves(true) {
		index += fmt.Sprintf("| [`%s`](#%s) | %s |\n", command.Path(), strings.ReplaceAll(command.FullPath(), " ", "-"), command.Help)
		sections += commandSection(command)
		for _, flag := range command.Flags {
			if sharedFlags[flag.Name] && !seen[flag.Name] {
				shared, seen[flag.Name] = append(shared, flag), true
			}
		}
	}
	return referenceIntro + index + "\n## Flags of every command\n" + flagTables(root.Flags) +
		"\n## Flags of several commands\n" + flagTables(shared) + sections
}

func commandSection(command *kong.Node) string {
	usage, arguments := strings.TrimSuffix("cairn "+command.Summary(), " [flags]"), ""
	for _, argument := range command.Positional {
		arguments += fmt.Sprintf("- `%s`: %s\n", argument.Summary(), argument.Help)
	}
	var own []*kong.Flag
	for _, flag := range command.Flags {
		if sharedFlags[flag.Name] {
			usage += " [--" + flag.Name + "]"
		} else {
			own = append(own, flag)
		}
	}
	text := fmt.Sprintf("\n## %s\n\n`%s`\n\n%s\n\n%s", command.FullPath(), usage, command.Help, arguments)
	return strings.TrimRight(text, "\n") + "\n" + flagTables(own)
}

// flagTables begins a table for each group of flags.
func flagTables(flags []*kong.Flag) (text string) {
	var last string
	for _, flag := range flags {
		if flag.Name == "help" {
			continue
		}
		if group := cmp.Or(flag.Group, new(kong.Group)).Title; text == "" || group != last {
			last = group
			if group != "" {
				text += "\n### " + group + "\n"
			}
			text += "\n| Flag | Variable | Default | Meaning |\n|---|---|---|---|\n"
		}
		name := flag.String()
		if flag.Tag.Negatable != "" {
			name = "--[no-]" + flag.Name
		}
		text += fmt.Sprintf("| %s | %s | %s | %s |\n", code(name), code(strings.Join(flag.Envs, " ")), code(flag.Default), flag.Help)
	}
	return text
}

func code(text string) string {
	if text == "" {
		return ""
	}
	return "`" + text + "`"
}
