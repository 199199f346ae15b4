package observe

import (
	"context"

	"cairn/storage"
	"cairn/storage/accounts"
)

func reportDisk(_ context.Context, store *storage.Store, r report) error {
	disk, err := store.Disk(accounts.Operator)
	if err != nil {
		return err
	}
	r.gauge("disk_size_bytes", "Size of the file system that holds this node's blobs.", disk.Size)
	r.gauge("disk_free_bytes", "What Cairn can still fill of that file system.", disk.Free)
	return nil
}
