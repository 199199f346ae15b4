package replica

import (
	"context"
	"errors"
	"slices"
	"time"

	"cairn/storage/internal/keymap"
	"cairn/storage/internal/panics"
)

// Confirm carries a bucket's settings and some keys' changes over its synchronous links. It returns as soon
// as one site has them all, and they stay queued for the others. With nil keys it carries only the settings.
func (s *Site) Confirm(ctx context.Context, name string, keys []string) error {
	bucket, err := s.bucket(ctx, name)
	if err != nil {
		return err
	}
	links, err := s.Keymap.Links(ctx, bucket.ID)
	if err != nil {
		return err
	}
	links = slices.DeleteFunc(links, func(link keymap.Link) bool {
		return !link.Sync || link.Plain && keys == nil // A plain service gets no settings.
	})
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	outcomes := make(chan error, len(links))
	for _, link := range links {
		go func() {
			outcomes <- panics.Catch(ctx, "confirming over a link", func() error { return s.confirmOver(ctx, link, keys) })
		}()
	}
	var firstFailure error
	if bucket.IsSecondary() {
		firstFailure = errOutranked
	}
	for range links {
		err := <-outcomes
		if err == nil {
			return nil
		}
		if firstFailure == nil {
			firstFailure = err
		}
	}
	return firstFailure
}

func (s *Site) confirmOver(ctx context.Context, link keymap.Link, keys []string) error {
	other, err := s.dial(ctx, link, s.SyncTimeout)
	if err != nil {
		return err
	}
	switch {
	case link.Plain:
		err = other.confirmPlain(ctx, keys)
		if err != nil && other.hasUnansweredWrite() {
			// That write may still land, out of order, so the link needs a reconciliation.
			err = errors.Join(err, s.Keymap.NoteCall(context.WithoutCancel(ctx), link.ID, s.now(), err.Error(), true))
		}
	case keys == nil:
		err = other.greet(ctx)
	default:
		err = other.deliverAll(ctx, keys)
	}
	if err != nil {
		return err
	}
	if other.deposed() {
		return errOutranked // The change has arrived, but the new primary may have made it a held removal.
	}
	return nil
}

// deliverAll delivers all that is queued for some keys, and fails if any key does.
func (r *remote) deliverAll(ctx context.Context, keys []string) error {
	for {
		more, failed, err := r.deliver(ctx, keys)
		for _, failure := range failed {
			return failure
		}
		if err != nil || !more {
			return err
		}
	}
}

// confirmPlain delivers some keys' changes to a plain service. Only the holder of the link's lock
// may do that, so if someone else has the lock, it waits until they have delivered those changes.
func (r *remote) confirmPlain(ctx context.Context, keys []string) error {
	queue, limit := r.here.Keymap, r.here.changesPerDelivery()
	awaited, err := queue.QueuedFor(ctx, r.link.ID, keys, limit)
	if err != nil {
		return err
	}
	// Delivery goes on when another link confirms first, since a request that is cut off could land after a later one.
	deliver := func() error { return r.deliverAll(context.WithoutCancel(ctx), keys) }
	deadline := time.Now().Add(r.here.SyncTimeout)
	for first := true; len(awaited) > 0; first = false {
		if gotLock, err := r.here.withLinkLock(ctx, r.link, deliver); gotLock || err != nil {
			return err
		}
		if time.Now().After(deadline) {
			return refuse("the link %s is busy with other changes", r.link.Name)
		}
		if first {
			if err := queue.Expedite(ctx, r.link.ID, keys); err != nil {
				return err
			}
		}
		time.Sleep(pollEvery / 20)
		stillQueued, err := queue.QueuedFor(ctx, r.link.ID, keys, limit)
		if err != nil {
			return err
		}
		if len(awaited) == limit {
			awaited = stillQueued // There may be more than were read at first.
		} else if len(stillQueued) < limit {
			awaited = slices.DeleteFunc(awaited, func(change keymap.Queued) bool {
				return !slices.ContainsFunc(stillQueued, func(other keymap.Queued) bool { return other.Position == change.Position })
			})
		}
	}
	return nil
}
