package keymap

import (
	"context"
	"time"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/pg"
)

// BucketsHolding names the primaries and secondaries that hold bytes of a blob.
func (s session) BucketsHolding(ctx context.Context, id blob.ID) ([]string, error) {
	return pg.All(ctx, s.db, pg.Single[string], `SELECT name FROM buckets
		WHERE id = ANY(ARRAY(SELECT DISTINCT bucket FROM (`+holdersOf("$1")+`) h)) AND replication IS NOT NULL ORDER BY name`, id)
}

// RequestBlob has a secondary ask for a damaged blob, and returns the primary's last refusal.
func (s session) RequestBlob(ctx context.Context, bucket int64, id blob.ID, now time.Time) (refusal string, err error) {
	_, err = s.db.One(ctx, `
		WITH added AS (INSERT INTO wanted_blobs (blob, bucket, ask_at)
			SELECT blob, $2, $3 FROM damage WHERE blob = $1 FOR KEY SHARE ON CONFLICT DO NOTHING)
		SELECT refusal FROM wanted_blobs WHERE blob = $1 AND bucket = $2`, []any{id, bucket, now}, &refusal)
	return refusal, err
}

// RequestedBlobs returns the blobs that it is time to ask a bucket's primary for.
func (s session) RequestedBlobs(ctx context.Context, bucket int64, now time.Time, limit int) ([]blob.ID, error) {
	return pg.All(ctx, s.db, pg.Single[blob.ID], `SELECT blob FROM wanted_blobs WHERE bucket = $1 AND ask_at <= $2 ORDER BY ask_at LIMIT $3`, bucket, now, limit)
}

// PostponeBlobRequest puts off asking again, by ten seconds and then twice as long each time up to an hour.
func (s session) PostponeBlobRequest(ctx context.Context, bucket int64, id blob.ID, now time.Time, refusal string) error {
	// The row of damage is locked first, as it is in CloseDamage. The opposite order could deadlock.
	_, err := s.db.Exec(ctx, `UPDATE damage SET last_error = $3
		WHERE blob = $1 AND EXISTS (SELECT FROM wanted_blobs WHERE blob = $1 AND bucket = $2)`, id, bucket, refusal)
	if err != nil {
		return err
	}
	_, err = s.db.Exec(ctx, `UPDATE wanted_blobs SET refusals = refusals + 1, refusal = $4,
			ask_at = $3::timestamptz + make_interval(secs => least(10 * 2 ^ least(refusals, 16), 3600))
			WHERE blob = $1 AND bucket = $2`, id, bucket, now, refusal)
	return err
}

// ForgetBlobRequests drops every request for a blob, and so its back-off, before a repair pass makes the requests again.
func (s session) ForgetBlobRequests(ctx context.Context) error {
	_, err := s.db.Exec(ctx, `DELETE FROM wanted_blobs`)
	return err
}

// UnansweredBlobRequests counts the requests for blobs that no primary has answered, and returns the size of the largest blob.
func (s session) UnansweredBlobRequests(ctx context.Context) (count, largest int64, err error) {
	_, err = s.db.One(ctx, `SELECT count(*), coalesce(max(size), 0) FROM wanted_blobs JOIN damage USING (blob) WHERE refusals = 0`, nil, &count, &largest)
	return count, largest, err
}
