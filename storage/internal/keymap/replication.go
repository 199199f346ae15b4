package keymap

import (
	"cmp"
	"context"
	"errors"
	"time"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// Term is one site's period as a bucket's primary. Its high bits are an epoch, and its low bits are the site's
// tag, which orders two sites that were promoted at once. The higher term wins.
type Term int64

// NewTerm returns a site's term in an epoch.
func NewTerm(epoch int64, site uint32) Term { return Term(epoch<<32 | int64(site)) }

// Epoch starts at 1, and each promotion raises it.
func (t Term) Epoch() int64 { return int64(t >> 32) }

// Site is the tag of the primary.
func (t Term) Site() uint32 { return uint32(t) }

// Replication is the role and the state of a bucket that is a primary or a secondary.
type Replication struct {
	// Family is the same at every site that has the bucket.
	Family    string `json:"family"`
	Term      Term   `json:"term"`
	Secondary bool   `json:"secondary,omitempty"`
	// Primary names the primary to a secondary's clients.
	Primary string `json:"primary,omitempty"`
	// Key is the only access key that may send changes here.
	Key string `json:"key,omitempty"`
	// Sync is true while a link is synchronous.
	Sync bool `json:"sync,omitempty"`
	// Former is the term of the primary that this one replaced, until the two have been reconciled.
	Former Term `json:"former,omitempty"`

	// Reconciled is the time up to which this site is sure to have heard of every removal.
	Reconciled time.Time `json:"reconciled,omitzero"`
	// CaughtUp is a time such that no site still has an earlier change to send.
	CaughtUp time.Time `json:"settled,omitzero"`
	// Horizon is the time up to which tombstones have been dropped.
	Horizon time.Time `json:"horizon,omitzero"`
	// SetAside names the bucket that has this site's extra versions, if it had any when it was seeded afresh.
	SetAside string `json:"set_aside,omitempty"`
}

// PrimaryName returns Primary for use in a message. A site that has never been served has no name yet.
func (r *Replication) PrimaryName() string {
	return cmp.Or(r.Primary, "which has not yet given its name")
}

// IsSecondary reports whether the bucket takes changes only from another site.
func (b *Bucket) IsSecondary() bool { return b.Replication != nil && b.Replication.Secondary }

// ErrSecondary refuses a change to a secondary that does not come from another site.
var ErrSecondary = errors.New("the bucket is a secondary")

// Reaps returns the reaping that is in force at this site.
func (b *Bucket) Reaps() history.Reaping {
	policy := history.DefaultReaping
	if b.Reaping != nil {
		policy = *b.Reaping
	}
	if b.Replication != nil {
		policy.ReconciledUntil = &b.Replication.CaughtUp
	}
	if b.IsSecondary() {
		policy.InBand, policy.Background = false, false
	}
	return policy
}

// BucketState is what sites share of a bucket itself.
type BucketState struct {
	ACL         access.ACL  `json:"acl"`
	ACLSeq      history.Seq `json:"acl_seq"`
	Settings    Settings    `json:"settings"`
	SettingsSeq history.Seq `json:"settings_seq"`
}

// State returns the shared part of a bucket.
func (b *Bucket) State() BucketState {
	return BucketState{ACL: b.ACL, ACLSeq: b.aclSeq, Settings: b.Settings, SettingsSeq: b.settingsSeq}
}

// SiteChange is a change to a bucket's replication and links. No write is in flight in the bucket meanwhile.
type SiteChange struct {
	*BucketUsage
	// Event is logged unless it has no action.
	Event BucketEvent

	ctx context.Context //nolint:containedctx // it lives within one call
	s   session
}

// Adopt takes from another site's state whatever is newer, or with force all of it.
func (c *SiteChange) Adopt(state BucketState, force bool) {
	if force || state.ACLSeq.After(c.aclSeq) {
		c.ACL, c.aclSeq = state.ACL, state.ACLSeq
	}
	if force || state.SettingsSeq.After(c.settingsSeq) {
		c.Settings, c.settingsSeq = state.Settings, state.SettingsSeq
	}
}

// ErrNoBucket reports a bucket that does not exist.
var ErrNoBucket = errors.New("the bucket does not exist")

// ChangeSites lets change edit a bucket's replication and links under the bucket's lock. It stores the result, and
// returns the bucket.
func (m *Keymap) ChangeSites(ctx context.Context, actor access.Actor, name string, change func(*SiteChange) error) (changed *Bucket, err error) {
	err = m.withBucketLocked(ctx, name, func(s session, bucket *BucketUsage) error {
		if bucket == nil {
			return ErrNoBucket
		}
		c := &SiteChange{BucketUsage: bucket, ctx: ctx, s: s}
		if err := change(c); err != nil {
			return err
		}
		changed = &bucket.Bucket
		return c.store(actor, m.Clock.Next(history.Seq{}))
	})
	return changed, err
}

func (c *SiteChange) store(actor access.Actor, at history.Seq) (err error) {
	if c.Replication == nil {
		_, err = c.s.db.Exec(c.ctx, `WITH held AS (DELETE FROM held_removals WHERE bucket = $1) DELETE FROM tombstones WHERE bucket = $1`, c.ID)
	} else {
		_, err = c.s.db.One(c.ctx, `SELECT EXISTS (SELECT FROM links WHERE bucket = $1 AND target ? 'sync')`, []any{c.ID}, &c.Replication.Sync)
	}
	if err != nil {
		return err
	}
	_, err = c.s.db.Exec(c.ctx, `UPDATE buckets SET replication = $2, acl = $3, acl_seq = $4, settings = $5, settings_seq = $6,
		was_linked = was_linked OR $2::jsonb IS NOT NULL, removals_known_since = CASE WHEN $7 THEN $8 ELSE removals_known_since END,
		past_known_since = CASE WHEN $7 THEN $8 ELSE coalesce(past_known_since, $8) END WHERE id = $1`,
		c.ID, pg.ToJSONOrNull(c.Replication), aclJSON(c.ACL), c.aclSeq, pg.ToJSON(c.Settings), c.settingsSeq, c.Event.Action == history.BecameSecondary, at.Time())
	if err != nil || c.Event.Action == "" {
		return err
	}
	return c.s.logBucketEvent(c.ctx, c.ID, at, actor, c.Event)
}

// ReplicatedBuckets returns the buckets that are a primary or a secondary, by name.
func (s session) ReplicatedBuckets(ctx context.Context) ([]BucketUsage, error) {
	return pg.All(ctx, s.db, (*BucketUsage).fields, selectBuckets+`WHERE b.replication IS NOT NULL ORDER BY b.name`)
}

// SaveSiteSettings stores, as JSON, how this site runs replication.
func (s session) SaveSiteSettings(ctx context.Context, settings any) error {
	_, err := s.db.Exec(ctx, `UPDATE site SET replication = $1 WHERE replication <> $1`, pg.ToJSON(settings))
	return err
}

// LoadSiteSettings decodes the saved settings over into. Fields that were never saved keep their values.
func (s session) LoadSiteSettings(ctx context.Context, into any) error {
	_, err := s.db.One(ctx, `SELECT replication FROM site`, nil, pg.FromJSON(into))
	return err
}
