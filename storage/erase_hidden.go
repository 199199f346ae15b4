package storage

import (
	"context"

	"cairn/storage/errs"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
)

// hiddenFiles returns the index of the deleted files that the erasure takes.
func (e *eraser) hiddenFiles() keymap.Index {
	if e.LeaveMoved {
		return keymap.Deleted.WithoutMoved()
	}
	return keymap.Deleted
}

// eraseHidden purges the selected files that are deleted, a page at a time, and erases their versions.
func (e *eraser) eraseHidden(ctx context.Context, erased *Erased) error {
	keys := e.store.keymap
	within := keymap.Range{Prefix: e.selected.From, Limit: e.store.batch}
	if e.Key != "" {
		within.Limit = 1
	}
	for {
		files, err := keys.Deletions(ctx, e.hiddenFiles(), e.bucket.ID, within, DeletionFilter{Until: e.selected.RemovedBy})
		if err != nil || len(files) == 0 || files[0].Key > e.selected.To {
			return err
		}
		within.After = files[len(files)-1].Key
		purge := hiddenPurge{eraser: e, files: files, isUnfinished: true}
		for purge.isUnfinished {
			if err := purge.runOnce(ctx, erased); err != nil {
				return err
			}
		}
	}
}

// hiddenPurge purges some deleted files, in as many transactions as their histories need.
type hiddenPurge struct {
	*eraser
	files []Item

	// The rest describes the last transaction.
	purged       []keymap.Position
	tally        recovery.Tally
	isKept       bool
	isUnfinished bool
}

func (p *hiddenPurge) runOnce(ctx context.Context, erased *Erased) error {
	op := &keymap.Op{Actor: p.actor, Decide: p.decide}
	for _, file := range p.files {
		op.Keys = append(op.Keys, keymap.Key{Bucket: p.bucket.Name, Name: file.Key})
	}
	if err := p.store.keymap.Run(ctx, []*keymap.Op{op})[0]; err != nil {
		return err
	}
	if p.minAge > 0 {
		erased.TooYoung = erased.TooYoung.Plus(p.tally)
		return nil
	}
	if p.isKept {
		err := keymap.RetryDeadlocks(func() error { return p.store.keymap.EraseVersions(ctx, p.bucket.ID, p.purged) })
		if err != nil {
			return err
		}
	}
	erased.Versions = erased.Versions.Plus(p.tally)
	return nil
}

// decide passes over a file that has been undeleted or written since it was listed.
func (p *hiddenPurge) decide(turn *keymap.Turn) error {
	bucket := turn.Bucket(p.bucket.Name)
	if bucket == nil || bucket.ID != p.bucket.ID {
		return errs.NoSuchBucket
	}
	var upTo []keymap.Position
	for _, file := range p.files {
		head := turn.Head(keymap.Key{Bucket: bucket.Name, Name: file.Key})
		if head.Deleted() && head.Content.Seq == file.Seq {
			upTo = append(upTo, keymap.Position{Key: file.Key, Seq: head.Latest.Seq})
		}
	}
	p.purged, p.tally, p.isUnfinished = nil, recovery.Tally{}, false
	if len(upTo) == 0 {
		return nil
	}
	limit := 2 * p.store.batch
	entries, count, err := turn.OldestEntries(bucket.Name, upTo, limit)
	p.isKept = turn.SoftDeletePeriod(bucket) > 0
	p.isUnfinished = count == limit
	for name, removed := range entries {
		change.Purge(turn, keymap.Key{Bucket: bucket.Name, Name: name}, removed, "")
		for _, entry := range removed {
			if !entry.Marker {
				p.purged = append(p.purged, keymap.Position{Key: name, Seq: entry.Seq})
				p.tally.Add(entry.Size)
			}
		}
	}
	return err
}
