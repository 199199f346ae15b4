package storage

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/paging"
	"cairn/storage/worker"
)

var uploadExpirer = access.Actor{Name: "upload expiry", Operator: true}

func (s *Store) uploadExpiryWorker(expiry time.Duration) worker.Worker {
	run := func(ctx context.Context, pass *worker.Pass) error {
		count, err := s.ExpireUploads(ctx, expiry)
		pass.Items += int64(count)
		return err
	}
	return worker.Worker{Name: "uploads", Title: "Abandoned uploads", Unit: "upload", Every: min(expiry, time.Minute), Run: run}
}

// ExpireUploads aborts the uploads that have had no new part for olderThan, and counts them.
func (s *Store) ExpireUploads(ctx context.Context, olderThan time.Duration) (count int, err error) {
	since := s.keymap.Clock.Now().Add(-olderThan)
	for after := (history.Seq{}); ; {
		idle, err := s.keymap.IdleUploads(ctx, since, after, paging.Max)
		if err != nil || len(idle) == 0 {
			return count, s.core.Explain(ctx, err)
		}
		for _, upload := range idle {
			expired, err := s.expireUpload(ctx, upload, since)
			if err != nil {
				return count, s.core.Explain(ctx, err)
			}
			after = upload.ID
			if expired {
				count++
			}
		}
	}
}

// expireUpload aborts an idle upload. It checks again under the lock, since a part may have just arrived.
func (s *Store) expireUpload(ctx context.Context, idle keymap.IdleUpload, since time.Time) (bool, error) {
	var expired bool
	err := s.keymap.Submit(ctx, &keymap.Op{Actor: uploadExpirer, Keys: []keymap.Key{idle.Key}, Decide: func(turn *keymap.Turn) error {
		expired = false // The write path may call this more than once.
		if turn.Bucket(idle.Key.Bucket) == nil {
			return nil
		}
		upload, err := turn.Upload(idle.Key, idle.ID)
		if upload == nil {
			return err
		}
		progress, err := turn.UploadProgress(upload)
		if err != nil {
			return err
		}
		expired = progress.Active.Before(since)
		if !expired {
			return nil
		}
		turn.Log(idle.Key, turn.Next(idle.Key), history.Event{Action: history.UploadExpired}, idle.ID.String())
		return turn.DropUpload(upload)
	}})
	return err == nil && expired, err
}
