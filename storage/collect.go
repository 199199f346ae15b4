package storage

import (
	"context"
	"time"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
)

const collectBatch = 500

// Collected is what a collection freed.
type Collected struct{ Blobs, Bytes int64 }

// Collect removes the content that nothing has referred to for the grace
// period, abandoned uploads included. A grace below CollectionGrace is safe
// only while no other process uses the store.
func (s *Store) Collect(ctx context.Context, grace time.Duration) (total Collected, err error) {
	garbage := keymap.Garbage{Grace: grace, Spared: s.pins.list, Limit: collectBatch}
	for more := true; more; {
		if more, err = s.keymap.TrimList(ctx, garbage); err != nil {
			return total, err
		}
	}
	for {
		doomed, err := s.keymap.DoomBlobs(ctx, garbage)
		if err != nil || len(doomed) == 0 {
			return total, err
		}
		if err := s.discard(ctx, doomed); err != nil {
			return total, err
		}
		for _, gone := range doomed {
			total.Blobs, total.Bytes = total.Blobs+1, total.Bytes+gone.Size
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
