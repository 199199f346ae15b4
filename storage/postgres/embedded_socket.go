package postgres

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/lib/pq"
)

const (
	// socketDir is relative to the cluster, whose directory only its owner may enter.
	socketDir  = "."
	socketPort = 5432 // Only part of the socket's name: nothing listens on TCP.
	socketName = ".s.PGSQL.5432"
	// longestSocketPath fits sockaddr_un on macOS, which has less room than Linux.
	longestSocketPath = 103
)

// socket is a way to the embedded server's Unix socket.
type socket struct {
	host    string
	release func() error
}

// reachSocket finds a path to dir that is short enough for a socket's address, and has no comma, which
// would separate hosts in a URL.
func reachSocket(dir string) (socket, error) {
	if len(filepath.Join(dir, socketName)) <= longestSocketPath && !strings.Contains(dir, ",") {
		return socket{dir, func() error { return nil }}, nil
	}
	if hasProcFS() {
		file, err := os.Open(dir)
		if err != nil {
			return socket{}, err
		}
		return socket{fmt.Sprintf("/proc/%d/fd/%d", os.Getpid(), file.Fd()), file.Close}, nil
	}
	private, err := os.MkdirTemp("", "cairn")
	if err != nil {
		return socket{}, err
	}
	link := filepath.Join(private, "pg")
	return socket{link, func() error { return os.RemoveAll(private) }}, os.Symlink(dir, link)
}

func (s socket) url() string {
	query := url.Values{"host": {s.host}, "port": {strconv.Itoa(socketPort)}, "user": {superuser}, "sslmode": {"disable"}}
	// libpq, unlike lib/pq, does not read a plus sign as a space.
	return "postgres:///postgres?" + strings.ReplaceAll(query.Encode(), "+", "%20")
}

// config names the same server as url. Unlike a URL it ignores the PG* variables, which are meant for some
// other server.
func (s socket) config() pq.Config {
	return pq.Config{
		Host: s.host, Port: socketPort, User: superuser, Database: "postgres", SSLMode: pq.SSLModeDisable,
		ClientEncoding: "UTF8", Datestyle: "ISO, MDY", MinProtocolVersion: "3.0", MaxProtocolVersion: "3.0",
	}
}

// answers reports whether the server takes connections. It returns an error only if waiting will not help.
func (s socket) answers(ctx context.Context) (bool, error) {
	connector, err := newConnector(s.config())
	if err != nil {
		return false, err
	}
	conn, err := connector.Connect(ctx)
	if IsUnavailable(err) && !errors.Is(err, os.ErrPermission) {
		return false, nil
	}
	if err != nil {
		return false, fmt.Errorf("cannot connect to the embedded PostgreSQL: %w", err)
	}
	_ = conn.Close()
	return true, nil
}
