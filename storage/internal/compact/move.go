package compact

import (
	"context"
	"database/sql"
	"fmt"
	"slices"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"
)

// table is a table whose rows can be moved. Only rows that meet the SQL condition movable are.
type table struct{ name, movable string }

var movableTables = []table{
	// An unreferenced blob must not be locked, because the renewal that keeps it from the collector skips
	// locked rows.
	{"blobs", "refs > 0"},
	// A marker must not move, because the write path finds it again by its ctid.
	{"versions", "NOT is_marker"},
	{"soft_deleted", "true"},
	{"live", "true"},
	{"deleted", "true"},
}

const (
	// mostUpdates is more than the number of rows that fit in a page. An updated row stays in its page until
	// the page is full, so it can take that many updates to move it.
	mostUpdates = 300
	// mostBlobs bounds the memory of one round.
	mostBlobs = 200_000
)

// mover never waits for a row's lock, so it cannot deadlock with the write path.
type mover struct {
	db       *sqlx.DB
	makeRoom func(context.Context)
}

// try runs work in a transaction, and commits it only if work reports that it helped.
func (m mover) try(ctx context.Context, work func(*sql.Tx) (bool, error)) (bool, error) {
	m.makeRoom(ctx)
	tx, err := m.db.BeginTx(ctx, nil)
	if err != nil {
		return false, err
	}
	defer func() { _ = tx.Rollback() }()
	if helped, err := work(tx); err != nil || !helped {
		return false, err
	}
	return true, tx.Commit()
}

func startOf(page int) string { return fmt.Sprintf("(%d,0)", page) }

func (m mover) pages(ctx context.Context, relation string) (pages int, err error) {
	err = m.db.GetContext(ctx, &pages, `SELECT pg_relation_size($1::regclass) / current_setting('block_size')::integer`, relation)
	return pages, err
}

// moveRows empties a table's last pages, some at a time, until the gaps before them are used up.
func (m mover) moveRows(ctx context.Context, t table, step int) error {
	pages, err := m.pages(ctx, t.name)
	if err != nil {
		return err
	}
	for end := pages; end > step; end -= step {
		emptied, err := m.try(ctx, func(tx *sql.Tx) (bool, error) { return emptyPages(ctx, tx, t, end-step, end) })
		if err != nil || !emptied {
			return err
		}
	}
	return nil
}

// emptyPages updates the rows in the pages from first up to end until they move, and reports whether they
// all went to earlier pages.
func emptyPages(ctx context.Context, tx *sql.Tx, t table, first, end int) (bool, error) {
	update := fmt.Sprintf(`
		WITH moved AS (
			UPDATE %[1]s SET size = size WHERE ctid = ANY(ARRAY(
				SELECT ctid FROM %[1]s WHERE ctid >= $1::tid AND ctid < $2::tid AND %[2]s FOR UPDATE SKIP LOCKED))
			RETURNING ctid AS place)
		SELECT count(*) FILTER (WHERE place >= $1::tid), count(*) FILTER (WHERE place >= $2::tid) FROM moved`, t.name, t.movable)
	for range mostUpdates {
		var left, later int
		if err := tx.QueryRowContext(ctx, update, startOf(first), startOf(end)).Scan(&left, &later); err != nil {
			return false, err
		}
		if later > 0 || left == 0 {
			return left == 0, nil
		}
	}
	return false, nil
}

// lastBlobs lists the blobs whose bytes or checksums are in the TOAST table, with the last page that each
// uses there, last pages first. SQL shows no link between the two tables, except that one transaction wrote
// both rows. If a blob's row has changed since then, its bytes may be on any page, so it is listed first.
// Moving it restores the link.
const lastBlobs = `
	SELECT b.id, coalesce(t.page, $1) AS page FROM blobs b LEFT JOIN (
		SELECT xmin::text AS writer, (max(ctid)::text::point)[0]::integer AS page FROM %s GROUP BY 1
	) t ON t.writer = b.xmin::text
	WHERE b.refs > 0 AND coalesce(octet_length(b.data), 0) + octet_length(b.block_crcs) > 1900
	ORDER BY 2 DESC, 1 DESC LIMIT $2`

// rewriteBlobs appends an empty string to each value, which makes PostgreSQL store the value anew.
const rewriteBlobs = `
	UPDATE blobs SET data = data || ''::bytea, block_crcs = block_crcs || ''::bytea
	WHERE id = ANY(ARRAY(SELECT id FROM blobs WHERE id = ANY($1::uuid[]) AND refs > 0 FOR UPDATE SKIP LOCKED))`

type placedBlob struct {
	ID   string
	Page int
}

// moveBytes is moveRows for the TOAST table, where PostgreSQL keeps the bytes of blobs from about 2 KB up.
func (m mover) moveBytes(ctx context.Context, step int) error {
	var toast string
	if err := m.db.GetContext(ctx, &toast, `SELECT reltoastrelid::regclass::text FROM pg_class WHERE oid = 'blobs'::regclass`); err != nil {
		return err
	}
	blobs, err := m.lastBlobs(ctx, toast)
	if err != nil {
		return err
	}
	wroteLater := `SELECT EXISTS (SELECT FROM ` + toast + ` WHERE ctid >= $1::tid AND xmin = pg_current_xact_id()::xid)`
	for batch := range slices.Chunk(blobs, step) {
		ids := make([]string, len(batch))
		for i, placed := range batch {
			ids[i] = placed.ID
		}
		moved, err := m.try(ctx, func(tx *sql.Tx) (bool, error) {
			if _, err := tx.ExecContext(ctx, rewriteBlobs, pq.Array(ids)); err != nil {
				return false, err
			}
			var later bool
			err := tx.QueryRowContext(ctx, wroteLater, startOf(batch[len(batch)-1].Page)).Scan(&later)
			return !later, err
		})
		if err != nil || !moved {
			return err
		}
	}
	return nil
}

func (m mover) lastBlobs(ctx context.Context, toast string) (blobs []placedBlob, err error) {
	pages, err := m.pages(ctx, toast)
	if err != nil || pages == 0 {
		return nil, err
	}
	tx, err := m.db.BeginTxx(ctx, nil)
	if err != nil {
		return nil, err
	}
	defer func() { _ = tx.Rollback() }()
	if _, err := tx.ExecContext(ctx, `SET LOCAL enable_seqscan = on; SET LOCAL enable_hashjoin = on; SET LOCAL enable_nestloop = off`); err != nil {
		return nil, err
	}
	err = tx.SelectContext(ctx, &blobs, fmt.Sprintf(lastBlobs, toast), pages, mostBlobs)
	return blobs, err
}
