package pgtest

import (
	"context"
	"errors"
	"net/url"
	"os"
	"os/exec"
	"sync"
	"syscall"

	"cairn/storage/postgres"
)

const migratedTemplate = "migrated"

// janitorScript waits for its input to close, which happens however the test process ends. It then stops
// the server in $1 and removes its files.
const janitorScript = `read -r _
pidfile="$1/postgres/postmaster.pid"
if read -r pid <"$pidfile" && kill -QUIT "$pid"; then
	for _ in $(seq 200); do [ -e "$pidfile" ] || break; sleep 0.05; done
fi
rm -rf "$1"`

var stopServer = func() {}

// startServer returns the maintenance database of this process's server.
var startServer = sync.OnceValues(func() (*postgres.Database, error) {
	ctx := context.Background()
	dir, err := os.MkdirTemp("", "cairn-pgtest-")
	if err != nil {
		return nil, err
	}
	cleanUp, err := startJanitor(ctx, dir)
	if err != nil {
		return nil, err
	}
	stopServer = cleanUp
	admin, err := postgres.Open(ctx, postgres.Options{DataDir: dir, BinDir: BinDir(), Throwaway: true})
	if err != nil {
		return nil, err
	}
	stopServer = func() {
		_ = admin.Close()
		cleanUp()
	}
	template, err := createDatabase(ctx, admin, migratedTemplate, "template0")
	if err != nil {
		return nil, err
	}
	return admin, errors.Join(template.Migrate(ctx), template.Close())
})

func startJanitor(ctx context.Context, dir string) (cleanUp func(), err error) {
	janitor := exec.CommandContext(ctx, "sh", "-c", janitorScript, "janitor", dir)
	janitor.SysProcAttr = &syscall.SysProcAttr{Setsid: true} // It must survive Ctrl-C.
	input, err := janitor.StdinPipe()
	if err != nil {
		return nil, err
	}
	return func() {
		_ = input.Close()
		_ = janitor.Wait()
	}, janitor.Start()
}

func createDatabase(ctx context.Context, admin *postgres.Database, name, template string) (*postgres.Database, error) {
	if _, err := admin.ExecContext(ctx, "CREATE DATABASE "+name+" TEMPLATE "+template); err != nil {
		return nil, err
	}
	address, err := url.Parse(admin.URL)
	if err != nil {
		return nil, err
	}
	address.Path = "/" + name
	return postgres.Open(ctx, postgres.Options{URL: address.String(), Throwaway: true})
}

// BinDir is the developer's choice of PostgreSQL programs, or "" to search for them.
func BinDir() string { return os.Getenv("CAIRN_POSTGRES_BIN") }
