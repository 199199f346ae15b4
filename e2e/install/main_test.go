//go:build install

// Package install_test installs what is committed in each way that a user can, and uses the result.
// `make test-install` runs it, as root.
package install_test

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"cairn/e2e/harness"
)

// machine is the start of a command line that runs a program there. The test's own machine needs none.
type machine []string

var here machine

// sh runs a script from the root directory, with $1 and so on, and returns what it printed.
func (m machine) sh(t *testing.T, script string, args ...string) string {
	t.Helper()
	cmd := m.command(t, script, args...)
	var stderr strings.Builder
	cmd.Stderr = &stderr
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s%s", script, err, output, &stderr)
	}
	return strings.TrimSpace(string(output))
}

// command leaves out the developer's CAIRN_* variables, which may name real data, and make's own.
func (m machine) command(t *testing.T, script string, args ...string) *exec.Cmd {
	const forget = `unset MAKEFLAGS MAKELEVEL $(env | grep -o '^CAIRN_\w*' | grep -v POSTGRES_BIN); `
	line := append(append(m[:len(m):len(m)], "sh", "-euc", forget+script, "sh"), args...)
	cmd := exec.CommandContext(t.Context(), line[0], line[1:]...)
	cmd.Dir = "/"
	return cmd
}

func checkout(t *testing.T) string {
	dir, err := filepath.Abs("../..")
	harness.Must(t, err)
	return dir
}

// inClone runs a script in a fresh clone, removes that, and returns its commit.
func inClone(t *testing.T, script string, args ...string) (commit string) {
	t.Helper()
	clone := filepath.Join(t.TempDir(), "cairn")
	commit = here.sh(t, `git clone --quiet "file://$1" "$2" && git -C "$2" rev-parse HEAD`, checkout(t), clone)
	here.sh(t, `cd "$1"; shift; `+script, append([]string{clone}, args...)...)
	here.sh(t, `rm -r "$1"`, clone)
	return commit
}

func wantIn(t *testing.T, output string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(output, part) {
			t.Errorf("%q is missing from:\n%s", part, output)
		}
	}
}
