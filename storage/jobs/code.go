package jobs

import (
	"cairn/storage/access"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/recovery"
)

// NeedsCode reports whether the actor must give a code from their second factor before they start or
// resume a job in the bucket. It only predicts MFA Delete's refusal, and each batch is still checked when it
// is written. Without the prediction, a long job would be refused after the request that started it has
// ended, when nobody is there to be asked.
func NeedsCode(actor access.Actor, bucket *keymap.Bucket, job *recovery.Job) bool {
	startable := job.State == recovery.Planned || job.State == recovery.Paused
	if actor.SecondFactor || !startable {
		return false
	}
	refusedBefore := job.StoppedBy() == recovery.CodeRequired
	if refusedBefore && job.ToBucket != "" && job.ToBucket != job.Bucket {
		return true // The refusal may have come from the destination, whose settings are not at hand.
	}
	// Under MFA Delete, a code helps only someone who has full control of the bucket.
	if !bucket.MFADelete || !permit.May(actor, access.Manage, bucket, nil) {
		return false
	}
	removesEntries := job.Kind == recovery.Empty || job.SoftDeleted || job.Plan[recovery.Undeleted].Files > 0
	return removesEntries || refusedBefore || job.SecondFactor
}
