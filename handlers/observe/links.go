package observe

import (
	"context"
	"time"

	"cairn/storage"
	"cairn/storage/accounts"
)

func reportLinks(ctx context.Context, store *storage.Store, r report) error {
	statuses, err := store.Sites(ctx, accounts.Operator)
	if err != nil {
		return err
	}
	for _, status := range statuses {
		bucket, sites := []string{"bucket", status.Name}, status.Replication
		r.flag("replica_primary", "Whether this site is the bucket's primary.", !sites.Secondary, bucket...)
		r.gauge("replica_epoch", "The bucket's epoch, which each promotion raises.", sites.Term.Epoch(), bucket...)
		r.flag("replica_awaits_former_primary", "Whether a deposed primary has yet to be reconciled or forgotten.", sites.Former != 0, bucket...)
		r.flag("replica_set_aside", "Whether versions have been set aside at this site.", sites.SetAside != "", bucket...)
		r.gauge("replica_tombstones", "Removals that the bucket remembers.", status.Tombstones, bucket...)
		r.gauge("replica_held_removals", "A deposed primary's removals that wait for the owner.", status.HeldRemovals, bucket...)
		for _, link := range status.Links {
			reportLink(r, link)
		}
	}
	return nil
}

func reportLink(r report, link storage.LinkStatus) {
	name := []string{"bucket", link.Bucket, "link", link.Name}
	r.flag("link_synchronous", "Whether writes wait for the link.", link.Sync, name...)
	r.flag("link_failing", "Whether the last call, a change or the last reconciliation failed.", link.Problem() != "", name...)
	r.gauge("link_lag_seconds", "Age of the oldest unsent change.", int64(link.Lag.Seconds()), name...)
	r.gauge("link_backlog_changes", "Changes that are not yet sent.", link.Unsent.Changes, name...)
	r.gauge("link_failing_changes", "Those of them that were refused, or failed.", link.Unsent.Failing, name...)
	r.gauge("link_repairs", "What the last reconciliation repaired.", link.Repaired, name...)
	r.instant("link_last_heard_timestamp_seconds", "When the other site last answered, or 0.", unlessZero(link.Heard), name...)
	r.instant("link_last_reconciled_timestamp_seconds", "When the last complete reconciliation began, or 0.", unlessZero(link.Reconciled), name...)
}

func unlessZero(at time.Time) *time.Time {
	if at.IsZero() {
		return nil
	}
	return &at
}
