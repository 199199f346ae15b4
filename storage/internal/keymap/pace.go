package keymap

import (
	"context"
	"sync/atomic"
	"time"
)

// foreground is what background work watches, to know when to yield.
type foreground struct {
	// writes counts the requests' writes, and waited the time that their batches spent waiting for locks.
	writes atomic.Uint64
	waited atomic.Int64
}

// heldUpAfter tells a wait for a lock from the time that taking a free one needs.
const heldUpAfter = 5 * time.Millisecond

func (f *foreground) noteWait(length time.Duration) {
	if length > heldUpAfter {
		f.waited.Add(int64(length))
	}
}

// Paced runs a batch of background work. If requests were written meanwhile on
// this node it then rests, for a little longer than it held them up.
func (m *Keymap) Paced(ctx context.Context, batch func() error) error {
	writes, waited, began := m.foreground.writes.Load(), m.foreground.waited.Load(), time.Now()
	if err := batch(); err != nil || m.foreground.writes.Load() == writes {
		return err
	}
	took := time.Since(began)
	// A batch that waited notes it only once it has its locks.
	if err := rest(ctx, heldUpAfter); err != nil {
		return err
	}
	return rest(ctx, min(time.Duration(m.foreground.waited.Load()-waited), took)*5/4-heldUpAfter)
}

func rest(ctx context.Context, length time.Duration) error {
	select {
	case <-time.After(length):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
