package keymap

import (
	"context"
	"sync/atomic"
	"time"
)

// foreground is what background work watches, to know when to yield.
type foreground struct {
	// lastWrite is when a request's write last began or ended, as the time since the process started.
	lastWrite atomic.Int64
	// busy is the time that requests' batches have taken, and waited the part of it spent on locks.
	busy, waited atomic.Int64
}

const (
	// heldUpAfter tells a wait for a lock from the time that taking a free one needs.
	heldUpAfter = 5 * time.Millisecond
	idleAfter   = 20 * time.Millisecond
)

var processStart = time.Now()

func (f *foreground) noteWrite() { f.lastWrite.Store(int64(time.Since(processStart))) }

func (f *foreground) noteBusy(since time.Time) { f.busy.Add(int64(time.Since(since))) }

func (f *foreground) noteWait(length time.Duration) {
	if length > heldUpAfter {
		f.waited.Add(int64(length))
	}
}

// Weight is how much a kind of background work slows requests that share no lock with it:
// its rest after a batch, as a multiple of the time for which they were written beside it.
type Weight float64

// Light is for the reaper and expiry, and Heavy for jobs.
const (
	Light Weight = 0.5
	Heavy Weight = 1.5
)

// Paced runs a batch of background work. If requests were written meanwhile on this node
// it then rests: by its weight, or for a little longer than they waited for locks.
func (m *Keymap) Paced(ctx context.Context, weight Weight, batch func() error) error {
	f := &m.foreground
	lastWrite, busy, waited, began := f.lastWrite.Load(), f.busy.Load(), f.waited.Load(), time.Now()
	if err := batch(); err != nil || f.lastWrite.Load() == lastWrite {
		return err
	}
	took := time.Since(began)
	beside := min(time.Duration(f.busy.Load()-busy), took)
	// A batch that waited notes it only once it has its locks.
	if err := rest(ctx, heldUpAfter); err != nil {
		return err
	}
	heldUp := min(time.Duration(f.waited.Load()-waited), took)
	return rest(ctx, max(time.Duration(Weight(beside)*weight), heldUp*5/4)-heldUpAfter)
}

// WhenIdle returns once no request has been written on this node for a while.
func (m *Keymap) WhenIdle(ctx context.Context) error {
	for {
		idle := time.Since(processStart) - time.Duration(m.foreground.lastWrite.Load())
		if idle >= idleAfter {
			return ctx.Err()
		}
		if err := rest(ctx, idleAfter-idle); err != nil {
			return err
		}
	}
}

func rest(ctx context.Context, length time.Duration) error {
	select {
	case <-time.After(length):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
