package harness

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"testing"
)

// releaseCommit is the source of the first release.
const releaseCommit = "e16964187ec034ce9fc3100b22b3369b53dc1a82"

// ReleasedBinary returns the path of the first release's cairn. It builds that from the git history
// once, and keeps it under bin/. It skips the test if the history does not have the release.
func ReleasedBinary(t testing.TB) string {
	t.Helper()
	_, thisFile, _, _ := runtime.Caller(0)
	checkout := filepath.Join(filepath.Dir(thisFile), "..", "..")
	binary := filepath.Join(checkout, "bin", "cairn-"+releaseCommit[:7])
	if _, err := os.Stat(binary); err == nil {
		return binary
	}
	if err := runProgram("git", "-C", checkout, "cat-file", "-e", releaseCommit); err != nil {
		t.Skipf("the released binary is built from commit %.7s, which a source archive or a shallow clone does not have: %v", releaseCommit, err)
	}
	source := t.TempDir()
	archive := filepath.Join(source, "source.tar")
	Must(t, runProgram("git", "-C", checkout, "archive", "--output", archive, releaseCommit))
	Must(t, runProgram("tar", "-xf", archive, "-C", source))

	// The binary gets its name last, so that an interrupted build is never taken for a finished one.
	Must(t, os.MkdirAll(filepath.Dir(binary), 0o755))
	unfinished, err := os.MkdirTemp(filepath.Dir(binary), "building-")
	Must(t, err)
	built := filepath.Join(unfinished, "cairn")
	if err := runProgram("go", "build", "-C", source, "-buildvcs=false", "-ldflags=-w", "-o", built, "./cmd/cairn"); err != nil {
		t.Fatal(errors.Join(err, os.RemoveAll(unfinished)))
	}
	Must(t, os.Rename(built, binary))
	Must(t, os.Remove(unfinished))
	return binary
}
