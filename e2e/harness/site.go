package harness

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"

	"cairn/storage/postgres"
	"cairn/storage/postgres/pgtest"
)

// Site is a data directory, and the way that commands are run on it.
type Site struct {
	DataDir string
	// Env is added to every command's environment.
	Env []string
	// User runs the commands; nil means the test's own.
	User *syscall.Credential

	t testing.TB
}

// template is a cluster with no schema. Copying it is much cheaper than initdb.
var template = sync.OnceValues(func() (string, error) {
	dir := filepath.Join(workDir, "template")
	db, err := postgres.Open(context.Background(), postgres.Options{DataDir: dir, BinDir: pgtest.BinDir(), Throwaway: true})
	if err != nil {
		return "", err
	}
	// The two templates are two thirds of the files.
	for _, statement := range []string{`UPDATE pg_database SET datistemplate = false`, `DROP DATABASE template0`, `DROP DATABASE template1`} {
		_, failure := db.ExecContext(context.Background(), statement)
		err = errors.Join(err, failure)
	}
	return dir, errors.Join(err, db.Close())
})

// NewSite returns a site that has never been started, with initdb already done.
func NewSite(t testing.TB) *Site {
	t.Helper()
	site := SiteAt(t, filepath.Join(TempDir(t), "data"))
	source, err := template()
	Must(t, err)
	Must(t, runProgram("cp", "-Rp", source, site.DataDir))
	return site
}

// SiteAt returns the site in dataDir, which need not exist.
func SiteAt(t testing.TB, dataDir string) *Site {
	t.Helper()
	Binary(t)
	site := &Site{DataDir: dataDir, t: t}
	t.Cleanup(site.stopOrphanedPostgres)
	return site
}

// Path names a file in the data directory.
func (s *Site) Path(elements ...string) string {
	return filepath.Join(s.DataDir, filepath.Join(elements...))
}

// Result is how a command ended.
type Result struct {
	Code           int
	Stdout, Stderr string
}

// Run runs cairn to its end.
func (s *Site) Run(args ...string) Result {
	s.t.Helper()
	return s.RunWithInput("", args...)
}

// RunWithInput is Run with text on standard input.
func (s *Site) RunWithInput(input string, args ...string) Result {
	s.t.Helper()
	ctx, cancel := context.WithTimeout(context.Background(), timeout)
	defer cancel()
	var stdout, stderr strings.Builder
	cmd := s.command(ctx, args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(input), &stdout, &stderr
	err := cmd.Run()
	if cmd.ProcessState == nil {
		s.t.Errorf("cairn %q: %v", args, err)
	}
	return Result{cmd.ProcessState.ExitCode(), stdout.String(), stderr.String()}
}

// Begin starts a command, and returns the means to kill -9 it. It must still be running by then.
func (s *Site) Begin(args ...string) (kill func()) {
	s.t.Helper()
	cmd := s.command(s.t.Context(), args...)
	cmd.Stdout, cmd.Stderr = s.t.Output(), s.t.Output()
	Must(s.t, cmd.Start())
	return func() {
		s.t.Helper()
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
		if cmd.ProcessState.Exited() {
			s.t.Fatalf("cairn %q ended before it was killed", args)
		}
	}
}

// MustRun is Run for a command that has to succeed. It returns standard output.
func (s *Site) MustRun(args ...string) string {
	s.t.Helper()
	result := s.Run(args...)
	if result.Code != 0 {
		s.t.Fatalf("cairn %q: %+v", args, result)
	}
	return result.Stdout
}

// command leaves out the developer's own CAIRN_* variables, which may name real data.
func (s *Site) command(ctx context.Context, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, Binary(s.t), slices.Concat([]string{"--data", s.DataDir}, args)...)
	cmd.Env = append(slices.DeleteFunc(os.Environ(), func(variable string) bool {
		return strings.HasPrefix(variable, "CAIRN_") && !strings.HasPrefix(variable, "CAIRN_POSTGRES_BIN=")
	}), s.Env...)
	cmd.Dir = "/"
	cmd.SysProcAttr = &syscall.SysProcAttr{Credential: s.User}
	return cmd
}
