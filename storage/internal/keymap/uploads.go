package keymap

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/checksum"
	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// Upload is an unfinished multipart upload.
type Upload struct {
	ID    history.Seq
	Key   string
	Owner string
	Actor history.Actor
	UploadDescription

	bucket int64
}

// UploadDescription is what the finished version will carry.
type UploadDescription struct {
	Metadata Metadata          `json:"metadata"`
	Tags     map[string]string `json:"tags,omitempty"`
	ACL      access.ACL        `json:"acl,omitzero"`
	// Algorithm is computed for every part.
	Algorithm checksum.Algorithm `json:"algorithm,omitempty"`
	// FullObject asks for a checksum of the bytes, and not of the parts' checksums.
	FullObject bool `json:"full_object,omitempty"`
	// FileSize is the size of the finished object, if the uploader has announced it.
	FileSize int64 `json:"file_size,omitempty"`
}

// Part is one part of an upload. A finished version keeps the fields that have a JSON name.
type Part struct {
	Number   int          `json:"number"`
	Size     int64        `json:"size"`
	Checksum checksum.Sum `json:"checksum,omitzero"`
	ETag     string       `json:"-"`
	CRC32C   uint32       `json:"-"`
	Written  time.Time    `json:"-"`
	Content  Content      `json:"-"`
}

const selectUploads = `SELECT id, key, owner, actor, description, bucket FROM uploads `

func (u *Upload) fields() []any {
	return []any{&u.ID, &u.Key, &u.Owner, pg.FromJSON(&u.Actor), pg.FromJSON(&u.UploadDescription), &u.bucket}
}

// Upload returns one of a key's uploads, or nil.
func (s session) Upload(ctx context.Context, bucket int64, key string, id history.Seq) (*Upload, error) {
	var upload Upload
	found, err := s.db.One(ctx, selectUploads+`WHERE bucket = $1 AND key = $2 AND id = $3`, []any{bucket, key, id}, upload.fields()...)
	if !found {
		return nil, err
	}
	return &upload, nil
}

// Uploads lists uploads by key and then by age. Those of the key within.After are included if they began after
// afterID. It does not fold keys into folders, but if within.After is in a folder, it starts past that folder.
func (s session) Uploads(ctx context.Context, bucket int64, within Range, afterID history.Seq) ([]Upload, error) {
	args := within.args(bucket)[:4]
	if afterID.IsZero() || within.FolderOf(within.After) != "" || within.After < within.Prefix {
		afterID = history.Seq{}
	} else {
		args[1] = within.After
	}
	return pg.All(ctx, s.db, (*Upload).fields, selectUploads+`WHERE `+inRange+` AND (key > $2 OR id > $5) ORDER BY key, id LIMIT $4`,
		append(args, afterID)...)
}

// Parts lists an upload's parts by number.
func (s session) Parts(ctx context.Context, upload history.Seq, after, limit int) ([]Part, error) {
	fields := func(p *Part) []any {
		return []any{&p.Number, &p.Size, pg.FromJSON(&p.Checksum), &p.ETag, &p.CRC32C, &p.Written, &p.Content.Blob, &p.Content.List, &p.Content.Extents}
	}
	return pg.All(ctx, s.db, fields, `SELECT number, size, checksum, etag, crc32c, written_at, blob, list, extents
		FROM parts WHERE upload = $1 AND number > $2 ORDER BY number LIMIT $3`, upload, after, limit)
}

// Upload returns an upload of one of the op's Keys, or nil.
func (t *Turn) Upload(key Key, id history.Seq) (*Upload, error) {
	upload, err := t.round.Upload(t.ctx, t.round.bucketID(key), key.Name, id)
	return upload, t.readFailed(err)
}

// Parts returns an upload's parts.
func (t *Turn) Parts(upload *Upload, limit int) ([]Part, error) {
	parts, err := t.round.Parts(t.ctx, upload.ID, 0, limit)
	return parts, t.readFailed(err)
}

// PartSize returns the size of an upload's part, or 0 if it has none with that number.
func (t *Turn) PartSize(upload *Upload, number int) (int64, error) {
	var size int64
	_, err := t.round.db.One(t.ctx, `SELECT size FROM parts WHERE upload = $1 AND number = $2`, []any{upload.ID, number}, &size)
	return size, t.readFailed(err)
}

// StartUpload stores a new upload.
func (t *Turn) StartUpload(key Key, upload *Upload) error {
	_, err := t.sql().db.Exec(t.ctx, `INSERT INTO uploads (id, bucket, key, owner, actor, description) VALUES ($1, $2, $3, $4, $5, $6)`,
		upload.ID, t.round.bucketID(key), key.Name, upload.Owner, pg.ToJSON(upload.Actor), pg.ToJSON(upload.UploadDescription))
	return err
}

// StorePart adds a part, in place of any with its number.
func (t *Turn) StorePart(upload *Upload, part Part) error {
	replaced, err := t.round.references.releaseAll(t.ctx, t.sql(),
		`DELETE FROM parts WHERE upload = $1 AND number = $2 RETURNING blob, list, size`, upload.ID, part.Number)
	if err != nil {
		return err
	}
	t.round.usage.of(upload.bucket).UploadBytes += part.Size - replaced
	t.round.references.add(part.Content)
	var row pg.Columns
	row.Add(upload.ID, part.Number, part.Size, checksumJSON(part.Checksum), part.ETag, int64(part.CRC32C), part.Written,
		part.Content.Blob, part.Content.List, part.Content.Extents)
	return t.sql().db.Write(t.ctx, pg.InsertInto("parts", `upload uuid, number bigint, size bigint, checksum jsonb, etag text, crc32c bigint,
		written_at timestamptz, blob uuid, list uuid, extents bigint`), &row)
}

func dropUploads(condition string) string {
	return `WITH dropped AS (DELETE FROM uploads WHERE ` + condition + ` RETURNING id)
		DELETE FROM parts USING dropped WHERE upload = dropped.id RETURNING blob, list, size`
}

// DropUpload removes an upload and releases its parts.
func (t *Turn) DropUpload(upload *Upload) error {
	size, err := t.round.references.releaseAll(t.ctx, t.sql(), dropUploads(`id = $1`), upload.ID)
	t.round.usage.of(upload.bucket).UploadBytes -= size
	return err
}

func (s session) dropUploadsOf(ctx context.Context, bucket int64) error {
	released := newReferences()
	size, err := released.releaseAll(ctx, s, dropUploads(`bucket = $1`), bucket)
	if err != nil {
		return err
	}
	if err := released.store(ctx, s); err != nil {
		return err
	}
	return usageChanges{bucket: {UploadBytes: -size}}.store(ctx, s)
}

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
