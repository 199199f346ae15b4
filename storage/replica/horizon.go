package replica

import (
	"context"
	"time"

	"cairn/storage/internal/keymap"
)

// A bucket's horizon is the time up to which its tombstones have been dropped.
// It must not pass a removal that some linked site has yet to hear of.

// advanceHorizon moves a primary's horizon as far as is safe: to the start of the oldest among its links' last
// reconciliations, but no nearer to the present than TombstoneTTL. It does nothing while a former primary may return.
func (s *Site) advanceHorizon(c *keymap.SiteChange) error {
	sites := c.Replication
	links, err := c.Links()
	if err != nil {
		return err
	}
	if sites.Secondary || sites.Former != 0 {
		return nil
	}
	// No other Cairn lacks, or has yet to send, a change from before sites.CaughtUp.
	sites.CaughtUp = s.now()
	for _, link := range links {
		if !link.Plain && link.Reconciled.Before(sites.CaughtUp) {
			sites.CaughtUp = link.Reconciled
		}
	}
	if expired := s.now().Add(-s.TombstoneTTL); expired.Before(sites.CaughtUp) {
		sites.Horizon = later(sites.Horizon, expired)
	} else if !sites.CaughtUp.IsZero() {
		sites.Horizon = later(sites.Horizon, sites.CaughtUp.Add(-time.Microsecond))
	}
	sites.Reconciled = later(sites.Reconciled, sites.CaughtUp)
	return nil
}

// changeHorizon stores a change that may move the horizon, and then drops the tombstones behind it.
func (l *local) changeHorizon(ctx context.Context, change func(*keymap.SiteChange) error) error {
	if err := l.changeAndReload(ctx, change); err != nil {
		return err
	}
	for {
		dropped, err := l.Keymap.DropTombstones(ctx, l.bucket.ID, l.bucket.Replication.Horizon, 10*l.Batch)
		if err != nil {
			return err
		}
		if dropped == 0 {
			return l.Keymap.TidyHeldRemovals(ctx, l.bucket.ID)
		}
	}
}

// isStale reports whether a site with that horizon may have dropped tombstones that this one never saw.
func (l local) isStale(horizon time.Time) bool {
	return l.bucket.Replication != nil && l.bucket.Replication.Reconciled.Before(horizon)
}
