package keymap

import (
	"context"
	"database/sql"

	"github.com/google/uuid"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/pg"
)

// Extent is a stretch of a blob, placed in some content.
type Extent struct {
	// Stop is the offset in the content at which the extent ends.
	Stop, Length int64
	Blob         blob.Blob
	BlobOffset   int64
}

// Extents returns a list's extents in order, from the one that holds offset.
func (s session) Extents(ctx context.Context, list uuid.UUID, offset int64, limit int) ([]Extent, error) {
	fields := func(e *Extent) []any { return append([]any{&e.Stop, &e.Length, &e.BlobOffset}, blobFields(&e.Blob)...) }
	return pg.All(context.WithoutCancel(ctx), s.db, fields, `
		SELECT e.stop, e.length, e.blob_offset, `+blobColumns+` FROM extents e JOIN blobs f ON f.id = ANY(ARRAY[e.blob])
		WHERE e.list = $1 AND e.stop > $2 ORDER BY e.stop LIMIT $3`, list, offset, limit)
}

// Piece is a stretch of some content.
type Piece struct {
	Content Content
	// Size is that of the whole content.
	Size           int64
	Offset, Length int64
}

// WholePiece returns the piece that covers all of some content.
func WholePiece(content Content, size int64) Piece {
	return Piece{Content: content, Size: size, Length: size}
}

// insertExtents appends pieces to the list $6. A piece is the bytes from start to stop of a blob or of another
// list, and shift moves them to their place. It returns the number and the length of the new extents for each
// blob.
const insertExtents = `
	WITH pieces AS (
		SELECT * FROM unnest($1::uuid[], $2::uuid[], $3::bigint[], $4::bigint[], $5::bigint[]) p(blob, list, start, stop, shift)
	), inserted AS (
		INSERT INTO extents (list, stop, length, blob, blob_offset)
		SELECT $6::uuid, p.stop + p.shift, p.stop - p.start, p.blob, p.start FROM pieces p WHERE p.blob IS NOT NULL
		UNION ALL
		SELECT $6, least(e.stop, p.stop) + p.shift, least(e.stop, p.stop) - greatest(e.stop - e.length, p.start),
			e.blob, e.blob_offset + greatest(p.start - (e.stop - e.length), 0)
		FROM pieces p JOIN extents e ON e.list = ANY(ARRAY[p.list]) AND e.stop > p.start
			AND e.stop <= (SELECT min(stop) FROM extents WHERE list = p.list AND stop >= p.stop)
		RETURNING blob, length
	)
	SELECT blob, count(*), sum(length) FROM inserted GROUP BY blob`

// Join returns content made of the pieces, in order, without touching a byte.
// Each piece must belong to something that the op has locked, or has adopted.
func (t *Turn) Join(pieces []Piece) (Content, error) {
	var filled []Piece
	var size int64
	for _, piece := range pieces {
		if piece.Length > 0 {
			filled = append(filled, piece)
			size += piece.Length
		}
	}
	switch {
	case len(filled) == 0:
		return Content{}, nil
	case len(filled) == 1 && size == filled[0].Size:
		return filled[0].Content, nil
	}
	joined, at, err := t.startList(filled[0], size)
	if err != nil {
		return Content{}, err
	}
	if at > 0 {
		filled = filled[1:]
	}
	var rows pg.Columns
	missing := size - at
	for _, piece := range filled {
		rows.Add(piece.Content.Blob, piece.Content.List, piece.Offset, piece.Offset+piece.Length, at-piece.Offset)
		at += piece.Length
	}
	err = t.sql().db.Each(t.ctx, insertExtents, rows.Args(joined.List), func(rows *sql.Rows) error {
		var id blob.ID
		var count, length int64
		err := rows.Scan(&id, &count, &length)
		t.round.references.counts[id] += count
		joined.Extents += int(count)
		missing -= length
		return err
	})
	if err != nil {
		return joined, err
	}
	if missing != 0 {
		return joined, blob.ErrDamaged
	}
	return joined, nil
}

// startList extends the first piece's list if that piece reaches its end, and
// otherwise begins a new one. It returns how many bytes the list already holds.
func (t *Turn) startList(first Piece, size int64) (Content, int64, error) {
	if first.Content.List != uuid.Nil && first.Length == first.Size {
		extended, err := t.sql().db.Exec(t.ctx, `UPDATE extent_lists SET size = $3 WHERE id = $1 AND size = $2 AND NOT trimmed`,
			first.Content.List, first.Size, size)
		if err != nil || extended == 1 {
			return first.Content, first.Size, err
		}
	}
	list := blob.NewID()
	_, err := t.sql().db.Exec(t.ctx, `INSERT INTO extent_lists (id, size) VALUES ($1, $2)`, list, size)
	return Content{List: list}, 0, err
}
