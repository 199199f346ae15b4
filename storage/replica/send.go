package replica

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"cairn/storage/internal/keymap"
	"cairn/storage/worker"
)

// withLinkLock runs work unless some node is sending over the link.
func (s *Site) withLinkLock(ctx context.Context, link keymap.Link, work func() error) (held bool, err error) {
	return worker.Hold(ctx, s.DB, fmt.Sprint("sending over link ", link.ID), work)
}

// turnLength is how long one link sends before the others get their turn.
const turnLength = 2 * time.Second

// Send calls the other site, and carries what is due for a while, unless another node is doing so.
func (s *Site) Send(ctx context.Context, link keymap.Link) error {
	_, err := s.withLinkLock(ctx, link, func() error {
		other, err := s.dial(ctx, link)
		if err == nil {
			err = other.send(ctx)
		}
		if err == nil {
			err = other.supply(ctx)
		}
		if other != nil && other.deposed() {
			err = other.retire(ctx, err)
		}
		var failure string
		if err != nil {
			failure = err.Error()
		}
		return errors.Join(err, s.Keymap.NoteCall(ctx, link.ID, s.now(), failure, err == nil && other.isDoubtful() || other.isUnsure()))
	})
	return err
}

// isDoubtful reports a site that remembers another reconciliation than this one does: one of the two was restored.
func (r *remote) isDoubtful() bool {
	return !r.link.Plain && !r.link.Reconciled.IsZero() && !r.deposed() && !r.last.Reconciled.Equal(later(r.link.Reconciled, r.last.Horizon))
}

// isUnsure reports a plain service that may yet carry out a request that was given up on.
func (r *remote) isUnsure() bool { return r != nil && r.service != nil && r.service.unanswered.Load() }

func (r *remote) send(ctx context.Context) error {
	batch := r.here.Batch
	if r.link.Plain {
		batch = min(batch, plainBatch)
	}
	for began, first := time.Now(), true; time.Since(began) < turnLength; first = false {
		keys, err := r.here.Keymap.DueKeys(ctx, r.link.ID, r.here.now(), batch)
		if err == nil && len(keys) == 0 && first {
			err = r.greet(ctx)
		}
		if err != nil || len(keys) == 0 {
			return err
		}
		if _, _, err := r.deliver(ctx, keys); err != nil {
			return err
		}
	}
	return nil
}

// deliver carries what is queued for some keys. It reports whether they have more, and which failed.
func (r *remote) deliver(ctx context.Context, keys []string) (more bool, failed map[string]error, err error) {
	limit := 2 * r.here.Batch
	queued, err := r.here.Keymap.QueuedFor(ctx, r.link.ID, keys, limit)
	if err != nil {
		return false, nil, err
	}
	if r.link.Plain {
		more = len(queued) == limit
		failed, err = r.deliverPlain(ctx, queued)
		return more, failed, err
	}
	positions := make([]keymap.Position, len(queued))
	for i, change := range queued {
		positions[i] = change.Position
	}
	carried, err := carry(ctx, r.here, r, positions)
	if err != nil {
		return false, nil, err
	}
	arrived := slices.DeleteFunc(queued, func(change keymap.Queued) bool { return carried.failed[change.Key] != nil })
	return len(positions) == limit, carried.failed, errors.Join(
		r.here.Keymap.Dequeue(ctx, r.link.ID, arrived), r.here.Keymap.Postpone(ctx, r.link.ID, carried.failed, r.here.now()))
}

// retire drops a deposed primary's link once it has handed all over, or has nobody to hand it to.
func (r *remote) retire(ctx context.Context, outcome error) error {
	unsent, err := r.here.Keymap.Unsent(ctx, r.link.ID, r.here.now().AddDate(1, 0, 0))
	if outranked := errors.Is(outcome, errOutranked); err != nil || !outranked && (outcome != nil || unsent.Changes > 0) {
		return errors.Join(outcome, err)
	}
	_, err = r.here.change(ctx, replicationActor, r.link.Bucket, func(c *keymap.SiteChange) error {
		if !c.IsSecondary() {
			return nil
		}
		c.Event = keymap.BucketEvent{Action: "remove-link", Detail: fmt.Sprintf("%s, after handing over", r.link.Name)}
		return c.DropLink(r.link.ID)
	})
	return err
}
