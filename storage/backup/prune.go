package backup

import (
	"bytes"
	"context"
	"errors"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"strings"

	"cairn/storage/internal/blob"
)

// prune removes the other snapshots, finished or not, each after the blobs that only it lists.
func prune(ctx context.Context, dir, keep string) error {
	entries, err := os.ReadDir(dir)
	for _, entry := range entries {
		if err != nil || entry.Name() == keep || !strings.HasPrefix(entry.Name(), snapshotPrefix) {
			continue
		}
		old := filepath.Join(dir, entry.Name())
		if err = removeUnlisted(ctx, blobsIn(dir), filepath.Join(old, listFile), filepath.Join(dir, keep, listFile)); err == nil {
			err = os.RemoveAll(old)
		}
	}
	return errors.Join(err, blobsIn(dir).Tidy(ctx, nil))
}

// removeUnlisted walks the two lists side by side, so that neither has to fit in memory.
func removeUnlisted(ctx context.Context, blobs *blob.Dir, oldList, newList string) error {
	if _, err := os.Stat(oldList); errors.Is(err, fs.ErrNotExist) {
		return nil // That run ended before it copied any.
	}
	next, stop := iter.Pull2(readList(newList))
	defer stop()
	kept, err, more := next()
	return eachPage(oldList, func(page []listed) error {
		var unlisted []blob.ID
		for _, line := range page {
			for err == nil && more && bytes.Compare(kept.ID[:], line.ID[:]) < 0 {
				kept, err, more = next()
			}
			if err != nil {
				return err
			}
			if !more || kept.ID != line.ID {
				unlisted = append(unlisted, line.ID)
			}
		}
		return errors.Join(blobs.Remove(ctx, unlisted...), ctx.Err())
	})
}
