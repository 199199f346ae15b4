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
	if sel.Search != "" || sel.Except != "" {
		return s.totalOfPart(ctx, actor, sel)
	}
	var total Total
	for keys := range slices.Chunk(sel.Keys, paging.Max) {
		files, err := s.keymap.Named(ctx, keymap.Live, bucket.ID, keys)
		if err != nil {
			return Total{}, s.core.Explain(ctx, err)
		}
		for _, file := range files {
			total.Add(totalOfFile(file))
		}
	}
	folders, err := s.keymap.Totals(ctx, bucket.ID, sel.Folders, false, time.Now().Add(LongestCount))
	for _, folder := range folders {
		total.Add(folder)
	}
	return total, s.core.Explain(ctx, err)
}

// totalOfPart counts a part of one folder, file by file.
func (s *Store) totalOfPart(ctx context.Context, actor access.Actor, sel Selection) (Total, error) {
	limited, cancel := context.WithTimeout(ctx, LongestCount)
	defer cancel()
	var total Total
	err := s.Walk(limited, actor, sel, func(file Item) error {
		total.Add(totalOfFile(file))
		return nil
	})
	if err != nil && limited.Err() != nil && ctx.Err() == nil {
		total.Incomplete = true
		return total, nil
	}
	return total, err
}

func totalOfFile(file Item) Total {
	if file.Size == 0 && strings.HasSuffix(file.Key, "/") {
		return Total{} // It only marks a folder.
	}
	return Total{Files: 1, Bytes: file.Size, Changed: file.Seq.Time()}
}
