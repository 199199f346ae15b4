package keymap

import (
	"context"
	"database/sql"
	"time"

	"github.com/lib/pq"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// MarkerQuery selects the markers that a reaping policy allows to be removed.
type MarkerQuery struct {
	// Cutoff is the newest position that is old enough.
	Cutoff history.Seq
	// Keep is the number of each key's newest markers to leave.
	Keep int
}

// Backlog returns the keys that may have markers which match a query. It never reads a key whose only marker
// guards content.
func (s session) Backlog(ctx context.Context, bucket int64, within Range, query MarkerQuery) ([]string, error) {
	return pg.All(ctx, s.db, pg.Single[string], `SELECT key FROM backlog b WHERE `+inRange+` AND oldest <= $5
		AND (markers > $6 OR markers = $6 AND EXISTS (SELECT FROM deleted WHERE bucket = b.bucket AND key = b.key OFFSET 0))
		ORDER BY key LIMIT $4`, append(within.args(bucket), query.Cutoff, query.Keep)...)
}

// KeyMarkers is some of a key's markers, oldest first.
type KeyMarkers struct {
	Key     Key
	Markers []history.Entry
}

// OldestMarkers returns up to limit markers that match a query, from some of the op's Keys in the order of names.
// In the first key it starts above a position. It also gives each key that it returns a partial Head.
func (t *Turn) OldestMarkers(bucket string, names []string, above history.Seq, query MarkerQuery, limit int) (found []KeyMarkers, err error) {
	args := []any{t.round.buckets[bucket].ID, pq.StringArray(names), above, query.Cutoff, query.Keep, limit}
	var n, last int64
	var latest history.Entry
	var hasContent bool
	marker := history.Entry{Marker: true}
	fields := []any{&n, &marker.Seq, &latest.Seq, &latest.Marker, &hasContent}
	found = make([]KeyMarkers, 0, len(names))
	err = t.round.db.Each(t.ctx, `
		SELECT k.n, m.seq, latest.seq, latest.is_marker,
			NOT latest.is_marker OR EXISTS (SELECT FROM deleted WHERE bucket = $1 AND key = k.key OFFSET 0)
		FROM unnest($2::text[]) WITH ORDINALITY k(key, n), LATERAL (
			SELECT seq, is_marker FROM versions WHERE bucket = $1 AND key = k.key ORDER BY seq DESC LIMIT 1) latest, LATERAL (
			SELECT seq FROM versions WHERE bucket = $1 AND key = k.key AND is_marker
				AND seq > CASE k.n WHEN 1 THEN $3::uuid ELSE '00000000000000000000000000000000' END AND seq <= $4
				AND seq <= CASE $5::int WHEN 0 THEN $4 ELSE (SELECT seq FROM versions
					WHERE bucket = $1 AND key = k.key AND is_marker ORDER BY seq DESC OFFSET $5 LIMIT 1) END
			ORDER BY seq LIMIT $6) m
		ORDER BY k.n, m.seq LIMIT $6`, args, func(rows *sql.Rows) error {
		if err := rows.Scan(fields...); err != nil {
			return err
		}
		if n != last {
			last = n
			key := Key{Bucket: bucket, Name: names[n-1]}
			found = append(found, KeyMarkers{Key: key})
			t.round.heads[key] = partialHead(latest, hasContent)
		}
		found[len(found)-1].Markers = append(found[len(found)-1].Markers, marker)
		return nil
	})
	return found, t.readFailed(err)
}

// partialHead returns just enough of a head to classify markers. Its Content and Hidden are placeholders. They are
// never stored, because reaping leaves the head as it is.
func partialHead(latest history.Entry, hasContent bool) history.Head {
	head := history.Head{Latest: &latest}
	if hasContent {
		head.Content = &latest
		head.Hidden = new(history.Interval)
	}
	return head
}

// NewestMarkers returns a key's markers, newest first, and whether it has content.
func (s session) NewestMarkers(ctx context.Context, bucket int64, key string, limit int) (markers []Version, hasContent bool, err error) {
	_, err = s.db.One(ctx, `SELECT EXISTS (SELECT FROM live WHERE bucket = $1 AND key = $2)
		OR EXISTS (SELECT FROM deleted WHERE bucket = $1 AND key = $2)`, []any{bucket, key}, &hasContent)
	if err != nil {
		return nil, hasContent, err
	}
	markers, err = pg.All(ctx, s.db, (*Version).fields, `SELECT `+versionColumns+`, `+latestIsMarkerColumn+` FROM versions v
			WHERE bucket = $1 AND key = $2 AND is_marker ORDER BY seq DESC LIMIT $3`, bucket, key, limit)
	return markers, hasContent, err
}

// BucketBacklog is a bucket that has extraneous markers.
type BucketBacklog struct {
	BucketUsage
	// Waiting counts those of them that are below the bucket's minimum age, to the second.
	Waiting int64
}

// Ready counts the extraneous markers that are old enough.
func (b BucketBacklog) Ready() int64 { return b.Usage.Extraneous() - b.Waiting }

// Backlogs returns every bucket that has extraneous markers, by name.
func (s session) Backlogs(ctx context.Context, now time.Time) ([]BucketBacklog, error) {
	fields := func(b *BucketBacklog) []any { return append(b.fields(), &b.Waiting) }
	return pg.All(ctx, s.db, fields, `SELECT `+bucketUsageColumns+`, (
			SELECT coalesce(sum(markers), 0) FROM backlog_ages WHERE bucket = b.id
				AND second > $1 - coalesce((b.settings->'reaping'->>'min_age')::bigint, $2) / 1000000000)
		FROM buckets b JOIN bucket_usage u ON u.bucket = b.id WHERE u.markers > u.deleted ORDER BY b.name`,
		now.Unix(), int64(history.DefaultReaping.MinAge))
}

// TidyBacklog drops the counts that have reached zero.
func (s session) TidyBacklog(ctx context.Context) error {
	_, err := s.db.Exec(ctx, `DELETE FROM backlog_ages WHERE ctid = ANY(ARRAY(
		SELECT ctid FROM backlog_ages WHERE markers = 0 ORDER BY bucket, second FOR UPDATE SKIP LOCKED))`)
	return err
}
