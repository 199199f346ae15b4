package keymap

import (
	"context"
	"time"

	"github.com/lib/pq"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// FileShare says who may open a file's latest version, whichever that is. The file's versions name it by its ID.
// A key has one for each shared file that has had its name.
type FileShare struct {
	ID  history.Seq `json:"id"`
	ACL access.ACL  `json:"acl,omitempty"`
	// Changed is when the ACL last changed. Between sites, the later one wins.
	Changed history.Seq `json:"changed"`
}

func (f *FileShare) fields() []any { return []any{&f.ID, pg.FromJSON(&f.ACL), &f.Changed} }

// loadFileACL fills in a version's FileACL. It makes no query for a file that was never shared, or for a nil version.
func (s session) loadFileACL(ctx context.Context, bucket int64, version *Version) error {
	if version == nil || version.FileShare.IsZero() {
		return nil
	}
	_, err := s.db.One(ctx, `SELECT acl FROM file_shares WHERE bucket = $1 AND key = $2 AND id = $3`,
		[]any{bucket, version.Key, version.FileShare}, pg.FromJSON(&version.FileACL))
	return err
}

// isFilePublic is an SQL condition that is true of a row of versions whose file share has a grant to everyone.
func isFilePublic(row string) string {
	return row + `.file_share IS NOT NULL AND EXISTS (SELECT FROM file_shares f
		WHERE f.bucket = ` + row + `.bucket AND f.key = ` + row + `.key AND f.id = ` + row + `.file_share AND f.` + grantsToEveryone + ` OFFSET 0)`
}

const grantsToEveryone = `acl @> '[{"to": "everyone"}]'`

// InPublicFiles returns the versions of some keys whose file share grants anything to everyone, with their FileACL.
// They are candidates: access.Decide says which are public.
func (s session) InPublicFiles(ctx context.Context, reach Reach, bucket int64, keys []string) ([]Granted, error) {
	if len(keys) == 0 {
		return nil, nil
	}
	fields := func(v *Granted) []any {
		return []any{&v.Key, &v.Seq, &v.Owner, pg.FromJSON(&v.FileACL), &v.SoftDeleted}
	}
	return pg.All(ctx, s.db, fields, pg.ForEachKey(`
		SELECT v.key, v.seq, v.owner, f.acl, v.is_soft_deleted FROM file_shares f, LATERAL (
			SELECT * FROM `+reach.versions()+` v WHERE bucket = f.bucket AND key = f.key AND file_share = f.id OFFSET 0) v
		WHERE f.bucket = $1 AND f.key = k.name AND f.`+grantsToEveryone), bucket, pq.StringArray(keys))
}

// exportFileShares adds their file shares to some keys' records.
func (s session) exportFileShares(ctx context.Context, bucket int64, keys []KeyRecords) error {
	names := make([]string, len(keys))
	byName := make(map[string]*KeyRecords, len(keys))
	for i := range keys {
		names[i] = keys[i].Key
		byName[keys[i].Key] = &keys[i]
	}
	type row struct {
		FileShare
		key string
	}
	rows, err := pg.All(ctx, s.db, func(r *row) []any { return append(r.fields(), &r.key) },
		pg.ForEachKey(`SELECT id, acl, changed, key FROM file_shares WHERE bucket = $1 AND key = k.name`), bucket, pq.StringArray(names))
	for _, row := range rows {
		key := byName[row.key]
		key.FileShares = append(key.FileShares, row.FileShare)
	}
	return err
}

// unusedFileShareLife is how long a file share is kept after its last change even if no version names it. Another
// site may still have such a version, and must hear of a revocation first.
const unusedFileShareLife = 30 * 24 * time.Hour

// DropUnusedFileShares forgets the file shares of which every version has been erased. It takes no key's lock,
// because a write can only name a file share that one of the key's versions names already.
func (m *Keymap) DropUnusedFileShares(ctx context.Context) error {
	const namesIt = ` WHERE bucket = f.bucket AND key = f.key AND file_share = f.id OFFSET 0`
	_, err := m.db.Exec(ctx, `DELETE FROM file_shares f WHERE changed < $1
		AND NOT EXISTS (SELECT FROM versions`+namesIt+`) AND NOT EXISTS (SELECT FROM soft_deleted`+namesIt+`)`,
		history.First(m.Clock.Now().Add(-unusedFileShareLife)))
	return err
}
