package keymap

import (
	"context"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// Assembly is what a version was put together from. It can be long, so reads
// of a version leave it out.
type Assembly struct {
	Upload  string      `json:"upload,omitempty"`
	Parts   []Part      `json:"parts,omitempty"`
	Sources []Component `json:"sources,omitempty"`
}

// Component is one source of a composite, as it was then.
type Component struct {
	Bucket    string `json:"bucket,omitempty"`
	Key       string `json:"key,omitempty"`
	VersionID string `json:"version,omitempty"`
	Size      int64  `json:"size"`
}

// Assembly returns how a version was made; nil if it no longer exists.
func (s session) Assembly(ctx context.Context, bucket int64, key string, seq history.Seq) (*Assembly, error) {
	var assembly Assembly
	found, err := s.db.One(ctx, `SELECT assembly FROM versions WHERE bucket = $1 AND key = $2 AND seq = $3`,
		[]any{bucket, key, seq}, pg.FromJSON(&assembly))
	if !found {
		return nil, err
	}
	return &assembly, nil
}

// Completed returns the version that an upload became, or nil unless it is among the key's 16 newest entries.
func (t *Turn) Completed(key Key, upload history.Seq) (*Version, error) {
	var version Version
	found, err := t.round.db.One(t.ctx, `SELECT `+versionColumns+`, `+latestIsMarkerColumn+`
		FROM (SELECT * FROM versions WHERE bucket = $1 AND key = $2 ORDER BY seq DESC LIMIT 16) v
		WHERE assembly->>'upload' = $3`, []any{t.round.bucketID(key), key.Name, upload.String()}, version.fields()...)
	if !found {
		return nil, t.readFailed(err)
	}
	return &version, nil
}
