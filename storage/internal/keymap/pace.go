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

// Paced runs a batch of background work. If requests were written meanwhile on this
// node it then rests: for as long as it held them up, or else for a while to give them the processor.
func (m *Keymap) Paced(ctx context.Context, batch func() error) error {
	writes, waited, began := m.foreground.writes.Load(), m.foreground.waited.Load(), time.Now()
	if err := batch(); err != nil || m.foreground.writes.Load() == writes {
		return err
	}
	took := time.Since(began)
	// A batch that waited notes it only once it has its locks.
	if err := rest(ctx, took/4); err != nil {
		return err
	}
	return rest(ctx, min(time.Duration(m.foreground.waited.Load()-waited), took)*5/4-took/4)
}

func rest(ctx context.Context, length time.Duration) error {
	select {
	case <-time.After(length):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
