package jobs

import (
	"cmp"
	"fmt"
	"slices"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/recovery"
)

// This file applies the items of a batch, inside the transaction of batch_commit.go. A plan can be old by the time
// that it runs, so each step's permission and the state of its key are checked again under the locks.

// targetOf returns the key that a step changes.
func targetOf(job *recovery.Job, item recovery.Item, step recovery.Step) keymap.Key {
	return keymap.Key{Bucket: cmp.Or(step.Bucket, job.Bucket), Name: cmp.Or(step.Key, item.Key)}
}

// sourceOf returns the version that a Revert or an Import copies, or the newest that a Reinstate puts back.
func sourceOf(job *recovery.Job, item recovery.Item, step recovery.Step) keymap.Ref {
	if step.Action == recovery.Import {
		return keymap.Ref{Key: keymap.Key{Bucket: job.Bucket, Name: item.Key}, Seq: step.Source}
	}
	return keymap.Ref{Key: targetOf(job, item, step), Seq: step.Source, OrSoftDeleted: job.SoftDeleted}
}

// applyItem applies all of an item's steps or none, and returns the item's line in the report. An error stops the
// job, and rolls back the whole batch.
func (b *jobBatch) applyItem(turn *keymap.Turn, item recovery.Item) (recovery.Item, error) {
	item.Done = true
	if item.Outcome == recovery.Purged {
		return item, nil // decide has purged it already.
	}
	for _, step := range item.Steps {
		if err := b.permit(turn, targetOf(b.job, item, step), step); err != nil {
			return item, err
		}
		if reason := b.reasonToSkip(turn, item, step); reason != "" {
			return item.Without(recovery.Skipped, reason), nil
		}
	}
	item.Steps = slices.Clone(item.Steps)
	if item.Reinstates() {
		b.reinstate(turn, item)
		return item, nil
	}
	for i, step := range item.Steps {
		var err error
		if item.Steps[i].After, err = b.applyStep(turn, item, step); err != nil {
			return item, err
		}
	}
	if item.Outcome == recovery.Moved {
		b.leaveTrail(turn, item)
	}
	return item, b.returnFileShare(turn, item)
}

// permit refuses a step that the job's actor may not take now, and a recovery that would destroy what it replaces.
func (b *jobBatch) permit(turn *keymap.Turn, key keymap.Key, step recovery.Step) error {
	bucket := turn.Bucket(key.Bucket)
	if reliesOnUndoOwn(b.job, b.actor, bucket) {
		return b.permitOwnUndo(turn, key, step)
	}
	if b.job.SoftDeleted {
		if err := permit.OnKey(b.actor, access.RecoverSoftDeleted, bucket, key.Name); err != nil {
			return err
		}
	}
	if step.Action == recovery.Unhide || step.Action == recovery.Reinstate {
		return permit.OnKey(b.actor, access.Undelete, bucket, key.Name)
	}
	if bucket != nil && b.job.Kind.Recovers() && bucket.Versioning != history.Enabled && !b.mayReplace(turn, bucket) {
		return errs.NeedsVersioning
	}
	if step.Action == recovery.Hide {
		return permit.Delete(turn, b.actor, key)
	}
	return permit.Put(turn, b.actor, key)
}

// mayReplace reports whether a recovery may replace null versions, because they are soft-deleted in turn.
func (b *jobBatch) mayReplace(turn *keymap.Turn, bucket *keymap.Bucket) bool {
	return b.job.SoftDeleted && turn.SoftDeletePeriod(bucket) > 0
}

// reasonToSkip returns why a step can no longer be taken as planned, or "" if it can.
func (b *jobBatch) reasonToSkip(turn *keymap.Turn, item recovery.Item, step recovery.Step) string {
	key := targetOf(b.job, item, step)
	head := turn.Head(key)
	// Deleting a key that is already deleted does not change its KeyState. It still shows that someone wants the
	// key gone, so it counts as a change if it came after the plan.
	deletedAgain := head.Deleted() && head.Latest.Seq.Time().After(b.job.Created) && head.Latest.Seq.Time().After(step.Before.At.Time())
	if recovery.StateOf(head) != step.Before || deletedAgain {
		return recovery.ChangedSince
	}
	if step.Action == recovery.Reinstate {
		return b.reasonNotToReinstate(head, step, turn.Version(sourceOf(b.job, item, step)))
	}
	if step.Action == recovery.Unhide {
		isReinstated := item.Reinstates() && item.Steps[0].Source == step.Source
		if !isReinstated && head.Content.Seq != step.Source {
			return "the deleted version has been purged"
		}
		if reliesOnUndoOwn(b.job, b.actor, turn.Bucket(key.Bucket)) {
			return b.reasonNotToUnhideOwn(turn, key)
		}
		return ""
	}
	if reason := b.reasonNotToReplace(turn, key, step); reason != "" {
		return reason
	}
	if step.Action == recovery.Hide {
		return ""
	}
	from := sourceOf(b.job, item, step)
	source, bucket := turn.Version(from), turn.Bucket(from.Bucket)
	switch {
	case source == nil:
		return "the version that it needs has been destroyed"
	case reliesOnUndoOwn(b.job, b.actor, bucket) && b.mayRevertOwn(turn, key, *source):
		return ""
	case !permit.May(b.actor, access.GetObject, bucket, source):
		return "the job's starter may not open it"
	case step.Action == recovery.Revert && change.IsShared(bucket, source) && !change.MayKeepACL(b.actor, bucket, source, turn.Bucket(key.Bucket)):
		return "it was shared, and the job's starter may not share it"
	}
	return ""
}

// reasonNotToReplace returns why a step must not remove the content that it would replace, or "" if it may.
func (b *jobBatch) reasonNotToReplace(turn *keymap.Turn, key keymap.Key, step recovery.Step) string {
	bucket := turn.Bucket(key.Bucket)
	switch {
	case b.mayReplace(turn, bucket):
		return ""
	case change.DestroysOtherThan(turn, key, step.Destroys) != nil:
		return "versioning was suspended after the plan was made, so this would destroy content"
	case change.Destroys(turn, key) != nil && b.isSoftDeleteOff(turn, bucket):
		return "soft delete was switched off after the plan was made, so this would destroy content"
	}
	return ""
}

// isSoftDeleteOff reports whether the plan promised to keep what it removes, and the bucket no longer does.
func (b *jobBatch) isSoftDeleteOff(turn *keymap.Turn, bucket *keymap.Bucket) bool {
	return b.job.KeptFor > 0 && turn.SoftDeletePeriod(bucket) == 0
}

// applyStep takes one step, and returns the state in which it leaves its key.
func (b *jobBatch) applyStep(turn *keymap.Turn, item recovery.Item, step recovery.Step) (recovery.KeyState, error) {
	key := targetOf(b.job, item, step)
	switch step.Action {
	case recovery.Unhide:
		change.Undelete(turn, key, "")
		return recovery.KeyState{At: step.Source}, nil
	case recovery.Hide:
		return b.hide(turn, item, key), nil
	case recovery.Revert:
		return b.revert(turn, key, turn.Version(sourceOf(b.job, item, step))), nil
	case recovery.Import:
		return b.transfer(turn, sourceOf(b.job, item, step), key)
	default:
		return recovery.KeyState{}, fmt.Errorf("the plan has a step of the unknown kind %d", step.Action)
	}
}

// hide deletes a key, as a delete without a version id does.
func (b *jobBatch) hide(turn *keymap.Turn, item recovery.Item, key keymap.Key) recovery.KeyState {
	var detail string
	if item.Outcome == recovery.Moved {
		destination := targetOf(b.job, item, item.Steps[0])
		detail = "moved to " + destination.Bucket + "/" + destination.Name
	}
	marker := change.Delete(turn, b.actor, key, detail).Marker
	if marker == nil {
		return recovery.KeyState{}
	}
	return recovery.KeyState{At: marker.Seq, Deleted: true}
}

// revert copies an earlier version of a key to the top of its history, with its owner and ACL. It is not checked
// against the quota, because a bucket that was filled with junk must still be recoverable.
func (b *jobBatch) revert(turn *keymap.Turn, key keymap.Key, source *keymap.Version) recovery.KeyState {
	version := change.RestoreOf(turn, key, source)
	version.ACL = source.ACL
	if b.job.Private {
		version.ACL = source.ACL.Private()
		version.Unpublished = true
	}
	written := change.WriteFor(turn, b.actor, source.Owner, key, version, "copied from version "+source.VersionID())
	return recovery.KeyState{At: written.Seq}
}

// transfer writes the new version of a copy or a move. A copy loses the source's ACL. A move keeps it if the actor
// may set it at both ends.
func (b *jobBatch) transfer(turn *keymap.Turn, from keymap.Ref, to keymap.Key) (recovery.KeyState, error) {
	source := turn.Version(from)
	if err := turn.AdmitContent(); err != nil {
		return recovery.KeyState{}, err
	}
	if err := change.ChargeWrite(turn, to, source.Size, b.destroyedByMove(turn, from.Key, to)...); err != nil {
		return recovery.KeyState{}, err
	}
	version := change.CopyOf(source)
	if b.job.Kind == recovery.Move && change.MayKeepACL(b.actor, turn.Bucket(from.Bucket), source, turn.Bucket(to.Bucket)) {
		version.ACL = change.InheritedACL(b.actor, source)
	}
	if err := b.moveFileShare(turn, from, to, &version); err != nil {
		return recovery.KeyState{}, err
	}
	written := change.Write(turn, b.actor, to, version, fmt.Sprintf("copied from %s/%s", from.Bucket, from.Name))
	return recovery.KeyState{At: written.Seq}, nil
}

// destroyedByMove returns the content that a move destroys at its source, if that makes room at its destination.
func (b *jobBatch) destroyedByMove(turn *keymap.Turn, from, to keymap.Key) []*history.Entry {
	if b.job.Kind != recovery.Move || from.Bucket != to.Bucket {
		return nil
	}
	destroyed := change.Destroys(turn, from)
	if destroyed == nil {
		return nil
	}
	return []*history.Entry{destroyed}
}

// purge removes up to purgeLimit entries of the batch's keys, and reports whether all are gone. It takes each
// key's entries oldest first, so that an old version never becomes current in between.
func (b *jobBatch) purge(turn *keymap.Turn) (finished bool, err error) {
	if err := permit.InBucket(b.actor, access.DeleteObjectVersion, turn.Bucket(b.job.Bucket)); err != nil {
		return false, err
	}
	if b.isSoftDeleteOff(turn, turn.Bucket(b.job.Bucket)) {
		return false, errs.Invalid("soft delete was switched off after the plan was made, so plan the job again")
	}
	upTo := make([]keymap.Position, len(b.items))
	for i, item := range b.items {
		upTo[i] = keymap.Position{Key: item.Key, Seq: item.Steps[0].Source}
	}
	entries, count, err := turn.OldestEntries(b.job.Bucket, upTo, b.purgeLimit)
	for name, destroyed := range entries {
		change.PurgeToEmpty(turn, keymap.Key{Bucket: b.job.Bucket, Name: name}, destroyed)
	}
	return count < b.purgeLimit, err
}
