package harness

import (
	"context"
	"database/sql"
	"fmt"
	"net"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
)

// Replicated is a PostgreSQL primary with a synchronous standby.
type Replicated struct {
	// URL names both, the standby first.
	URL string

	t                testing.TB
	primary, standby *postgresServer
}

type postgresServer struct {
	*sql.DB
	address string
	crash   func()
}

// StartReplicated returns once commits wait for the standby. Two copies of a stopped cluster need no base backup.
func StartReplicated(t testing.TB) *Replicated {
	t.Helper()
	r := &Replicated{t: t, primary: startPostgres(t, "", "synchronous_standby_names=*")}
	_, port, _ := net.SplitHostPort(r.primary.address)
	r.standby = startPostgres(t, "standby.signal", "primary_conninfo=host=127.0.0.1 user=cairn port="+port)
	WaitFor(t, "the standby to follow", func() (follows bool) {
		Must(t, r.primary.QueryRowContext(t.Context(), `SELECT EXISTS (SELECT FROM pg_stat_replication WHERE sync_state = 'sync')`).Scan(&follows))
		return follows
	})
	r.URL = "postgres://cairn@" + r.standby.address + "," + r.primary.address + "/postgres?sslmode=disable&target_session_attrs=read-write"
	return r
}

// CrashPrimary ends it with no checkpoint and no last word to the standby.
func (r *Replicated) CrashPrimary() { r.primary.crash() }

// Promote makes the standby the primary.
func (r *Replicated) Promote() {
	_, err := r.standby.ExecContext(r.t.Context(), `SELECT pg_promote()`)
	Must(r.t, err)
}

func startPostgres(t testing.TB, signalFile, setting string) *postgresServer {
	site := NewSite(t)
	Must(t, os.Chmod(site.DataDir, 0o755))
	Must(t, os.WriteFile(site.Path("hba"), []byte("host all cairn 127.0.0.1/32 trust\nhost replication cairn 127.0.0.1/32 trust\n"), 0o644))
	if signalFile != "" {
		Must(t, os.WriteFile(site.Path("postgres", signalFile), nil, 0o666))
		Must(t, os.Chmod(site.Path("postgres", signalFile), 0o666))
	}
	lastStart, err := os.ReadFile(site.Path("postgres", "postmaster.opts"))
	Must(t, err)
	program, _, _ := strings.Cut(string(lastStart), ` "`)
	server := &postgresServer{address: freeAddress(t)}
	_, port, _ := net.SplitHostPort(server.address)
	process := exec.CommandContext(context.Background(), program, "-D", site.Path("postgres"), "-p", port, "-c", setting,
		"-c", "listen_addresses=127.0.0.1", "-c", "unix_socket_directories=", "-c", "hba_file="+site.Path("hba"), "-c", "max_connections=500")
	process.Dir, process.Stderr = "/", t.Output()
	if info, err := os.Stat(site.Path("postgres")); err == nil && os.Geteuid() == 0 {
		owner := info.Sys().(*syscall.Stat_t)
		process.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: owner.Uid, Gid: owner.Gid}}
	}
	Must(t, process.Start())
	server.crash = func() {
		_ = process.Process.Signal(syscall.SIGQUIT)
		_ = process.Wait()
	}
	t.Cleanup(server.crash)
	server.DB, err = sql.Open("postgres", fmt.Sprintf("postgres://cairn@%s/postgres?sslmode=disable", server.address))
	Must(t, err)
	t.Cleanup(func() { _ = server.Close() })
	WaitFor(t, "PostgreSQL to start", func() bool { return server.PingContext(t.Context()) == nil })
	return server
}

func freeAddress(t testing.TB) string {
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	Must(t, err)
	defer listener.Close()
	return listener.Addr().String()
}
