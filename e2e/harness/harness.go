// Package harness builds the cairn binary and runs it for tests and benchmarks.
package harness

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"slices"
	"sync"
	"testing"
	"time"

	"cairn/storage/postgres/pgtest"
)

// timeout bounds every wait. Only a failing test reaches it.
const timeout = 2 * time.Minute

// workDir holds the binary and the template. Any user may enter it.
var workDir string

// Main runs a package's tests, then removes what they shared. Call it from TestMain.
func Main(m *testing.M, cleanups ...func()) {
	pgtest.KeepFilesInMemory()
	var err error
	if workDir, err = openTempDir(); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	code := m.Run()
	for _, cleanup := range cleanups {
		cleanup()
	}
	_ = os.RemoveAll(workDir)
	os.Exit(code)
}

func openTempDir() (string, error) {
	dir, err := os.MkdirTemp("", "cairn-e2e-")
	if err != nil {
		return "", err
	}
	return dir, os.Chmod(dir, 0o755)
}

// TempDir is like t.TempDir, but short and open to other users.
func TempDir(t testing.TB) string {
	t.Helper()
	dir, err := openTempDir()
	Must(t, err)
	t.Cleanup(func() { Must(t, os.RemoveAll(dir)) })
	return dir
}

// Raced reports whether the tests run under the race detector. The binary then does too.
func Raced() bool {
	info, known := debug.ReadBuildInfo()
	return known && slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"})
}

var build = sync.OnceValues(func() (string, error) {
	if other := os.Getenv("CAIRN_TEST_BINARY"); other != "" {
		return other, nil
	}
	binary := filepath.Join(workDir, "cairn")
	if err := runProgram("go", "build", "-buildvcs=false", "-ldflags=-w", fmt.Sprint("-race=", Raced()), "-o", binary, "cairn/cmd/cairn"); err != nil {
		return "", err
	}
	return binary, os.Chmod(binary, 0o755)
})

// Binary returns the path of cairn, built once from this checkout.
// CAIRN_TEST_BINARY names another build, to see whether a test fails on it.
func Binary(t testing.TB) string {
	t.Helper()
	if workDir == "" {
		t.Fatal("TestMain must call harness.Main")
	}
	binary, err := build()
	Must(t, err)
	return binary
}

func runProgram(name string, args ...string) error {
	if output, err := exec.CommandContext(context.Background(), name, args...).CombinedOutput(); err != nil {
		return fmt.Errorf("%s %q: %w\n%s", name, args, err, output)
	}
	return nil
}

// Must ends the test if err is not nil.
func Must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// WaitFor polls until done reports true.
func WaitFor(t testing.TB, what string, done func() bool) {
	t.Helper()
	for deadline := time.Now().Add(timeout); !done(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting for %s", what)
		}
	}
}
