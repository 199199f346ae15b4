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

// embeddedServer is this process's share in a server that several may use.
// They agree through three locks:
//
//   - the turn, on the data directory, held to create, start or stop the server;
//   - the share, on the cluster's directory, held in common by all who use it;
//   - the life, on PG_VERSION, held by PostgreSQL's own processes.
type embeddedServer struct {
	cluster *cluster
	socket  socket
	share   *os.File
	logger  *slog.Logger
	spare   spareSpace
	// tendedSegment is the WAL segment that was current when tendWAL last saw to the log.
	tendedSegment string
	walMutex      sync.Mutex
	// leave gives up the share. The last to leave stops the server.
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
	if err := s.inTurn(ctx, func(turn *os.File) error { return s.join(ctx, turn) }); err != nil {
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
		mode = 0o711 // PostgreSQL's account has to walk through it.
	}
	if err := os.MkdirAll(path, mode); err != nil {
		return fmt.Errorf("cannot create the data directory: %w", err)
	}
	return nil
}

func (s *embeddedServer) inTurn(ctx context.Context, act func(turn *os.File) error) error {
	turn, err := waitForLock(ctx, filepath.Dir(s.cluster.dir), syscall.LOCK_EX)
	if err != nil {
		return err
	}
	defer unlock(turn)
	return act(turn)
}

func (s *embeddedServer) join(ctx context.Context, turn *os.File) (err error) {
	if !HasCluster(turn.Name()) {
		if err := s.cluster.create(turn); err != nil {
			return err
		}
	}
	if s.socket, err = reachSocket(s.cluster.dir); err != nil {
		return err
	}
	if s.share, err = waitForLock(ctx, s.cluster.dir, syscall.LOCK_SH); err != nil {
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
		life, err := s.cluster.claimLife()
		switch {
		case err != nil:
			return false, err
		case life == nil && s.cluster.pidFileLine(statusLine) == "starting": // It would fork a process only to refuse.
			return false, nil
		case life == nil:
			return s.socket.answers(ctx)
		case started:
			unlock(life)
			return false, fmt.Errorf("PostgreSQL stopped while starting; %s says:\n%s%s", log.Name(), log.excerpt(), s.cluster.advice())
		}
		started = true
		return false, s.cluster.start(life, log)
	})
}

func (s *embeddedServer) release() error {
	if s.share == nil {
		return nil
	}
	ctx, cancel := context.WithTimeout(context.Background(), stopTimeout)
	defer cancel()
	err := s.inTurn(ctx, func(*os.File) error {
		defer unlock(s.share)
		if last, err := tryLock(s.share, syscall.LOCK_EX); !last {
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
