package replica

import (
	"cmp"
	"context"
	"errors"
	"time"

	"cairn/storage/internal/keymap"
	"cairn/storage/worker"
)

// Reconcile makes the two ends of a link the same, and counts the repairs. It is
// complete only when the other site has all that was queued when the comparison ended.
func (s *Site) Reconcile(ctx context.Context, link keymap.Link, progress func(repaired int64) error) (repaired int64, err error) {
	r := &reconciler{progress: progress}
	if r.remote, err = s.dial(ctx, link); err == nil {
		err = r.run(ctx)
	}
	if err != nil && ctx.Err() == nil && !errors.Is(err, worker.ErrPaused) {
		err = errors.Join(err, s.Keymap.NoteUnreconciled(ctx, link.ID, err.Error()))
	}
	return r.repaired, err
}

func (r *reconciler) run(ctx context.Context) error {
	if r.link.Plain {
		return r.runPlain(ctx)
	}
	if err := r.greet(ctx); err != nil {
		return err
	}
	var began time.Time
	// With no write in flight, every earlier change is in the tables and in the queue.
	bucket, err := r.here.change(ctx, replicationActor, r.link.Bucket, func(*keymap.SiteChange) error {
		began = r.here.now()
		return nil
	})
	if err != nil {
		return err
	}
	if r.here.bucket = bucket; r.deposed() {
		return errOutranked
	}
	r.forgotten, r.stale = later(bucket.Replication.Horizon, r.last.Horizon), r.here.isStale(r.last.Horizon)
	if err := r.compare(ctx); err != nil {
		return err
	}
	if err := cmp.Or(r.drain(ctx), r.failure); err != nil {
		return err
	}
	if _, err := r.ask(ctx, opFinish, request{Began: began, Forgotten: r.forgotten}, nil); err != nil {
		return err
	}
	return r.here.noteReconciled(ctx, func(c *keymap.SiteChange) error {
		sites := c.Replication
		sites.Reconciled, sites.Horizon = later(sites.Reconciled, r.forgotten), later(sites.Horizon, r.forgotten)
		if sites.Former.Site() == r.link.Site {
			sites.Former = 0
		}
		return cmp.Or(c.NoteReconciled(r.link.ID, began, r.repaired), r.here.advanceHorizon(c))
	})
}

// drain sends what is queued by now, or waits for the node that is sending it.
func (r *reconciler) drain(ctx context.Context) error {
	upTo := r.here.now()
	for err := r.here.Keymap.Hasten(ctx, r.link.ID, upTo); ; time.Sleep(pollEvery / 4) {
		if err == nil {
			err = cmp.Or(r.here.Send(ctx, r.link), r.progress(r.repaired))
		}
		unsent, unsentErr := r.here.Keymap.Unsent(ctx, r.link.ID, upTo)
		if err = cmp.Or(err, unsentErr); err != nil || unsent.Changes == 0 {
			return err
		}
		if unsent.Changes == unsent.Failing {
			return refuse("%d changes cannot be sent, such as %s", unsent.Failing, unsent.Error)
		}
	}
}

// advanceHorizon works out what no site can still be missing or holding back.
func (s *Site) advanceHorizon(c *keymap.SiteChange) error {
	sites := c.Replication
	links, err := c.Links()
	if err != nil || sites.Secondary || sites.Former != 0 {
		return err
	}
	sites.Settled = s.now()
	for _, link := range links {
		if !link.Plain && link.Reconciled.Before(sites.Settled) {
			sites.Settled = link.Reconciled
		}
	}
	if expired := s.now().Add(-s.TombstoneTTL); expired.Before(sites.Settled) {
		sites.Horizon = later(sites.Horizon, expired)
	} else if !sites.Settled.IsZero() {
		sites.Horizon = later(sites.Horizon, sites.Settled.Add(-time.Microsecond))
	}
	sites.Reconciled = later(sites.Reconciled, sites.Settled)
	return nil
}

// noteReconciled stores a change that may move the horizon, and then drops the tombstones behind it.
func (l *local) noteReconciled(ctx context.Context, change func(*keymap.SiteChange) error) error {
	bucket, err := l.change(ctx, replicationActor, l.bucket.Name, change)
	if err != nil {
		return err
	}
	l.bucket = bucket
	for dropped := int64(1); dropped > 0 && err == nil; {
		dropped, err = l.Keymap.DropTombstones(ctx, bucket.ID, bucket.Replication.Horizon, 10*l.Batch)
	}
	return cmp.Or(err, l.Keymap.TidyHeldRemovals(ctx, bucket.ID))
}
