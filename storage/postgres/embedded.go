package postgres

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"path/filepath"
	"sync"
	"syscall"
	"time"
)

const (
	slowStart   = 5 * time.Second
	stopTimeout = 2 * time.Minute
	// fastStopTimeout is how long the server gets for its last checkpoint.
	fastStopTimeout = time.Minute
)

// embeddedServer is this process's use of a server that several Cairn processes may share.
// They coordinate through three file locks:
//
//   - The control lock, on the data directory, is taken to create, start or stop the server.
//   - The usage lock, on the cluster's directory, is shared by all processes that use the server.
//   - The running lock, on PG_VERSION, belongs to PostgreSQL's own processes while any of them lives.
type embeddedServer struct {
	cluster   *cluster
	socket    socket
	usageLock *os.File
	logger    *slog.Logger
	spare     spareSpace
	// recycledAt is the WAL segment that was current when recycleWAL last found or made room for the next one.
	recycledAt string
	walMutex   sync.Mutex
	// leave gives up the usage lock. The last process to leave stops the server.
	leave func() error
}

func joinEmbedded(ctx context.Context, options Options) (*embeddedServer, error) {
	cluster, err := inspectCluster(ctx, options)
	if err != nil {
		return nil, err
	}
	if err := MakeDataDir(options.DataDir); err != nil {
		return nil, err
	}
	s := &embeddedServer{cluster: cluster, logger: options.Logger, spare: spareSpace{dir: cluster.dir + ".spare"}}
	if err := s.withControlLock(ctx, func(controlLock *os.File) error { return s.join(ctx, controlLock) }); err != nil {
		return nil, errors.Join(err, s.release())
	}
	stopSupervising := s.supervise(ctx)
	s.leave = sync.OnceValue(func() error {
		stopSupervising()
		return s.release()
	})
	return s, nil
}

// MakeDataDir creates the data directory if it is missing, closed to other users where possible.
func MakeDataDir(path string) error {
	mode := os.FileMode(0o700)
	if os.Geteuid() == 0 && !hasProcFS() {
		mode = 0o711 // PostgreSQL's account must be able to pass through it.
	}
	if err := os.MkdirAll(path, mode); err != nil {
		return fmt.Errorf("cannot create the data directory: %w", err)
	}
	return nil
}

func (s *embeddedServer) withControlLock(ctx context.Context, act func(controlLock *os.File) error) error {
	controlLock, err := waitForLock(ctx, filepath.Dir(s.cluster.dir), syscall.LOCK_EX)
	if err != nil {
		return err
	}
	defer unlock(controlLock)
	return act(controlLock)
}

func (s *embeddedServer) join(ctx context.Context, controlLock *os.File) (err error) {
	if !HasCluster(controlLock.Name()) {
		if err := s.cluster.create(controlLock); err != nil {
			return err
		}
	}
	if s.socket, err = reachSocket(s.cluster.dir); err != nil {
		return err
	}
	if s.usageLock, err = waitForLock(ctx, s.cluster.dir, syscall.LOCK_SH); err != nil {
		return err
	}
	if err := s.ensureRunning(ctx); err != nil {
		return err
	}
	s.tendSpareSpace()
	return nil
}

// ensureRunning returns once the server answers, having started it if it was
// stopped or stopping. It sets no time limit, since crash recovery has none.
func (s *embeddedServer) ensureRunning(ctx context.Context) error {
	s.makeRoom()
	err := s.startAndWait(ctx)
	// Recovery after a crash can need more room than a usual start.
	if err != nil && ctx.Err() == nil && s.spare.release(2*ampleRoom, 0) {
		err = s.startAndWait(ctx)
	}
	if err != nil {
		return fmt.Errorf("%w%s", err, s.fullDiskAdvice())
	}
	return nil
}

func (s *embeddedServer) startAndWait(ctx context.Context) error {
	log, err := openServerLog(s.cluster.logPath())
	if err != nil {
		return err
	}
	defer log.Close()
	defer time.AfterFunc(slowStart, func() { s.logger.Info("waiting for PostgreSQL", "log", log.Name()) }).Stop()
	started := false
	return poll(ctx, func() (bool, error) {
		runningLock, err := s.cluster.tryRunningLock()
		switch {
		case err != nil:
			return false, err
		case runningLock == nil && s.cluster.pidFileLine(statusLine) == "starting":
			// A server that is still starting would fork a process only to refuse the connection.
			return false, nil
		case runningLock == nil:
			return s.socket.answers(ctx)
		case started:
			unlock(runningLock)
			return false, fmt.Errorf("PostgreSQL stopped while starting; %s says:\n%s%s", log.Name(), log.excerpt(), s.cluster.advice())
		}
		started = true
		return false, s.cluster.start(runningLock, log)
	})
}

func (s *embeddedServer) release() error {
	if s.usageLock == nil {
		return nil
	}
	ctx, cancel := context.WithTimeout(context.Background(), stopTimeout)
	defer cancel()
	err := s.withControlLock(ctx, func(*os.File) error {
		defer unlock(s.usageLock)
		if last, err := tryLock(s.usageLock, syscall.LOCK_EX); !last {
			return err
		}
		s.makeRoom()
		return s.cluster.stop(ctx)
	})
	if err != nil {
		err = fmt.Errorf("stop PostgreSQL: %w", err)
	}
	return errors.Join(err, s.socket.release())
}

const (
	superviseInterval = 250 * time.Millisecond
	longestRetryDelay = 10 * time.Second
)

// supervise restarts the server whenever it ends, and looks after its disk, until stop is called.
// Ending ctx does not stop it, since requests in flight still need the database.
func (s *embeddedServer) supervise(ctx context.Context) (stop func()) {
	ctx, cancel := context.WithCancel(context.WithoutCancel(ctx))
	var running sync.WaitGroup
	running.Go(func() {
		delay := superviseInterval
		for {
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
			s.recycleWAL(ctx)
		}
	})
	return func() {
		cancel()
		running.Wait()
	}
}

func (s *embeddedServer) tend(ctx context.Context) error {
	return s.withControlLock(ctx, func(*os.File) error {
		rotateServerLog(s.cluster.logPath())
		s.tendSpareSpace()
		if stopped, err := s.cluster.isStopped(); !stopped {
			return err
		}
		s.logger.Warn("PostgreSQL has stopped; restarting it")
		return s.ensureRunning(ctx)
	})
}
