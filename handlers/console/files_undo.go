package console

import (
	"encoding/json"
	"strings"

	"cairn/storage/history"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
	"cairn/web"
)

// undoJob serves the Undo button in a notice. It names a job to undo, or an undo that undoURLFor has planned.
func (h *console) undoJob(r bucketRequest) error {
	id := r.FormValue("undoes")
	if id == "" && r.FormValue("job") == "" {
		return errBadForm
	}
	return h.undo(r, recovery.Spec{Kind: recovery.Undo, Bucket: r.bucket.Name, Undoes: id})
}

// undoUpload puts back what an upload replaced. The field "files" is a JSON object that maps each key to the
// position of the version that was written. It is one field, since a form can have only 10,000.
func (h *console) undoUpload(r bucketRequest) error {
	var writes map[string]history.Seq
	if err := json.Unmarshal([]byte(r.FormValue("files")), &writes); err != nil || len(writes) == 0 {
		return errBadForm
	}
	return h.undo(r, recovery.Spec{Kind: recovery.Undo, Bucket: r.bucket.Name, Writes: writes})
}

func (h *console) undo(r bucketRequest, spec recovery.Spec) error {
	plan, err := h.findOrMakePlan(r, spec)
	if err != nil {
		return err
	}
	return h.runPlan(r, plan, undoVerb(plan))
}

// undoVerb begins the notice of an undo.
func undoVerb(plan *recovery.Job) string {
	switch plan.Work {
	case plan.Plan[recovery.Undeleted]:
		return "Undeleted"
	case plan.Plan[recovery.Moved]:
		return "Put back"
	}
	if strings.HasPrefix(plan.Undoes, string(recovery.Copy)) {
		return "Undid the copy of"
	}
	return "Undid the change to"
}

func (h *console) mayUndoWrites(r bucketRequest) bool {
	return web.MayUndoWrites(r.actor, &r.bucket.Bucket, h.keptFor(r))
}

// undoURLFor returns the address of a notice's Undo for the Writes and Deletes that the request has made, or "" if
// they cannot all be undone. It plans the undo now, because their keys may not fit in a notice.
func (h *console) undoURLFor(r bucketRequest, changes recovery.Spec) string {
	count := int64(len(changes.Writes) + len(changes.Deletes))
	if count == 0 || count > jobs.MaxUndoneWrites || !h.mayUndoWrites(r) {
		return ""
	}
	changes.Kind = recovery.Undo
	changes.Bucket = r.bucket.Name
	plan, err := h.store.Jobs.Plan(r.ctx(), r.actor, changes, jobs.UntilDone)
	if err != nil {
		// The change itself is made, so an error page would mislead.
		if !isDenied(err) {
			h.log(r).Warn("no undo was planned", "error", err)
		}
		return ""
	}
	if plan.Work.Files < count {
		return ""
	}
	return web.BucketURL(r.bucket.Name, "undo", "job", plan.ID)
}
