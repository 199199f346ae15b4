package keymap

import (
	"context"
	"database/sql"
	"slices"
	"time"

	"github.com/google/uuid"
	"github.com/lib/pq"

	"cairn/storage/history"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/pg"
)

// Export says what to read for another site.
type Export struct {
	Positions []Position `json:"positions"`
	// InFull names the keys whose versions must not use Shipped.Base, unless the base is in this export too.
	InFull []string `json:"whole,omitempty"`
	// Inline names blobs to include if they are kept in rows, and are the bucket's.
	Inline []blob.ID `json:"inline,omitempty"`
}

// Exported holds records that were read in one snapshot. It may end before the last key that was asked for.
type Exported struct {
	Keys []KeyRecords `json:"keys,omitempty"`
	// Blobs holds the small blobs that the other site is sure to lack.
	Blobs []blob.Blob `json:"blobs,omitempty"`
}

const (
	// An export ends after the key that takes it past maxStretches.
	maxStretches = 200_000
	maxInline    = 5000

	// selectRecords adds each key's latest entry, and the deletion that hides its content, to the positions that
	// were asked for. A removal then never uncovers at the other site what this site keeps hidden.
	selectRecords = `
		WITH asked AS (SELECT key COLLATE "C", seq FROM unnest($1::text[], $2::uuid[]) p(key, seq)),
		positions AS (
			SELECT key, seq, bool_or(asked) AS asked FROM (
				SELECT key, seq, true AS asked FROM asked UNION ALL
				SELECT k.key, top.seq, false FROM (SELECT DISTINCT key FROM asked) k, LATERAL (
					(SELECT seq FROM versions WHERE bucket = $3 AND key = k.key ORDER BY seq DESC LIMIT 1) UNION ALL
					SELECT since FROM deleted WHERE bucket = $3 AND key = k.key) top
			) p GROUP BY key, seq)
		SELECT p.key, p.seq, p.asked, ` + versionColumns + `, NULL::bool, v.assembly, v.acl_seq, v.tags_seq, t.removed_at, t.term,
			h.actor, h.since, h.until, h.undone_by, below.seq, below.etag, below.list, below.size, ` + blobColumns + `
		FROM positions p
		` + recordJoins + `
		LEFT JOIN LATERAL (SELECT seq, etag, list, size FROM versions WHERE (h.since IS NOT NULL OR v.list IS NOT NULL)
			AND bucket = $3 AND key = p.key AND seq < p.seq AND NOT is_marker ORDER BY seq DESC LIMIT 1) below ON true
		LEFT JOIN LATERAL (SELECT * FROM blobs WHERE p.asked AND v.acl_seq IS NULL AND v.tags_seq IS NULL
			AND id = v.blob AND refs = 1 AND store = 'row' LIMIT 1) f ON true
		ORDER BY p.key, p.seq`
)

// recordRow is a row of selectRecords.
type recordRow struct {
	Position
	asked    bool
	version  Version
	gone     Tombstone
	since    history.Seq
	hiding   Hiding
	baseList uuid.UUID
	baseSize int64
	inline   blob.Blob
}

func (r *recordRow) fields() []any {
	v, h := &r.version, &r.hiding
	return slices.Concat([]any{&r.Key, &r.Seq, &r.asked}, v.fields(), []any{
		pg.FromJSON(&v.Assembly), &v.aclSeq, &v.tagsSeq, pg.OrZero(&r.gone.At), pg.OrZero(&r.gone.Term),
		pg.FromJSON(&h.Actor), &r.since, &h.Until, pg.FromJSON(&h.UndoneBy), &h.Hid, pg.OrZero(&h.IfMatch), &r.baseList, pg.OrZero(&r.baseSize),
	}, blobFields(&r.inline))
}

// Export reads the records at some positions. Every key that it covers is listed, even with no record.
func (m *Keymap) Export(ctx context.Context, bucket int64, export Export, horizon time.Time) (exported Exported, err error) {
	params := columnsOf(export.Positions)
	if params.Len() == 0 {
		return exported, nil
	}
	err = m.transact(ctx, &sql.TxOptions{Isolation: sql.LevelRepeatableRead, ReadOnly: true}, func(s session) error {
		rows, err := pg.All(ctx, s.db, (*recordRow).fields, selectRecords, params.Args(bucket)...)
		if err != nil {
			return err
		}
		exported, err = s.buildExport(ctx, rows, export.InFull, horizon)
		if err != nil {
			return err
		}
		err = s.exportFileShares(ctx, bucket, exported.Keys)
		if err != nil || len(export.Inline) == 0 {
			return err
		}
		inline, err := pg.All(ctx, s.db, blobFields, `SELECT `+blobColumns+` FROM blobs f
			WHERE id = ANY($1) AND store = 'row' AND `+isBlobOf("$3")+` LIMIT $2`, pq.Array(export.Inline), maxInline, bucket)
		exported.Blobs = append(exported.Blobs, inline...)
		return err
	})
	return exported, err
}

// buildExport groups rows by key, and reads the stretches of the versions whose content is an extent list.
func (s session) buildExport(ctx context.Context, rows []recordRow, inFull []string, horizon time.Time) (exported Exported, err error) {
	var stretches int
	for i, row := range rows {
		if i == 0 || row.Key != rows[i-1].Key {
			if stretches > maxStretches {
				break
			}
			exported.Keys = append(exported.Keys, KeyRecords{Key: row.Key})
		}
		key := &exported.Keys[len(exported.Keys)-1]
		record := row.record()
		record.Forgotten = record.Entry == nil && record.Gone == nil && !row.Seq.Time().After(horizon)
		if list := row.version.Content.List; list != uuid.Nil {
			var from int64
			// A version that extends the content below it is sent as that version and what it added.
			base := row.hiding.Hid
			_, baseIsExported := slices.BinarySearchFunc(key.Records, base, func(r Record, seq history.Seq) int { return r.Seq.Compare(seq) })
			if row.baseList == list && row.baseSize <= row.version.Size && (baseIsExported || !slices.Contains(inFull, row.Key)) {
				record.Entry.Base = base
				from = row.baseSize
			}
			if record.Entry.Stretches, err = s.stretches(ctx, list, from, row.version.Size); err != nil {
				return exported, err
			}
			stretches += len(record.Entry.Stretches)
		}
		if record != (Record{Seq: row.Seq}) {
			key.Records = append(key.Records, record)
		}
		if row.inline.Data != nil {
			exported.Blobs = append(exported.Blobs, row.inline)
		}
	}
	return exported, nil
}

func (r *recordRow) record() Record {
	record := Record{Seq: r.Seq}
	v := &r.version
	if !r.gone.At.IsZero() {
		record.Gone = new(r.gone)
	}
	if !r.since.IsZero() {
		record.Hiding = new(r.hiding)
	}
	if v.Seq.IsZero() {
		return record
	}
	record.Entry = &Shipped{
		Null: v.Null, Marker: v.Marker, StandIn: v.StandIn, Size: v.Size, ETag: v.ETag, Owner: v.Owner, Actor: v.Actor,
		Metadata: v.Metadata, CRC32C: v.CRC32C, Checksum: v.Checksum, Components: v.Components, Assembly: v.Assembly,
		Noncurrent: v.noncurrentSince, ACL: v.ACL, ACLSeq: v.aclSeq, Tags: v.Tags, TagsSeq: v.tagsSeq,
		FileShare: v.FileShare, Unpublished: v.Unpublished,
	}
	if v.Content.Blob != uuid.Nil {
		record.Entry.Stretches = []Stretch{{Blob: v.Content.Blob, Length: v.Size}}
	}
	return record
}

func (s session) stretches(ctx context.Context, list uuid.UUID, from, to int64) ([]Stretch, error) {
	return pg.All(ctx, s.db, func(s *Stretch) []any { return []any{&s.Blob, &s.Offset, &s.Length} },
		`SELECT blob, blob_offset, length FROM extents WHERE list = $1 AND stop > $2 AND stop <= $3 ORDER BY stop`, list, from, to)
}
