package keymap

import (
	"context"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// ShareScope says what a link covers. Its values are stored.
type ShareScope string

// The scopes. All but ShareBytes open a page.
const (
	// ShareBytes serves one version's content at the link's own address.
	ShareBytes   ShareScope = "bytes"
	ShareVersion ShareScope = "version"
	// ShareLatest covers whichever version of a file is the latest.
	ShareLatest ShareScope = "file"
	ShareFolder ShareScope = "folder"
)

// Share is a link that opens a version, a file or a folder without a sign-in.
type Share struct {
	ID    string
	Scope ShareScope
	// Key is a folder's prefix, for a link to one.
	Bucket, Key string
	// VersionID and Seq are set for a link to one version. Seq identifies even a null one, so that the link never
	// opens its replacement.
	VersionID string
	Seq       history.Seq
	// FileShare is set for a link to a file, so that the link never opens another file of that name.
	FileShare        history.Seq
	By               history.Actor
	Created, Expires time.Time
	HasPassword      bool
}

// ShareSecrets are what is stored of a link's token and password.
type ShareSecrets struct {
	TokenHash []byte
	// SealedToken is nil if the token cannot be shown again.
	SealedToken  []byte
	PasswordHash string
}

// StoredShare is a link's row.
type StoredShare struct {
	Share
	ShareSecrets

	id   history.Seq
	null bool
}

func (r *StoredShare) fields() []any {
	return []any{
		&r.id, &r.Scope, &r.Bucket, &r.Key, &r.Seq, &r.null, &r.FileShare, pg.FromJSON(&r.By), &r.Expires,
		&r.TokenHash, &r.SealedToken, &r.PasswordHash,
	}
}

// shares returns unexpired links, newest first. The condition's arguments start at $3.
func (m *Keymap) shares(ctx context.Context, limit int, condition string, args ...any) ([]StoredShare, error) {
	shares, err := pg.All(ctx, m.db, (*StoredShare).fields, `
		SELECT s.id, s.scope, b.name, s.key, s.seq, s.is_null, s.file_share, s.actor, s.expires_at, s.token_hash, s.sealed_token, s.password_hash
		FROM shares s JOIN buckets b ON b.id = s.bucket
		WHERE s.expires_at > $1 AND `+condition+` ORDER BY s.id DESC LIMIT $2`, append([]any{m.Clock.Now(), limit}, args...)...)
	for i := range shares {
		share := &shares[i]
		share.ID = share.id.String()
		share.Created = share.id.Time()
		share.HasPassword = share.PasswordHash != ""
		if !share.Seq.IsZero() {
			share.VersionID = history.Entry{Seq: share.Seq, Null: share.null}.VersionID()
		}
	}
	return shares, err
}

// ShareFilter selects among a bucket's links.
type ShareFilter struct {
	// Key, unless it is nil, selects the links to one key or folder. The empty one is the bucket's top folder.
	Key *string
	// Maker, unless it is empty, is the id of the user who made them.
	Maker string
	Below history.Seq
	Limit int
}

// Shares lists a bucket's links.
func (m *Keymap) Shares(ctx context.Context, bucket int64, filter ShareFilter) ([]StoredShare, error) {
	const inBucket = `s.bucket = $3 AND s.id < $4 AND $5 IN ('', s.actor->>'user')`
	if filter.Key == nil {
		return m.shares(ctx, filter.Limit, inBucket, bucket, filter.Below, filter.Maker)
	}
	return m.shares(ctx, filter.Limit, inBucket+` AND s.key = $6`, bucket, filter.Below, filter.Maker, *filter.Key)
}

// ShareByID returns one link, or none.
func (m *Keymap) ShareByID(ctx context.Context, bucket string, id history.Seq) ([]StoredShare, error) {
	return m.shares(ctx, 1, `b.name = $3 AND s.id = $4`, bucket, id)
}

// ShareByToken returns one link, or none.
func (m *Keymap) ShareByToken(ctx context.Context, tokenHash []byte) ([]StoredShare, error) {
	return m.shares(ctx, 1, `s.token_hash = $3`, tokenHash)
}

// DropExpiredShares forgets the links that no longer work.
func (m *Keymap) DropExpiredShares(ctx context.Context) error {
	_, err := m.db.Exec(ctx, `DELETE FROM shares WHERE expires_at <= $1`, m.Clock.Now())
	return err
}

// AddShare stores a link to one of the op's Keys. The version is nil for a link to a folder.
func (t *Turn) AddShare(key Key, scope ShareScope, version *Version, lifetime time.Duration, secrets ShareSecrets) (Share, error) {
	id := t.Next(key)
	share := Share{
		ID: id.String(), Scope: scope, Bucket: key.Bucket, Key: key.Name, HasPassword: secrets.PasswordHash != "",
		By: Remembered(t.op.Actor), Created: id.Time(), Expires: id.Time().Add(lifetime),
	}
	detail := "until " + share.Expires.Format(time.RFC3339)
	switch scope {
	case ShareFolder:
		detail += ", to the whole folder"
	case ShareLatest:
		share.FileShare = version.FileShare
		detail += ", always to the latest version"
	default:
		share.VersionID = version.VersionID()
		share.Seq = version.Seq
	}
	t.Log(key, id, history.Event{Action: history.Shared, Version: share.Seq}, detail)
	var row pg.Columns
	row.Add(id, string(scope), t.round.bucketID(key), key.Name, share.Seq, share.VersionID == history.NullID, share.FileShare,
		pg.ToJSON(share.By), share.Expires, secrets.TokenHash, secrets.SealedToken, secrets.PasswordHash)
	return share, t.sql().db.Write(t.ctx, insertShares, &row)
}

var insertShares = pg.InsertInto("shares", `id uuid, scope text, bucket bigint, key text, seq uuid, is_null bool, file_share uuid,
	actor jsonb, expires_at timestamptz, token_hash bytea, sealed_token bytea, password_hash text`)

// DropShare removes a link to one of the op's Keys.
func (t *Turn) DropShare(key Key, share Share) error {
	t.Log(key, t.Next(key), history.Event{Action: history.ShareRevoked, Version: share.Seq}, "")
	_, err := t.sql().db.Exec(t.ctx, `DELETE FROM shares WHERE id = $1`, share.ID)
	return err
}
