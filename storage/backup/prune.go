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

// prune removes every snapshot but keep, finished or not. It removes an old snapshot's unneeded blobs first
// and the snapshot last, so that an interrupted run can still find them.
func prune(ctx context.Context, dir, keep string) error {
	return errors.Join(removeOldSnapshots(ctx, dir, keep), blobsIn(dir).Tidy(ctx, nil))
}

func removeOldSnapshots(ctx context.Context, dir, keep string) error {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		if entry.Name() == keep || !strings.HasPrefix(entry.Name(), snapshotPrefix) {
			continue
		}
		old := filepath.Join(dir, entry.Name())
		if err := removeUnlisted(ctx, blobsIn(dir), filepath.Join(old, listFile), filepath.Join(dir, keep, listFile)); err != nil {
			return err
		}
		if err := os.RemoveAll(old); err != nil {
			return err
		}
	}
	return nil
}

// removeUnlisted removes the blobs that are in the old list but not in the new one. It walks the two lists
// side by side, so that neither has to fit in memory.
func removeUnlisted(ctx context.Context, blobs *blob.Dir, oldList, newList string) error {
	if _, err := os.Stat(oldList); errors.Is(err, fs.ErrNotExist) {
		return nil // That backup ended before it copied any blob.
	}
	next, stop := iter.Pull2(readList(newList))
	defer stop()
	kept, err, more := next()
	return eachPage(oldList, func(page []listedBlob) error {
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
