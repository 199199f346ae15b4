package keymap

import (
	"context"
	"database/sql"
	"slices"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// Reinstatement says which of a key's soft-deleted versions go back into its history.
type Reinstatement struct {
	// From and To bound the positions of the versions, both included. Filter selects among them by their removal.
	From, To history.Seq
	Filter   DeletionFilter
	// Null is the one null version that goes back, or zero. The key must have no null content.
	Null history.Seq
	// DeletedAt, unless it is zero, is an earlier deletion of the key that takes effect again.
	DeletedAt history.Seq
	// Private takes their grants to everyone away, and keeps them from the public if their file is public.
	Private bool
	// Undeletes says that an undelete follows. A key with an empty history is then undeleted at once, which saves
	// writing a marker only to remove it.
	Undeletes bool
}

// Reinstate puts soft-deleted versions back into the history of one of the op's Keys, with their times and authors.
// A key that cannot be read stays so: it is left deleted, by whoever removed the versions, and an undelete in a
// later step can then bring it back. That step must follow if versioning is off, since such a bucket has no markers.
func (t *Turn) Reinstate(key Key, what Reinstatement) {
	change := history.Change{At: t.Next(key)}
	// A null marker makes way. If the key needs a marker, settling adds a stand-in.
	if null := t.Head(key).Null; null != nil && null.Marker && !what.Null.IsZero() {
		change.Remove = []history.Entry{*null}
	}
	t.decisions = append(t.decisions, decision{key: key, change: change, reinstated: &what, actor: &t.op.Actor, by: t.round.authorOf(t.op.Actor)})
}

var reinstateVersions = `
	WITH moved AS (
		DELETE FROM soft_deleted s USING unnest($1::bigint[], $2::text[], $3::uuid[], $4::uuid[], $5::uuid[], $6::uuid[], $7::text[],
			$8::uuid[], $9::bool[], $10::bool[], $11::uuid[], $12::uuid[], $13::jsonb[])
			WITH ORDINALITY r(bucket, key, first, last, since, until, who, null_seq, private, reissue, at, live, actor, n)
		WHERE s.bucket = ANY(ARRAY[r.bucket]) AND s.key = r.key AND s.seq BETWEEN r.first AND r.last
			AND CASE WHEN s.is_null THEN s.seq = r.null_seq ELSE ` + isRemovedWithin("s", "r.since", "r.until", "r.who") + ` END
		-- Another site may have a tombstone for the old id. A new one differs in its random bits.
		RETURNING s.*, r.n, r.private, r.reissue, r.at, r.live, r.actor AS reinstated_by,
			CASE WHEN r.reissue THEN (left(s.seq::text, 28) || right(gen_random_uuid()::text, 8))::uuid ELSE s.seq END AS new_seq
	), found AS (
		DELETE FROM lost l USING moved m WHERE l.bucket = ANY(ARRAY[m.bucket]) AND l.key = m.key AND l.seq = m.seq
	), noted AS (
		UPDATE buckets SET has_reinstated = true WHERE id = ANY(ARRAY(SELECT DISTINCT unnest($1::bigint[]))) AND NOT has_reinstated
	), inserted AS (
		INSERT INTO versions (` + storedColumns + `)
		SELECT bucket, size, crc32c, extents, components, new_seq, is_null AND NOT reissue, is_marker, is_stand_in, key, etag, owner, actor,
			blob, list, metadata, CASE WHEN private THEN jsonb_path_query_array(acl, '$[*] ? (@.to != "everyone")') ELSE acl END,
			tags, checksum, assembly, acl_seq, tags_seq, file_share, unpublished OR private AND ` + isFilePublic("moved") + `,
			-- What a rule took starts its days again, or the rule's next pass would take it back.
			CASE WHEN cause = 'expiry' THEN $14::timestamptz WHEN was_current THEN removed_at ELSE noncurrent_since END,
			coalesce(absences, '[]') || jsonb_build_object('since', removed, 'until', at,
				'removed_by', CASE WHEN was_current THEN removed_by END,
				'reinstated_by', CASE WHEN seq > live THEN coalesce(reinstated_by, ($13::jsonb[])[1]) END)
		FROM moved)
	SELECT n, new_seq, size, removed, removed_by FROM moved`

const (
	// reinstateIntervals moves back the intervals that have content below them again. One can lie above the key's
	// present content only if the clock stepped back before that was written. It is dropped, or it would hide that.
	reinstateIntervals = `
		WITH moved AS (
			DELETE FROM soft_hidden h USING unnest($1::bigint[], $2::text[], $3::uuid[], $4::uuid[]) k(bucket, key, oldest, content)
			WHERE h.bucket = ANY(ARRAY[k.bucket]) AND h.key = k.key AND h.since > k.oldest RETURNING h.*, k.content)
		INSERT INTO hidden (` + intervalColumns + `) SELECT ` + intervalColumns + ` FROM moved WHERE content IS NULL OR since < content
		ON CONFLICT DO NOTHING RETURNING bucket, key, since`

	// hideReinstated opens an interval above each key's newest content, unless one is open there. If it renews an
	// earlier deletion, it takes that one's actor. With k.until, the interval is closed already.
	hideReinstated = `
		INSERT INTO hidden (bucket, key, since, actor, opened, until, undone_by)
		SELECT k.bucket, k.key, k.since, coalesce(
			(SELECT actor FROM hidden WHERE bucket = k.bucket AND key = k.key AND since = k.earlier), k.actor, ($6::jsonb[])[1]), k.at,
			k.until, CASE WHEN k.until IS NOT NULL THEN coalesce(k.undone_by, ($9::jsonb[])[1]) END
		FROM unnest($1::bigint[], $2::text[], $3::uuid[], $4::uuid[], $5::uuid[], $6::jsonb[], $7::uuid[], $8::uuid[], $9::jsonb[])
			k(bucket, key, newest, since, earlier, actor, at, until, undone_by)
		WHERE NOT EXISTS (SELECT FROM hidden WHERE bucket = k.bucket AND key = k.key AND since > k.newest AND until IS NULL OFFSET 0)
		RETURNING bucket, key, since`
)

// reinstateRows holds the reinstatements of a round.
type reinstateRows struct {
	wanted pg.Columns
	keys   []reinstatedKey
}

// reinstatedKey is a decision to reinstate, with what it has put back.
type reinstatedKey struct {
	decision
	oldest, newest history.Seq
	newestSize     int64
	// lastRemoval is the latest of the versions' removals.
	lastRemoval history.Interval
}

func (r *round) collectReinstated(rows *reinstateRows, d decision) {
	bucket := r.buckets[d.key.Bucket]
	what := d.reinstated
	since, until := what.Filter.bounds()
	rows.wanted.Add(bucket.ID, d.key.Name, what.From.OrLowest(), what.To, since.OrLowest(), until, what.Filter.By, what.Null, what.Private, bucket.wasLinked,
		d.change.At, seqOf(r.heads[d.key].Live()), pg.ActorJSON(d.by.stored))
	rows.keys = append(rows.keys, reinstatedKey{decision: d})
}

// reinstate moves versions and their intervals back. The versions keep their references to their content.
func (r *round) reinstate(ctx context.Context, rows *reinstateRows) error {
	if len(rows.keys) == 0 {
		return nil
	}
	var n int
	var entry history.Entry
	var removal history.Interval
	fields := []any{&n, &entry.Seq, &entry.Size, &removal.Since, pg.Actor(&removal.Actor)}
	err := r.db.Each(ctx, reinstateVersions, rows.wanted.Args(r.clock.Now()), func(found *sql.Rows) error {
		if err := found.Scan(fields...); err != nil {
			return err
		}
		r.noteReinstated(&rows.keys[n-1], entry, removal)
		return nil
	})
	if err != nil {
		return err
	}
	keys := slices.DeleteFunc(rows.keys, func(key reinstatedKey) bool { return key.newest.IsZero() })
	var moved pg.Columns
	for _, key := range keys {
		moved.Add(r.bucketID(key.key), key.key.Name, key.oldest, seqOf(r.heads[key.key].Content))
	}
	if err := r.storeIntervals(ctx, reinstateIntervals, &moved, func(storedKey) {}); err != nil {
		return err
	}
	return r.hideReinstated(ctx, keys)
}

// hideReinstated keeps deleted the keys that could not be read, or undeletes them at once where that was asked.
func (r *round) hideReinstated(ctx context.Context, keys []reinstatedKey) error {
	var hidden pg.Columns
	undeleted := map[storedKey]*reinstatedKey{}
	for i, key := range keys {
		head := r.heads[key.key]
		if head.Live() != nil || !key.newest.After(seqOf(head.Content)) {
			continue
		}
		bucket := r.bucketID(key.key)
		var until history.Seq
		// If the clock has stepped back, only an ordinary undelete finds a position after the interval's start.
		if key.reinstated.Undeletes && head.Latest == nil && key.change.At.After(key.hiddenSince()) {
			until = key.change.At
			undeleted[storedKey{bucket, key.key.Name}] = &keys[i]
		}
		remover := pg.ActorJSON(key.by.encode(key.lastRemoval.Actor))
		hidden.Add(bucket, key.key.Name, key.newest, key.hiddenSince(), key.reinstated.DeletedAt, remover, key.change.At,
			until, pg.ActorJSON(key.by.stored))
	}
	return r.storeIntervals(ctx, hideReinstated, &hidden, func(stored storedKey) {
		if key := undeleted[stored]; key != nil {
			event := history.Event{Action: history.Undeleted, Version: key.newest, Size: key.newestSize}
			r.activity.add(stored.bucket, stored.name, r.eventTime(key.change.At), key.by, event, "")
		}
	})
}

// noteReinstated counts, logs and replicates one version that is back.
func (r *round) noteReinstated(key *reinstatedKey, entry history.Entry, removal history.Interval) {
	stored := storedKey{r.bucketID(key.key), key.key.Name}
	r.count(stored, entry, 1)
	r.usage.of(stored.bucket).countSoftDeleted(entry.Size, -1)
	r.replicateChange(stored, entry.Seq)
	event := history.Event{Action: history.Reinstated, Version: entry.Seq, Size: entry.Size}
	r.activity.add(stored.bucket, stored.name, r.eventTime(key.change.At), key.by, event, "")
	if key.oldest.IsZero() || key.oldest.After(entry.Seq) {
		key.oldest = entry.Seq
	}
	if entry.Seq.After(key.newest) {
		key.newest = entry.Seq
		key.newestSize = entry.Size
	}
	if removal.Since.After(key.lastRemoval.Since) {
		key.lastRemoval = removal
	}
}

// hiddenSince returns where to open the interval that keeps the key deleted. The position is nudged, because a closed
// interval may begin at the removal or the earlier deletion itself.
func (k reinstatedKey) hiddenSince() history.Seq {
	if k.reinstated.DeletedAt.After(k.newest) {
		return k.reinstated.DeletedAt.Nudged()
	}
	return k.lastRemoval.Since.Nudged()
}

// storeIntervals runs a statement that adds intervals, notes them for other sites, and calls added for each.
func (r *round) storeIntervals(ctx context.Context, query string, targets *pg.Columns, added func(storedKey)) error {
	if targets.Len() == 0 {
		return nil
	}
	return r.db.Each(ctx, query, targets.Args(), func(rows *sql.Rows) error {
		var at storedPosition
		if err := rows.Scan(&at.bucket, &at.name, &at.seq); err != nil {
			return err
		}
		r.replicateChange(at.storedKey, at.seq)
		added(at.storedKey)
		return nil
	})
}
