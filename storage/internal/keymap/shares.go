package keymap

import (
	"context"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// Share is a link that opens one version without a sign-in.
type Share struct {
	ID          string
	Bucket, Key string
	VersionID   string
	// Seq identifies the version, even a null one, so that the link never opens its replacement.
	Seq              history.Seq
	By               history.Actor
	Created, Expires time.Time
}

type shareRow struct {
	Share
	id   history.Seq
	null bool
}

func (r *shareRow) fields() []any {
	return []any{&r.id, &r.Bucket, &r.Key, &r.Seq, &r.null, pg.FromJSON(&r.By), &r.Expires}
}

// shares returns unexpired links, newest first. The condition's arguments start at $3.
func (m *Keymap) shares(ctx context.Context, limit int, condition string, args ...any) ([]Share, error) {
	rows, err := pg.All(ctx, m.db, (*shareRow).fields, `
		SELECT s.id, b.name, s.key, s.seq, s.is_null, s.actor, s.expires_at FROM shares s JOIN buckets b ON b.id = s.bucket
		WHERE s.expires_at > $1 AND `+condition+` ORDER BY s.id DESC LIMIT $2`, append([]any{m.Clock.Now(), limit}, args...)...)
	shares := make([]Share, len(rows))
	for i, row := range rows {
		row.ID = row.id.String()
		row.Created = row.id.Time()
		row.VersionID = history.Entry{Seq: row.Seq, Null: row.null}.VersionID()
		shares[i] = row.Share
	}
	return shares, err
}

// Shares lists a bucket's links whose ids are below a position. Unless key is empty, it lists only that key's.
func (m *Keymap) Shares(ctx context.Context, bucket int64, key string, below history.Seq, limit int) ([]Share, error) {
	return m.shares(ctx, limit, `s.bucket = $3 AND $4 IN ('', s.key) AND s.id < $5`, bucket, key, below)
}

// ShareByID returns one link, or none.
func (m *Keymap) ShareByID(ctx context.Context, bucket string, id history.Seq) ([]Share, error) {
	return m.shares(ctx, 1, `b.name = $3 AND s.id = $4`, bucket, id)
}

// ShareByToken returns one link, or none.
func (m *Keymap) ShareByToken(ctx context.Context, tokenHash []byte) ([]Share, error) {
	return m.shares(ctx, 1, `s.token_hash = $3`, tokenHash)
}

// DropExpiredShares forgets the links that no longer work.
func (m *Keymap) DropExpiredShares(ctx context.Context) error {
	_, err := m.db.Exec(ctx, `DELETE FROM shares WHERE expires_at <= $1`, m.Clock.Now())
	return err
}

// AddShare stores a link to a version of one of the op's Keys.
func (t *Turn) AddShare(key Key, version *Version, lifetime time.Duration, tokenHash []byte) (Share, error) {
	id := t.Next(key)
	share := Share{
		ID: id.String(), Bucket: key.Bucket, Key: key.Name, VersionID: version.VersionID(), Seq: version.Seq,
		By: Remembered(t.op.Actor), Created: id.Time(), Expires: id.Time().Add(lifetime),
	}
	t.Log(key, id, history.Event{Action: history.Shared, Version: version.Seq}, "until "+share.Expires.Format(time.RFC3339))
	_, err := t.sql().db.Exec(t.ctx, `
		INSERT INTO shares (id, bucket, key, seq, is_null, actor, expires_at, token_hash) VALUES ($1, $2, $3, $4, $5, $6, $7, $8)`,
		id, t.round.bucketID(key), key.Name, version.Seq, version.Null, pg.ToJSON(share.By), share.Expires, tokenHash)
	return share, err
}

// DropShare removes a link to a version of one of the op's Keys.
func (t *Turn) DropShare(key Key, share Share) error {
	t.Log(key, t.Next(key), history.Event{Action: history.ShareRevoked, Version: share.Seq}, "")
	_, err := t.sql().db.Exec(t.ctx, `DELETE FROM shares WHERE id = $1`, share.ID)
	return err
}
