package activity

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/burst"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/internal/pg"
	"cairn/storage/paging"
	"cairn/storage/valid"
)

// This file lists and dismisses the bursts that burst_detect.go has stored.

// Bursts returns a bucket's bursts, newest first, to someone who may manage it.
func (s *Service) Bursts(ctx context.Context, actor access.Actor, name string, query BurstQuery) (paging.Page[burst.Burst], error) {
	bucket, err := s.core.BucketFor(ctx, actor, access.Manage, name)
	if err != nil {
		return paging.Page[burst.Burst]{}, err
	}
	if err := valid.Text(query.After); err != nil {
		return paging.Page[burst.Burst]{}, err
	}
	limit := paging.Size(query.Limit)
	query.Limit = limit + 1
	bursts, err := s.queries.bursts(ctx, bucket.ID, query)
	return paging.Cut(bursts, limit, func(b burst.Burst) string { return b.ID }), s.core.Explain(ctx, err)
}

// BucketBurst is a burst, with the names of its bucket and of that bucket's owner.
type BucketBurst struct {
	Bucket, Owner string
	burst.Burst
}

// OpenBursts returns to an admin the newest bursts of all buckets that are neither usual nor dismissed.
func (s *Service) OpenBursts(ctx context.Context, actor access.Actor, limit int) ([]BucketBurst, error) {
	if err := permit.Admin(actor); err != nil {
		return nil, err
	}
	fields := func(b *BucketBurst) []any { return append([]any{&b.Bucket, &b.Owner}, burstFields(&b.Burst)...) }
	bursts, err := pg.All(ctx, s.queries.db, fields, `
		SELECT b.name, coalesce(o.name, ''), found.* FROM buckets b LEFT JOIN users o ON o.id = b.owner, LATERAL (
			SELECT `+burstColumns+` FROM bursts WHERE bucket = b.id AND `+isOpenBurst+` ORDER BY first_at DESC LIMIT $1) found
		WHERE b.name IS NOT NULL ORDER BY found.first_at DESC, found.id LIMIT $1`, limit)
	return bursts, s.core.Explain(ctx, err)
}

// DismissBurst hides a burst's notice from everyone, or shows it again.
func (s *Service) DismissBurst(ctx context.Context, actor access.Actor, name, id string, dismiss bool) error {
	bucket, err := s.core.BucketFor(ctx, actor, access.Configure, name)
	if err != nil {
		return err
	}
	if err := valid.Text(id); err != nil {
		return err
	}
	found, err := s.queries.setDismissed(ctx, actor, bucket.ID, id, dismiss)
	if err != nil {
		return s.core.Explain(ctx, err)
	}
	if !found {
		return errs.NoSuchBurst
	}
	return nil
}

const burstColumns = `id, actor, first_at, last_at, last_loss_at, is_cut, is_usual, folder,
	created, overwritten, deleted, purged, restored, lost_when_dismissed`

func burstFields(b *burst.Burst) []any {
	return []any{
		&b.ID, pg.FromJSON(&b.By), &b.First, &b.Last, &b.LastLoss, &b.Cut, &b.Usual, &b.Folder,
		&b.Created, &b.Overwritten, &b.Deleted, &b.Purged, &b.Restored, &b.LostWhenDismissed,
	}
}

// BurstQuery selects a bucket's bursts.
type BurstQuery struct {
	// Open leaves out those that are usual or dismissed.
	Open bool
	// Since leaves out those that ended before it.
	Since time.Time
	// After is the id of the burst that the last page ended on.
	After string
	Limit int
}

// isOpenBurst is true of a burst that has a notice. A dismissed one is open again once it has grown by half.
const isOpenBurst = `NOT (is_usual OR 2 * (overwritten + deleted + purged) < 3 * lost_when_dismissed)`

// bursts returns bursts, newest first.
func (q queries) bursts(ctx context.Context, bucket int64, query BurstQuery) ([]burst.Burst, error) {
	return pg.All(ctx, q.db, burstFields, `SELECT `+burstColumns+` FROM bursts
		WHERE bucket = $1 AND last_at >= $2 AND (NOT $3 OR `+isOpenBurst+`)
			AND ($4 = '' OR (first_at, id) < (SELECT first_at, id FROM bursts WHERE bucket = $1 AND id = $4))
		ORDER BY first_at DESC, id DESC LIMIT $5`, bucket, query.Since, query.Open, query.After, query.Limit)
}

// setDismissed hides or shows a burst's notice, and reports whether there is such a burst.
func (q queries) setDismissed(ctx context.Context, actor access.Actor, bucket int64, id string, dismiss bool) (found bool, err error) {
	err = q.transact(ctx, func(q queries) error {
		var b burst.Burst
		found, err = q.db.One(ctx, `UPDATE bursts SET lost_when_dismissed = CASE WHEN $3 THEN overwritten + deleted + purged ELSE 0 END
			WHERE bucket = $1 AND id = $2 RETURNING `+burstColumns, []any{bucket, id, dismiss}, burstFields(&b)...)
		if !found || !dismiss {
			return err
		}
		return q.keymap.LogEvent(ctx, q.db, bucket, actor, keymap.BucketEvent{Action: history.BurstDismissed, Detail: b.Sentence()})
	})
	return found, err
}
