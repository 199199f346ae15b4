package web

import (
	"cmp"
	"context"
	"strings"
	"time"

	"cairn/storage/jobs"
	"cairn/storage/recovery"
	"cairn/storage/typed"
)

const unrecorded = "Cairn has no record of what was destroyed that far back: the bucket did not keep versions yet, or it is too long ago."

var jobKinds = map[recovery.Kind]struct{ noun, asked, verb, past string }{
	recovery.Undelete: {"Undelete", "Undelete files in", "Undelete", "Undeleted"},
	recovery.Rollback: {"Rollback", "Roll back", "Roll back", "Rolled back"},
	recovery.Undo:     {"Undo", "Undo an earlier change to", "Undo changes to", "Undid changes to"},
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
	recovery.Lost, recovery.Skipped, recovery.DeletedEarlier, recovery.MovedAway, recovery.Kept, recovery.Unchanged,
}

// outcomeWords holds the words for each outcome. past is empty for an outcome that leaves a file alone.
var outcomeWords = map[recovery.Outcome]struct{ label, past, meaning string }{
	recovery.Undeleted:      {"Undelete", "Undeleted", "Back as they were"},
	recovery.Restored:       {"Restore", "Restored", "Go back to their earlier version"},
	recovery.Reinstated:     {"Get versions back", "Got versions back", "Only their history changes"},
	recovery.Deleted:        {"Delete", "Deleted", "Can be undeleted afterwards"},
	recovery.Copied:         {"Copy", "Copied", ""},
	recovery.Moved:          {"Move", "Moved", ""},
	recovery.Purged:         {"Purge", "Purged", "With all of their versions"},
	recovery.Lost:           {"Cannot be recovered", "", "The version has been erased"},
	recovery.Skipped:        {"Skipped", "", "The list says why"},
	recovery.Kept:           {"Kept", "", "New files that stay"},
	recovery.Unchanged:      {"Not affected", "", "They stay as they are"},
	recovery.DeletedEarlier: {"Deleted earlier", "", "They stay deleted"},
	recovery.MovedAway:      {"Moved or renamed", "", "Their old names do not come back"},
	recovery.Public:         {label: "Public"},
	recovery.Replaces:       {label: "Replaces a file"},
	recovery.Destroys:       {label: "Removes content"},
}

// askedOf returns the words before the scope in a job's sentence.
func askedOf(spec recovery.Spec) string {
	if spec.Kind == recovery.Undelete && len(spec.Keys) > 0 {
		return "Undelete"
	}
	return jobKinds[spec.Kind].asked
}

// destinationOf names where a copy or a move puts its files, with the bucket.
func destinationOf(spec recovery.Spec) string {
	switch len(spec.NewKeys) {
	case 0:
		return spec.ToBucket + "/" + spec.Into
	case 1:
		return spec.ToBucket + "/" + spec.NewKeys[firstSubject(spec)]
	default:
		return spec.ToBucket + "/" + destinationFolder(spec)
	}
}

// undoesPerson reports whether the job is best told as undoing what one person or access key did.
func (j Job) undoesPerson() bool { return j.By != "" && j.hasPlan() && j.Work.Files > 0 }

func personOf(spec recovery.Spec) string { return cmp.Or(spec.ByName, spec.By) }

// changesUndone writes "Undo the 170 changes".
func (j Job) changesUndone() string {
	noun := "change"
	if j.Kind == recovery.Undelete {
		noun = "deletion"
	}
	if j.Work.Files == 1 {
		return "Undo the " + noun
	}
	return "Undo the " + Count(j.Work.Files, noun)
}

func (j Job) meaningOf(outcome recovery.Outcome) string {
	switch {
	case outcome == recovery.Lost && !j.lostIsFinal():
		return "The version has been removed"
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
func (j Job) promise(ctx context.Context) string {
	if j.Kind == recovery.Empty {
		return "Only versions written from now on stay in the bucket."
	}
	text := "A file that changes from now on is left alone."
	if j.Kind.Recovers() {
		text = "This destroys nothing. " + text
	}
	if j.Reversible {
		text += " You can undo the job afterwards."
	} else if j.UndoNeedsSoftDeleted() && jobs.MayUndoRemoval(frameOf(ctx).Actor, &j.In.Bucket) {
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
