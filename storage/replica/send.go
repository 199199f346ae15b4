package replica

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/replica/mirror"
	"cairn/storage/worker"
)

// turnLength is how long one link sends before the others get their turn.
const turnLength = 2 * time.Second

// withLinkLock runs work, unless some node is already sending over the link.
func (s *Site) withLinkLock(ctx context.Context, link keymap.Link, work func() error) (gotLock bool, err error) {
	return worker.TryWithLock(ctx, s.DB, fmt.Sprint("sending over link ", link.ID), work)
}

// Send gives a link one turn, unless another node is sending over it. It records the outcome in the link's row.
func (s *Site) Send(ctx context.Context, link keymap.Link) error {
	_, err := s.withLinkLock(ctx, link, func() error {
		needsReconcile, err := s.takeTurn(ctx, link)
		var failure string
		if err != nil {
			failure = err.Error()
		}
		return errors.Join(err, s.Keymap.NoteCall(ctx, link.ID, s.now(), failure, needsReconcile))
	})
	return err
}

func (s *Site) takeTurn(ctx context.Context, link keymap.Link) (needsReconcile bool, err error) {
	other, err := s.dial(ctx, link, backgroundTimeout)
	if err != nil {
		return false, err
	}
	err = other.sendDue(ctx)
	if err == nil {
		err = other.sendRequestedBlobs(ctx)
	}
	if other.deposed() {
		err = other.retire(ctx, err)
	}
	return other.hasUnansweredWrite() || err == nil && other.eitherSiteWasRestored(), err
}

// eitherSiteWasRestored reports whether the other site remembers another reconciliation than this one does.
// That happens when one of the two has been restored from a backup.
func (r *remote) eitherSiteWasRestored() bool {
	if r.link.Plain || r.link.Reconciled.IsZero() || r.deposed() {
		return false
	}
	return !r.last.Reconciled.Equal(later(r.link.Reconciled, r.last.Horizon))
}

// hasUnansweredWrite reports whether a plain service may yet carry out a request that was given up on.
func (r *remote) hasUnansweredWrite() bool { return r.mirror != nil && r.mirror.HasUnansweredWrite() }

// sendDue delivers due keys until the turn is over. If none is due, it still makes one call.
func (r *remote) sendDue(ctx context.Context) error {
	batch := r.here.Batch
	if r.link.Plain {
		batch = min(batch, mirror.MaxBatch)
	}
	began := time.Now()
	for first := true; time.Since(began) < turnLength; first = false {
		keys, err := r.here.Keymap.DueKeys(ctx, r.link.ID, r.here.now(), batch)
		switch {
		case err != nil:
			return err
		case len(keys) == 0 && first:
			return r.greet(ctx)
		case len(keys) == 0:
			return nil
		}
		if _, _, err := r.deliver(ctx, keys); err != nil {
			return err
		}
	}
	return nil
}

// changesPerDelivery is the most queued changes that one call of deliver reads.
func (s *Site) changesPerDelivery() int { return 2 * s.Batch }

// deliver sends what is queued for some keys. It reports whether they may have more, and which of them failed.
func (r *remote) deliver(ctx context.Context, keys []string) (more bool, failed map[string]error, err error) {
	limit := r.here.changesPerDelivery()
	queued, err := r.here.Keymap.QueuedFor(ctx, r.link.ID, keys, limit)
	if err != nil {
		return false, nil, err
	}
	more = len(queued) == limit
	if r.link.Plain {
		failed, err = r.mirror.Deliver(ctx, queued)
		return more, failed, err
	}
	positions := make([]keymap.Position, len(queued))
	for i, change := range queued {
		positions[i] = change.Position
	}
	sent, err := transferRecords(ctx, r.here, r, positions)
	if err != nil {
		return false, nil, err
	}
	arrived := slices.DeleteFunc(queued, func(change keymap.Queued) bool { return sent.failed[change.Key] != nil })
	dequeueErr := r.here.Keymap.Dequeue(ctx, r.link.ID, arrived)
	postponeErr := r.here.Keymap.Postpone(ctx, r.link.ID, sent.failed, r.here.now())
	return more, sent.failed, errors.Join(dequeueErr, postponeErr)
}

// retire drops a deposed primary's link once it has handed everything over, or if the other
// site is not its successor and so takes nothing. Otherwise it returns turnErr, the outcome of the turn.
func (r *remote) retire(ctx context.Context, turnErr error) error {
	// Looking a year ahead also counts the changes that were queued before the clock was set back.
	unsent, err := r.here.Keymap.Unsent(ctx, r.link.ID, r.here.now().AddDate(1, 0, 0))
	if err != nil {
		return errors.Join(turnErr, err)
	}
	handedOver := turnErr == nil && unsent.Changes == 0
	if !handedOver && !errors.Is(turnErr, errOutranked) {
		return turnErr
	}
	_, err = r.here.change(ctx, replicationActor, r.link.Bucket, func(c *keymap.SiteChange) error {
		if !c.IsSecondary() {
			return nil // The bucket has been promoted again meanwhile.
		}
		c.Event = keymap.BucketEvent{Action: history.LinkRemoved, Detail: fmt.Sprintf("%s, after handing over", r.link.Name)}
		return c.DropLink(r.link.ID)
	})
	return err
}
