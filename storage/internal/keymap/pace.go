package keymap

import (
	"context"
	"time"
)

// Paced runs a batch of background work. If requests were written meanwhile on
// this node, it then rests, so that they get their share of the locks and the processor.
func (m *Keymap) Paced(ctx context.Context, batch func() error) error {
	before, began := m.submitted.Load(), time.Now()
	if err := batch(); err != nil || m.submitted.Load() == before {
		return err
	}
	select {
	case <-time.After(time.Since(began)):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
