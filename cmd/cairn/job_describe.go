package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/dustin/go-humanize"

	"cairn/handlers/scripting"
	"cairn/storage/accounts"
	"cairn/storage/jobs"
	"cairn/storage/paging"
	"cairn/storage/recovery"
	"cairn/storage/typed"
)

// namedFiles is how many files a plan lists by name under each of namedOutcomes.
const namedFiles = 5

var namedOutcomes = []recovery.Outcome{recovery.Reinstated, recovery.Skipped, recovery.Lost, recovery.Public}

var outcomeTitles = map[recovery.Outcome]string{
	recovery.Undeleted: "Undelete", recovery.Restored: "Restore an older version", recovery.Deleted: "Delete",
	recovery.Copied: "Copy", recovery.Moved: "Move", recovery.Purged: "Purge", recovery.Reinstated: "Bring back history only",
	recovery.Kept: "Keep, though new", recovery.Skipped: "Skip", recovery.Lost: "Cannot be recovered",
	recovery.Public: "Become public", recovery.Replaces: "Replace a file", recovery.Destroys: "Destroy for good",
}

// titleOf names an outcome of a job. It calls nothing lost for good that is only soft-deleted.
func titleOf(job *recovery.Job, outcome recovery.Outcome) string {
	switch {
	case outcome == recovery.Destroys && job.KeptFor > 0:
		return "Soft-delete for " + typed.Period(job.KeptFor)
	case outcome == recovery.Lost && job.MoreRecoverable:
		return "Cannot be recovered without --soft-deleted"
	}
	return outcomeTitles[outcome]
}

// describe says what a job was asked, and what it planned.
func (r jobRunner) describe(ctx context.Context, job *recovery.Job) (string, error) {
	text := inColumns(r.describeSpec(job)) + "\n" + inColumns(describePlan(job))
	for _, outcome := range namedOutcomes {
		page, err := r.store.Jobs.Items(ctx, accounts.Operator, jobs.ItemQuery{Bucket: job.Bucket, Job: job.ID, Outcome: outcome, Limit: namedFiles})
		if err != nil {
			return "", err
		}
		text += describeItems(job, outcome, page)
	}
	for _, warning := range scripting.NewReport(job, r.zone).Warnings {
		text += "\n" + warning
	}
	return strings.TrimRight(text, "\n") + "\n\n", nil
}

func (r jobRunner) describeSpec(job *recovery.Job) [][]string {
	rows := [][]string{{"Job:", job.ID}, {"In:", describeScope(job)}}
	for _, bound := range []struct {
		title string
		at    time.Time
	}{{"Emptied since:", job.EmptiedAt}, {"Deleted since:", job.Since}, {"Deleted until:", job.Until}, {"Back to:", job.To}} {
		if !bound.at.IsZero() {
			rows = append(rows, []string{bound.title, typed.Echo(bound.at, r.zone)})
		}
	}
	if job.By != "" {
		rows = append(rows, []string{"Changes by:", cmp.Or(job.ByName, job.By)})
	}
	if job.Undoes != "" {
		rows = append(rows, []string{"Undoes:", job.Undoes})
	}
	return rows
}

// describeScope says which files a job covers. It quotes the folder, which may hold a terminal's control codes.
func describeScope(job *recovery.Job) string {
	if len(job.Keys) == 0 && len(job.Folders) == 1 {
		return fmt.Sprintf("%q", job.Bucket+"/"+job.Folders[0])
	}
	return "a selection in " + job.Bucket
}

// describePlan counts the files of each outcome, but for those in except.
func describePlan(job *recovery.Job, except ...recovery.Outcome) (rows [][]string) {
	add := func(title string, tally recovery.Tally) {
		if tally.Files > 0 {
			rows = append(rows, []string{title + ":", countFiles(tally.Files), sizeOf(tally.Bytes)})
		}
	}
	for _, outcome := range scripting.Outcomes {
		if !slices.Contains(except, outcome) {
			add(titleOf(job, outcome), job.Plan[outcome])
		}
	}
	add("Leave as they are", job.Plan[recovery.Unchanged])
	if job.Reinstates.Files > 0 {
		rows = append(rows, []string{"Soft-deleted, to bring back:", countOf(job.Reinstates.Files, "version"), sizeOf(job.Reinstates.Bytes)})
	}
	return rows
}

func describeItems(job *recovery.Job, outcome recovery.Outcome, page paging.Page[recovery.Item]) (text string) {
	if len(page.Items) > 0 {
		text = "\n" + titleOf(job, outcome) + ":\n"
	}
	for _, item := range page.Items {
		text += strings.TrimSuffix(fmt.Sprintf("  %q: %s", item.Key, item.Reason), ": ") + "\n"
	}
	if page.Next != "" {
		text += fmt.Sprintf("  and more: cairn job report %s --outcome %s\n", job.ID, outcome)
	}
	return text
}

// describeState says how far a job has come, and what can be done next.
func (r jobRunner) describeState(job *recovery.Job) string {
	if job.State == recovery.Planned && job.Error == "" {
		return "Nothing was changed. To list every file: cairn job report " + job.ID + "\n"
	}
	text := fmt.Sprintf("The job is %s: %s changed, %s skipped.\n", job.State, countFiles(job.Changed.Files), humanize.Comma(job.Skipped().Files))
	if job.Error != "" {
		text += fmt.Sprintf("It stopped because %s.\n", job.Error)
	}
	switch {
	case job.State == recovery.Running:
		text += describeProgress(job) + "\n"
	case job.State == recovery.Paused:
		text += "To go on: cairn job resume " + job.ID + "\n"
	case job.UndoneBy != "":
		text += "It was undone by " + job.UndoneBy + ".\n"
	case job.Undoable():
		text += "To take it back: cairn job undo " + job.ID + "\n"
	}
	return text
}

func describeProgress(job *recovery.Job) string {
	text := humanize.Comma(job.Progress()) + " of " + countFiles(job.Work.Files)
	if left := job.TimeLeft(time.Now()).Round(time.Second); left > 0 {
		text += ", about " + left.String() + " left"
	}
	return text
}

func countFiles(n int64) string { return countOf(n, "file") }
