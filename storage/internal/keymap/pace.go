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

// Paced runs a batch of background work. If requests were written meanwhile on
// this node it then rests, for a little longer than it held them up.
func (m *Keymap) Paced(ctx context.Context, batch func() error) error {
	lastWrite, waited, began := m.foreground.lastWrite.Load(), m.foreground.waited.Load(), time.Now()
	if err := batch(); err != nil || m.foreground.lastWrite.Load() == lastWrite {
		return err
	}
	took := time.Since(began)
	// A batch that waited notes it only once it has its locks.
	if err := rest(ctx, heldUpAfter); err != nil {
		return err
	}
	return rest(ctx, min(time.Duration(m.foreground.waited.Load()-waited), took)*5/4-heldUpAfter)
}

// Yielding is Paced for heavy work, which slows requests even when it shares no lock with them.
// Its rest is at least half as long again as the time for which they were at work beside it.
func (m *Keymap) Yielding(ctx context.Context, batch func() error) error {
	var resume time.Time
	err := m.Paced(ctx, func() error {
		busy, began := m.foreground.busy.Load(), time.Now()
		err := batch()
		resume = time.Now().Add(min(time.Duration(m.foreground.busy.Load()-busy), time.Since(began)) * 3 / 2)
		return err
	})
	if err != nil {
		return err
	}
	return rest(ctx, time.Until(resume))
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
