package storage

import (
	"context"
	"slices"
	"strings"
	"time"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
	"cairn/storage/paging"
)

// Total is what some folders or files hold.
type Total = keymap.Total

// LongestCount is how long folders are counted, or searched, for someone who has asked to wait.
const LongestCount = 5 * time.Second

// Total counts the files of a selection that are not deleted. It stops after LongestCount.
func (s *Store) Total(ctx context.Context, actor access.Actor, sel Selection) (Total, error) {
	bucket, err := s.BucketFor(ctx, actor, access.ListBucket, sel.Bucket)
	if err != nil {
		return Total{}, err
	}
	sel, err = sel.Normalised()
	if err != nil {
		return Total{}, err
	}
	var total Total
	for keys := range slices.Chunk(sel.Keys, paging.Max) {
		items, err := s.keymap.Named(ctx, keymap.Live, bucket.ID, keys)
		if err != nil {
			return Total{}, s.core.Explain(ctx, err)
		}
		for _, item := range items {
			if item.Size > 0 || !strings.HasSuffix(item.Key, "/") {
				total.Add(Total{Files: 1, Bytes: item.Size, Changed: item.Seq.Time()})
			}
		}
	}
	folders, err := s.keymap.Totals(ctx, bucket.ID, sel.Folders, false, time.Now().Add(LongestCount))
	for _, folder := range folders {
		total.Add(folder)
	}
	return total, s.core.Explain(ctx, err)
}
