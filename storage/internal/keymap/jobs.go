package keymap

import (
	"context"
	"database/sql"
	"time"

	"github.com/lib/pq"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
	"cairn/storage/recovery"
)

// indexedOrContentAsOf is contentAsOf with a short cut. The row k, from live or deleted, names the key's newest
// content. If that is old enough, versions is not probed. But a reinstated version may have been absent, and a key
// with soft-deleted versions may have had newer content.
func (r Reach) indexedOrContentAsOf() string {
	isEnough := `k.seq <= @ AND NOT ` + hasReinstated
	if r == WithSoftDeleted {
		isEnough += ` AND NOT EXISTS (SELECT FROM soft_deleted WHERE bucket = $1 AND key = k.key AND seq > k.seq OFFSET 0)`
	}
	return `(SELECT k.seq, k.size, k.etag, '' AS owner, NULL::bigint AS crc32c, NULL::jsonb AS metadata, NULL::jsonb AS tags, NULL::jsonb AS acl
		WHERE ` + isEnough + `) UNION ALL (` + r.contentAsOf() + `) LIMIT 1`
}

// selectDrifts returns a query that compares the present state of each key that has content, or once had, with its
// state at a position. The subquery changes supplies the columns theirs and others (see recovery.Drift).
//
// In the row k, rank is 1 for a live key, 2 for a deleted one, and 3 for one that has only removed versions. The
// column standing is the position in its recovery.KeyState.
func (r Reach) selectDrifts(changes, position string) string {
	// The search ends where the live keys fill the page. Otherwise every page would read a later key's many removals.
	keysIn := func(table string) string {
		return `(SELECT DISTINCT ON (key) key, 3, NULL::uuid, NULL::uuid, 0::bigint, '' FROM ` + table + ` WHERE bucket = $1 AND key >= $2
			AND key < coalesce((SELECT key FROM live WHERE ` + inRange + ` ORDER BY key OFFSET $4 - 1 LIMIT 1), $3) ORDER BY key LIMIT $4)`
	}
	removed := keysIn("lost")
	if r == WithSoftDeleted {
		removed += ` UNION ALL ` + keysIn("soft_deleted")
	}
	return `
	SELECT k.key, k.standing, k.rank = 2, k.size, CASE WHEN hidden.since IS NULL AND lost.seq IS NULL THEN c.seq END,
		coalesce(lost.size, c.size), lost.seq IS NOT NULL,
		k.rank = 1 AND hidden.since IS NULL AND (c.seq = k.standing OR c.etag = k.etag AND (
			SELECT (size, crc32c, metadata, tags, acl) IS NOT DISTINCT FROM (c.size, c.crc32c, c.metadata, c.tags, c.acl)
			FROM versions WHERE bucket = $1 AND key = k.key AND seq = k.standing)),
		changed.theirs, changed.others
	FROM (
		SELECT DISTINCT ON (key) * FROM (
			(SELECT key, 1 AS rank, seq AS standing, seq, size, etag FROM live WHERE ` + inRange + ` ORDER BY key LIMIT $4) UNION ALL
			(SELECT key, 2, since, seq, size, '' FROM deleted WHERE ` + inRange + ` ORDER BY key LIMIT $4) UNION ALL
			` + removed + `
		) k ORDER BY key, rank LIMIT $4) k
	CROSS JOIN LATERAL (` + changes + `) changed` + r.asOfJoins(r.indexedOrContentAsOf(), position) + `
	ORDER BY k.key`
}

// selectDriftsByActor is selectDrifts for the changes since the position $5 by the actor $6.
func (r Reach) selectDriftsByActor() string {
	changes := `
		SELECT seq AS at, actor FROM versions WHERE bucket = $1 AND key = k.key AND seq > $5 AND NOT is_marker UNION ALL
		SELECT e.* FROM ` + r.intervals() + ` h, LATERAL (VALUES (CASE WHEN h.opened IS NULL THEN h.since END, h.actor), (h.until, h.undone_by)) e(at, actor)
		WHERE bucket = $1 AND key = k.key AND e.at > $5 UNION ALL
		SELECT e.* FROM ` + r.versions() + ` v, ` + absenceRows + `, LATERAL (VALUES (a.since, a.removed_by), (a.until, a.reinstated_by)) e(at, actor)
		WHERE ` + hasReinstated + ` AND bucket = $1 AND key = k.key AND e.at > $5 AND e.actor IS NOT NULL`
	if r == WithSoftDeleted {
		// The removal of an old version does not change what the key reads as.
		changes += ` UNION ALL
		SELECT e.* FROM soft_deleted s, LATERAL (VALUES (s.seq, s.actor), (CASE WHEN s.was_current THEN s.removed END, s.removed_by)) e(at, actor)
		WHERE bucket = $1 AND key = k.key AND e.at > $5`
	}
	return r.selectDrifts(`
		SELECT (max(at::text COLLATE "C") FILTER (WHERE `+IsBy("actor", "$6")+`))::uuid AS theirs,
			(max(at::text COLLATE "C") FILTER (WHERE NOT `+IsBy("actor", "$6")+`))::uuid AS others
		FROM (`+changes+`) e`,
		`CASE WHEN changed.theirs > changed.others THEN changed.others ELSE $5 END`)
}

// Drifts compares the keys in a range with how they were at a time. By, unless it is empty, names the actor whose
// changes are to be rolled back (see IsBy).
func (s session) Drifts(ctx context.Context, reach Reach, bucket int64, within Range, to time.Time, by string) ([]recovery.Drift, error) {
	query := reach.selectDrifts(`SELECT NULL::uuid AS theirs, NULL::uuid AS others`, `$5`)
	args := append(within.args(bucket), history.Last(to))
	if by != "" {
		query = reach.selectDriftsByActor()
		args = append(args, by)
	}
	return pg.All(ctx, s.db, func(d *recovery.Drift) []any {
		return []any{&d.Key, &d.Now.At, &d.Now.Deleted, &d.NowSize, &d.Then, pg.OrZero(&d.ThenSize), &d.Lost, pg.OrZero(&d.Same), &d.Theirs, &d.Others}
	}, query, args...)
}

// VanishedKey is a key that has no content left in its history.
type VanishedKey struct {
	Key  string
	Size int64
	// WasMoved is true if a move took its last version. IsSoftDeleted is true if some version has not been erased.
	WasMoved, IsSoftDeleted bool
}

// Vanished returns the keys that have no content left, and whose last current version stopped being so within a
// window of time.
func (s session) Vanished(ctx context.Context, reach Reach, bucket int64, within Range, window DeletionFilter) ([]VanishedKey, error) {
	const isSoftDeleted = `EXISTS (SELECT FROM soft_deleted WHERE bucket = $1 AND key = l.key OFFSET 0)`
	since, until := window.bounds()
	return pg.All(ctx, s.db, func(k *VanishedKey) []any { return []any{&k.Key, &k.Size, &k.WasMoved, &k.IsSoftDeleted} }, `
		SELECT key, size, (removed_by ? 'move') IS TRUE, `+isSoftDeleted+`
		FROM (SELECT DISTINCT ON (key) key, size, until, removed_by FROM lost WHERE `+inRange+` ORDER BY key, until DESC) l
		WHERE until BETWEEN $5 AND $6 AND NOT ($7 AND `+isSoftDeleted+`)
			AND NOT EXISTS (SELECT FROM versions WHERE bucket = $1 AND key = l.key AND NOT is_marker)
		ORDER BY key LIMIT $4`, append(within.args(bucket), since, until, bool(reach))...)
}

// Granted is a version as it is in its key's history, or would be if it were reinstated. It has only its key,
// position, owner and ACL.
type Granted struct {
	Version
	SoftDeleted bool
}

// GrantedToEveryone returns the versions of some keys whose own ACL grants anything to everyone.
// They are candidates: access.Decide says which are public.
func (s session) GrantedToEveryone(ctx context.Context, reach Reach, bucket int64, keys []string) ([]Granted, error) {
	if len(keys) == 0 {
		return nil, nil
	}
	fields := func(v *Granted) []any {
		return []any{&v.Key, &v.Seq, &v.Owner, pg.FromJSON(&v.ACL), &v.aclSeq, &v.SoftDeleted}
	}
	return pg.All(ctx, s.db, fields, pg.ForEachKey(`
		SELECT key, seq, owner, acl, coalesce(acl_seq, seq), is_soft_deleted FROM `+reach.versions()+` v WHERE bucket = $1 AND key = k.name AND acl @> '[{"to": "everyone"}]'`),
		bucket, pq.StringArray(keys))
}

// versions returns a table of versions, with the few columns that planning reads.
func (r Reach) versions() string {
	if r == WithSoftDeleted {
		return `(SELECT bucket, key, seq, size, owner, acl, acl_seq, file_share, absences, false AS is_soft_deleted FROM versions UNION ALL
			SELECT bucket, key, seq, size, owner, acl, acl_seq, file_share, absences, true FROM soft_deleted)`
	}
	return `(SELECT *, false AS is_soft_deleted FROM versions)`
}

// Source is a version that a job may bring back.
type Source struct {
	Position
	Size        int64
	SoftDeleted bool
}

// Sources describes the versions at some positions. It leaves out those that no longer exist.
func (s session) Sources(ctx context.Context, reach Reach, bucket int64, positions []Position) (map[Position]Source, error) {
	params := columnsOf(positions)
	sources := make(map[Position]Source, len(positions))
	if params.Len() == 0 {
		return sources, nil
	}
	found, err := pg.All(ctx, s.db, func(s *Source) []any { return []any{&s.Key, &s.Seq, &s.Size, &s.SoftDeleted} }, `
		SELECT v.key, v.seq, v.size, v.is_soft_deleted FROM unnest($1::text[], $2::uuid[]) p(key, seq),
		LATERAL (SELECT * FROM `+reach.versions()+` v WHERE bucket = $3 AND key = p.key AND seq = p.seq LIMIT 1) v`, params.Args(bucket)...)
	for _, source := range found {
		sources[source.Position] = source
	}
	return sources, err
}

// KeySummary sums up a key's history: its latest entry, and the number and size of its content versions.
type KeySummary struct {
	Key      string
	Latest   history.Seq
	Versions recovery.Tally
}

// KeySummaries returns every key that has a version or a marker. The range's delimiter must be empty.
func (s session) KeySummaries(ctx context.Context, bucket int64, within Range) ([]KeySummary, error) {
	return pg.All(ctx, s.db, func(k *KeySummary) []any { return []any{&k.Key, &k.Latest, &k.Versions.Files, &k.Versions.Bytes} }, `
		SELECT key, max(seq::text COLLATE "C")::uuid, count(*) FILTER (WHERE NOT is_marker), sum(size) FROM versions
		WHERE `+inRange+` GROUP BY key ORDER BY key LIMIT $4`, within.args(bucket)...)
}

// OldestEntries returns the entries of some of the op's Keys, oldest first, from the start of each key's history
// up to its position in upTo. It stops at limit entries in all, and says how many it found.
func (t *Turn) OldestEntries(bucket string, upTo []Position, limit int) (entries map[string][]history.Entry, count int, err error) {
	params := columnsOf(upTo)
	entries = map[string][]history.Entry{}
	err = t.round.db.Each(t.ctx, `
		SELECT k.key, v.* FROM unnest($1::text[], $2::uuid[]) WITH ORDINALITY k(key, seq, n), LATERAL (
			SELECT `+entryColumns+` FROM versions v WHERE bucket = $3 AND v.key = k.key AND v.seq <= k.seq ORDER BY v.seq LIMIT $4) v
		ORDER BY k.n, v.seq LIMIT $4`, params.Args(t.round.buckets[bucket].ID, limit), func(rows *sql.Rows) error {
		var key string
		var entry history.Entry
		err := rows.Scan(append([]any{&key}, entryFields(&entry)...)...)
		entries[key] = append(entries[key], entry)
		count++
		return err
	})
	return entries, count, t.readFailed(err)
}
