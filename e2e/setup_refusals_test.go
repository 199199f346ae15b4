package e2e_test

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"cairn/e2e/harness"
)

var serveAnywhere = []string{"serve", "--listen", "127.0.0.1:0", "--s3-listen", "127.0.0.1:0"}

// wantFailure requires an exit status, and a message that names the cause.
func wantFailure(t *testing.T, result harness.Result, code int, cause string) {
	t.Helper()
	if result.Code != code || !strings.Contains(result.Stderr, cause) {
		t.Errorf("got %+v, want status %d and %q", result, code, cause)
	}
}

// wantUntouchedRefusal requires that a command fails and leaves everything under dir as it was.
func wantUntouchedRefusal(t *testing.T, site *harness.Site, dir, cause string, args ...string) {
	t.Helper()
	before := fingerprintTree(t, dir)
	wantFailure(t, site.Run(args...), 1, cause)
	if diff := cmp.Diff(before, fingerprintTree(t, dir)); diff != "" {
		t.Errorf("the refusal changed %s:\n%s", dir, diff)
	}
}

func fingerprintTree(t *testing.T, dir string) map[string]string {
	t.Helper()
	tree := map[string]string{}
	harness.Must(t, filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		var content []byte
		if err == nil && entry.Type().IsRegular() {
			content, err = os.ReadFile(path)
		}
		tree[path] = fmt.Sprintf("%x", sha256.Sum256(content))
		return err
	}))
	return tree
}

// usedSite returns a stopped site that holds the user ada.
func usedSite(t *testing.T) *harness.Site {
	t.Helper()
	site := harness.NewSite(t)
	site.MustRun(addUserArgs("ada")...)
	return site
}

func addUserArgs(name string, more ...string) []string {
	return append([]string{"user", "add", name, "--email", name + "@example.com"}, more...)
}

// absentSite returns a site whose data directory is yet to be made in an empty parent.
func absentSite(t *testing.T) (site *harness.Site, parent string) {
	t.Helper()
	parent = harness.TempDir(t)
	return harness.SiteAt(t, filepath.Join(parent, "data")), parent
}

func TestSecondServerIsRefused(t *testing.T) {
	t.Parallel()
	server := harness.Start(t)
	holder := fmt.Sprintf("another Cairn server is using %s (process %d, at %s)", server.DataDir, server.PID(), server.URL)
	wantFailure(t, server.Run(serveAnywhere...), 1, holder)
	wantFailure(t, server.Run("serve", "--listen", server.Address()), 1, holder)
	wantReady(t, server)
}

func TestBusyPortIsRefused(t *testing.T) {
	t.Parallel()
	taken, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	harness.Must(t, err)
	defer taken.Close()
	site, parent := absentSite(t)
	wantUntouchedRefusal(t, site, parent, taken.Addr().String()+" is already in use", "serve", "--listen", taken.Addr().String())
}

func TestMissingPostgresIsRefused(t *testing.T) {
	t.Parallel()
	site, parent := absentSite(t)
	site.Env = []string{"CAIRN_POSTGRES_BIN=" + parent}
	wantUntouchedRefusal(t, site, parent, "no PostgreSQL server was found", serveAnywhere...)
}

func TestOtherMajorVersionIsRefused(t *testing.T) {
	t.Parallel()
	site := harness.NewSite(t)
	harness.Must(t, os.WriteFile(site.Path("postgres", "PG_VERSION"), []byte("99\n"), 0o600))
	wantUntouchedRefusal(t, site, site.DataDir, "made by PostgreSQL 99", serveAnywhere...)
}

func TestPostgresThatCannotStartShowsItsLog(t *testing.T) {
	t.Parallel()
	site := harness.NewSite(t)
	harness.Must(t, os.WriteFile(site.Path("postgres", "postgresql.auto.conf"), []byte("no_such_setting = 1\n"), 0o600))
	wantFailure(t, site.Run(serveAnywhere...), 1, "no_such_setting")
}

func TestNewerSchemaIsRefused(t *testing.T) {
	t.Parallel()
	site := usedSite(t)
	db := site.OpenDatabase()
	db.MustExecContext(t.Context(), `INSERT INTO goose_db_version (version_id, is_applied) VALUES (99999, true)`)
	harness.Must(t, db.Close())
	wantUntouchedRefusal(t, site, site.Path("blobs"), "schema version 99999, newer than this Cairn's", serveAnywhere...)
	if site.PostgresRunning() {
		t.Error("PostgreSQL was left running")
	}
}
