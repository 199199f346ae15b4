package keymap

import (
	"bytes"
	"context"
	"database/sql"
	"errors"
	"maps"
	"slices"

	"github.com/google/uuid"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/pg"
)

// NewBlob is received bytes that no row refers to yet.
type NewBlob struct {
	blob.Digest
	ID blob.ID
	// Data is set when the bytes are to be kept in the row. Otherwise they are
	// already durable, under an id that ReserveBlob recorded.
	Data []byte

	bucket int64
}

// Content is the blob as the content of a version.
func (n *NewBlob) Content() Content {
	if n.Size == 0 {
		return Content{}
	}
	return Content{Blob: n.ID, Extents: 1}
}

// ErrBlobGone reports that a blob was collected before a write could refer to it.
var ErrBlobGone = errors.New("a blob was collected while it was in use")

// references is what a batch does to blobs and extent lists.
type references struct {
	// adopted holds the new blobs.
	adopted map[blob.ID]*NewBlob
	// counts holds the change in each blob's reference count.
	counts map[blob.ID]int64
	// released holds the extent lists that have lost a user.
	released map[uuid.UUID]bool
}

func newReferences() references {
	return references{adopted: map[blob.ID]*NewBlob{}, counts: map[blob.ID]int64{}, released: map[uuid.UUID]bool{}}
}

func (r references) adopt(received *NewBlob) {
	r.adopted[received.ID] = received
	r.counts[received.ID] += 0 // This makes an entry, so that the blob is recorded even if nothing refers to it.
}

// add counts a new user of some content. An extent list has no count, because an index on versions tells who uses
// it.
func (r references) add(content Content) {
	if content.Blob != uuid.Nil {
		r.counts[content.Blob]++
	}
}

func (r references) release(content Content) {
	if content.Blob != uuid.Nil {
		r.counts[content.Blob]--
	}
	if content.List != uuid.Nil {
		r.released[content.List] = true
	}
}

const (
	insertRowBlobs = `
		INSERT INTO blobs (id, refs, size, block_crcs, data, bucket, store, released_at)
		SELECT *, 'row', CASE WHEN refs = 0 THEN clock_timestamp() END
		FROM unnest($1::uuid[], $2::bigint[], $3::bigint[], $4::bytea[], $5::bytea[], $6::bigint[]) n(id, refs, size, block_crcs, data, bucket)`

	countReferences = `
		UPDATE blobs b SET refs = b.refs + c.refs, released_at = CASE WHEN b.refs + c.refs = 0 THEN clock_timestamp() END,
			size = coalesce(c.size, b.size), block_crcs = coalesce(c.block_crcs, b.block_crcs), bucket = coalesce(c.bucket, b.bucket)
		FROM unnest($1::uuid[], $2::bigint[], $3::bigint[], $4::bytea[], $5::bigint[]) c(id, refs, size, block_crcs, bucket)
		WHERE b.id = ANY(ARRAY[c.id]) AND NOT b.doomed`

	releaseLists = `
		UPDATE extent_lists l SET released_at = clock_timestamp() FROM unnest($1::uuid[]) r(id) WHERE l.id = ANY(ARRAY[r.id])`
)

// newRowBlobs returns the statement that inserts the adopted blobs whose bytes are kept in their rows.
func (r references) newRowBlobs() statement {
	var rows pg.Columns
	for _, id := range sortedIDs(r.adopted) {
		if received := r.adopted[id]; received.Data != nil {
			rows.Add(id, r.counts[id], received.Size, received.BlockCRCs, received.Data, received.bucket)
		}
	}
	return statement{insertRowBlobs, &rows}
}

// changesStoredRows reports whether store has any existing row of a blob or a list to change.
func (r references) changesStoredRows() bool {
	for id := range r.counts {
		if received := r.adopted[id]; received == nil || received.Data == nil {
			return true
		}
	}
	return len(r.released) > 0
}

// store updates the blobs and lists that already have rows. It locks them in the same order everywhere, to avoid
// deadlocks: lists, then blobs, each by id.
func (r references) store(ctx context.Context, s session) error {
	var lists, counted pg.Columns
	for _, id := range sortedIDs(r.released) {
		lists.Add(id)
	}
	var gained int64 // The number of blobs that are new or gain a reference.
	for _, id := range sortedIDs(r.counts) {
		received := r.adopted[id]
		count := r.counts[id]
		switch {
		case received != nil && received.Data != nil:
			// newRowBlobs inserts this one, with its count.
		case received != nil:
			counted.Add(id, count, received.Size, received.BlockCRCs, received.bucket)
			gained++
		case count != 0:
			counted.Add(id, count, nil, nil, nil)
			if count > 0 {
				gained++
			}
		}
	}
	if err := s.db.Write(ctx, releaseLists, &lists); err != nil || counted.Len() == 0 {
		return err
	}
	// A blob that gains a reference must still exist. One that only loses references need not, because a damaged
	// version must be removable.
	var stored int64
	_, err := s.db.One(ctx, `WITH counted AS (`+countReferences+` RETURNING c.refs > 0 OR c.size IS NOT NULL AS gained)
		SELECT count(*) FROM counted WHERE gained`, counted.Args(), &stored)
	if err != nil {
		return err
	}
	if stored != gained {
		return ErrBlobGone
	}
	return nil
}

func sortedIDs[V any](byID map[uuid.UUID]V) []uuid.UUID {
	return slices.SortedFunc(maps.Keys(byID), func(a, b uuid.UUID) int { return bytes.Compare(a[:], b[:]) })
}

// releaseAll runs a statement that deletes rows and returns their blob, list and size. It releases their content,
// and returns the sum of the sizes.
func (r references) releaseAll(ctx context.Context, s session, query string, args ...any) (total int64, err error) {
	err = s.db.Each(ctx, query, args, func(rows *sql.Rows) error {
		var content Content
		var size int64
		err := rows.Scan(&content.Blob, &content.List, &size)
		r.release(content)
		total += size
		return err
	})
	return total, err
}
