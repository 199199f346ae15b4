package keymap

import (
	"context"
	"time"

	"cairn/storage/internal/pg"
)

// Link carries a primary bucket's changes to another endpoint.
type Link struct {
	ID       int64
	BucketID int64
	Bucket   string
	Name     string
	Target
	Term    Term
	Created time.Time
	// Reconciled is when the last completed reconciliation began, and Repaired counts the differences that it
	// found.
	Reconciled time.Time
	Repaired   int64
	// NeedsReconcile asks for a reconciliation before the next one is due.
	NeedsReconcile bool
	// Heard is when the other site last answered.
	Heard time.Time
	// Error is that of the last call, and ReconcileError that of the last reconciliation.
	Error, ReconcileError string
}

// Target is the other end of a link.
type Target struct {
	Endpoint     string `json:"endpoint"`
	RemoteBucket string `json:"bucket"`
	Region       string `json:"region,omitempty"`
	AccessKey    string `json:"access_key"`
	SealedSecret []byte `json:"sealed_secret"`
	Sync         bool   `json:"sync,omitempty"`
	// Plain is any S3 service, which gets the current objects and not the history.
	Plain bool `json:"plain,omitempty"`
	// HostStyle calls a plain service at BUCKET.HOST instead of HOST/BUCKET.
	HostStyle bool `json:"host_style,omitempty"`
	// Site is the other Cairn's tag.
	Site uint32 `json:"site,omitempty"`
}

func (l *Link) fields() []any {
	return []any{
		&l.ID, &l.BucketID, &l.Bucket, &l.Name, pg.FromJSON(&l.Target), &l.Term, &l.Created, pg.OrZero(&l.Reconciled), &l.Repaired,
		&l.NeedsReconcile, pg.OrZero(&l.Heard), &l.Error, &l.ReconcileError,
	}
}

// Links returns a bucket's links, or with 0 every bucket's.
func (s session) Links(ctx context.Context, bucket int64) ([]Link, error) {
	return pg.All(context.WithoutCancel(ctx), s.db, (*Link).fields, `
		SELECT l.id, l.bucket, b.name, l.name, target, term, l.created_at, reconciled_at, repaired, doubted, heard_at, error, reconcile_error
		FROM links l JOIN buckets b ON b.id = l.bucket WHERE $1::bigint IN (0, l.bucket) ORDER BY b.name, l.name`, bucket)
}

// Links returns the bucket's links.
func (c *SiteChange) Links() ([]Link, error) { return c.s.Links(c.ctx, c.ID) }

// AddLink stores a new link.
func (c *SiteChange) AddLink(link Link) error {
	_, err := c.s.db.Exec(c.ctx, `INSERT INTO links (id, bucket, name, target, term, created_at) VALUES ($1, $2, $3, $4, $5, $6)`,
		link.ID, c.ID, link.Name, pg.ToJSON(link.Target), link.Term, link.Created)
	return err
}

// DropLink removes a link with all that it had yet to carry.
func (c *SiteChange) DropLink(id int64) error {
	_, err := c.s.db.Exec(c.ctx, `WITH unsent AS (DELETE FROM outbox WHERE link = $1) DELETE FROM links WHERE id = $1`, id)
	return err
}

// RenewLinks puts the bucket's links under its present term, and asks for a reconciliation of each.
func (c *SiteChange) RenewLinks() error {
	_, err := c.s.db.Exec(c.ctx, `UPDATE links SET term = $2, doubted = true WHERE bucket = $1`, c.ID, c.Replication.Term)
	return err
}

// RequestReconcile asks for a reconciliation of each of a bucket's links.
func (s session) RequestReconcile(ctx context.Context, bucket int64) error {
	_, err := s.db.Exec(ctx, `UPDATE links SET doubted = true, reconcile_error = '' WHERE bucket = $1`, bucket)
	return err
}

// NoteReconciled records a completed reconciliation.
func (c *SiteChange) NoteReconciled(link int64, began time.Time, repaired int64) error {
	_, err := c.s.db.Exec(c.ctx, `UPDATE links SET reconciled_at = $2, repaired = $3, doubted = false, reconcile_error = '' WHERE id = $1`,
		link, began, repaired)
	return err
}

// NoteUnreconciled records why a reconciliation did not complete.
func (s session) NoteUnreconciled(ctx context.Context, link int64, failure string) error {
	_, err := s.db.Exec(ctx, `UPDATE links SET reconcile_error = $2 WHERE id = $1`, link, failure)
	return err
}

// NoteCall records how a call went. Failure is empty if it was answered.
func (s session) NoteCall(ctx context.Context, link int64, at time.Time, failure string, needsReconcile bool) error {
	_, err := s.db.Exec(ctx, `UPDATE links SET heard_at = CASE WHEN $3 = '' THEN $2 ELSE heard_at END, error = $3, doubted = doubted OR $4
		WHERE id = $1`, link, at, failure, needsReconcile)
	return err
}
