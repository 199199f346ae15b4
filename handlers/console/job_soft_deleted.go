package console

import (
	"net/http"

	"cairn/storage/access"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
	"cairn/web"
)

// This file decides when a job uses soft-deleted content, and when a job that removes content must ask first.

var errCannotReplan = refusal{http.StatusBadRequest, "only an undelete or a rollback can be planned again"}

// usesSoftDeleted reports whether an undelete or a rollback should ask for soft-deleted content. It does so only
// where that can make a difference, because under MFA Delete such a job needs a code.
func (h *console) usesSoftDeleted(r bucketRequest, kind recovery.Kind) bool {
	if !r.may(access.RecoverSoftDeleted) || ticked(r, web.LeaveOutField) {
		return false
	}
	if kind == recovery.Rollback && !r.keepsVersions() {
		return h.keptFor(r) > 0
	}
	return r.bucket.Usage.SoftDeleted > 0
}

// replanJob previews the same recovery with one choice changed. Unless the form names another, that is whether it
// uses soft-deleted content.
func (h *console) replanJob(r bucketRequest, job *recovery.Job) error {
	spec := job.Spec
	switch {
	case ticked(r, "private") && job.Kind.Recovers():
		spec.Private = true
	case job.Kind != recovery.Undelete && job.Kind != recovery.Rollback:
		return errCannotReplan
	case ticked(r, web.WithEarlierField):
		spec.LeaveEarlier = false
	case ticked(r, web.WithMovedField):
		spec.LeaveMoved = false
	default:
		spec.SoftDeleted = !ticked(r, web.LeaveOutField)
	}
	return h.showPreview(r, spec)
}

// findJob returns one of the bucket's jobs. If it has still to run, its KeptFor is no longer than the period is now,
// so that a plan from before the period was shortened does not promise too much.
func (h *console) findJob(r bucketRequest, id string) (*recovery.Job, error) {
	job, err := h.store.Jobs.Get(r.ctx(), r.actor, r.bucket.Name, id)
	if err != nil || !job.Finished.IsZero() {
		return job, err
	}
	isTransfer := job.ToBucket != "" && job.ToBucket != job.Bucket
	if !isTransfer || job.Kind != recovery.Copy && !r.keepsVersions() {
		job.KeptFor = min(job.KeptFor, h.keptFor(r))
	}
	if !isTransfer {
		return job, nil
	}
	// Someone who may not write to the destination cannot start the job, so its period is of no concern to them.
	if target, err := h.store.BucketFor(r.ctx(), r.actor, access.PutObject, job.ToBucket); err == nil && job.Destroys() {
		job.KeptFor = min(job.KeptFor, h.store.Protection().PeriodOf(&target.Bucket))
	}
	return job, nil
}

// needsAgreement reports whether a delete, a copy or a move must ask before it removes content.
func (h *console) needsAgreement(r bucketRequest, plan *recovery.Job) bool {
	return plan.Destroys() && !r.agreedTo(plan.KeptFor) && !h.couldUndoRemoval(r, plan)
}

// couldUndoRemoval reports whether the viewer could bring back by themselves what a plan removes.
func (h *console) couldUndoRemoval(r bucketRequest, plan *recovery.Job) bool {
	if plan.KeptFor == 0 {
		return false
	}
	if !jobs.MayUndoRemoval(r.actor, &r.bucket.Bucket) {
		return false
	}
	if plan.ToBucket == "" || plan.ToBucket == plan.Bucket {
		return true
	}
	target, err := h.store.Bucket(r.ctx(), r.actor, plan.ToBucket)
	return err == nil && jobs.MayUndoRemoval(r.actor, &target.Bucket)
}

// warnOfRules adds to the notice of a recovery that an expiry rule can take its files again.
func (r bucketRequest) warnOfRules(notice web.Notice, subjects []string, hasOldVersions bool) web.Notice {
	rules := web.RulesOver(r.bucket.Expiry, subjects, hasOldVersions)
	if len(rules) == 0 || !r.may(access.Manage) {
		return notice
	}
	notice.Text += " The expiry rule “" + rules[0].ID + "” is still on, and can take what came back again."
	notice.Tone = web.Caution
	return notice
}
