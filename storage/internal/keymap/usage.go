package keymap

import (
	"context"
	"maps"
	"slices"
	"strconv"
	"strings"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// Usage counts what a bucket holds. Samples store it as JSON.
type Usage struct {
	// Objects and Bytes count the current versions.
	Objects int64 `json:"objects"`
	Bytes   int64 `json:"bytes"`
	// Versions and StoredBytes count every content version, current ones too.
	Versions    int64 `json:"versions"`
	StoredBytes int64 `json:"stored_bytes"`
	Markers     int64 `json:"markers"`
	// Deleted counts the keys that can be undeleted.
	Deleted int64 `json:"deleted"`
	// Moved counts those of them that are only the old names of moved files.
	Moved int64 `json:"moved"`
	// UploadBytes counts the parts of unfinished uploads.
	UploadBytes int64 `json:"upload_bytes"`
	// PhysicalBytes counts the blobs that were written here, until they are collected. Copies add none.
	PhysicalBytes int64 `json:"physical_bytes"`
	// Lone counts the markers of keys that have no content.
	Lone int64 `json:"lone"`
	// SoftDeleted and SoftDeletedBytes count the versions that wait to be erased. No other count includes them,
	// except PhysicalBytes.
	SoftDeleted      int64 `json:"soft_deleted"`
	SoftDeletedBytes int64 `json:"soft_deleted_bytes"`
	Flow             Flow  `json:"flow"`
}

// Flow counts what has happened since the start.
type Flow struct {
	MarkersMade        int64 `json:"markers_made"`
	ReapedInBand       int64 `json:"reaped_in_band"`
	ReapedInBackground int64 `json:"reaped_in_background"`
	// BytesFreed counts collected blobs.
	BytesFreed int64 `json:"bytes_freed"`
	// Erased and ErasedBytes count the soft-deleted versions that were erased.
	Erased      int64 `json:"erased"`
	ErasedBytes int64 `json:"erased_bytes"`
}

// Since returns what has happened after an earlier reading.
func (f Flow) Since(earlier Flow) Flow {
	return Flow{
		MarkersMade: f.MarkersMade - earlier.MarkersMade, ReapedInBand: f.ReapedInBand - earlier.ReapedInBand,
		ReapedInBackground: f.ReapedInBackground - earlier.ReapedInBackground, BytesFreed: f.BytesFreed - earlier.BytesFreed,
		Erased: f.Erased - earlier.Erased, ErasedBytes: f.ErasedBytes - earlier.ErasedBytes,
	}
}

// DeletedFiles counts the files that people think of as deleted.
func (u Usage) DeletedFiles() int64 { return u.Deleted - u.Moved }

// Extraneous counts the markers that guard nothing. Each deleted key has one that does.
func (u Usage) Extraneous() int64 { return u.Markers - u.Deleted }

// Buried counts the extraneous markers that are not lone.
func (u Usage) Buried() int64 { return u.Extraneous() - u.Lone }

// usageNames lists the columns of bucket_usage. It and Usage.fields must be in the table's order.
var usageNames = strings.Fields(`objects bytes versions stored_bytes markers deleted upload_bytes physical_bytes lone
	markers_made reaped_in_band reaped_in_background bytes_freed soft_deleted soft_deleted_bytes erased erased_bytes moved`)

func (u *Usage) fields() []any {
	return []any{
		&u.Objects, &u.Bytes, &u.Versions, &u.StoredBytes, &u.Markers, &u.Deleted, &u.UploadBytes, &u.PhysicalBytes, &u.Lone,
		&u.Flow.MarkersMade, &u.Flow.ReapedInBand, &u.Flow.ReapedInBackground, &u.Flow.BytesFreed,
		&u.SoftDeleted, &u.SoftDeletedBytes, &u.Flow.Erased, &u.Flow.ErasedBytes, &u.Moved,
	}
}

// eachUsageColumn repeats a pattern for each column, separated by commas. In the pattern, @ stands for the
// column's name and # for its number, counting from 2.
func eachUsageColumn(pattern string) string {
	listed := make([]string, len(usageNames))
	for i, name := range usageNames {
		listed[i] = strings.NewReplacer("@", name, "#", strconv.Itoa(i+2)).Replace(pattern)
	}
	return strings.Join(listed, ", ")
}

var (
	usageColumns = eachUsageColumn("u.@")
	addUsage     = `UPDATE bucket_usage u SET ` + eachUsageColumn("@ = u.@ + c.@") + `
		FROM unnest($1::bigint[], ` + eachUsageColumn("$#::bigint[]") + `) c(bucket, ` + eachUsageColumn("@") + `) WHERE u.bucket = c.bucket`
)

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

func (u *Usage) countSoftDeleted(size, sign int64) {
	u.SoftDeleted += sign
	u.SoftDeletedBytes += sign * size
}

func (u *Usage) countHead(head history.Head, sign int64) {
	if live := head.Live(); live != nil {
		u.Objects += sign
		u.Bytes += sign * live.Size
	} else if head.Deleted() {
		u.Deleted += sign
	}
	if head.MovedAway() {
		u.Moved += sign
	}
}

func (c usageChanges) store(ctx context.Context, s session) error {
	return s.writeAll(ctx, []statement{c.statement()})
}

func (c usageChanges) statement() statement {
	var rows pg.Columns
	for _, bucket := range slices.Sorted(maps.Keys(c)) {
		if *c[bucket] == (Usage{}) {
			continue
		}
		row := []any{bucket}
		for _, field := range c[bucket].fields() {
			row = append(row, *field.(*int64))
		}
		rows.Add(row...)
	}
	return statement{addUsage, &rows}
}

// TotalUsage adds up all buckets, with what is left of deleted ones.
func (s session) TotalUsage(ctx context.Context) (total Usage, err error) {
	_, err = s.db.One(ctx, `SELECT `+eachUsageColumn("coalesce(sum(@), 0)")+` FROM bucket_usage`, nil, total.fields()...)
	return total, err
}
