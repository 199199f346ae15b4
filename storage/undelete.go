package storage

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/valid"
)

// Undelete removes every marker above a key's newest content. It reports false
// if the key was not deleted, and ErrNoSuchKey if there is nothing to bring back.
func (s *Store) Undelete(ctx context.Context, actor access.Actor, bucket, key string) (bool, error) {
	if err := valid.KeyIn(bucket, key); err != nil {
		return false, err
	}
	if err := s.screen(ctx, actor, access.Undelete, bucket); err != nil {
		return false, err
	}
	var changed bool
	name := keymap.Key{Bucket: bucket, Name: key}
	err := s.submitScreened(ctx, &keymap.Op{Actor: actor, Keys: []keymap.Key{name}, Decide: func(turn *keymap.Turn) error {
		if err := permit.InBucket(actor, access.Undelete, turn.Bucket(bucket)); err != nil {
			return err
		}
		head := turn.Head(name)
		if changed = head.Deleted(); head.Content == nil {
			return errs.NoSuchKey
		}
		change.Undelete(turn, name, "")
		return nil
	}})
	return changed && err == nil, s.core.Explain(ctx, err)
}
