package main

import (
	"cmp"
	"context"
	"fmt"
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

// namedFiles is how many files a plan lists by name under each of skipped, lost and public.
const namedFiles = 5

var outcomeTitles = map[recovery.Outcome]string{
	recovery.Undeleted: "Undelete", recovery.Restored: "Restore an older version", recovery.Deleted: "Delete",
	recovery.Copied: "Copy", recovery.Moved: "Move", recovery.Purged: "Purge",
	recovery.Kept: "Keep, though new", recovery.Skipped: "Skip", recovery.Lost: "Cannot be recovered",
	recovery.Public: "Become public", recovery.Replaces: "Replace a file", recovery.Destroys: "Destroy for good",
}

// describe says what a job was asked, and what it planned.
func (r jobRunner) describe(ctx context.Context, job *recovery.Job) (string, error) {
	text := inColumns(r.describeSpec(job)) + "\n" + inColumns(describePlan(job))
	for _, outcome := range []recovery.Outcome{recovery.Skipped, recovery.Lost, recovery.Public} {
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
	}{{"Deleted since:", job.Since}, {"Deleted until:", job.Until}, {"Back to:", job.To}} {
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

func describePlan(job *recovery.Job) (rows [][]string) {
	add := func(title string, tally recovery.Tally) {
		if tally.Files > 0 {
			rows = append(rows, []string{title + ":", countFiles(tally.Files), sizeOf(tally.Bytes)})
		}
	}
	for _, outcome := range scripting.Outcomes {
		add(outcomeTitles[outcome], job.Plan[outcome])
	}
	add("Leave as they are", job.Plan[recovery.Unchanged])
	return rows
}

func describeItems(job *recovery.Job, outcome recovery.Outcome, page paging.Page[recovery.Item]) (text string) {
	if len(page.Items) > 0 {
		text = "\n" + outcomeTitles[outcome] + ":\n"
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
