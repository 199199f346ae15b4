package harness

import (
	"context"
	"os"
	"strconv"
	"strings"
	"syscall"

	"cairn/storage/postgres"
	"cairn/storage/postgres/pgtest"
)

// OpenDatabase joins the site's embedded PostgreSQL, until Close or the test's end.
func (s *Site) OpenDatabase() *postgres.Database {
	s.t.Helper()
	db, err := postgres.Open(context.Background(), postgres.Options{DataDir: s.DataDir, BinDir: pgtest.BinDir()})
	Must(s.t, err)
	s.t.Cleanup(func() { Must(s.t, db.Close()) })
	return db
}

// PostgresMajor is the major version that made the embedded database.
func (s *Site) PostgresMajor() int {
	s.t.Helper()
	content, err := os.ReadFile(s.Path("postgres", "PG_VERSION"))
	Must(s.t, err)
	major, err := strconv.Atoi(strings.TrimSpace(string(content)))
	Must(s.t, err)
	return major
}

// PostgresPID is the id in the embedded server's PID file, or 0. A clean stop removes the file.
func (s *Site) PostgresPID() int {
	content, _ := os.ReadFile(s.Path("postgres", "postmaster.pid"))
	first, _, _ := strings.Cut(string(content), "\n")
	pid, _ := strconv.Atoi(first)
	return pid
}

// PostgresRunning reports whether any process of the embedded server lives, by the lock that they hold.
func (s *Site) PostgresRunning() bool {
	file, err := os.Open(s.Path("postgres", "PG_VERSION"))
	if err != nil {
		return false
	}
	defer file.Close()
	defer func() { _ = syscall.Flock(int(file.Fd()), syscall.LOCK_UN) }()
	return syscall.Flock(int(file.Fd()), syscall.LOCK_SH|syscall.LOCK_NB) != nil
}

// SignalPostgres signals the embedded server's main process.
func (s *Site) SignalPostgres(signal syscall.Signal) {
	s.t.Helper()
	pid := s.PostgresPID()
	if pid <= 0 || !s.PostgresRunning() {
		s.t.Fatal("PostgreSQL is not running")
	}
	Must(s.t, syscall.Kill(pid, signal))
}

// stopOrphanedPostgres ends the server that a killed Cairn left behind.
func (s *Site) stopOrphanedPostgres() {
	WaitFor(s.t, "PostgreSQL to end", func() bool {
		running := s.PostgresRunning()
		if pid := s.PostgresPID(); running && pid > 0 {
			_ = syscall.Kill(pid, syscall.SIGQUIT)
		}
		return !running
	})
}
