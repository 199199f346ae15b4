package replica

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/worker"
)

const (
	pollEvery = 200 * time.Millisecond
	// An idle link still calls, which is how a deposed primary learns of it.
	heartbeatEvery = 3 * time.Second
	longestBackOff = 15 * time.Second
	// Each link at work holds a connection to the database.
	linksAtOnce, failingLinksAtOnce = 6, 3
)

// pump is what this node remembers of a link between its turns.
type pump struct {
	busy    atomic.Bool
	backOff time.Duration
	next    time.Time
	// sent is the bucket's two sequencers at the last call.
	sent [2]history.Seq
}

// Run sends every link's changes until ctx ends. One node at a time works on each link.
func (s *Site) Run(ctx context.Context) {
	var running sync.WaitGroup
	defer running.Wait()
	// Calls to a site that does not answer take long, and must leave room for those to the others.
	sound, failing := make(chan struct{}, linksAtOnce), make(chan struct{}, failingLinksAtOnce)
	for ticks := time.Tick(pollEvery); ; {
		links, _ := s.Keymap.Links(ctx, 0) // The worker runner reports a database that is away.
		for _, link := range links {
			known, _ := s.pumps.LoadOrStore(link.ID, new(pump))
			if p := known.(*pump); p.busy.CompareAndSwap(false, true) {
				running.Go(func() {
					defer p.busy.Store(false)
					slots := sound
					if link.Error != "" {
						slots = failing
					}
					slots <- struct{}{}
					defer func() { <-slots }()
					s.turn(ctx, link, p)
				})
			}
		}
		select {
		case <-ctx.Done():
			return
		case <-ticks:
		}
	}
}

func (s *Site) turn(ctx context.Context, link keymap.Link, p *pump) {
	if time.Now().Before(p.next) {
		return
	}
	due, err := s.Keymap.DueKeys(ctx, link.ID, s.now(), 1)
	bucket, bucketErr := s.bucket(ctx, link.Bucket)
	if err != nil || bucketErr != nil {
		return
	}
	state := [2]history.Seq{bucket.State().ACLSeq, bucket.State().SettingsSeq}
	heartbeat := heartbeatEvery
	if link.Plain {
		heartbeat = plainHeartbeatEvery
	}
	if len(due) == 0 && state == p.sent && link.Error == "" && s.now().Sub(link.Heard) < heartbeat {
		return
	}
	if err := s.Send(ctx, link); err == nil {
		p.backOff, p.sent = 0, state
	} else if ctx.Err() == nil {
		if err.Error() != link.Error {
			s.Log.WarnContext(ctx, "a link is failing", "bucket", link.Bucket, "link", link.Name, "error", err)
		}
		p.backOff = min(2*p.backOff+pollEvery, longestBackOff)
		p.next = time.Now().Add(p.backOff)
	}
}

// holdLink runs work unless some node is sending over the link.
func (s *Site) holdLink(ctx context.Context, link keymap.Link, work func() error) (held bool, err error) {
	return worker.Hold(ctx, s.DB, fmt.Sprint("sending over link ", link.ID), work)
}

// turnLength is how long one link sends before the others get their turn.
const turnLength = 2 * time.Second

// Send calls the other site, and carries what is due for a while, unless another node is doing so.
func (s *Site) Send(ctx context.Context, link keymap.Link) error {
	_, err := s.holdLink(ctx, link, func() error {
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
	_, err = r.here.change(ctx, itself, r.link.Bucket, func(c *keymap.SiteChange) error {
		if !c.IsSecondary() {
			return nil
		}
		c.Event = keymap.BucketEvent{Action: "remove-link", Detail: fmt.Sprintf("%s, after handing over", r.link.Name)}
		return c.DropLink(r.link.ID)
	})
	return err
}
