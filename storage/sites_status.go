package storage

import (
	"cmp"
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
)

// LinkStatus is a link with what it has yet to carry.
type LinkStatus struct {
	Link
	Unsent keymap.Unsent
	// Lag is the age of the oldest unsent change.
	Lag time.Duration
}

// SiteStatus is a bucket's role among its sites, with the state of its links.
type SiteStatus struct {
	BucketUsage
	Links                    []LinkStatus
	Tombstones, HeldRemovals int64
}

// Sites describes to an admin every bucket that is a primary or a secondary.
func (s *Store) Sites(ctx context.Context, actor access.Actor) ([]SiteStatus, error) {
	return s.eachLinked(ctx, actor, s.siteStatus)
}

// SitesInBrief is Sites without the counts of tombstones and held removals, which take longer.
func (s *Store) SitesInBrief(ctx context.Context, actor access.Actor) ([]SiteStatus, error) {
	return s.eachLinked(ctx, actor, s.linkStatuses)
}

func (s *Store) eachLinked(ctx context.Context, actor access.Actor, describe func(context.Context, BucketUsage) (SiteStatus, error)) ([]SiteStatus, error) {
	if err := permit.Admin(actor); err != nil {
		return nil, err
	}
	buckets, err := s.keymap.ReplicatedBuckets(ctx)
	if err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	statuses := make([]SiteStatus, len(buckets))
	for i, bucket := range buckets {
		statuses[i], err = describe(ctx, bucket)
		if err != nil {
			return nil, s.core.Explain(ctx, err)
		}
	}
	return statuses, nil
}

// SitesOf describes one bucket's sites to an admin, or to someone who manages it. Its Replication is nil if it has none.
func (s *Store) SitesOf(ctx context.Context, actor access.Actor, name string) (SiteStatus, error) {
	bucket, err := s.core.OverseenBucket(ctx, actor, name)
	if err != nil {
		return SiteStatus{}, err
	}
	status, err := s.siteStatus(ctx, *bucket)
	return status, s.core.Explain(ctx, err)
}

func (s *Store) linkStatuses(ctx context.Context, bucket BucketUsage) (status SiteStatus, err error) {
	status.BucketUsage = bucket
	links, err := s.keymap.Links(ctx, bucket.ID)
	if err != nil {
		return status, err
	}
	for _, link := range links {
		now := s.keymap.Clock.Now()
		unsent, err := s.keymap.Unsent(ctx, link.ID, now)
		if err != nil {
			return status, err
		}
		link.SealedSecret = nil
		status.Links = append(status.Links, LinkStatus{Link: link, Unsent: unsent, Lag: now.Sub(cmp.Or(unsent.Oldest, now))})
	}
	return status, nil
}

func (s *Store) siteStatus(ctx context.Context, bucket BucketUsage) (SiteStatus, error) {
	status, err := s.linkStatuses(ctx, bucket)
	if err != nil {
		return status, err
	}
	status.Tombstones, err = s.keymap.Tombstones(ctx, bucket.ID)
	if err != nil {
		return status, err
	}
	status.HeldRemovals, err = s.keymap.CountHeldRemovals(ctx, bucket.ID)
	return status, err
}

// Presence says whether the site at the end of a link has a version.
type Presence struct {
	Link  string
	Plain bool
	// Arrived is false while the version, or a change to it, may still be on its way.
	Arrived bool
}

// SitesWith tells which other sites have an object. Only a primary knows.
func (s *Store) SitesWith(ctx context.Context, object *Object) (presences []Presence, err error) {
	if object.Bucket.Replication == nil || object.Bucket.IsSecondary() {
		return nil, nil
	}
	links, err := s.keymap.Links(ctx, object.Bucket.ID)
	if err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	for _, link := range links {
		queued, err := s.keymap.IsQueued(ctx, link.ID, object.Key, object.Seq)
		if err != nil {
			return nil, s.core.Explain(ctx, err)
		}
		// A version from before the link was added is copied by the first reconciliation, and not through the queue.
		copied := !link.NeedsReconcile && (!link.Reconciled.IsZero() || object.Modified().After(link.Created))
		kept := object.Latest || !link.Plain // A plain service gets only current objects.
		presences = append(presences, Presence{Link: link.Name, Plain: link.Plain, Arrived: copied && !queued && kept})
	}
	return presences, nil
}

// Problem is the link's last error: of a call, else of a change, else of a reconciliation.
func (l LinkStatus) Problem() string { return cmp.Or(l.Error, l.Unsent.Error, l.ReconcileError) }
