package replica

import (
	"context"
	"errors"
	"time"
)

const (
	tries = 4
	// retryWithin keeps a call that has timed out from being waited for again.
	retryWithin = time.Second
)

// retrying repeats a call that was cut off at once. Every call may arrive twice, and
// one lost connection should cost neither a client's write nor a whole reconciliation.
func retrying(ctx context.Context, within time.Duration, call func() error) error {
	began := time.Now()
	for try := 1; ; try++ {
		if err := call(); try == tries || !errors.Is(err, ErrUnreachable) || ctx.Err() != nil || time.Since(began) >= within {
			return err
		}
	}
}
