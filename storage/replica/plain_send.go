package replica

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/panics"
)

const (
	// A plain service takes a request for each change, so its batches are small.
	plainBatch      = 64
	plainKeysAtOnce = 8
	// Requests may cost money there, and no news can come of an idle one.
	plainHeartbeatEvery = time.Minute
)

// errNotTried leaves a key as it is in the queue, while the service seems to be away.
var errNotTried = errors.New("the service stopped answering")

// deliverPlain is deliver for a plain link. Its caller holds the link's lock, which keeps each key in order.
func (r *remote) deliverPlain(ctx context.Context, queued []keymap.Queued) (failed map[string]error, err error) {
	changes := map[string][]history.Seq{}
	for _, change := range queued {
		changes[change.Key] = append(changes[change.Key], change.Seq)
	}
	keys := slices.Sorted(maps.Keys(changes))
	before, err := r.here.Keymap.PlainCopies(ctx, r.link.ID, keys)
	if err != nil {
		return nil, err
	}
	copies, outcomes := make([]keymap.PlainCopy, len(keys)), make([]error, len(keys))
	var away atomic.Bool
	inParallel(len(keys), func(i int) {
		m := mirror{remote: r, PlainCopy: before[keys[i]]}
		if m.Key, outcomes[i] = keys[i], errNotTried; !away.Load() {
			outcomes[i] = panics.Catch(ctx, "copying over a plain link", func() error { return m.run(ctx, changes[m.Key]) })
		}
		if copies[i] = m.PlainCopy; errors.Is(outcomes[i], ErrUnreachable) {
			away.Store(true)
		}
	})
	failed = map[string]error{}
	for i, outcome := range outcomes {
		if outcome != nil {
			failed[keys[i]] = outcome
		}
	}
	if err := r.here.Keymap.NotePlainCopies(context.WithoutCancel(ctx), r.link.ID, copies); err != nil {
		return failed, err
	}
	arrived := slices.DeleteFunc(queued, func(change keymap.Queued) bool { return failed[change.Key] != nil })
	return failed, cmp.Or(r.here.Keymap.Dequeue(ctx, r.link.ID, arrived), r.blame(ctx, failed))
}

// blame puts off the keys that failed, unless the fault is the whole service's.
func (r *remote) blame(ctx context.Context, failed map[string]error) error {
	if len(failed) == 0 {
		return nil
	}
	if err := r.service.reach(ctx); err != nil {
		return err
	}
	tried := maps.Clone(failed)
	maps.DeleteFunc(tried, func(_ string, err error) bool { return errors.Is(err, errNotTried) })
	return r.here.Keymap.Postpone(ctx, r.link.ID, tried, r.here.now())
}

func inParallel(count int, work func(i int)) {
	var running sync.WaitGroup
	var next atomic.Int64
	for range min(count, plainKeysAtOnce) {
		running.Go(func() {
			for i := int(next.Add(1)) - 1; i < count; i = int(next.Add(1)) - 1 {
				work(i)
			}
		})
	}
	running.Wait()
}

// confirmPlain carries some keys' changes itself, or waits for whoever holds the link to do so.
func (r *remote) confirmPlain(ctx context.Context, keys []string) error {
	queue, limit := r.here.Keymap, 2*r.here.Batch
	awaited, err := queue.QueuedFor(ctx, r.link.ID, keys, limit)
	// A request that is cut off, because another link confirmed first, could land after a later one.
	deliver := func() error { return r.deliverAll(context.WithoutCancel(ctx), keys) }
	for deadline, first := time.Now().Add(r.here.SyncTimeout), true; err == nil && len(awaited) > 0; first = false {
		if held, err := r.here.withLinkLock(ctx, r.link, deliver); held || err != nil {
			return err
		}
		if time.Now().After(deadline) {
			return refuse("the link %s is busy with other changes", r.link.Name)
		}
		if first {
			err = queue.Expedite(ctx, r.link.ID, keys)
		}
		time.Sleep(pollEvery / 20)
		left, leftErr := queue.QueuedFor(ctx, r.link.ID, keys, limit)
		if err = cmp.Or(err, leftErr); len(awaited) == limit {
			awaited = left // There may be more than were read at first.
		} else if len(left) < limit {
			awaited = slices.DeleteFunc(awaited, func(change keymap.Queued) bool {
				return !slices.ContainsFunc(left, func(other keymap.Queued) bool { return other.Position == change.Position })
			})
		}
	}
	return err
}
