package e2e_test

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"cairn/e2e/harness"
)

// wantReady requires a server that works, and that takes PostgreSQL with it when it stops.
func wantReady(t *testing.T, server *harness.Server) {
	t.Helper()
	for _, path := range []string{"/healthz", "/readyz", "/login"} {
		if status := server.Status(path); status != http.StatusOK {
			t.Errorf("GET %s: status %d", path, status)
		}
	}
	server.Stop()
	if server.PostgresRunning() || server.PostgresPID() != 0 {
		t.Error("PostgreSQL was not shut down cleanly")
	}
}

func TestFirstStartWorksInAClosedHomeWithAnAwkwardPath(t *testing.T) {
	t.Parallel()
	home := harness.TempDir(t)
	harness.Must(t, os.Chmod(home, 0o700))
	site := harness.SiteAt(t, filepath.Join(home, `my "files", $HOME's & café 100%`, strings.Repeat("long ", 40), "data"))
	wantReady(t, site.Serve())
	info, err := os.Stat(home)
	harness.Must(t, err)
	if info.Mode().Perm() != 0o700 {
		t.Errorf("the home's mode became %v", info.Mode())
	}
}

func TestFirstStartWorksAsAnOrdinaryUser(t *testing.T) {
	t.Parallel()
	home := harness.TempDir(t)
	site := harness.SiteAt(t, filepath.Join(home, "my data"))
	if os.Geteuid() == 0 {
		const nobody = 65534
		site.User = &syscall.Credential{Uid: nobody, Gid: nobody}
		harness.Must(t, os.Chown(home, nobody, nobody))
	}
	wantReady(t, site.Serve())
	if site.User != nil {
		site.User = nil
		wantFailure(t, site.Run("check", "--repair"), 1, "sudo -u nobody")
	}
}

func TestSetupLinkIsPrintedUntilThereIsAnAdmin(t *testing.T) {
	t.Parallel()
	server := harness.Start(t)
	link, onThisServer := strings.CutPrefix(server.SetupLink, server.URL)
	if !onThisServer || server.Status(link) != http.StatusOK {
		t.Fatalf("the set-up link %q does not work", server.SetupLink)
	}
	server.MustRun("user", "add", "ada", "--email", "ada@example.com", "--admin")
	server.Restart()
	if server.SetupLink != "" {
		t.Errorf("printed %s although there is an admin", server.SetupLink)
	}
}

func TestClientVariablesDoNotReachTheEmbeddedServer(t *testing.T) {
	t.Parallel()
	site := harness.NewSite(t)
	site.Env = []string{"PGOPTIONS=-c default_transaction_read_only=on", "PGDATABASE=other", "PGDATA=" + site.Path("other")}
	wantReady(t, site.Serve())
}
