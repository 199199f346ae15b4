package keymap

import (
	"context"
	"slices"

	"github.com/lib/pq"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// The queries in this file find what has grants or links. They only narrow it down: access.Decide says who can open what.

// KeySharing is a key or a folder, with the grants and links that it has now.
type KeySharing struct {
	Name string
	// Version is the key's latest entry, with its FileACL. Its Seq is zero if there is none.
	Version Version
	// Links is true if it has a link of any scope, and VersionLinks if one of them is to Version alone.
	Links, VersionLinks bool
}

// SharingOfKeys returns those of some keys and folders that have grants or links. Unless maker is empty, only that
// user's links count.
func (m *Keymap) SharingOfKeys(ctx context.Context, bucket int64, names []string, maker string) ([]KeySharing, error) {
	fields := func(k *KeySharing) []any {
		return slices.Concat([]any{&k.Name}, k.Version.fields(), []any{pg.FromJSON(&k.Version.FileACL), &k.Links, pg.OrZero(&k.VersionLinks)})
	}
	return pg.All(ctx, m.db, fields, `
		SELECT k.name, `+versionColumns+`, NULL::bool, f.acl, links.count > 0, links.to_version FROM unnest($2::text[]) k(name)
		LEFT JOIN LATERAL (SELECT * FROM versions WHERE bucket = $1 AND key = k.name ORDER BY seq DESC LIMIT 1) v ON true
		LEFT JOIN LATERAL (
			SELECT acl FROM file_shares WHERE v.file_share IS NOT NULL AND bucket = $1 AND key = k.name AND id = v.file_share LIMIT 1
		) f ON true
		CROSS JOIN LATERAL (
			SELECT count(*), bool_or(seq = v.seq) AS to_version FROM shares s
			WHERE bucket = $1 AND key = k.name AND expires_at > $3 AND $4 IN ('', actor->>'user')
				AND (scope = 'folder' OR NOT v.is_marker AND (file_share = v.file_share
					OR EXISTS (SELECT FROM versions WHERE bucket = $1 AND key = k.name AND seq = s.seq OFFSET 0)))
		) links
		WHERE v.acl IS NOT NULL OR f.acl IS NOT NULL OR links.count > 0`, bucket, pq.StringArray(names), m.Clock.Now(), maker)
}

const (
	// audience is the grantees of a row of versions, other than its author. With audienceID, it must stay as the
	// index versions_by_audience spells it.
	audience   = `(jsonb_path_query_array(acl, '$[*].to') - ('user:' || owner))`
	audienceID = `md5(` + audience + `::text)`
)

// audiencesWhere returns the clause that defines the table audiences(bucket, id, grantees), for the buckets that meet a
// condition. It makes one index probe for each of its rows.
func audiencesWhere(condition string) string {
	first := `SELECT bucket, ` + audienceID + ` AS id, ` + audience + ` AS grantees FROM versions WHERE acl IS NOT NULL AND ` + condition
	return `WITH RECURSIVE audiences AS (
		(` + first + ` ORDER BY 1, 2 LIMIT 1) UNION ALL
		SELECT next.* FROM audiences a, LATERAL (
			(` + first + ` AND bucket = a.bucket AND ` + audienceID + ` > a.id ORDER BY 1, 2 LIMIT 1) UNION ALL
			(` + first + ` AND bucket > a.bucket ORDER BY 1, 2 LIMIT 1) LIMIT 1) next)`
}

// ofAudience selects the versions that belong to the row a of audiences.
const ofAudience = `acl IS NOT NULL AND bucket = a.bucket AND ` + audienceID + ` = a.id`

// isLive is an SQL condition that is true of a row whose key can be read.
func isLive(row string) string {
	return `EXISTS (SELECT FROM live WHERE bucket = ` + row + `.bucket AND key = ` + row + `.key OFFSET 0)`
}

// BucketSharing says what is shared in a bucket apart from the bucket itself.
type BucketSharing struct {
	Bucket                int64
	Public, People, Links bool
}

// SharingOfBuckets sums up each of some buckets. The grants on deleted files do not count, unless there are so many
// that looking for a live one would take long.
func (m *Keymap) SharingOfBuckets(ctx context.Context, buckets []int64) ([]BucketSharing, error) {
	return pg.All(ctx, m.db, func(b *BucketSharing) []any { return []any{&b.Bucket, &b.Public, &b.People, &b.Links} }, `
		SELECT b.id, coalesce(granted.public, false), coalesce(granted.people, false),
			EXISTS (SELECT FROM shares WHERE bucket = b.id AND expires_at > $2 OFFSET 0)
		FROM buckets b, LATERAL (`+audiencesWhere(`bucket = b.id`)+`
			SELECT bool_or(grantees ? 'everyone') AS public, bool_or(grantees - 'everyone' - ('user:' || b.owner) <> '[]') AS people
			FROM (
				SELECT grantees FROM audiences a WHERE grantees - ('user:' || b.owner) <> '[]' AND (
					EXISTS (SELECT FROM (SELECT bucket, key FROM versions WHERE `+ofAudience+` LIMIT 1000) v WHERE `+isLive("v")+`)
					OR EXISTS (SELECT FROM versions WHERE `+ofAudience+` OFFSET 1000))
				UNION ALL
				SELECT jsonb_path_query_array(f.acl, '$[*].to') FROM file_shares f WHERE f.bucket = b.id AND f.acl IS NOT NULL
					AND f.id = (SELECT file_share FROM versions WHERE bucket = f.bucket AND key = f.key ORDER BY seq DESC LIMIT 1)
			) found) granted
		WHERE b.id = ANY($1)`, pq.Int64Array(buckets), m.Clock.Now())
}

// SharedFile is a version that has grants of its own, or a file that has a file share.
type SharedFile struct {
	Bucket Bucket
	// Version is the file's newest, with its FileACL, if AlwaysLatest is true.
	Version      Version
	AlwaysLatest bool
}

// SharedPosition is a place in a list of shared files.
type SharedPosition struct {
	Bucket string
	Position
}

// Place returns the file's position in its list.
func (f SharedFile) Place() SharedPosition {
	seq := f.Version.Seq
	if f.AlwaysLatest {
		seq = history.End
	}
	return SharedPosition{f.Bucket.Name, Position{Key: f.Version.Key, Seq: seq}}
}

// sharedFiles lists by bucket, key and version what has grants, with each file's share after its versions.
// The query wanted returns the id, name and owner of the buckets to look in, and the grantees to look for, or NULL for
// anyone but the owner. The condition buckets may rule out others sooner. The arguments of both start at $7.
func (m *Keymap) sharedFiles(ctx context.Context, buckets, wanted string, orDeleted bool, after SharedPosition, limit int, args ...any) ([]SharedFile, error) {
	includes := func(grantees string) string {
		return `coalesce(` + grantees + ` ?| w.grantees, ` + grantees + ` - ('user:' || w.owner) <> '[]')`
	}
	fields := func(f *SharedFile) []any {
		return slices.Concat(f.Bucket.fields(), f.Version.fields(), []any{pg.FromJSON(&f.Version.FileACL), &f.AlwaysLatest})
	}
	return pg.All(ctx, m.db, fields, audiencesWhere(buckets)+`,
		wanted AS (
			SELECT w.*, CASE WHEN name = $1 THEN $2 ELSE '' END COLLATE "C" AS after_key FROM (`+wanted+`) w WHERE name >= $1
		), page AS (
			SELECT w.name, found.*, found.seq AS place, NULL::jsonb AS file_acl FROM audiences a JOIN wanted w ON w.id = a.bucket, LATERAL (
				SELECT bucket, key, seq FROM versions v WHERE `+ofAudience+` AND `+includes("a.grantees")+`
					AND (key, seq) > (w.after_key, $3) AND ($5 OR `+isLive("v")+`) ORDER BY key, seq LIMIT $4) found
			UNION ALL
			SELECT w.name, found.* FROM wanted w, LATERAL (
				SELECT f.bucket, f.key, newest.seq, $6::uuid, f.acl FROM file_shares f, LATERAL (
					SELECT seq, file_share FROM versions WHERE bucket = f.bucket AND key = f.key AND NOT is_marker ORDER BY seq DESC LIMIT 1) newest
				WHERE f.bucket = w.id AND f.key >= w.after_key AND (f.key, $6::uuid) > (w.after_key, $3) AND newest.file_share = f.id
					AND `+includes("jsonb_path_query_array(f.acl, '$[*].to')")+` AND ($5 OR `+isLive("f")+`) ORDER BY f.key LIMIT $4) found
			ORDER BY 1, 3, 5 LIMIT $4)
		SELECT `+bucketColumns+`, `+versionColumns+`, `+latestIsMarkerColumn+`, p.file_acl, p.file_acl IS NOT NULL FROM page p
		CROSS JOIN LATERAL (SELECT * FROM buckets WHERE id = p.bucket LIMIT 1) b
		CROSS JOIN LATERAL (SELECT * FROM versions WHERE bucket = p.bucket AND key = p.key AND seq = p.seq LIMIT 1) v
		ORDER BY p.name, p.key, p.place`, append([]any{after.Bucket, after.Key, after.Seq, limit, orDeleted, history.End}, args...)...)
}

// SharedIn lists what has grants to others than the owner in one bucket, deleted files too.
func (m *Keymap) SharedIn(ctx context.Context, bucket int64, after SharedPosition, limit int) ([]SharedFile, error) {
	const wanted = `SELECT id, name, owner, NULL::text[] AS grantees FROM buckets WHERE id = $7`
	return m.sharedFiles(ctx, `bucket = $7`, wanted, true, after, limit, bucket)
}

// SharedWith lists what has grants to an actor other than those to everyone. It leaves out deleted files, and the
// buckets that are in the actor's list anyway.
func (m *Keymap) SharedWith(ctx context.Context, actor access.Actor, after SharedPosition, limit int) ([]SharedFile, error) {
	var grantees []string
	for _, grantee := range actor.Grantees() {
		if grantee != access.Everyone {
			grantees = append(grantees, string(grantee))
		}
	}
	const wanted = `SELECT id, name, owner, $7::text[] AS grantees FROM buckets WHERE owner <> $8
		AND NOT coalesce(jsonb_path_query_array(acl, '$[*] ? (@.opens_files == true).to') ?| $7::text[], false)`
	return m.sharedFiles(ctx, `true`, wanted, false, after, limit, pq.StringArray(grantees), actor.UserID)
}
