package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
)

const serverLockName = "serve.lock"

// serverLock keeps a second server off a data directory. The kernel releases it when the process ends. The text in
// the file is only there to tell the second server who has the lock.
type serverLock struct {
	path string
	file *os.File
}

func newServerLock(dataDir string) *serverLock {
	return &serverLock{path: filepath.Join(dataDir, serverLockName)}
}

// takeIfPresent takes the lock if its file exists. It creates nothing, so that a start that is refused for another
// reason leaves no trace.
func (l *serverLock) takeIfPresent() error {
	if err := l.acquire(0); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

// take takes the lock, creating its file if need be, and writes this server's process id and address into it.
func (l *serverLock) take(address string) error {
	if l.file == nil {
		if err := l.acquire(os.O_CREATE); err != nil {
			return err
		}
	}
	// Errors are ignored: a full disk must not keep the server from starting, since users need it to make room.
	_ = l.file.Truncate(0)
	_, _ = fmt.Fprintf(l.file, "process %d, at %s", os.Getpid(), address)
	return nil
}

func (l *serverLock) acquire(flag int) error {
	file, err := os.OpenFile(l.path, os.O_RDWR|flag, 0o600)
	if err != nil {
		return fmt.Errorf("cannot use the data directory: %w", err)
	}
	err = syscall.Flock(int(file.Fd()), syscall.LOCK_EX|syscall.LOCK_NB)
	if err == nil {
		l.file = file
		return nil
	}
	defer file.Close()
	if !errors.Is(err, syscall.EWOULDBLOCK) {
		return fmt.Errorf("lock %s: %w", l.path, err)
	}
	holder, _ := io.ReadAll(file)
	return fmt.Errorf("another Cairn server is using %s (%s): stop it, or choose another --data",
		filepath.Dir(l.path), cmp.Or(string(holder), "still starting"))
}

func (l *serverLock) release() {
	if l.file != nil {
		_ = l.file.Close()
	}
}
