package keymap

import (
	"context"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// UploadProgress is how far an upload has come.
type UploadProgress struct {
	Bytes int64
	// Active is when it began, or last took a part.
	Active time.Time
}

// UploadProgress adds up an upload's parts.
func (s session) UploadProgress(ctx context.Context, upload history.Seq) (progress UploadProgress, err error) {
	_, err = s.db.One(ctx, `SELECT coalesce(sum(size), 0), greatest(max(written_at), $2) FROM parts WHERE upload = $1`,
		[]any{upload, upload.Time()}, &progress.Bytes, &progress.Active)
	return progress, err
}

// UploadProgress adds up an upload's parts, under its key's lock.
func (t *Turn) UploadProgress(upload *Upload) (UploadProgress, error) {
	progress, err := t.round.UploadProgress(t.ctx, upload.ID)
	return progress, t.readFailed(err)
}

// FileUpload returns a user's newest upload to a key that has a FileSize, or nil.
func (s session) FileUpload(ctx context.Context, bucket int64, key, userID string) (*Upload, error) {
	var upload Upload
	found, err := s.db.One(ctx, selectUploads+`WHERE bucket = $1 AND key = $2 AND actor->>'user' = $3 AND description ? 'file_size'
		ORDER BY id DESC LIMIT 1`, []any{bucket, key, userID}, upload.fields()...)
	if !found {
		return nil, err
	}
	return &upload, nil
}

// IdleUpload names an upload that nobody is adding to.
type IdleUpload struct {
	ID  history.Seq
	Key Key
}

// IdleUploads lists the uploads, in any bucket, that have been idle since a time. It lists the oldest first,
// starting after an id.
func (s session) IdleUploads(ctx context.Context, since time.Time, after history.Seq, limit int) ([]IdleUpload, error) {
	fields := func(u *IdleUpload) []any { return []any{&u.ID, &u.Key.Bucket, &u.Key.Name} }
	return pg.All(ctx, s.db, fields, `
		SELECT u.id, (SELECT name FROM buckets WHERE id = u.bucket), u.key FROM uploads u
		WHERE u.id > $1 AND u.id < $2 AND NOT EXISTS (SELECT FROM parts WHERE upload = u.id AND written_at >= $3)
		ORDER BY u.id LIMIT $4`, after, history.First(since), since, limit)
}
