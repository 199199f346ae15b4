package e2e_test

import (
	"bytes"
	"fmt"
	"net/http"
	"os"
	"strconv"
	"sync"
	"syscall"
	"testing"

	"cairn/e2e/harness"
)

// wantUserKept relies on the refusal to add a user twice.
func wantUserKept(t *testing.T, site *harness.Site, name string) {
	t.Helper()
	wantFailure(t, site.Run(addUserArgs(name)...), 1, "another user has")
}

func waitForStatus(t *testing.T, server *harness.Server, path string, status int) {
	t.Helper()
	harness.WaitFor(t, fmt.Sprintf("%s to give %d", path, status), func() bool { return server.Status(path) == status })
}

func TestRestartAdoptsThePostgresThatSurvivedAKill(t *testing.T) {
	t.Parallel()
	server := usedSite(t).Serve()
	survivor := server.PostgresPID()
	server.Kill()
	server.Restart()
	if pid := server.PostgresPID(); pid != survivor {
		t.Errorf("PostgreSQL is process %d, want the survivor %d", pid, survivor)
	}
	wantUserKept(t, server.Site, "ada")
	wantReady(t, server)
}

func TestRestartAfterBothWereKilled(t *testing.T) {
	t.Parallel()
	server := harness.Start(t)
	server.MustRun(addUserArgs("ada")...)
	server.Kill()
	server.SignalPostgres(syscall.SIGKILL)
	server.Restart()
	wantUserKept(t, server.Site, "ada")
	wantReady(t, server)
}

func TestRestartWhenPostgresOldProcessIDHasBeenReused(t *testing.T) {
	t.Parallel()
	server, bystander := harness.Start(t), harness.Start(t)
	server.Kill()
	server.SignalPostgres(syscall.SIGKILL)
	pidFile := server.Path("postgres", "postmaster.pid")
	content, err := os.ReadFile(pidFile)
	harness.Must(t, err)
	reused := bystander.PostgresPID()
	content = bytes.Replace(content, []byte(strconv.Itoa(server.PostgresPID())), []byte(strconv.Itoa(reused)), 1)
	harness.Must(t, os.WriteFile(pidFile, content, 0o600))
	server.Restart()
	wantReady(t, server)
	if bystander.PostgresPID() != reused {
		t.Error("the process that had the id was stopped")
	}
}

func TestInterruptedFirstStartIsBegunAgain(t *testing.T) {
	t.Parallel()
	site, _ := absentSite(t)
	harness.Must(t, os.MkdirAll(site.Path("postgres.new", "base"), 0o700))
	wantReady(t, site.Serve())
}

func TestEmbeddedPostgresIsRestartedWhenItDies(t *testing.T) {
	t.Parallel()
	server := usedSite(t).Serve()
	for _, signal := range []syscall.Signal{syscall.SIGKILL, syscall.SIGINT} {
		old := server.PostgresPID()
		server.SignalPostgres(signal)
		harness.WaitFor(t, "a new PostgreSQL", func() bool { pid := server.PostgresPID(); return pid != old && pid != 0 })
		waitForStatus(t, server, "/readyz", http.StatusOK)
	}
	wantUserKept(t, server.Site, "ada")
	wantReady(t, server)
}

func TestServerRidesOutAnExternalDatabaseOutage(t *testing.T) {
	t.Parallel()
	databaseHost := harness.NewSite(t)
	db := databaseHost.OpenDatabase()
	site, _ := absentSite(t)
	site.Env = []string{"CAIRN_DATABASE_URL=" + db.URL}
	server := site.Serve()
	setupPage := server.SetupLink[len(server.URL):]

	harness.Must(t, db.Close())
	for path, want := range map[string]int{"/healthz": 200, "/readyz": 503, setupPage: 503} {
		if status := server.Status(path); status != want {
			t.Errorf("GET %s in the outage: status %d, want %d", path, status, want)
		}
	}
	wantFailure(t, site.Run(addUserArgs("ada")...), 1, "cannot connect to the database")

	databaseHost.OpenDatabase()
	waitForStatus(t, server, "/readyz", http.StatusOK)
	waitForStatus(t, server, setupPage, http.StatusOK)
	wantReady(t, server)
}

func TestLastUserOutStopsPostgres(t *testing.T) {
	t.Parallel()
	site := harness.NewSite(t)
	command := site.OpenDatabase()
	site.Serve().Stop()
	harness.Must(t, command.PingContext(t.Context()))
	server := site.Serve()
	pid := site.PostgresPID()
	harness.Must(t, command.Close())
	if site.PostgresPID() != pid {
		t.Error("PostgreSQL was stopped under the server")
	}
	wantReady(t, server)
}

func TestCommandsMayRaceToBeTheFirst(t *testing.T) {
	t.Parallel()
	site, _ := absentSite(t)
	var racers sync.WaitGroup
	for i := range 5 {
		racers.Go(func() {
			if result := site.Run(addUserArgs(fmt.Sprint("user", i))...); result.Code != 0 {
				t.Errorf("racer %d: %+v", i, result)
			}
		})
	}
	racers.Wait()
	if site.PostgresRunning() {
		t.Error("PostgreSQL was left running")
	}
}
