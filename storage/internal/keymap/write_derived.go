package keymap

import (
	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

var (
	insertLive = pg.InsertInto("live", `bucket bigint, key text, seq uuid, size bigint, etag text, owner text, labels text`)
	upsertLive = insertLive + `
		ON CONFLICT (bucket, key) DO UPDATE
		SET seq = excluded.seq, size = excluded.size, etag = excluded.etag, owner = excluded.owner, labels = excluded.labels`

	insertDeleted = pg.InsertInto("deleted", `bucket bigint, key text, seq uuid, size bigint, since uuid, actor actor`)
	upsertDeleted = insertDeleted + `
		ON CONFLICT (bucket, key) DO UPDATE
		SET seq = excluded.seq, size = excluded.size, since = excluded.since, actor = excluded.actor`
)

const (
	byKeys        = ` t USING unnest($1::bigint[], $2::text[]) k(bucket, key) WHERE t.bucket = ANY(ARRAY[k.bucket]) AND t.key = k.key`
	removeLive    = `DELETE FROM live` + byKeys
	removeDeleted = `DELETE FROM deleted` + byKeys

	markNoncurrent = `
		UPDATE versions v SET noncurrent_since = r.at
		FROM unnest($1::bigint[], $2::text[], $3::uuid[], $4::timestamptz[]) r(bucket, key, seq, at)
		WHERE v.bucket = ANY(ARRAY[r.bucket]) AND v.key = r.key AND v.seq = r.seq`
)

// derivedRows holds the changes to the tables live and deleted, and to noncurrent_since, that follow from new
// heads.
type derivedRows struct {
	live, notLive, deleted, notDeleted, noncurrent pg.Columns
	// upsert is true if a key may already have a row in live or deleted. An upsert costs nearly twice as much as
	// an insert, so it is used only then.
	upsert bool
}

// follow adds the rows, and updates the usage, for a key whose head goes from before to the one that d leaves.
func (rows *derivedRows) follow(bucket int64, key string, before history.Head, d decision, usage *Usage) {
	after := *d.change.After
	usage.countHead(before, -1)
	usage.countHead(after, 1)

	was, is := before.Live(), after.Live()
	if seqOf(was) != seqOf(is) {
		if is != nil {
			rows.live.Add(bucket, key, is.Seq, is.Size, is.ETag, is.Owner, d.liveLabels())
			rows.upsert = rows.upsert || was != nil
		} else {
			rows.notLive.Add(bucket, key)
		}
		// The old version becomes noncurrent if a newer entry lies above it, unless one null entry replaced another.
		top := after.Latest
		if was != nil && seqOf(top).After(was.Seq) && (!was.Null || !top.Null) {
			since := top.Seq
			if d.settlesReinstating {
				since = d.change.At // The newer entry keeps its old time, but has only now come back.
			}
			rows.noncurrent.Add(bucket, key, was.Seq, since.Time())
		}
	}

	switch {
	case after.Deleted() && (!before.Deleted() || before.Content.Seq != after.Content.Seq || *before.Hidden != *after.Hidden):
		rows.deleted.Add(bucket, key, after.Content.Seq, after.Content.Size, after.Hidden.Since, pg.ActorJSON(d.by.encode(after.Hidden.Actor)))
		rows.upsert = rows.upsert || before.Deleted()
	case before.Deleted() && !after.Deleted():
		rows.notDeleted.Add(bucket, key)
	}
}

func (rows *derivedRows) statements() []statement {
	addLive, addDeleted := insertLive, insertDeleted
	if rows.upsert {
		addLive, addDeleted = upsertLive, upsertDeleted
	}
	return []statement{
		{addLive, &rows.live}, {removeLive, &rows.notLive},
		{addDeleted, &rows.deleted}, {removeDeleted, &rows.notDeleted},
		{markNoncurrent, &rows.noncurrent},
	}
}

func seqOf(entry *history.Entry) history.Seq {
	if entry == nil {
		return history.Seq{}
	}
	return entry.Seq
}
