package postgres

import (
	"context"
	"fmt"
	"maps"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
)

// installPatterns match where packages put PostgreSQL when it is not on the PATH.
var installPatterns = []string{
	"/usr/lib/postgresql/*/bin",         // Debian, Ubuntu
	"/usr/pgsql-*/bin",                  // RHEL, Fedora
	"/usr/libexec/postgresql*",          // Alpine
	"/usr/lib/postgresql[0-9]*/bin",     // SUSE
	"/opt/homebrew/opt/postgresql*/bin", // Homebrew on Apple silicon
	"/usr/local/opt/postgresql*/bin",    // Homebrew on Intel
	"/usr/local/pgsql/bin",              // built from source
}

var versionOutput = regexp.MustCompile(`\(PostgreSQL\) (\d+)`)

// installations maps a major version to the directory of its programs.
type installations map[int]string

func findInstallations(ctx context.Context, binDir string) installations {
	found := installations{}
	for _, dir := range candidateDirs(binDir) {
		dir, err := filepath.Abs(dir)
		if err != nil {
			continue
		}
		output, _ := exec.CommandContext(ctx, filepath.Join(dir, "postgres"), "--version").Output()
		if match := versionOutput.FindSubmatch(output); match != nil {
			major, _ := strconv.Atoi(string(match[1]))
			found[major] = dir
		}
	}
	return found
}

func candidateDirs(binDir string) []string {
	if binDir != "" {
		return []string{binDir}
	}
	var dirs []string
	for _, pattern := range installPatterns {
		matches, _ := filepath.Glob(pattern)
		dirs = append(dirs, matches...)
	}
	if program, err := exec.LookPath("postgres"); err == nil {
		if program, err = filepath.EvalSymlinks(program); err == nil {
			dirs = append(dirs, filepath.Dir(program))
		}
	}
	return dirs
}

func (found installations) newest() (string, error) {
	majors := slices.Sorted(maps.Keys(found))
	if len(majors) == 0 || slices.Max(majors) < oldestMajor {
		return "", fmt.Errorf("PostgreSQL %d or later is needed, but %s: install it (apt-get install postgresql, "+
			"dnf install postgresql-server, brew install postgresql@17), or give --postgres-bin or --database-url", oldestMajor, found)
	}
	return found[slices.Max(majors)], nil
}

// forCluster picks the programs that wrote a cluster: no other major version can read it.
func (found installations) forCluster(dir string, major int) (string, error) {
	if binDir, ok := found[major]; ok {
		return binDir, nil
	}
	return "", fmt.Errorf("%s was made by PostgreSQL %d, but %s: install PostgreSQL %d, or name its programs with --postgres-bin",
		dir, major, found, major)
}

func (found installations) String() string {
	if len(found) == 0 {
		return "no PostgreSQL server was found"
	}
	return fmt.Sprintf("the major versions found are %v", slices.Sorted(maps.Keys(found)))
}
