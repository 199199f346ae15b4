package console

import (
	"strings"

	"cairn/storage/jobs"
	"cairn/storage/recovery"
	"cairn/web"
)

// This file words the notice that says what a job did.

// report returns the notice of a job that has ended. past is its verb, such as "Deleted".
func (h *console) report(r bucketRequest, past string, job *recovery.Job) web.Notice {
	notice := done(whatWasDone(past, job))
	if job.Changed.Files == 0 {
		notice = web.Notice{Text: whyNothingWasDone(job), Tone: web.Caution}
	}
	// The plan's count of replaced files is true only if the whole plan was carried out.
	replaced := job.Plan[recovery.Replaces].Files - job.FolderMarksReplaced
	if replaced > 0 && job.Changed == job.Work {
		notice.Text += " That replaced " + web.Count(replaced, "file") + " of the same name."
	}
	if gone := countGone(job); gone > 0 && job.Work.Files > 0 {
		notice.Text += " Someone had already deleted or moved " + web.Count(gone, "other") + "."
	}
	if job.MoreRecoverable {
		notice.Text += " Removed versions were left out: a file’s timeline can bring them back."
	}
	if left := h.whatWasLeft(r, job); left != "" {
		notice.Text += " " + left
		notice.Tone = web.Caution
	}
	return notice
}

func whatWasDone(past string, job *recovery.Job) string {
	if job.Kind != recovery.Copy && job.Kind != recovery.Move {
		return past + " " + changedFiles(job) + "."
	}
	subject, isOne := onlySubject(job)
	destination, _ := job.Destination(subject)
	staysInFolder := isOne && job.ToBucket == job.Bucket && web.ParentOf(destination) == web.ParentOf(subject)
	switch {
	case staysInFolder && job.Kind == recovery.Move && job.Changed == job.Work:
		return "Renamed " + shortBaseName(subject) + " to " + shortBaseName(destination) + "."
	case staysInFolder:
		return past + " " + changedFiles(job) + " as " + shortBaseName(destination) + "."
	case len(job.NewKeys) > 0:
		return past + " " + changedFiles(job) + ". The copies have “copy” in their names."
	case isOne && job.From == subject:
		return past + " " + changedFiles(job) + " to " + placeOf(job, destination) + "."
	default:
		return past + " " + changedFiles(job) + " to " + placeOf(job, job.Into) + "."
	}
}

// onlySubject returns the one file or folder that a job was asked to change, if there is just one.
func onlySubject(job *recovery.Job) (string, bool) {
	switch {
	case len(job.Keys) == 1 && len(job.Folders) == 0:
		return job.Keys[0], true
	case len(job.Keys) == 0 && len(job.Folders) == 1 && job.Folders[0] != "" && !job.ContentsOnly:
		return job.Folders[0], true
	}
	return "", false
}

// changedFiles names what a job has changed, or counts it.
func changedFiles(job *recovery.Job) string {
	changed := job.Changed
	isWhole := changed == job.Work
	if isWhole {
		changed.Files -= job.FolderMarks
	}
	subject, isOne := onlySubject(job)
	switch {
	case isOne && len(job.Keys) == 1:
		return shortBaseName(subject)
	case isOne && changed.Files == 0:
		return "the folder " + shortBaseName(subject)
	case isOne && isWhole && !job.Kind.Recovers():
		return "the folder " + shortBaseName(subject) + ", with " + tally(changed) + ifTransfer(job, ",")
	case isOne && job.Kind != recovery.Undo:
		return tally(changed) + " in " + shortBaseName(subject)
	case changed.Files == 0:
		return web.Count(job.FolderMarks, "empty folder")
	default:
		return tally(changed)
	}
}

func ifTransfer(job *recovery.Job, text string) string {
	if job.ToBucket == "" {
		return ""
	}
	return text
}

func shortBaseName(key string) string { return web.ShortName(web.BaseName(key)) }

// placeOf names a key or a folder in the bucket that a job writes to.
func placeOf(job *recovery.Job, key string) string {
	if key == "" {
		return "the top of the bucket " + job.ToBucket
	}
	place := web.ShortName(strings.TrimSuffix(key, "/"))
	if job.ToBucket != job.Bucket {
		place += " in the bucket " + job.ToBucket
	}
	return place
}

func whyNothingWasDone(job *recovery.Job) string {
	subject, isOne := onlySubject(job)
	hadWork := job.Work.Files+job.Skipped().Files > 0
	switch {
	case hadWork || job.Kind == recovery.Undo:
		return "Nothing was changed."
	case job.Kind == recovery.Undelete:
		return "There is nothing to undelete: it is back already, or can no longer be recovered."
	case isOne:
		return "Nothing was changed: someone has already deleted or moved " + shortBaseName(subject) + "."
	case job.ContentsOnly:
		return "Nothing was changed: there are no such files here now."
	default:
		return "Nothing was changed: someone has already deleted or moved what you selected."
	}
}

// countGone counts the selected files that a delete, a copy or a move did not find.
func countGone(job *recovery.Job) int64 {
	if job.Kind.Recovers() || len(job.Folders) > 0 {
		return 0
	}
	return int64(len(job.Keys)) - job.Work.Files
}

// whatWasLeft counts the files that a job passed over, and gives the reason for the first. It is "" if there are none.
func (h *console) whatWasLeft(r bucketRequest, job *recovery.Job) string {
	left, outcome := job.Skipped().Files, recovery.Skipped
	if job.Kind == recovery.Undo {
		if left == 0 {
			outcome = recovery.Lost
		}
		left += job.Plan[recovery.Lost].Files
	}
	if left == 0 {
		return ""
	}
	text := "Left alone " + web.Count(left, "file")
	page, err := h.store.Jobs.Items(r.ctx(), r.actor, jobs.ItemQuery{Bucket: job.Bucket, Job: job.ID, Outcome: outcome, Limit: 1})
	if err != nil || len(page.Items) == 0 {
		return text + "." // The job is done, so an error page would mislead.
	}
	first := page.Items[0]
	if first.Reason == recovery.ChangedSince {
		first.Reason = "it changed meanwhile"
	}
	if left > 1 {
		return text + ", such as " + shortBaseName(first.Key) + ": " + first.Reason + "."
	}
	return text + ", " + shortBaseName(first.Key) + ": " + first.Reason + "."
}
