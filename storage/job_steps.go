package storage

import (
	"cmp"
	"fmt"
	"slices"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/recovery"
)

func targetOf(job *recovery.Job, item recovery.Item, step recovery.Step) keymap.Key {
	return keymap.Key{Bucket: cmp.Or(step.Bucket, job.Bucket), Name: cmp.Or(step.Key, item.Key)}
}

func sourceOf(job *recovery.Job, item recovery.Item, step recovery.Step) keymap.Ref {
	if step.Action == recovery.Import {
		return keymap.Ref{Key: keymap.Key{Bucket: job.Bucket, Name: item.Key}, Seq: step.Source}
	}
	return keymap.Ref{Key: targetOf(job, item, step), Seq: step.Source}
}

// carryOut returns the item as the report has it. An error stops the job, and stores none of the batch.
func (b *jobBatch) carryOut(turn *keymap.Turn, item recovery.Item) (recovery.Item, error) {
	if item.Done = true; item.Outcome == recovery.Purged {
		return item, nil
	}
	for _, step := range item.Steps {
		if err := b.permit(turn, targetOf(b.job, item, step), step); err != nil {
			return item, err
		}
		if reason := b.obstacle(turn, item, step); reason != "" {
			return item.Without(recovery.Skipped, reason), nil
		}
	}
	item.Steps = slices.Clone(item.Steps)
	for i, step := range item.Steps {
		var err error
		if item.Steps[i].After, err = b.apply(turn, item, step); err != nil {
			return item, err
		}
	}
	return item, nil
}

func (b *jobBatch) permit(turn *keymap.Turn, key keymap.Key, step recovery.Step) error {
	bucket := turn.Bucket(key.Bucket)
	if step.Action == recovery.Unhide {
		return permit.InBucket(b.actor, access.Undelete, bucket)
	}
	if bucket != nil && b.job.Kind.Recovers() && bucket.Versioning != history.Enabled {
		return errs.NeedsVersioning
	}
	return permit.Write(turn, b.actor, key)
}

// obstacle returns why one file must be passed over, or "".
func (b *jobBatch) obstacle(turn *keymap.Turn, item recovery.Item, step recovery.Step) string {
	key := targetOf(b.job, item, step)
	head := turn.Head(key)
	// A marker on a marker changes no standing, but it is someone's wish all the same.
	deletedAgain := head.Deleted() && head.Latest.Seq.Time().After(b.job.Created) && head.Latest.Seq.Time().After(step.Before.At.Time())
	if recovery.StandingOf(head) != step.Before || deletedAgain {
		return recovery.ChangedSince
	}
	if step.Action == recovery.Unhide {
		if head.Content.Seq != step.Source {
			return "the deleted version has been purged"
		}
		return ""
	}
	if doomed := doomedAt(turn, key, step.Destroys); doomed != nil {
		return "versioning was suspended after the plan was made, so this would destroy content"
	}
	if step.Action == recovery.Hide {
		return ""
	}
	from := sourceOf(b.job, item, step)
	source, bucket := turn.Version(from), turn.Bucket(from.Bucket)
	switch {
	case source == nil:
		return "the version that it needs has been destroyed"
	case !May(b.actor, access.Read, bucket, source):
		return "the job's starter may not open it"
	case step.Action == recovery.Revert && len(source.ACL.Beyond(source.Owner, bucket.Owner)) > 0 && !mayPassOnACL(turn, b.actor, from.Key, source, key):
		return "it was shared, and the job's starter may not share it"
	}
	return ""
}

func (b *jobBatch) apply(turn *keymap.Turn, item recovery.Item, step recovery.Step) (recovery.Standing, error) {
	key := targetOf(b.job, item, step)
	switch step.Action {
	case recovery.Unhide:
		turn.Apply(key, history.Undelete(turn.Head(key), turn.Next(key)), nil, "")
		return recovery.Standing{At: step.Source}, nil
	case recovery.Hide:
		var detail string
		if first := targetOf(b.job, item, item.Steps[0]); b.job.Kind == recovery.Move {
			detail = "moved to " + first.Bucket + "/" + first.Name
		}
		return recovery.Standing{At: deleteKey(turn, b.actor, key, detail).marker, Deleted: true}, nil
	}
	from := sourceOf(b.job, item, step)
	source, to := turn.Version(from), destination{key: key}
	version, detail := copyOf(source), "copied from version "+source.VersionID()
	if step.Action == recovery.Revert {
		// It takes no room of the quota: a bucket that was filled with junk must still be recoverable.
		version.ACL, to.owner = source.ACL, source.Owner
	} else {
		if err := turn.AdmitContent(); err != nil {
			return recovery.Standing{}, err
		}
		if err := to.chargeLess(turn, source.Size, b.destroyedByMove(turn, from.Key, key)); err != nil {
			return recovery.Standing{}, err
		}
		if detail = fmt.Sprintf("copied from %s/%s", from.Bucket, from.Name); b.job.Kind == recovery.Move && mayPassOnACL(turn, b.actor, from.Key, source, key) {
			version.ACL = inheritedACL(b.actor, source)
		}
	}
	return recovery.Standing{At: to.write(turn, b.actor, version, detail).Seq}, nil
}

// destroyedByMove returns the content that a move destroys at its source, if that makes room at its destination.
func (b *jobBatch) destroyedByMove(turn *keymap.Turn, from, to keymap.Key) []*history.Entry {
	if b.job.Kind != recovery.Move || from.Bucket != to.Bucket {
		return nil
	}
	doomed := doomedAt(turn, from, history.Seq{})
	if doomed == nil {
		return nil
	}
	return []*history.Entry{doomed}
}

// purge takes each key's entries oldest first, so that none is ever uncovered. It reports whether all are gone.
func (b *jobBatch) purge(turn *keymap.Turn) (finished bool, err error) {
	if err := permit.InBucket(b.actor, access.Purge, turn.Bucket(b.job.Bucket)); err != nil {
		return false, err
	}
	upTo := make([]keymap.Position, len(b.items))
	for i, item := range b.items {
		upTo[i] = keymap.Position{Key: item.Key, Seq: item.Steps[0].Source}
	}
	entries, count, err := turn.OldestEntries(b.job.Bucket, upTo, b.purgeLimit)
	for name, doomed := range entries {
		key := keymap.Key{Bucket: b.job.Bucket, Name: name}
		turn.Apply(key, history.Remove(doomed, turn.Next(key)), nil, "")
	}
	return count < b.purgeLimit, err
}
