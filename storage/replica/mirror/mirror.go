// Package mirror copies a bucket's current objects to a plain S3 service, which knows nothing of
// Cairn's histories. Package replica decides when to send and to compare, and calls this one for a plain link.
package mirror

import (
	"cmp"
	"context"
	"errors"
	"io"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/panics"
	"cairn/storage/replica/internal/transport"
)

const (
	// MaxBatch is the most keys to deliver in one batch. It is small, since a service takes a request for each change.
	MaxBatch = 64
	// HeartbeatEvery is how often an idle link calls. That is seldom: requests may cost money, and a service has no news.
	HeartbeatEvery = time.Minute

	keysAtOnce = 8
)

// Source is the bucket at this site, and the link that a Mirror works for.
type Source struct {
	Keymap *keymap.Keymap
	Log    *slog.Logger
	// Open reads a version's verified bytes.
	Open func(context.Context, keymap.Found) io.ReadSeekCloser
	// PageSize is the number of keys that a comparison reads at a time.
	PageSize int
	Link     keymap.Link
	// Family identifies the bucket, and is the same at every Cairn that has it.
	Family string
}

// Mirror is the service at the other end of a plain link.
type Mirror struct {
	Source
	service *service
}

// New prepares to call a service. The timeout is how long a request may go without moving a byte.
func New(from Source, to transport.Endpoint, timeout time.Duration) (*Mirror, error) {
	service, err := newService(to, timeout)
	if err != nil {
		return nil, err
	}
	return &Mirror{Source: from, service: service}, nil
}

func (m *Mirror) now() time.Time { return m.Keymap.Clock.Now().Truncate(time.Microsecond) }

// Ping checks that the service's bucket is there, and that the link's key may list it.
func (m *Mirror) Ping(ctx context.Context) error { return m.service.ping(ctx) }

// HasUnansweredWrite reports whether the service may yet carry out a request that was given up on.
func (m *Mirror) HasUnansweredWrite() bool { return m.service.unanswered.Load() }

// errNotTried leaves a key as it is in the queue, while the service seems to be away.
var errNotTried = errors.New("the service stopped answering")

// Deliver carries out queued changes at the service, takes them off the queue, and returns the keys that failed.
// The caller must have the link's lock, which keeps each key's requests in order.
func (m *Mirror) Deliver(ctx context.Context, queued []keymap.Queued) (failed map[string]error, err error) {
	changes := map[string][]history.Seq{}
	for _, change := range queued {
		changes[change.Key] = append(changes[change.Key], change.Seq)
	}
	keys := slices.Sorted(maps.Keys(changes))
	before, err := m.Keymap.PlainCopies(ctx, m.Link.ID, keys)
	if err != nil {
		return nil, err
	}

	after := make([]keymap.PlainCopy, len(keys))
	outcomes := make([]error, len(keys))
	var unreachable atomic.Bool
	inParallel(len(keys), func(i int) {
		c := keyCopier{Mirror: m, key: keys[i], sent: before[keys[i]]}
		c.sent.Key = c.key
		outcomes[i] = errNotTried
		if !unreachable.Load() {
			outcomes[i] = panics.Catch(ctx, "copying over a plain link", func() error { return c.run(ctx, changes[c.key]) })
		}
		after[i] = c.sent
		if errors.Is(outcomes[i], transport.ErrUnreachable) {
			unreachable.Store(true)
		}
	})

	failed = map[string]error{}
	for i, outcome := range outcomes {
		if outcome != nil {
			failed[keys[i]] = outcome
		}
	}
	if err := m.Keymap.NotePlainCopies(context.WithoutCancel(ctx), m.Link.ID, after); err != nil {
		return failed, err
	}
	arrived := slices.DeleteFunc(queued, func(change keymap.Queued) bool { return failed[change.Key] != nil })
	// The failed keys are postponed even if the others cannot be taken off the queue.
	dequeueErr := m.Keymap.Dequeue(ctx, m.Link.ID, arrived)
	return failed, cmp.Or(dequeueErr, m.postpone(ctx, failed))
}

// postpone puts off the keys that failed, unless the whole service is failing.
func (m *Mirror) postpone(ctx context.Context, failed map[string]error) error {
	if len(failed) == 0 {
		return nil
	}
	if err := m.Ping(ctx); err != nil {
		return err
	}
	tried := maps.Clone(failed)
	maps.DeleteFunc(tried, func(_ string, err error) bool { return errors.Is(err, errNotTried) })
	return m.Keymap.Postpone(ctx, m.Link.ID, tried, m.now())
}

// inParallel calls work with each number below count, keysAtOnce at a time.
func inParallel(count int, work func(i int)) {
	var running sync.WaitGroup
	var next atomic.Int64
	for range min(count, keysAtOnce) {
		running.Go(func() {
			for i := int(next.Add(1)) - 1; i < count; i = int(next.Add(1)) - 1 {
				work(i)
			}
		})
	}
	running.Wait()
}
