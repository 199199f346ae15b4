package keymap

import (
	"context"
	"maps"
	"slices"

	"cairn/storage/history"
)

// Usage counts what a bucket holds.
type Usage struct {
	// Objects and Bytes count the current versions.
	Objects, Bytes int64
	// Versions and StoredBytes count every content version, current ones too.
	Versions, StoredBytes int64
	Markers               int64
	// Deleted counts the keys that can be undeleted.
	Deleted int64
	// UploadBytes counts the parts of unfinished uploads.
	UploadBytes int64
	// PhysicalBytes counts the blobs that were written here, until they are collected. Copies add none.
	PhysicalBytes int64
}

const usageColumns = `u.objects, u.bytes, u.versions, u.stored_bytes, u.markers, u.deleted, u.upload_bytes, u.physical_bytes`

func (u *Usage) fields() []any {
	return []any{&u.Objects, &u.Bytes, &u.Versions, &u.StoredBytes, &u.Markers, &u.Deleted, &u.UploadBytes, &u.PhysicalBytes}
}

// usageChanges is what a batch adds to each bucket's usage.
type usageChanges map[int64]*Usage

func (c usageChanges) of(bucket int64) *Usage {
	if c[bucket] == nil {
		c[bucket] = new(Usage)
	}
	return c[bucket]
}

func (u *Usage) count(entry history.Entry, sign int64) {
	if entry.Marker {
		u.Markers += sign
		return
	}
	u.Versions += sign
	u.StoredBytes += sign * entry.Size
}

func (u *Usage) countHead(head history.Head, sign int64) {
	if live := head.Live(); live != nil {
		u.Objects += sign
		u.Bytes += sign * live.Size
	} else if head.Deleted() {
		u.Deleted += sign
	}
}

func (c usageChanges) store(ctx context.Context, s session) error {
	var rows columns
	for _, bucket := range slices.Sorted(maps.Keys(c)) {
		if u := *c[bucket]; u != (Usage{}) {
			rows.add(bucket, u.Objects, u.Bytes, u.Versions, u.StoredBytes, u.Markers, u.Deleted, u.UploadBytes, u.PhysicalBytes)
		}
	}
	return s.write(ctx, `
		UPDATE bucket_usage u SET objects = u.objects + c.objects, bytes = u.bytes + c.bytes,
			versions = u.versions + c.versions, stored_bytes = u.stored_bytes + c.stored_bytes,
			markers = u.markers + c.markers, deleted = u.deleted + c.deleted,
			upload_bytes = u.upload_bytes + c.upload_bytes, physical_bytes = u.physical_bytes + c.physical_bytes
		FROM unnest($1::bigint[], $2::bigint[], $3::bigint[], $4::bigint[], $5::bigint[], $6::bigint[], $7::bigint[],
			$8::bigint[], $9::bigint[]) c(bucket, objects, bytes, versions, stored_bytes, markers, deleted, upload_bytes, physical_bytes)
		WHERE u.bucket = c.bucket`, &rows)
}
