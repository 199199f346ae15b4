package jobs

import (
	"context"
	"slices"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/recovery"
)

// An editor may not undelete, or recover soft-deleted content. They may still undo a change of their own, by the
// right access.UndoOwn. This file has what such an undo must check in place of those two rights:
//
//   - The key's history, read under its lock, shows that the editor made the change. The plan is not trusted for that.
//   - Content is copied back only if the editor could open it.
//   - A file becomes public again only if the editor could open it, and so could have published it themselves.

// MayUndo reports whether to offer the actor the undo of a job in the bucket.
func MayUndo(actor access.Actor, bucket *keymap.Bucket, job *recovery.Job) bool {
	if !job.Undoable() {
		return false
	}
	isOwn := isAuthorOf(actor, job) && permit.May(actor, access.UndoOwn, bucket, nil)
	switch {
	case job.UndoNeedsSoftDeleted() && isOwn:
		return MayUndoRemoval(actor, bucket)
	case job.UndoNeedsSoftDeleted():
		return permit.May(actor, access.RecoverSoftDeleted, bucket, nil)
	case job.Hides():
		return isOwn || permit.May(actor, access.Undelete, bucket, nil)
	default:
		return true
	}
}

// MayUndoRemoval reports whether the actor could undo a change of their own that takes content out of its history.
// The undo copies that content back, so an editor must be able to open it.
func MayUndoRemoval(actor access.Actor, bucket *keymap.Bucket) bool {
	if permit.May(actor, access.RecoverSoftDeleted, bucket, nil) {
		return true
	}
	return permit.May(actor, access.UndoOwn, bucket, nil) && permit.May(actor, access.GetObject, bucket, nil)
}

func isAuthorOf(actor access.Actor, job *recovery.Job) bool {
	return actor.UserID != "" && actor.UserID == job.Actor.UserID
}

func (p *planner) mayUndoOwn(bucket *keymap.BucketUsage) bool {
	return p.job.OwnChange && permit.May(p.actor, access.UndoOwn, &bucket.Bucket, nil)
}

// reliesOnUndoOwn reports whether a job changes a bucket by the right to undo one's own change, and by no wider one.
func reliesOnUndoOwn(job *recovery.Job, actor access.Actor, bucket *keymap.Bucket) bool {
	if !job.OwnChange || bucket == nil {
		return false
	}
	return !permit.May(actor, access.Undelete, bucket, nil) && permit.May(actor, access.UndoOwn, bucket, nil)
}

// dropUnpublishable skips the items that would make public a version which the editor cannot open. Bringing back a
// deleted key revives the grants on all of its versions.
func (p *planner) dropUnpublishable(ctx context.Context, bucket *keymap.BucketUsage, items []recovery.Item) error {
	if !reliesOnUndoOwn(&p.job, p.actor, &bucket.Bucket) || permit.May(p.actor, access.GetObject, &bucket.Bucket, nil) {
		return nil
	}
	var keys []string
	for _, item := range items {
		for _, step := range unhidesIn(&p.job, item, bucket.Name) {
			keys = append(keys, targetOf(&p.job, item, step).Name)
		}
	}
	byGrant, err := p.publicVersions(ctx, bucket, keys)
	if err != nil {
		return err
	}
	byFileShare, err := p.publicFiles(ctx, bucket, keys)
	if err != nil {
		return err
	}
	isClosed := func(version keymap.Granted) bool {
		version.Withdrawn = true
		return !permit.May(p.actor, access.GetObject, &bucket.Bucket, &version.Version)
	}
	for i, item := range items {
		for _, step := range unhidesIn(&p.job, item, bucket.Name) {
			key := targetOf(&p.job, item, step).Name
			returnsClosed := func(version keymap.Granted) bool { return version.Seq == step.Source && isClosed(version) }
			if slices.ContainsFunc(byGrant[key], isClosed) || slices.ContainsFunc(byFileShare[key], returnsClosed) {
				items[i] = item.Without(recovery.Skipped, "it would be public again, so someone who manages the bucket must undelete it")
			}
		}
	}
	return nil
}

// unhidesIn returns those of an item's steps that undelete a key of one bucket.
func unhidesIn(job *recovery.Job, item recovery.Item, bucket string) (steps []recovery.Step) {
	for _, step := range item.Steps {
		if step.Action == recovery.Unhide && targetOf(job, item, step).Bucket == bucket {
			steps = append(steps, step)
		}
	}
	return steps
}

// permitOwnUndo is jobBatch.permit for a job that relies on UndoOwn.
func (b *jobBatch) permitOwnUndo(turn *keymap.Turn, key keymap.Key, step recovery.Step) error {
	bucket := turn.Bucket(key.Bucket)
	switch {
	case step.Action == recovery.Unhide:
		return permit.OnKey(b.actor, access.UndoOwn, bucket, key.Name)
	case bucket.Versioning != history.Enabled && !b.mayReplace(turn, bucket):
		return errs.NeedsVersioning
	case step.Action == recovery.Hide:
		return permit.Delete(turn, b.actor, key)
	default:
		return permit.Put(turn, b.actor, key)
	}
}

const changedByOthers = "someone else has changed it, so only someone who manages the bucket can bring it back"

// reasonNotToUnhideOwn returns why an editor may not take an Unhide, or "" if they may.
func (b *jobBatch) reasonNotToUnhideOwn(turn *keymap.Turn, key keymap.Key) string {
	head := turn.Head(key)
	// A later marker shows that someone deleted the key again.
	if head.Latest.Seq != head.Hidden.Since || !b.mayUndoChangeBy(turn, key, head.Hidden.Actor.UserID) {
		return changedByOthers
	}
	return ""
}

// mayRevertOwn reports whether a Revert takes back the editor's own delete or overwrite of a version that they could
// open. The version then comes back with its grants, though the editor could not have set them on it.
func (b *jobBatch) mayRevertOwn(turn *keymap.Turn, key keymap.Key, source keymap.Version) bool {
	latest := turn.Head(key).Latest
	removal := source.SoftDeletion
	if removal == nil {
		if latest == nil || !b.mayUndoChangeBy(turn, key, latest.Owner) {
			return false
		}
	} else {
		wasReplaced := removal.Cause == keymap.Overwrite || removal.Cause == keymap.Delete
		isDeletedByOthers := latest != nil && latest.Marker && !b.mayUndoChangeBy(turn, key, latest.Owner)
		if !wasReplaced || isDeletedByOthers || !b.mayUndoChangeBy(turn, key, removal.By.UserID) {
			return false
		}
	}
	source.SoftDeletion = nil // What counts is whether they could open it in the history.
	return permit.May(b.actor, access.GetObject, turn.Bucket(key.Bucket), &source)
}

func (b *jobBatch) mayUndoChangeBy(turn *keymap.Turn, key keymap.Key, author string) bool {
	change := keymap.Version{Key: key.Name, Entry: history.Entry{Owner: author}}
	return permit.May(b.actor, access.UndoOwn, turn.Bucket(key.Bucket), &change)
}
