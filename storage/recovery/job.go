// Package recovery has the types that describe a job, which changes many keys by a plan that is made first, and
// the rules for what goes into a plan. It does no I/O: package jobs plans and runs them.
package recovery

import (
	"strings"
	"time"

	"cairn/storage/history"
)

// Kind is what a job does. It is also the start of the job's id.
type Kind string

// The kinds of job.
const (
	Undelete Kind = "undelete"
	Rollback Kind = "rollback"
	Undo     Kind = "undo"
	Delete   Kind = "delete"
	Copy     Kind = "copy"
	Move     Kind = "move"
	// Empty purges a whole bucket.
	Empty Kind = "empty"
)

// Recovers reports whether the kind brings back what was there before. It never destroys content.
func (k Kind) Recovers() bool { return k == Undelete || k == Rollback || k == Undo }

// InAnyOrder reports whether the kind's batches can run in any order. They can if each item changes only its own
// key, and is finished in one transaction.
func (k Kind) InAnyOrder() bool { return k == Undelete || k == Rollback || k == Delete }

// Spec is what a job is asked to do.
type Spec struct {
	Kind   Kind   `json:"kind"`
	Bucket string `json:"bucket"`
	// Keys and Folders select files. Each folder ends in a slash, except the empty one, which is the whole bucket.
	Keys    []string `json:"keys,omitempty"`
	Folders []string `json:"folders,omitempty"`
	// Search, ContentsOnly and Except narrow a delete, a copy or a move of one folder. See storage.Selection.
	Search       string `json:"search,omitempty"`
	ContentsOnly bool   `json:"contents_only,omitempty"`
	Except       string `json:"except,omitempty"`

	// Since and Until narrow an undelete to the files that were deleted between them, both included.
	Since time.Time `json:"since,omitzero"`
	Until time.Time `json:"until,omitzero"`
	// By narrows an undelete or a rollback to a user's id or name, or an access key's id. ByName is only
	// displayed.
	By     string `json:"by,omitempty"`
	ByName string `json:"by_name,omitempty"`

	// To is the time that a rollback returns to. With KeepNew, files made since then stay.
	To      time.Time `json:"to,omitzero"`
	KeepNew bool      `json:"keep_new,omitempty"`

	// SoftDeleted lets an undelete, a rollback or an undo use soft-deleted versions.
	SoftDeleted bool `json:"soft_deleted,omitempty"`
	// EmptiedAt is set in the undelete that refills a restored bucket. It leaves out what was removed earlier.
	EmptiedAt time.Time `json:"emptied_at,omitzero"`
	// Private makes a recovery take the grants to everyone from the files and versions that it brings back.
	Private bool `json:"private,omitempty"`
	// LeaveMoved makes an undelete of folders leave out the old names of files that were moved or renamed.
	LeaveMoved bool `json:"leave_moved,omitempty"`
	// LeaveEarlier makes it bring back only what each folder lost last, and leave out what was deleted before that.
	LeaveEarlier bool `json:"leave_earlier,omitempty"`

	// A copy or a move writes to ToBucket, and replaces the prefix From of each key by Into.
	From     string `json:"from,omitempty"`
	Into     string `json:"into,omitempty"`
	ToBucket string `json:"to_bucket,omitempty"`
	// NewKeys, in place of From and Into, gives each of the selected keys and folders a destination of its own.
	NewKeys map[string]string `json:"new_keys,omitempty"`

	// Undoes is the id of the job to undo.
	Undoes string `json:"undoes,omitempty"`
	// Writes and Deletes, in place of Undoes, name changes that the actor made outside any job, as by an upload or a
	// compose. They map a key to the version that was written, or to the one that was deleted.
	Writes  map[string]history.Seq `json:"writes,omitempty"`
	Deletes map[string]history.Seq `json:"deletes,omitempty"`
}

// Destination returns the key that a copy or a move gives to a file. It reports false if the spec names none.
func (s Spec) Destination(key string) (string, bool) {
	if len(s.NewKeys) == 0 {
		rest, isWithin := strings.CutPrefix(key, s.From)
		return s.Into + rest, isWithin
	}
	for end := 1; end <= len(key); end++ {
		if end < len(key) && key[end-1] != '/' {
			continue
		}
		if renamed, found := s.NewKeys[key[:end]]; found {
			return renamed + key[end:], true
		}
	}
	return "", false
}

// State is the stage that a job has reached.
type State string

// The states. A job that meets an error while it runs is Paused, with that error.
const (
	Planning  State = "planning"
	Planned   State = "planned"
	Running   State = "running"
	Paused    State = "paused"
	Done      State = "done"
	Cancelled State = "cancelled"
	// Failed is a job whose plan could not be made.
	Failed State = "failed"
)

// Tally counts files and their bytes.
type Tally struct {
	Files int64 `json:"files" cbor:"1,keyasint,omitempty"`
	Bytes int64 `json:"bytes" cbor:"2,keyasint,omitempty"`
}

// Add counts one file.
func (t *Tally) Add(size int64) { t.Files, t.Bytes = t.Files+1, t.Bytes+size }

// Plus returns the sum of two tallies.
func (t Tally) Plus(more Tally) Tally {
	return Tally{Files: t.Files + more.Files, Bytes: t.Bytes + more.Bytes}
}

// Job is a plan and how far it has been carried out.
type Job struct {
	ID string `json:"id"`
	Spec
	State State `json:"state"`
	// Error says why the job stopped. It is only for display: code should call StoppedBy.
	Error string `json:"error,omitempty"`
	Cause Cause  `json:"cause,omitempty"`
	// Actor planned it, or last started it. Each batch runs with their rights as they are then.
	Actor        history.Actor `json:"actor"`
	Address      string        `json:"address,omitempty"`
	Operator     bool          `json:"operator,omitempty"`
	SecondFactor bool          `json:"second_factor,omitempty"`

	Created  time.Time `json:"created"`
	Started  time.Time `json:"started,omitzero"`
	Finished time.Time `json:"finished,omitzero"`

	// Plan counts the planned items by outcome, and by each of their warnings.
	Plan map[Outcome]Tally `json:"plan"`
	// Work counts the items that have something to do. Of those, Changed counts the ones that the run has carried
	// out, and Passed the ones that it had to skip.
	Work    Tally `json:"work"`
	Changed Tally `json:"changed"`
	Passed  Tally `json:"passed"`
	// FolderMarks counts the items of Work that are only the empty object which marks a folder, and so are no files to
	// a person. FolderMarksReplaced counts those of them that replace another.
	FolderMarks         int64 `json:"folder_marks,omitempty"`
	FolderMarksReplaced int64 `json:"folder_marks_replaced,omitempty"`
	// Reversible is true if every bucket that it changes kept versions when it was planned.
	Reversible bool `json:"reversible,omitempty"`
	// KeptFor is how long the content that it removes stays soft-deleted, as it was when the job was planned.
	// If it is 0, what the plan counts under Destroys is gone for good.
	KeptFor time.Duration `json:"kept_for,omitempty"`
	// Reinstates counts the soft-deleted versions that the plan puts back.
	Reinstates Tally `json:"reinstates,omitzero"`
	// MoreRecoverable is true if the job would have found more with SoftDeleted.
	MoreRecoverable bool `json:"more_recoverable,omitempty"`
	// Unrecorded warns that a rollback goes back to before the bucket kept a record of what was destroyed.
	Unrecorded bool `json:"unrecorded,omitempty"`
	// OwnChange is true of an undo whose planner made the change that it takes back. An editor can then run it.
	OwnChange bool `json:"own_change,omitempty"`
	// UndoneBy is the last undo that was started on it.
	UndoneBy string `json:"undone_by,omitempty"`

	// Batches is the number of batches in the plan. They are run from both ends, and Front and Back count those
	// that have been committed at each end.
	Batches int `json:"batches"`
	Front   int `json:"front"`
	Back    int `json:"back"`
	// Resumed is when the job last began to run, and DoneAtResume is what Progress returned then.
	Resumed      time.Time `json:"resumed,omitzero"`
	DoneAtResume int64     `json:"done_at_resume,omitempty"`
}

// Busy reports whether a node should be at work on it.
func (j *Job) Busy() bool { return j.State == Planning || j.State == Running }

// BatchesLeft counts the batches that have not been run.
func (j *Job) BatchesLeft() int { return j.Batches - j.Front - j.Back }

// Undoable reports whether an undo can be planned.
func (j *Job) Undoable() bool {
	return (j.Reversible || j.UndoNeedsSoftDeleted()) && !j.Busy() && j.Changed.Files > 0
}

// UndoNeedsSoftDeleted reports whether the job ran without versioning, and can be undone only from soft-deleted
// content.
func (j *Job) UndoNeedsSoftDeleted() bool { return !j.Reversible && j.KeptFor > 0 && j.Kind != Empty }

// Destroys reports whether its plan takes content out of histories. KeptFor says whether that is for good.
func (j *Job) Destroys() bool { return j.Plan[Destroys].Files > 0 }

// NeedsConsent reports whether a user must agree to the loss before they start or resume it.
// Whoever started it has agreed already.
func (j *Job) NeedsConsent(userID string) bool {
	return j.Destroys() && (j.Started.IsZero() || j.Actor.UserID != userID)
}

// Hides reports whether it deletes files, so that undoing it undeletes them.
func (j *Job) Hides() bool { return j.Plan[Deleted].Files+j.Plan[Moved].Files > 0 }

// Progress counts the items of Work that the run has carried out or skipped.
func (j *Job) Progress() int64 { return j.Changed.Files + j.Passed.Files }

// Skipped counts the files that were left alone, by the plan or by the run.
func (j *Job) Skipped() Tally {
	planned := j.Plan[Skipped]
	return Tally{Files: planned.Files + j.Passed.Files, Bytes: planned.Bytes + j.Passed.Bytes}
}

// TimeLeft is an estimate from the pace since it was last resumed, or 0 if there is none.
func (j *Job) TimeLeft(now time.Time) time.Duration {
	done := j.Progress() - j.DoneAtResume
	if j.State != Running || done <= 0 {
		return 0
	}
	return time.Duration(float64(now.Sub(j.Resumed)) * float64(j.Work.Files-j.Progress()) / float64(done))
}

// Count adds a planned item to Plan and Work.
func (j *Job) Count(item Item) {
	for _, outcome := range item.Labels() {
		tally := j.Plan[outcome]
		if outcome == Destroys {
			tally = tally.Plus(item.Destroyed)
		} else {
			tally.Add(item.Size)
		}
		j.Plan[outcome] = tally
	}
	j.Reinstates = j.Reinstates.Plus(item.Reinstated)
	if len(item.Steps) == 0 {
		return
	}
	j.Work.Add(item.Size)
	if item.Size == 0 && strings.HasSuffix(item.Key, "/") {
		j.FolderMarks++
		if item.Replaces {
			j.FolderMarksReplaced++
		}
	}
}
