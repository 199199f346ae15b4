package storage

import (
	"context"
	"crypto/rand"
	"errors"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// Outcome is what an operation on a selection did. It is valid beside an error
// too: the pages before the failure stay done.
type Outcome struct {
	// Job marks every change that the operation made.
	Job     string
	Changed Tally
	// Skipped counts the files that someone changed after they were listed or shown, which are left alone.
	Skipped Tally
}

const errChangedMeanwhile Error = "the file was changed meanwhile"

// applyToEach runs the op that plan makes for each item, a page to a transaction.
func (s *Store) applyToEach(ctx context.Context, actor access.Actor, sel Selection, deleted *DeletionFilter,
	plan func(access.Actor, Item) (*keymap.Op, error),
) (Outcome, error) {
	actor.Job = rand.Text()
	outcome := Outcome{Job: actor.Job}
	err := s.eachPage(ctx, actor, sel, deleted, func(items []Item) (failure error) {
		ops := make([]*keymap.Op, len(items))
		for i, item := range items {
			if ops[i], failure = plan(actor, item); failure != nil {
				return failure
			}
		}
		for i, err := range s.run(ctx, ops) {
			switch {
			case err == nil:
				outcome.Changed.add(items[i].Size)
			case errors.Is(err, errChangedMeanwhile):
				outcome.Skipped.add(items[i].Size)
			case failure == nil:
				failure = err
			}
		}
		return failure
	})
	return outcome, err
}

// permitDelete refuses to delete a key that has changed since it was listed as item.
func permitDelete(turn *keymap.Turn, actor access.Actor, key keymap.Key, item Item) error {
	if err := permitWrite(turn, actor, key); err != nil {
		return err
	}
	if live := turn.Head(key).Live(); live == nil || live.Seq != item.Seq {
		return errChangedMeanwhile
	}
	return nil
}

// DeleteSelection deletes every file in a selection. Without consent
// it deletes only what UndoDelete can bring back.
func (s *Store) DeleteSelection(ctx context.Context, actor access.Actor, sel Selection, consent Consent) (Outcome, error) {
	return s.applyToEach(ctx, actor, sel, nil, func(actor access.Actor, item Item) (*keymap.Op, error) {
		key := keymap.Key{Bucket: sel.Bucket, Name: item.Key}
		return &keymap.Op{Actor: actor, Keys: []keymap.Key{key}, Decide: func(turn *keymap.Turn) error {
			if err := permitDelete(turn, actor, key, item); err != nil {
				return err
			}
			if err := consent.permit(doomedAt(turn, key, history.Seq{})); err != nil {
				return err
			}
			deleteKey(turn, actor, key, "")
			return nil
		}}, nil
	})
}

// UndeleteSelection undeletes the selected keys, and those in the selected
// folders that pass the filter.
func (s *Store) UndeleteSelection(ctx context.Context, actor access.Actor, sel Selection, filter DeletionFilter) (Outcome, error) {
	return s.applyToEach(ctx, actor, sel, &filter, func(actor access.Actor, item Item) (*keymap.Op, error) {
		return undeleteOp(actor, keymap.Key{Bucket: sel.Bucket, Name: item.Key}, func(head history.Head) error {
			if !head.Deleted() || head.Hidden.Since != item.Deletion.Since {
				return errChangedMeanwhile
			}
			return nil
		}), nil
	})
}

// UndoDelete undeletes what one DeleteSelection hid, and nothing that was deleted before or since.
func (s *Store) UndoDelete(ctx context.Context, actor access.Actor, bucket, job string) (Outcome, error) {
	if job == "" {
		return Outcome{}, invalid("there is no deletion to undo")
	}
	return s.UndeleteSelection(ctx, actor, Selection{Bucket: bucket, Folders: []string{""}}, DeletionFilter{Job: job})
}
