package postgres

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"time"
)

// Lines of postmaster.pid, counted from zero.
const (
	pidLine       = 0
	socketDirLine = 4
	statusLine    = 7
)

// tryRunningLock takes the lock that every process of a running server inherits. It returns nil while any
// of them lives. A process id could not prove that all of them have ended.
func (c *cluster) tryRunningLock() (*os.File, error) {
	file, err := os.Open(filepath.Join(c.dir, "PG_VERSION"))
	if err != nil {
		return nil, err
	}
	if free, err := tryLock(file, syscall.LOCK_EX); !free {
		return nil, errors.Join(err, file.Close())
	}
	return file, nil
}

func (c *cluster) isStopped() (bool, error) {
	runningLock, err := c.tryRunningLock()
	if runningLock == nil {
		return false, err
	}
	unlock(runningLock)
	return true, nil
}

// start launches the server, which inherits the running lock.
func (c *cluster) start(runningLock *os.File, log *serverLog) error {
	defer runningLock.Close()
	if c.binDir == "" {
		if err := c.planExisting(); err != nil {
			return err
		}
	}
	if err := c.clearStalePIDFiles(); err != nil {
		return err
	}
	dir, err := os.Open(c.dir)
	if err != nil {
		return err
	}
	defer dir.Close()
	cmd := c.command("postgres", dir, runningLock, c.serverArgs()...)
	cmd.Stdout, cmd.Stderr = log.File, log.File
	if err := cmd.Start(); err != nil {
		return fmt.Errorf("cannot start PostgreSQL: %w", err)
	}
	go func() { _ = cmd.Wait() }() // This only reaps the process. The running lock tells when the server has ended.
	return nil
}

// clearStalePIDFiles lets PostgreSQL start when its old process id has been
// reused, as after a reboot. The files of a server that Cairn did not start are
// left for PostgreSQL to judge, since such a server holds no lock of ours.
func (c *cluster) clearStalePIDFiles() error {
	if c.pidFileLine(socketDirLine) != socketDir {
		return nil
	}
	for _, name := range []string{socketName + ".lock", "postmaster.pid"} {
		if err := os.Remove(filepath.Join(c.dir, name)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}

// stop asks for a fast shutdown, which checkpoints, and waits for it.
// If that does not end, it asks for an immediate one, from which the next start recovers.
func (c *cluster) stop(ctx context.Context) error {
	asked := false
	deadline := time.Now().Add(fastStopTimeout)
	return poll(ctx, func() (bool, error) {
		if stopped, err := c.isStopped(); stopped || err != nil {
			return stopped, err
		}
		// A server that is starting may not have written the pid file yet. Trust it only once it names our socket.
		pid, _ := strconv.Atoi(c.pidFileLine(pidLine))
		switch {
		case pid <= 0 || c.pidFileLine(socketDirLine) != socketDir:
		case !asked:
			asked = syscall.Kill(pid, syscall.SIGINT) == nil
		case time.Now().After(deadline):
			_ = syscall.Kill(pid, syscall.SIGQUIT)
		}
		return false, nil
	})
}

func (c *cluster) pidFileLine(index int) string {
	content, _ := os.ReadFile(filepath.Join(c.dir, "postmaster.pid"))
	if lines := strings.Split(string(content), "\n"); index < len(lines) {
		return strings.TrimSpace(lines[index])
	}
	return ""
}
