package keymap

import (
	"context"
	"time"

	"cairn/storage/internal/pg"
)

// VersioningPolicy says how far a site insists on versioning.
type VersioningPolicy string

// The policies. Their values are stored.
const (
	// VersioningOptional leaves it to whoever makes a bucket.
	VersioningOptional VersioningPolicy = "optional"
	// VersioningDefault enables it in every new bucket.
	VersioningDefault VersioningPolicy = "default"
	// VersioningRequired also refuses to suspend it.
	VersioningRequired VersioningPolicy = "required"
)

// Protection is how a site guards against the loss of content. It is the site's own, and never travels.
type Protection struct {
	// SoftDelete is the period of every bucket that has none of its own.
	SoftDelete time.Duration `json:"soft_delete"`
	// SoftDeleteMin is the shortest period that a bucket may have.
	SoftDeleteMin time.Duration    `json:"soft_delete_min"`
	Versioning    VersioningPolicy `json:"versioning"`
}

// PeriodOf returns how long content that leaves a bucket's history now is kept. If that is 0, it is destroyed at once.
func (p Protection) PeriodOf(bucket *Bucket) time.Duration {
	period := p.SoftDelete
	if bucket.SoftDelete != nil {
		period = *bucket.SoftDelete
	}
	return max(period, p.SoftDeleteMin)
}

// SaveProtection stores the protection that the server runs with.
func (s session) SaveProtection(ctx context.Context, protection Protection) error {
	_, err := s.db.Exec(ctx, `UPDATE site SET protection = $1 WHERE protection <> $1`, pg.ToJSON(protection))
	return err
}

// LoadProtection decodes the saved protection over into. If none was saved, into keeps its values.
func (s session) LoadProtection(ctx context.Context, into *Protection) error {
	_, err := s.db.One(ctx, `SELECT protection FROM site`, nil, pg.FromJSON(into))
	return err
}

// periodScanner reads a nullable number of seconds.
type periodScanner struct{ target **time.Duration }

func (p periodScanner) Scan(source any) error {
	*p.target = nil
	if seconds, isSet := source.(int64); isSet {
		*p.target = new(time.Duration(seconds) * time.Second)
	}
	return nil
}

// secondsOf is the value that periodScanner reads.
func secondsOf(period *time.Duration) any {
	if period == nil {
		return nil
	}
	return int64(*period / time.Second)
}
