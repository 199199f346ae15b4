package harness

import (
	"context"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// StartPgBouncer runs PgBouncer in front of the server until the test ends, and returns its HOST:PORT.
// Settings are lines of its configuration, such as "pool_mode = transaction". The rest are its defaults.
func (p Postgres) StartPgBouncer(t testing.TB, settings ...string) string {
	t.Helper()
	program, err := exec.LookPath("pgbouncer")
	if err != nil {
		program = "/usr/sbin/pgbouncer" // Debian puts it outside an ordinary user's PATH.
	}
	address := freeAddress(t)
	_, port, _ := net.SplitHostPort(address)
	_, serverPort, _ := net.SplitHostPort(p.Address)
	config := filepath.Join(TempDir(t), "pgbouncer.ini")
	Must(t, os.WriteFile(config, fmt.Appendf(nil, `[databases]
postgres = host=127.0.0.1 port=%s user=cairn
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = %s
unix_socket_dir =
auth_type = any
log_connections = 0
log_disconnections = 0
%s
`, serverPort, port, strings.Join(settings, "\n")), 0o644))
	Must(t, os.Chmod(config, 0o644))

	process := exec.CommandContext(context.Background(), program, config)
	process.Dir, process.Stderr = "/", t.Output()
	process.SysProcAttr = asOwnerOf(t, p.site.Path("postgres"))
	Must(t, process.Start())
	t.Cleanup(func() {
		_ = process.Process.Kill()
		_ = process.Wait()
	})
	WaitFor(t, "PgBouncer to start", func() bool {
		conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", address)
		return err == nil && conn.Close() == nil
	})
	return address
}
