package keymap

import (
	"context"
	"database/sql"
	"errors"
	"slices"
	"sync"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/pg"
)

// Key is a key in a bucket.
type Key struct{ Bucket, Name string }

// Ref names one entry of a key: the one at Seq, the null one, or else the latest.
type Ref struct {
	Key
	Seq  history.Seq
	Null bool
	// OrSoftDeleted also finds a soft-deleted version at Seq.
	OrSoftDeleted bool
}

// ByID reports whether the reference names a version, and not just a key.
func (r Ref) ByID() bool { return r.Null || !r.Seq.IsZero() }

// Found is what a read needs, from one snapshot.
type Found struct {
	// Bucket and Version are nil where they do not exist.
	Bucket  *Bucket
	Version *Version
	// Blob is set when the content is one blob.
	Blob blob.Blob
}

// lookupQuery returns a query for a Found. The expression latest takes the place of latestIsMarkerColumn.
func lookupQuery(latest, where string) string {
	return `SELECT ` + bucketColumns + `, ` + versionColumns + `, ` + latest + `, ` + blobColumns + `
		FROM buckets b
		LEFT JOIN LATERAL (SELECT * FROM versions WHERE bucket = b.id AND key = $2 ` + where + ` LIMIT 1) v ON true
		LEFT JOIN LATERAL (SELECT * FROM blobs WHERE id = v.blob LIMIT 1) f ON true
		WHERE b.name = $1`
}

var (
	lookupLatest = lookupQuery(`NULL::bool`, `ORDER BY seq DESC`)
	lookupNull   = lookupQuery(latestIsMarkerColumn, `AND is_null`)
	lookupSeq    = lookupQuery(latestIsMarkerColumn, `AND seq = $3`)
)

func (f *Found) fields() []any {
	f.Bucket, f.Version = new(Bucket), new(Version)
	return append(append(f.Bucket.fields(), f.Version.fields()...), blobFields(&f.Blob)...)
}

// detached returns a copy that scanning the next row cannot change, and clears f for that row.
func (f *Found) detached() Found {
	found := Found{Bucket: new(*f.Bucket), Blob: f.Blob}
	if !f.Version.Seq.IsZero() {
		found.Version = new(*f.Version)
	}
	*f.Bucket = Bucket{}
	*f.Version = Version{}
	f.Blob = blob.Blob{}
	return found
}

// lookupOne reads an entry, in one round trip and without a lock.
func (s session) lookupOne(ctx context.Context, ref Ref) (found Found, err error) {
	query := lookupLatest
	args := []any{ref.Bucket, ref.Name}
	if ref.Null {
		query = lookupNull
	} else if ref.ByID() {
		query = lookupSeq
		args = append(args, ref.Seq)
	}
	if exists, err := s.db.One(ctx, query, args, found.fields()...); !exists {
		return Found{}, err
	}
	return found.detached(), nil
}

// entryOfRef selects the entry that a row r(key, seq, is_null) names in a bucket.
func entryOfRef(bucket string) string {
	inKey := `SELECT * FROM versions WHERE bucket = ` + bucket + ` AND key = r.key AND `
	return `(
		(` + inKey + `r.seq IS NULL AND NOT r.is_null ORDER BY seq DESC LIMIT 1) UNION ALL
		(` + inKey + `seq = r.seq) UNION ALL
		(` + inKey + `r.is_null AND is_null) LIMIT 1)`
}

// latestIsMarkerOfRef skips the probe of latestIsMarkerColumn where the row r asks for the latest entry anyway.
const latestIsMarkerOfRef = `CASE WHEN r.is_null OR r.seq IS NOT NULL THEN ` + latestIsMarkerColumn + ` END`

var selectFound = `SELECT r.n, ` + bucketColumns + `, ` + versionColumns + `, ` + latestIsMarkerOfRef + `, ` + blobColumns + `
	FROM unnest($1::text[], $2::text[], $3::uuid[], $4::bool[]) WITH ORDINALITY r(bucket, key, seq, is_null, n)
	CROSS JOIN LATERAL (SELECT * FROM buckets WHERE name = r.bucket LIMIT 1) b
	LEFT JOIN LATERAL ` + entryOfRef("b.id") + ` v ON true
	LEFT JOIN LATERAL (SELECT * FROM blobs WHERE id = v.blob LIMIT 1) f ON true`

// lookupAll reads each of some entries, all in one round trip.
func (s session) lookupAll(ctx context.Context, refs []Ref) ([]Found, error) {
	if len(refs) == 1 {
		found, err := s.lookupOne(ctx, refs[0])
		return []Found{found}, err
	}
	var params pg.Columns
	for _, ref := range refs {
		params.Add(ref.Bucket, ref.Name, ref.Seq, ref.Null)
	}
	var n int64
	var row Found
	found := make([]Found, len(refs))
	fields := append([]any{&n}, row.fields()...)
	return found, s.db.Each(ctx, selectFound, params.Args(), func(rows *sql.Rows) error {
		if err := rows.Scan(fields...); err != nil {
			return err
		}
		found[n-1] = row.detached()
		return nil
	})
}

var selectVersions = `SELECT r.n, ` + versionColumns + `, ` + latestIsMarkerOfRef + `
	FROM unnest($1::bigint[], $2::text[], $3::uuid[], $4::bool[]) WITH ORDINALITY r(bucket, key, seq, is_null, n),
	LATERAL ` + entryOfRef("r.bucket") + ` v`

// loadVersions reads the entries that refs name, in the batch's transaction. One that does not exist is nil.
func (b *batch) loadVersions(ctx context.Context, refs []Ref) (map[Ref]*Version, error) {
	var params pg.Columns
	var asked []Ref
	versions := make(map[Ref]*Version, len(refs))
	for _, ref := range refs {
		if _, repeated := versions[ref]; !repeated && b.buckets[ref.Bucket] != nil {
			versions[ref] = nil
			asked = append(asked, ref)
			params.Add(b.buckets[ref.Bucket].ID, ref.Name, ref.Seq, ref.Null)
		}
	}
	if params.Len() == 0 {
		return versions, nil
	}
	var n int64
	var row Version
	fields := append([]any{&n}, row.fields()...)
	err := b.db.Each(ctx, selectVersions, params.Args(), func(rows *sql.Rows) error {
		row = Version{}
		if err := rows.Scan(fields...); err != nil {
			return err
		}
		versions[asked[n-1]] = new(row)
		return nil
	})
	if err != nil {
		return nil, err
	}
	for _, ref := range asked {
		if err := b.loadFileACL(ctx, b.buckets[ref.Bucket].ID, versions[ref]); err != nil {
			return nil, err
		}
	}
	missing := slices.DeleteFunc(asked, func(ref Ref) bool { return !ref.OrSoftDeleted || versions[ref] != nil })
	return versions, b.loadSoftDeleted(ctx, missing, versions)
}

const (
	maxSharedRead = 32
	// sharedReadTimeout is the longest that lookups wait for the query ahead of them, which may be waiting for a
	// disk.
	sharedReadTimeout = 2 * time.Millisecond
)

// sharedRead is the lookups that go in one query.
type sharedRead struct {
	refs  []Ref
	found []Found
	err   error
	done  chan struct{}
}

// readQueue collects the lookups that arrive while a query is under way. No lookup joins a query that has begun,
// so each one sees every write that ended before it was asked for.
type readQueue struct {
	mutex sync.Mutex
	// running is the query that began last, until it ends, and open is the one that new lookups join.
	running, open *sharedRead
}

// Lookup reads one entry without a lock, in a query shared with whatever else is waiting.
func (m *Keymap) Lookup(ctx context.Context, ref Ref) (Found, error) {
	found, err := m.lookupEntry(ctx, ref)
	if err != nil || found.Version == nil {
		return found, err
	}
	return found, m.loadFileACL(ctx, found.Bucket.ID, found.Version)
}

func (m *Keymap) lookupEntry(ctx context.Context, ref Ref) (Found, error) {
	read, index, ahead := m.reads.join(ref)
	if index == 0 {
		// The first lookup runs the query. It is not cancelled, because the others depend on it, and because the
		// driver would drop the connection to cancel it, which so short a query is not worth.
		m.runSharedRead(context.WithoutCancel(ctx), read, ahead)
	}
	<-read.done
	if read.err != nil {
		return Found{}, read.err
	}
	if found := read.found[index]; ref.OrSoftDeleted && found.Bucket != nil && found.Version == nil {
		return m.lookupSoftDeleted(ctx, found.Bucket, ref)
	}
	return read.found[index], nil
}

// join adds a lookup to the open query. It returns that query, the lookup's index in it, and the query that is
// under way, if any.
func (q *readQueue) join(ref Ref) (read *sharedRead, index int, ahead *sharedRead) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	if q.open == nil || len(q.open.refs) == maxSharedRead {
		q.open = &sharedRead{err: errReadAbandoned, done: make(chan struct{})}
	}
	q.open.refs = append(q.open.refs, ref)
	return q.open, len(q.open.refs) - 1, q.running
}

// errReadAbandoned is what the other lookups get if the one that runs their query panics.
var errReadAbandoned = errors.New("fault in a shared read")

// runSharedRead waits briefly for the query ahead, so that more lookups can join, and then runs this one.
func (m *Keymap) runSharedRead(ctx context.Context, read, ahead *sharedRead) {
	defer close(read.done)
	if ahead != nil {
		select {
		case <-ahead.done:
		case <-time.After(sharedReadTimeout):
		}
	}
	m.reads.begin(read)
	defer m.reads.end(read)
	read.found, read.err = m.lookupAll(ctx, read.refs)
}

func (q *readQueue) begin(read *sharedRead) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	q.running = read
	if q.open == read {
		q.open = nil
	}
}

func (q *readQueue) end(read *sharedRead) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	if q.running == read {
		q.running = nil
	}
}
