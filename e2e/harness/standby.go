package harness

import (
	"context"
	"database/sql"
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
	site    *Site
	// start runs the server until crash, and may be called again after that.
	start, crash func()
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

// PrimaryAddress is the HOST:PORT of the server that began as the primary.
func (r *Replicated) PrimaryAddress() string { return r.primary.address }

// StandbyAddress is the HOST:PORT of the server that began as the standby.
func (r *Replicated) StandbyAddress() string { return r.standby.address }

// CrashStandby leaves the primary's commits waiting.
func (r *Replicated) CrashStandby() { r.standby.crash() }

// RestartStandby follows CrashStandby.
func (r *Replicated) RestartStandby() { r.standby.start() }

// RestartPrimaryAsStandby follows CrashPrimary. The server answers queries, and takes no writes.
func (r *Replicated) RestartPrimaryAsStandby() {
	r.primary.signal(r.t, "standby.signal")
	r.primary.start()
}

// Postgres is a PostgreSQL on loopback, without TLS, that trusts the user cairn.
type Postgres struct {
	*sql.DB
	Address string

	site *Site
}

// StartPostgres runs one until the test ends.
func StartPostgres(t testing.TB) Postgres {
	t.Helper()
	server := startPostgres(t, "", "ssl=off")
	return Postgres{DB: server.DB, Address: server.address, site: server.site}
}

// URLAt names the database of a server from this file, or of whatever stands in front of one.
func URLAt(address string) string { return "postgres://cairn@" + address + "/postgres?sslmode=disable" }

func (s *postgresServer) signal(t testing.TB, file string) {
	Must(t, os.WriteFile(s.site.Path("postgres", file), nil, 0o666))
	Must(t, os.Chmod(s.site.Path("postgres", file), 0o666))
}

func startPostgres(t testing.TB, signalFile, setting string) *postgresServer {
	site := NewSite(t)
	Must(t, os.Chmod(site.DataDir, 0o755))
	Must(t, os.WriteFile(site.Path("hba"), []byte("host all cairn 127.0.0.1/32 trust\nhost replication cairn 127.0.0.1/32 trust\n"), 0o644))
	server := &postgresServer{address: freeAddress(t), site: site}
	if signalFile != "" {
		server.signal(t, signalFile)
	}
	lastStart, err := os.ReadFile(site.Path("postgres", "postmaster.opts"))
	Must(t, err)
	program, _, _ := strings.Cut(string(lastStart), ` "`)
	_, port, _ := net.SplitHostPort(server.address)
	server.DB, err = sql.Open("postgres", URLAt(server.address))
	Must(t, err)
	t.Cleanup(func() { _ = server.Close() })
	server.start = func() {
		process := exec.CommandContext(context.Background(), program, "-D", site.Path("postgres"), "-p", port, "-c", setting,
			"-c", "listen_addresses=127.0.0.1", "-c", "unix_socket_directories=", "-c", "hba_file="+site.Path("hba"), "-c", "max_connections=500")
		process.Dir, process.Stderr = "/", t.Output()
		process.SysProcAttr = asOwnerOf(t, site.Path("postgres"))
		Must(t, process.Start())
		server.crash = func() {
			_ = process.Process.Signal(syscall.SIGQUIT)
			_ = process.Wait()
		}
		WaitFor(t, "PostgreSQL to start", func() bool { return server.PingContext(t.Context()) == nil })
	}
	server.crash = func() {}
	t.Cleanup(func() { server.crash() })
	server.start()
	return server
}

// asOwnerOf lets root start a program that refuses to run as root.
func asOwnerOf(t testing.TB, path string) *syscall.SysProcAttr {
	if os.Geteuid() != 0 {
		return nil
	}
	info, err := os.Stat(path)
	Must(t, err)
	owner := info.Sys().(*syscall.Stat_t)
	return &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: owner.Uid, Gid: owner.Gid}}
}

func freeAddress(t testing.TB) string {
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	Must(t, err)
	defer listener.Close()
	return listener.Addr().String()
}
