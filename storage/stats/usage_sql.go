package stats

import (
	"context"
	"time"

	"cairn/storage/internal/keymap"
	"cairn/storage/internal/pg"
)

// UsageLine is what a bucket, or all of an owner's buckets, hold and have served.
type UsageLine struct {
	// Bucket and Quota are empty in an owner's line.
	Bucket, Owner string
	Quota         keymap.Quota
	Buckets       int64
	Usage         keymap.Usage
	Traffic       Traffic
}

func (l *UsageLine) fields() []any {
	u := &l.Usage
	return append([]any{
		&l.Bucket, &l.Owner, pg.FromJSON(&l.Quota), &l.Buckets, &u.Objects, &u.Bytes, &u.Versions, &u.StoredBytes, &u.UploadBytes, &u.PhysicalBytes,
	}, l.Traffic.fields()...)
}

// UsageQuery selects lines by name.
type UsageQuery struct {
	// Bucket and Owner, if set, select by one name.
	Bucket, Owner string
	After         string
	Limit         int
}

// usageByBucket returns a line for each bucket, with its traffic since a day.
func (q queries) usageByBucket(ctx context.Context, query UsageQuery, since time.Time) ([]UsageLine, error) {
	return pg.All(ctx, q.db, (*UsageLine).fields, `
		SELECT b.name, coalesce(o.name, ''), b.settings->'quota', 1,
			u.objects, u.bytes, u.versions, u.stored_bytes, u.upload_bytes, u.physical_bytes, t.*
		FROM buckets b JOIN bucket_usage u ON u.bucket = b.id LEFT JOIN users o ON o.id = b.owner,
		LATERAL (`+sumTraffic+` WHERE bucket = b.id AND day >= $1) t
		WHERE b.name > $2 AND $3 IN ('', b.name) AND $4 IN ('', o.name) ORDER BY b.name LIMIT $5`,
		dateOf(since), query.After, query.Bucket, query.Owner, query.Limit)
}

// usageByOwner returns a line for each user who has a bucket, or had traffic since a day.
func (q queries) usageByOwner(ctx context.Context, query UsageQuery, since time.Time) ([]UsageLine, error) {
	return pg.All(ctx, q.db, (*UsageLine).fields, `
		SELECT '', o.name, NULL, held.*, t.* FROM users o,
		LATERAL (
			SELECT count(*) AS buckets, coalesce(sum(objects), 0), coalesce(sum(bytes), 0), coalesce(sum(versions), 0),
				coalesce(sum(stored_bytes), 0), coalesce(sum(upload_bytes), 0), coalesce(sum(physical_bytes), 0)
			FROM buckets b JOIN bucket_usage u ON u.bucket = b.id WHERE b.owner = o.id) held,
		LATERAL (`+sumTraffic+` WHERE owner = o.id AND day >= $1) t(requests, bytes_in, bytes_out)
		WHERE o.name > $2 AND $3 IN ('', o.name) AND held.buckets + t.requests > 0 ORDER BY o.name LIMIT $4`,
		dateOf(since), query.After, query.Owner, query.Limit)
}
