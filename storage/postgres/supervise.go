package postgres

import (
	"context"
	"os"
	"sync"
	"time"
)

const (
	superviseInterval = 250 * time.Millisecond
	longestRetryDelay = 10 * time.Second
)

// supervise restarts the server whenever it ends, and looks after its disk, until stop is called.
// That is later than the end of ctx: requests in flight still need the database.
func (s *embeddedServer) supervise(ctx context.Context) (stop func()) {
	ctx, cancel := context.WithCancel(context.WithoutCancel(ctx))
	var running sync.WaitGroup
	running.Go(func() {
		for delay := superviseInterval; ; {
			select {
			case <-ctx.Done():
				return
			case <-time.After(delay):
			}
			if err := s.tend(ctx); err != nil && ctx.Err() == nil {
				s.logger.Error("cannot restart PostgreSQL", "error", err)
				delay = min(2*delay, longestRetryDelay)
			} else {
				delay = superviseInterval
			}
			s.tendWAL(ctx)
		}
	})
	return func() {
		cancel()
		running.Wait()
	}
}

func (s *embeddedServer) tend(ctx context.Context) error {
	return s.inTurn(ctx, func(*os.File) error {
		rotateServerLog(s.cluster.logPath())
		s.tendSpareSpace()
		if stopped, err := s.cluster.isStopped(); !stopped {
			return err
		}
		s.logger.Warn("PostgreSQL has stopped; restarting it")
		return s.ensureRunning(ctx)
	})
}
