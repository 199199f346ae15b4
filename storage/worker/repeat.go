package worker

import (
	"context"
	"time"
)

// Repeat calls chore after each interval, until ctx ends.
// Unlike a Worker, a chore runs on every node and keeps no record.
func Repeat(ctx context.Context, interval time.Duration, chore func()) {
	ticks := time.Tick(interval)
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticks:
			chore()
		}
	}
}
