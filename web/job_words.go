package web

import (
	"strings"
	"time"

	"cairn/storage/recovery"
	"cairn/storage/typed"
)

const unrecorded = "Cairn has no record of what was destroyed that far back: the bucket did not keep versions yet, or it is too long ago."

var jobKinds = map[recovery.Kind]struct{ noun, asked, verb, past string }{
	recovery.Undelete: {"Undelete", "Undelete files in", "Undelete", "Undeleted"},
	recovery.Rollback: {"Rollback", "Roll back", "Roll back", "Rolled back"},
	recovery.Undo:     {"Undo", "Undo an earlier job on", "Undo changes to", "Undid changes to"},
	recovery.Delete:   {"Deletion", "Delete", "Delete", "Deleted"},
	recovery.Copy:     {"Copy", "Copy", "Copy", "Copied"},
	recovery.Move:     {"Move", "Move", "Move", "Moved"},
	recovery.Empty:    {"Emptying the bucket", "Purge every version in", "Purge", "Purged"},
}

var stateLabels = map[recovery.State]string{
	recovery.Planning: "Planning", recovery.Planned: "Preview", recovery.Running: "Running", recovery.Paused: "Paused",
	recovery.Done: "Done", recovery.Cancelled: "Cancelled", recovery.Failed: "Failed",
}

var stateTones = map[recovery.State]Tone{
	recovery.Planning: Plain, recovery.Planned: Plain, recovery.Running: Plain, recovery.Paused: Caution,
	recovery.Done: Good, recovery.Cancelled: Plain, recovery.Failed: Caution,
}

// outcomes are in the order of the page.
var outcomes = []recovery.Outcome{
	recovery.Undeleted, recovery.Restored, recovery.Reinstated, recovery.Deleted, recovery.Copied, recovery.Moved, recovery.Purged,
	recovery.Lost, recovery.Skipped, recovery.Kept, recovery.Unchanged,
}

// outcomeWords holds the words for each outcome. past is empty for an outcome that leaves a file alone.
var outcomeWords = map[recovery.Outcome]struct{ label, past, meaning string }{
	recovery.Undeleted:  {"Undelete", "Undeleted", "Back as they were"},
	recovery.Restored:   {"Restore", "Restored", "The earlier content, on top"},
	recovery.Reinstated: {"Get versions back", "Got versions back", "Only their history changes"},
	recovery.Deleted:    {"Delete", "Deleted", "Hidden, and can be undeleted"},
	recovery.Copied:     {"Copy", "Copied", ""},
	recovery.Moved:      {"Move", "Moved", ""},
	recovery.Purged:     {"Purge", "Purged", "With all of their versions"},
	recovery.Lost:       {"Cannot be recovered", "", "The version is gone"},
	recovery.Skipped:    {"Skipped", "", "The list says why"},
	recovery.Kept:       {"Kept", "", "New files that stay"},
	recovery.Unchanged:  {"Untouched", "", "Nothing to take back"},
	recovery.Public:     {label: "Public"},
	recovery.Replaces:   {label: "Replaces a file"},
	recovery.Destroys:   {label: "Removes content"},
}

func (j Job) meaningOf(outcome recovery.Outcome) string {
	switch {
	case outcome == recovery.Lost && !j.lostIsFinal():
		return "The version was purged or has expired"
	case outcome == recovery.Deleted && !j.Reversible:
		return ""
	case outcome == recovery.Deleted && j.Kind == recovery.Rollback:
		return "New files; can be undeleted"
	}
	return outcomeWords[outcome].meaning
}

// wentAsPlanned is true if the plan's counts are also what happened.
func (j Job) wentAsPlanned() bool { return j.State == recovery.Done && j.Changed == j.Work }

func (j Job) labelOf(outcome recovery.Outcome) string {
	words := outcomeWords[outcome]
	switch {
	case outcome == recovery.Lost && !j.lostIsFinal():
		return "Left out"
	case words.past == "":
		return words.label
	case j.wentAsPlanned():
		return words.past
	}
	return "To " + strings.ToLower(words.label)
}

// badgeOf says what will become, or has become, of a file.
func (j Job) badgeOf(item recovery.Item) (Tone, string) {
	switch words := outcomeWords[item.Outcome]; {
	case item.Outcome == recovery.Lost && j.lostIsFinal():
		return Danger, "Lost"
	case item.Outcome == recovery.Lost:
		return Caution, "Left out"
	case item.Outcome == recovery.Skipped:
		return Caution, words.label
	case item.Done:
		return Good, words.past
	case item.Outcome == recovery.Reinstated && !j.Started.IsZero():
		return Plain, "Not changed"
	case words.past != "" && !j.Started.IsZero():
		return Plain, "Not " + strings.ToLower(words.past)
	default:
		return Plain, words.label
	}
}

func (j Job) startLabel() string {
	switch {
	case j.State == recovery.Paused:
		return "Resume"
	case j.Kind == recovery.Empty && j.isForGood():
		return "Empty bucket for good"
	case j.Kind == recovery.Empty:
		return "Empty bucket"
	case j.isForGood():
		return jobKinds[j.Kind].verb + " for good"
	}
	return jobKinds[j.Kind].verb + " " + Count(j.Work.Files, "file")
}

// promise returns the sentence that tells the user what the job will not harm.
func (j Job) promise() string {
	if j.Kind == recovery.Empty {
		return "Only versions written from now on stay in the bucket."
	}
	text := "A file that changes from now on is left alone."
	if j.Kind.Recovers() {
		text = "This destroys nothing. " + text
	}
	if j.Reversible {
		text += " You can undo the job afterwards."
	} else if j.UndoNeedsSoftDeleted() && j.SeesSoftDeleted {
		text += " You can undo the job for " + typed.Period(j.KeptFor) + "."
	}
	return text
}

func statePhrase(job *recovery.Job) string {
	if job.Error != "" {
		return "has stopped"
	}
	return "is " + string(job.State)
}

func progressOf(job *recovery.Job) string {
	return number(job.Progress()) + " of " + Count(job.Work.Files, "file")
}

func (j Job) timeLeft() string {
	switch left := j.TimeLeft(time.Now()); {
	case left == 0:
		return ""
	case left < 90*time.Second:
		return "about " + Count(int64(left/time.Second)+1, "second") + " left"
	default:
		return "about " + Count(int64(left.Round(time.Minute)/time.Minute), "minute") + " left"
	}
}

// remedy says how to go on after the job's error.
func (j Job) remedy() string {
	if j.State == recovery.Failed {
		return "No file was changed. Go back and ask again."
	}
	switch j.StoppedBy() {
	case recovery.CodeRequired:
		return "Start it again below, and you will be asked for one."
	case recovery.AccessDenied:
		return "Someone who has the right can start it again below; it then goes on with their rights."
	case recovery.QuotaExceeded:
		return "Raise the quota under the bucket’s Settings, or purge old versions; then start it again below."
	case recovery.DiskFull:
		return "Once an admin has made room, start it again below."
	}
	return "Once that is fixed, start it again below. It goes on from where it stopped."
}
