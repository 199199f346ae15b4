package keymap

import (
	"context"
	"database/sql"

	"cairn/storage/history"
	"cairn/storage/internal/blob"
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

// Lookup reads one entry, in one round trip and without a lock.
func (s session) Lookup(ctx context.Context, ref Ref) (Found, error) {
	query, args := lookupLatest, []any{ref.Bucket, ref.Name}
	if ref.Null {
		query = lookupNull
	} else if ref.ByID() {
		query, args = lookupSeq, append(args, ref.Seq)
	}
	found := Found{Bucket: new(Bucket), Version: new(Version)}
	fields := append(append(found.Bucket.fields(), found.Version.fields()...), blobFields(&found.Blob)...)
	// Cancelling so short a query would cost more than it saves: the driver drops the connection.
	if exists, err := s.one(context.WithoutCancel(ctx), query, args, fields...); !exists {
		return Found{}, err
	}
	if found.Version.Seq.IsZero() {
		found.Version = nil
	}
	return found, nil
}

const lookupMany = `
	SELECT r.n, ` + versionColumns + `, ` + standingColumn + `
	FROM unnest($1::bigint[], $2::text[], $3::uuid[], $4::bool[]) WITH ORDINALITY r(bucket, key, seq, is_null, n),
	LATERAL (
		(SELECT * FROM versions WHERE bucket = r.bucket AND key = r.key AND seq = r.seq)
		UNION ALL
		(SELECT * FROM versions WHERE r.is_null AND bucket = r.bucket AND key = r.key AND is_null)
		UNION ALL
		(SELECT * FROM versions WHERE r.seq IS NULL AND NOT r.is_null AND bucket = r.bucket AND key = r.key
			ORDER BY seq DESC LIMIT 1)
	) v`

// loadVersions returns those of the entries that exist.
func (b *batch) loadVersions(ctx context.Context, refs []Ref) (map[Ref]*Version, error) {
	var wanted columns
	var asked []Ref
	versions := make(map[Ref]*Version, len(refs))
	for _, ref := range refs {
		if _, repeated := versions[ref]; !repeated && b.buckets[ref.Bucket] != nil {
			versions[ref], asked = nil, append(asked, ref)
			wanted.add(b.buckets[ref.Bucket].ID, ref.Name, ref.Seq, ref.Null)
		}
	}
	if wanted.count == 0 {
		return versions, nil
	}
	var n int
	var row Version
	fields := append([]any{&n}, row.fields()...)
	return versions, b.each(ctx, lookupMany, wanted.args(), func(rows *sql.Rows) error {
		row = Version{}
		if err := rows.Scan(fields...); err != nil {
			return err
		}
		versions[asked[n-1]] = new(row)
		return nil
	})
}
