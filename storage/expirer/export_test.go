package expirer

import (
	"context"

	"cairn/storage/internal/keymap"
)

// Candidates does the half of a batch that takes no lock, and returns the other half.
func (e *Expirer) Candidates(ctx context.Context, bucket *keymap.Bucket) (count int, finish func() ([]Taken, error), err error) {
	s := bucketPass{Expirer: e, bucket: bucket, at: new(cursor)}
	entries, err := s.nextEntries(ctx)
	due := s.pick(entries)
	return len(due), func() ([]Taken, error) { return s.expire(ctx, due) }, err
}
