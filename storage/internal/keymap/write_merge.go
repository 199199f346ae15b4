package keymap

import (
	"context"
	"database/sql"
	"slices"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// Known is what this site has at a position.
type Known struct {
	// Entry is nil unless the version or marker is here.
	Entry           *history.Entry
	Content         Content
	ACLSeq, TagsSeq history.Seq
	// Gone is true if there is a tombstone.
	Gone bool
	// Hides is true if an interval begins there, and Until is its end.
	Hides bool
	Until history.Seq
}

// KnownAt returns what this site has at some positions of the op's Keys.
func (t *Turn) KnownAt(bucket *Bucket, positions []Position) (map[Position]Known, error) {
	known := make(map[Position]Known, len(positions))
	params := columnsOf(positions)
	if params.Len() == 0 {
		return known, nil
	}
	err := t.round.db.Each(t.ctx, `
		SELECT p.n, `+entryColumns+`, v.blob, v.list, v.extents, v.acl_seq, v.tags_seq, t.seq IS NOT NULL, h.since IS NOT NULL, h.until
		FROM unnest($1::text[], $2::uuid[]) WITH ORDINALITY p(key, seq, n)
		`+recordJoins, params.Args(bucket.ID), func(rows *sql.Rows) error {
		var n int
		var entry history.Entry
		var k Known
		err := rows.Scan(slices.Concat([]any{&n}, entryFields(&entry),
			[]any{&k.Content.Blob, &k.Content.List, pg.OrZero(&k.Content.Extents), &k.ACLSeq, &k.TagsSeq, &k.Gone, &k.Hides, &k.Until})...)
		if err != nil {
			return err
		}
		k.Entry = orNil(entry)
		known[positions[n-1]] = k
		return nil
	})
	return known, t.readFailed(err)
}

// Merged is the changes that another site's records make to one key.
type Merged struct {
	Add    []*Version
	Remove []history.Entry
	// Intact is true if what is removed lives on elsewhere, and so is no loss.
	Intact bool
	// NoTombstone names the removals that leave no tombstone.
	NoTombstone []history.Seq
	// Amend lists the records whose ACL and tags are stored, where they are newer.
	Amend []Record
	// Tombstones lists the records whose tombstone is stored.
	Tombstones []Record
	// Hide lists the records whose hidden interval is stored.
	Hide []Record
	// HeldRemovals lists the records whose tombstone is not applied, but becomes a held removal that waits for the owner.
	HeldRemovals []Record
}

// Changes counts the changes, not including held removals.
func (m *Merged) Changes() int {
	return len(m.Add) + len(m.Amend) + max(len(m.Tombstones), len(m.Remove)) + len(m.Hide)
}

// Merge stores in one of the op's Keys what another site has. A secondary takes no other change.
func (t *Turn) Merge(key Key, merged *Merged) {
	change := history.Change{At: t.Next(key), Remove: merged.Remove}
	cause := OtherSite
	if merged.Intact {
		cause = Reissue
	}
	t.decisions = append(t.decisions, decision{
		key:    key,
		change: change,
		merged: merged,
		cause:  cause,
		actor:  &t.op.Actor,
		by:     t.round.authorOf(t.op.Actor),
	})
}

// Reissue overrules a deposed primary's removal of an entry. Some site has a tombstone for its id, which would
// remove it again, so the entry gets a new id with the same time.
func (t *Turn) Reissue(key Key, version Version) {
	overruled := version.Entry
	version.Seq = version.Seq.Nudged()
	version.Null = false
	t.Merge(key, &Merged{Remove: []history.Entry{overruled}, Add: []*Version{&version}, Intact: true})
	t.decisions[len(t.decisions)-1].change.Events = []history.Event{{Action: history.RemovalOverruled, Version: version.Seq, Size: version.Size}}
}

// mergeRows holds the rows that only a merge writes.
type mergeRows struct{ amended, tombstones, hidden, held pg.Columns }

func (r *round) collectMerged(rows *changeRows, d decision) {
	key := storedKey{r.bucketID(d.key), d.key.Name}
	merged := d.merged
	for _, version := range merged.Add {
		// Expiry counts from this time. The sender has none for a version that was still its latest, but here that
		// version may lie below a newer one.
		if version.noncurrentSince.IsZero() {
			version.noncurrentSince = d.change.At.Time()
		}
		addVersion(&rows.added, key.bucket, key.name, &version.Entry, pg.ToJSON(version.Actor), version)
		r.count(key, version.Entry, 1)
		r.references.add(version.Content)
		r.replicateChange(key, version.Seq)
		r.collectReissued(&rows.removals, d, version.Entry)
	}
	for _, entry := range merged.Remove {
		r.collectReissued(&rows.removals, d, entry)
	}
	for _, seq := range merged.NoTombstone {
		r.replication.noTombstone[storedPosition{key, seq}] = true
	}
	for _, record := range merged.Amend {
		e := record.Entry
		rows.merge.amended.Add(key.bucket, key.name, record.Seq, aclJSON(e.ACL), e.ACLSeq, pg.ToJSONOrNull(e.Tags), e.TagsSeq, e.FileShare, e.Unpublished)
	}
	for _, record := range merged.Tombstones {
		rows.merge.tombstones.Add(key.bucket, key.name, record.Seq, int64(record.Gone.Term), record.Gone.At)
	}
	for _, record := range merged.Hide {
		h := record.Hiding
		rows.merge.hidden.Add(key.bucket, key.name, record.Seq, pg.ToJSON(h.Actor), h.Until, pg.ToJSONOrNull(h.UndoneBy))
	}
	for _, record := range merged.HeldRemovals {
		rows.merge.held.Add(key.bucket, key.name, record.Seq, record.Gone.At)
	}
	for _, record := range slices.Concat(merged.Amend, merged.Tombstones, merged.Hide) {
		r.replicateChange(key, record.Seq)
	}
	if len(merged.Hide) > 0 || len(merged.Remove) > 0 && merged.Intact {
		rows.removals.purgedKeys.Add(key.bucket, key.name)
	}
}

func (rows *mergeRows) store(ctx context.Context, s session) error {
	return s.writeAll(ctx, []statement{
		{insertTombstones, &rows.tombstones},
		{`UPDATE versions v SET acl_seq = greatest(v.acl_seq, a.acl_seq), tags_seq = greatest(v.tags_seq, a.tags_seq),
				acl = CASE WHEN a.acl_seq > coalesce(v.acl_seq, v.seq) THEN a.acl ELSE v.acl END,
				file_share = CASE WHEN a.acl_seq > coalesce(v.acl_seq, v.seq) THEN a.file_share ELSE v.file_share END,
				unpublished = CASE WHEN a.acl_seq > coalesce(v.acl_seq, v.seq) THEN a.unpublished ELSE v.unpublished END,
				tags = CASE WHEN a.tags_seq > coalesce(v.tags_seq, v.seq) THEN a.tags ELSE v.tags END
			FROM unnest($1::bigint[], $2::text[], $3::uuid[], $4::jsonb[], $5::uuid[], $6::jsonb[], $7::uuid[], $8::uuid[], $9::bool[])
				a(bucket, key, seq, acl, acl_seq, tags, tags_seq, file_share, unpublished)
			WHERE v.bucket = ANY(ARRAY[a.bucket]) AND v.key = a.key AND v.seq = a.seq`, &rows.amended},
		{`INSERT INTO hidden (bucket, key, since, actor, until, undone_by)
			SELECT * FROM unnest($1::bigint[], $2::text[], $3::uuid[], $4::jsonb[], $5::uuid[], $6::jsonb[])
			ON CONFLICT (bucket, key, since) DO UPDATE SET until = excluded.until, undone_by = excluded.undone_by`, &rows.hidden},
		{`INSERT INTO held_removals (bucket, key, seq, removed_at)
			SELECT * FROM unnest($1::bigint[], $2::text[], $3::uuid[], $4::timestamptz[]) ON CONFLICT DO NOTHING`, &rows.held},
	})
}

// newestContent returns a position that the key's newest content is not above, once the decision is stored.
func (d decision) newestContent(before history.Head) history.Seq {
	if d.reinstated != nil {
		return history.End
	}
	newest := seqOf(before.Content)
	if d.merged != nil {
		for _, version := range d.merged.Add {
			if !version.Marker && version.Seq.After(newest) {
				newest = version.Seq
			}
		}
	}
	return newest
}
