package storage

import (
	"context"
	"time"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
	"cairn/storage/worker"
)

const collectBatch = 500

// Collected is what a collection freed.
type Collected struct{ Blobs, Bytes int64 }

// Collect removes the content that nothing has referred to for the grace
// period, abandoned uploads included. A grace below CollectionGrace is safe
// only while no other process uses the store.
func (s *Store) Collect(ctx context.Context, grace time.Duration) (total Collected, err error) {
	err = s.collect(ctx, grace, func(freed Collected) error {
		total.Blobs, total.Bytes = total.Blobs+freed.Blobs, total.Bytes+freed.Bytes
		return nil
	})
	return total, err
}

func (s *Store) collectInPass(ctx context.Context, pass *worker.Pass) error {
	if err := s.keymap.DropExpiredShares(ctx); err != nil {
		return err
	}
	return s.collect(ctx, CollectionGrace, func(freed Collected) error {
		pass.Items, pass.Bytes = pass.Items+freed.Blobs, pass.Bytes+freed.Bytes
		return pass.Save(ctx, nil)
	})
}

func (s *Store) collect(ctx context.Context, grace time.Duration, report func(Collected) error) (err error) {
	garbage := keymap.Garbage{Grace: grace, Spared: s.pins.list, Limit: collectBatch}
	for more := true; more; {
		if more, err = s.keymap.TrimList(ctx, garbage); err != nil {
			return err
		}
	}
	for {
		doomed, err := s.keymap.DoomBlobs(ctx, garbage)
		if err != nil || len(doomed) == 0 {
			return err
		}
		if err := s.discard(ctx, doomed); err != nil {
			return err
		}
		freed := Collected{Blobs: int64(len(doomed))}
		for _, gone := range doomed {
			freed.Bytes += gone.Size
		}
		if err := report(freed); err != nil {
			return err
		}
	}
}

// discard deletes the rows last, so that a crash leaves no file that is not on record.
func (s *Store) discard(ctx context.Context, doomed []blob.Blob) error {
	var ids, files []blob.ID
	for _, b := range doomed {
		if ids = append(ids, b.ID); b.Store == blob.InDir {
			files = append(files, b.ID)
		}
	}
	if err := s.blobs.Remove(files...); err != nil {
		return err
	}
	return s.keymap.ForgetBlobs(ctx, ids)
}
