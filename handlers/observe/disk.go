package observe

import (
	"context"

	"cairn/storage"
	"cairn/storage/accounts"
)

func reportDisk(ctx context.Context, store *storage.Store, r report) error {
	// These come first, since they say why the disk cannot be measured.
	if err := reportBlobStores(ctx, store, r); err != nil {
		return err
	}
	if err := reportReserves(store, r); err != nil {
		return err
	}
	disk, err := store.Stats.Disk(accounts.Operator)
	if err != nil {
		return err
	}
	r.gauge("disk_size_bytes", "Size of the file system that holds this node's blobs.", disk.Size)
	r.gauge("disk_free_bytes", "What Cairn can still fill of that file system.", disk.Free)
	return nil
}

func reportBlobStores(ctx context.Context, store *storage.Store, r report) error {
	stores, err := store.BlobStores(ctx, accounts.Operator)
	if err != nil {
		return err
	}
	for _, status := range stores {
		r.flag("blob_store_up", "Whether this node can reach the blob store.", status.Problem == "", "store", status.Name)
	}
	return nil
}

func reportReserves(store *storage.Store, r report) error {
	disks, err := store.Reserves(accounts.Operator)
	if err != nil {
		return err
	}
	for _, disk := range disks {
		r.gauge("disk_reserve_bytes", "What new content may not take of the disk.", disk.Reserve, "disk", disk.Use)
		r.gauge("disk_room_bytes", "What new content can still take of the disk.", max(disk.Room(), 0), "disk", disk.Use)
		r.flag("disk_pressure", "Whether less than twice the reserve is free.", disk.UnderPressure(), "disk", disk.Use)
		r.flag("disk_full", "Whether only the reserve is left, so that new content is refused.", disk.Full(), "disk", disk.Use)
	}
	return nil
}
