package keymap

import (
	"context"
	"database/sql"
	"fmt"

	"github.com/lib/pq"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/pg"
)

// Problem is one finding of a check.
type Problem struct {
	Kind   string `db:"kind"   json:"kind"`
	Bucket string `db:"bucket" json:"bucket,omitempty"`
	Key    string `db:"key"    json:"key,omitempty"`
	Detail string `db:"detail" json:"detail"`
}

// What the derived tables and counts should hold, computed from history alone.
const (
	latestEntries = `SELECT DISTINCT ON (bucket, key) * FROM versions ORDER BY bucket, key, seq DESC`

	expectedLive = `SELECT bucket, key, seq, size, etag, owner FROM (` + latestEntries + `) l WHERE NOT is_marker`

	expectedDeleted = `
		SELECT l.bucket, l.key, c.seq, c.size, h.since, h.actor FROM (` + latestEntries + `) l,
		LATERAL (SELECT seq, size FROM versions WHERE l.is_marker AND bucket = l.bucket AND key = l.key AND NOT is_marker
			ORDER BY seq DESC LIMIT 1) c,
		LATERAL (SELECT since, actor FROM hidden WHERE bucket = l.bucket AND key = l.key AND since > c.seq AND until IS NULL
			ORDER BY since LIMIT 1) h`

	extraneousMarkers = `SELECT bucket, key, seq FROM (
		SELECT bucket, key, seq, is_marker, row_number() OVER history = 1 AND NOT bool_and(is_marker) OVER history AS guards FROM versions
		WINDOW history AS (PARTITION BY bucket, key ORDER BY seq DESC ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING)) v
		WHERE is_marker AND NOT guards`

	expectedBacklog = `SELECT bucket, key, count(*) AS markers, min(seq::text COLLATE "C")::uuid AS oldest
		FROM (` + extraneousMarkers + `) m GROUP BY bucket, key`

	expectedAges = `SELECT bucket, ('x' || left(replace(seq::text, '-', ''), 16))::bit(64)::bigint / 1000000 AS second, count(*) AS markers
		FROM (` + extraneousMarkers + `) m GROUP BY 1, 2`

	expectedUsage = `
		SELECT b.id AS bucket, coalesce(l.objects, 0) AS objects, coalesce(l.bytes, 0) AS bytes,
			coalesce(v.versions, 0) AS versions, coalesce(v.bytes, 0) AS stored_bytes, coalesce(v.markers, 0) AS markers,
			coalesce(v.keys_with_content, 0) - coalesce(l.objects, 0) AS deleted,
			coalesce(p.bytes, 0) AS upload_bytes, coalesce(f.bytes, 0) AS physical_bytes, coalesce(o.markers, 0) AS lone,
			coalesce(markers_made, 0) AS markers_made, coalesce(reaped_in_band, 0) AS reaped_in_band,
			coalesce(reaped_in_background, 0) AS reaped_in_background, coalesce(bytes_freed, 0) AS bytes_freed,
			coalesce(s.versions, 0) AS soft_deleted, coalesce(s.bytes, 0) AS soft_deleted_bytes,
			coalesce(erased, 0) AS erased, coalesce(erased_bytes, 0) AS erased_bytes, coalesce(m.keys, 0) AS moved
		FROM (SELECT id FROM buckets UNION SELECT bucket FROM bucket_usage UNION SELECT bucket FROM blobs WHERE bucket IS NOT NULL) b
		LEFT JOIN bucket_usage flow ON flow.bucket = b.id
		LEFT JOIN (SELECT bucket, count(*) AS versions, sum(size) AS bytes FROM soft_deleted GROUP BY bucket) s ON s.bucket = b.id
		LEFT JOIN (SELECT bucket, sum(markers) AS markers FROM (SELECT bucket, count(*) AS markers FROM versions
			GROUP BY bucket, key HAVING bool_and(is_marker)) k GROUP BY bucket) o ON o.bucket = b.id
		LEFT JOIN (SELECT bucket, count(*) AS keys FROM (` + expectedDeleted + `) d WHERE actor ? 'move' GROUP BY bucket) m ON m.bucket = b.id
		LEFT JOIN (SELECT bucket, sum(size) AS bytes FROM parts JOIN uploads ON id = upload GROUP BY bucket) p ON p.bucket = b.id
		LEFT JOIN (SELECT bucket, sum(size) AS bytes FROM blobs GROUP BY bucket) f ON f.bucket = b.id
		LEFT JOIN (SELECT bucket, count(*) AS objects, sum(size) AS bytes FROM (` + expectedLive + `) l GROUP BY bucket) l ON l.bucket = b.id
		LEFT JOIN (SELECT bucket, count(*) FILTER (WHERE NOT is_marker) AS versions, sum(size) AS bytes,
			count(*) FILTER (WHERE is_marker) AS markers, count(DISTINCT key) FILTER (WHERE NOT is_marker) AS keys_with_content
			FROM versions GROUP BY bucket) v ON v.bucket = b.id`

	// contentUsers is every row that has content.
	contentUsers = `SELECT bucket, key, 'version ' || replace(seq::text, '-', '') AS name, size, blob, list FROM versions
		UNION ALL SELECT bucket, key, 'soft-deleted version ' || replace(seq::text, '-', ''), size, blob, list FROM soft_deleted
		UNION ALL SELECT bucket, key, format('part %s of an unfinished upload', number), size, blob, list
		FROM parts JOIN uploads ON id = upload`

	expectedRefs = `
		SELECT blob, count(*) AS refs FROM (SELECT blob FROM (` + contentUsers + `) u UNION ALL SELECT blob FROM extents) r
		WHERE blob IS NOT NULL GROUP BY blob`
)

// differences returns a query for the keys on which a table disagrees with the rows that are expected in it.
func differences(expected, table, columns string) string {
	return `SELECT bucket, key, CASE WHEN t.key IS NULL THEN 'the row is missing' WHEN e.key IS NULL
			THEN 'the row should not exist' ELSE 'the row does not match the history' END
		FROM (` + expected + `) e FULL JOIN (SELECT bucket, key, ` + columns + ` FROM ` + table + `) t USING (bucket, key)
		WHERE e IS DISTINCT FROM t`
}

// checks lists the queries that Check runs. Each selects a bucket's id, a key and a detail for every fault it
// finds.
var checks = []struct{ kind, query string }{
	{"live-index", differences(expectedLive, "live", "seq, size, etag, owner")},
	{"deleted-index", differences(expectedDeleted, "deleted", "seq, size, since, actor")},
	{"backlog", `SELECT bucket, key, format('counted %s extraneous markers, recorded %s', coalesce(e.markers, 0), coalesce(t.markers, 0))
		FROM (` + expectedBacklog + `) e FULL JOIN backlog t USING (bucket, key) WHERE e.markers IS DISTINCT FROM t.markers OR e.oldest < t.oldest`},
	{"backlog", `SELECT DISTINCT bucket, '', 'the ages of its extraneous markers are miscounted'
		FROM (` + expectedAges + `) e FULL JOIN backlog_ages t USING (bucket, second) WHERE coalesce(e.markers, 0) <> coalesce(t.markers, 0)`},
	{"usage", `SELECT e.bucket, '', format('counted %s, recorded %s', to_jsonb(e) - 'bucket', to_jsonb(u) - 'bucket')
		FROM (` + expectedUsage + `) e LEFT JOIN bucket_usage u USING (bucket) WHERE to_jsonb(e) IS DISTINCT FROM to_jsonb(u)`},
	{"history", `SELECT DISTINCT bucket, key, format('bucket %s does not exist', bucket) FROM versions
		WHERE NOT EXISTS (SELECT FROM buckets WHERE id = bucket AND name IS NOT NULL)`},
	{"history", `SELECT DISTINCT bucket, key, format('bucket %s of a soft-deleted version does not exist', bucket) FROM soft_deleted
		WHERE NOT EXISTS (SELECT FROM buckets WHERE id = bucket)`},
	{"history", `SELECT bucket, key, 'a version is both in the history and soft-deleted' FROM soft_deleted JOIN versions USING (bucket, key, seq)`},
	{"history", `SELECT bucket, key, 'an interval is both in the history and soft-deleted' FROM soft_hidden JOIN hidden USING (bucket, key, since)`},
	{"history", `SELECT bucket, key, CASE WHEN is_marker THEN 'content is hidden, but no interval is open'
			ELSE 'the latest version has an open hidden interval' END
		FROM (` + latestEntries + `) l
		JOIN (SELECT DISTINCT ON (bucket, key) bucket, key, seq AS content FROM versions WHERE NOT is_marker
			ORDER BY bucket, key, seq DESC) c USING (bucket, key)
		LEFT JOIN (SELECT DISTINCT ON (bucket, key) bucket, key, since FROM hidden WHERE until IS NULL
			ORDER BY bucket, key, since DESC) h USING (bucket, key)
		WHERE is_marker <> coalesce(since > content, false)`},
	{"history", `SELECT bucket, key, 'a hidden interval has no content below it' FROM hidden h WHERE NOT EXISTS (
		SELECT FROM versions v WHERE v.bucket = h.bucket AND v.key = h.key AND v.seq < h.since AND NOT v.is_marker)`},
	{"content", `SELECT u.bucket, u.key, format('%s has %s bytes that its blob or extent list does not hold', u.name, u.size)
		FROM (` + contentUsers + `) u LEFT JOIN blobs f ON f.id = u.blob AND NOT f.doomed
		LEFT JOIN extents e ON e.list = u.list AND e.stop = u.size WHERE u.size <> coalesce(f.size, e.stop, 0)`},
	{"extents", `SELECT NULL::bigint, '', format('list %s has a bad extent that ends at %s', e.list, e.stop)
		FROM (SELECT *, lag(stop, 1, 0) OVER (PARTITION BY list ORDER BY stop) AS start FROM extents) e
		LEFT JOIN blobs f ON f.id = e.blob LEFT JOIN extent_lists l ON l.id = e.list
		WHERE e.start + e.length <> e.stop OR e.blob_offset + e.length > coalesce(f.size, 0) OR e.stop > coalesce(l.size, 0)`},
	{"extents", `SELECT NULL::bigint, '', format('list %s holds unused extents but is not released', l.id)
		FROM extent_lists l WHERE l.released_at IS NULL AND l.size > ` + longestUse},
	{"references", `SELECT NULL::bigint, '', format('blob %s has %s references, recorded as %s', f.id, coalesce(r.refs, 0), f.refs)
		FROM blobs f LEFT JOIN (` + expectedRefs + `) r ON r.blob = f.id WHERE f.refs <> coalesce(r.refs, 0)`},
}

// allowScans undoes, for one transaction, the connection's tuning for index probes. Checks read whole tables.
const allowScans = `SET LOCAL enable_seqscan = on; SET LOCAL enable_hashjoin = on; SET LOCAL enable_mergejoin = on`

// Check compares the tables with each other, in one snapshot, while writes go on.
func (m *Keymap) Check(ctx context.Context) (problems []Problem, err error) {
	err = m.transact(ctx, &sql.TxOptions{Isolation: sql.LevelRepeatableRead, ReadOnly: true}, func(s session) error {
		if _, err := s.db.Tx().ExecContext(ctx, allowScans); err != nil {
			return err
		}
		for _, check := range checks {
			var found []Problem
			err := s.db.Tx().SelectContext(ctx, &found, `SELECT $1::text AS kind, coalesce(b.name, b.deleted_name, '') AS bucket, p.key, p.detail
				FROM (`+check.query+`) p(bucket, key, detail) LEFT JOIN buckets b ON b.id = p.bucket`, check.kind)
			if err != nil {
				return fmt.Errorf("check %s: %w", check.kind, err)
			}
			problems = append(problems, found...)
		}
		return nil
	})
	return problems, err
}

// Rebuild recomputes the derived tables and counts from history. Writes wait meanwhile, but reads do not.
func (m *Keymap) Rebuild(ctx context.Context) error {
	return m.transact(ctx, nil, func(s session) error {
		_, err := s.db.Tx().ExecContext(ctx, allowScans+fmt.Sprintf(`;
			SELECT pg_advisory_xact_lock(%d, id) FROM generate_series(%d, -1) id;`, lockClass, -bucketStripes)+`
			LOCK soft_deleted, extent_lists, blobs IN EXCLUSIVE MODE;
			DELETE FROM live; INSERT INTO live (bucket, key, seq, size, etag, owner) `+expectedLive+`;
			DELETE FROM deleted; INSERT INTO deleted (bucket, key, seq, size, since, actor) `+expectedDeleted+`;
			DELETE FROM backlog; INSERT INTO backlog (bucket, key, markers, oldest) `+expectedBacklog+`;
			DELETE FROM backlog_ages; INSERT INTO backlog_ages (bucket, second, markers) `+expectedAges+`;
			INSERT INTO bucket_usage `+expectedUsage+` ON CONFLICT (bucket) DO UPDATE SET `+eachUsageColumn("@ = excluded.@")+`;
			UPDATE blobs f SET refs = c.refs, released_at = CASE WHEN c.refs = 0 THEN now() END, doomed = false
			FROM (SELECT id, coalesce(r.refs, 0) AS refs FROM blobs LEFT JOIN (`+expectedRefs+`) r ON r.blob = id) c
			WHERE f.id = c.id AND f.refs <> c.refs;
			UPDATE extent_lists l SET released_at = now() WHERE released_at IS NULL AND size > `+longestUse)
		return err
	})
}

// ReferencedBlobs returns the blobs in use, by id.
func (s session) ReferencedBlobs(ctx context.Context, after blob.ID, limit int) ([]blob.Blob, error) {
	return pg.All(ctx, s.db, blobFields, `SELECT `+blobColumns+` FROM blobs f WHERE id > $1 AND refs > 0 ORDER BY id LIMIT $2`, after, limit)
}

// UnknownBlobs returns those of the ids that have no row.
func (s session) UnknownBlobs(ctx context.Context, ids []blob.ID) ([]blob.ID, error) {
	return pg.All(ctx, s.db, pg.Single[blob.ID], `SELECT i FROM unnest($1::uuid[]) i WHERE NOT EXISTS (SELECT FROM blobs WHERE id = i)`, pq.Array(ids))
}
