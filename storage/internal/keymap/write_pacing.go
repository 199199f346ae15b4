package keymap

import (
	"context"
	"sync/atomic"
	"time"
)

// foreground measures the writes of requests on this node, so that background work knows when to give way.
type foreground struct {
	// lastWrite is when a request's write last began or ended, as the time since the process started.
	lastWrite atomic.Int64
	// busy is the time that requests' batches have taken, and waited the part of it spent on locks.
	busy, waited atomic.Int64
}

const (
	// lockWaitThreshold is longer than taking free locks needs. A batch that took longer had to wait.
	lockWaitThreshold = 5 * time.Millisecond
	// idleAfter is how long no request must have written for the node to count as idle.
	idleAfter = 20 * time.Millisecond
)

var processStart = time.Now()

func (f *foreground) noteWrite() { f.lastWrite.Store(int64(time.Since(processStart))) }

func (f *foreground) noteBusy(since time.Time) { f.busy.Add(int64(time.Since(since))) }

func (f *foreground) noteWait(length time.Duration) {
	if length > lockWaitThreshold {
		f.waited.Add(int64(length))
	}
}

// Weight says how much a kind of background work slows down requests that share no lock with it. After a batch,
// the work pauses for Weight times as long as requests were being written during that batch.
type Weight float64

// Light is for the reaper and expiry, and Heavy for jobs.
const (
	Light Weight = 0.5
	Heavy Weight = 1.5
)

// Paced runs a batch of background work. If requests wrote on this node meanwhile, it then pauses: for the time
// that its weight gives, or for a little longer than they waited for locks if that is more.
func (m *Keymap) Paced(ctx context.Context, weight Weight, batch func() error) error {
	f := &m.foreground
	lastWrite := f.lastWrite.Load()
	busy := f.busy.Load()
	waited := f.waited.Load()
	began := time.Now()
	if err := batch(); err != nil {
		return err
	}
	if f.lastWrite.Load() == lastWrite {
		return nil
	}
	took := time.Since(began)
	overlap := min(time.Duration(f.busy.Load()-busy), took)
	// Requests that were blocked record their wait only once they have their locks, so give them time to get those.
	if err := sleep(ctx, lockWaitThreshold); err != nil {
		return err
	}
	blocked := min(time.Duration(f.waited.Load()-waited), took)
	pause := max(time.Duration(Weight(overlap)*weight), blocked*5/4)
	return sleep(ctx, pause-lockWaitThreshold)
}

// WhenIdle returns once no request has been written on this node for a while.
func (m *Keymap) WhenIdle(ctx context.Context) error {
	for {
		idle := time.Since(processStart) - time.Duration(m.foreground.lastWrite.Load())
		if idle >= idleAfter {
			return ctx.Err()
		}
		if err := sleep(ctx, idleAfter-idle); err != nil {
			return err
		}
	}
}

func sleep(ctx context.Context, length time.Duration) error {
	select {
	case <-time.After(length):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
