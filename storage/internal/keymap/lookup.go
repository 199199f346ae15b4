package keymap

import (
	"context"
	"database/sql"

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

func lookupQuery(standing, where string) string {
	return `SELECT ` + bucketColumns + `, ` + versionColumns + `, ` + standing + `, ` + blobColumns + `
		FROM buckets b
		LEFT JOIN LATERAL (SELECT * FROM versions WHERE bucket = b.id AND key = $2 ` + where + ` LIMIT 1) v ON true
		LEFT JOIN LATERAL (SELECT * FROM blobs WHERE id = v.blob LIMIT 1) f ON true
		WHERE b.name = $1`
}

var (
	lookupLatest = lookupQuery(`NULL::bool`, `ORDER BY seq DESC`)
	lookupNull   = lookupQuery(standingColumn, `AND is_null`)
	lookupSeq    = lookupQuery(standingColumn, `AND seq = $3`)
)

func (f *Found) fields() []any {
	f.Bucket, f.Version = new(Bucket), new(Version)
	return append(append(f.Bucket.fields(), f.Version.fields()...), blobFields(&f.Blob)...)
}

// detached returns a copy that the next row's scan leaves alone.
func (f *Found) detached() Found {
	found := Found{Bucket: new(*f.Bucket), Blob: f.Blob}
	if !f.Version.Seq.IsZero() {
		found.Version = new(*f.Version)
	}
	*f.Bucket, *f.Version, f.Blob = Bucket{}, Version{}, blob.Blob{}
	return found
}

// lookupOne reads an entry, in one round trip and without a lock.
func (s session) lookupOne(ctx context.Context, ref Ref) (found Found, err error) {
	query, args := lookupLatest, []any{ref.Bucket, ref.Name}
	if ref.Null {
		query = lookupNull
	} else if ref.ByID() {
		query, args = lookupSeq, append(args, ref.Seq)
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

const standingOfRef = `CASE WHEN r.is_null OR r.seq IS NOT NULL THEN ` + standingColumn + ` END`

var selectFound = `SELECT r.n, ` + bucketColumns + `, ` + versionColumns + `, ` + standingOfRef + `, ` + blobColumns + `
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
	var wanted pg.Columns
	for _, ref := range refs {
		wanted.Add(ref.Bucket, ref.Name, ref.Seq, ref.Null)
	}
	var n int64
	var row Found
	found, fields := make([]Found, len(refs)), append([]any{&n}, row.fields()...)
	return found, s.db.Each(ctx, selectFound, wanted.Args(), func(rows *sql.Rows) error {
		err := rows.Scan(fields...)
		if err == nil {
			found[n-1] = row.detached()
		}
		return err
	})
}

var selectVersions = `SELECT r.n, ` + versionColumns + `, ` + standingOfRef + `
	FROM unnest($1::bigint[], $2::text[], $3::uuid[], $4::bool[]) WITH ORDINALITY r(bucket, key, seq, is_null, n),
	LATERAL ` + entryOfRef("r.bucket") + ` v`

// loadVersions returns those of the entries that exist.
func (b *batch) loadVersions(ctx context.Context, refs []Ref) (map[Ref]*Version, error) {
	var wanted pg.Columns
	var asked []Ref
	versions := make(map[Ref]*Version, len(refs))
	for _, ref := range refs {
		if _, repeated := versions[ref]; !repeated && b.buckets[ref.Bucket] != nil {
			versions[ref], asked = nil, append(asked, ref)
			wanted.Add(b.buckets[ref.Bucket].ID, ref.Name, ref.Seq, ref.Null)
		}
	}
	if wanted.Len() == 0 {
		return versions, nil
	}
	var n int64
	var row Version
	fields := append([]any{&n}, row.fields()...)
	return versions, b.db.Each(ctx, selectVersions, wanted.Args(), func(rows *sql.Rows) error {
		row = Version{}
		if err := rows.Scan(fields...); err != nil {
			return err
		}
		versions[asked[n-1]] = new(row)
		return nil
	})
}
