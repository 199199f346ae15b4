package storage

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// Undelete removes every marker above a key's newest content. It reports false
// if the key was not deleted, and ErrNoSuchKey if there is nothing to bring back.
func (s *Store) Undelete(ctx context.Context, actor access.Actor, bucket, key string) (bool, error) {
	if err := checkKeyIn(bucket, key); err != nil {
		return false, err
	}
	var changed bool
	err := s.keymap.Submit(ctx, undeleteOp(actor, keymap.Key{Bucket: bucket, Name: key}, func(head history.Head) error {
		if changed = head.Deleted(); head.Content == nil {
			return ErrNoSuchKey
		}
		return nil
	}))
	return changed && err == nil, s.explain(ctx, err)
}

func undeleteOp(actor access.Actor, key keymap.Key, check func(history.Head) error) *keymap.Op {
	return &keymap.Op{Actor: actor, Keys: []keymap.Key{key}, Decide: func(turn *keymap.Turn) error {
		if err := permit(actor, access.Undelete, turn.Bucket(key.Bucket)); err != nil {
			return err
		}
		if err := check(turn.Head(key)); err != nil {
			return err
		}
		turn.Apply(key, history.Undelete(turn.Head(key), turn.Next(key)), nil, "")
		return nil
	}}
}
