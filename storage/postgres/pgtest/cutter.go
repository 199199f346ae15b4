package pgtest

import (
	"bytes"
	"context"
	"net"
	"net/url"
	"path/filepath"
	"sync/atomic"
	"testing"

	"cairn/storage/postgres"
)

// Cut says at which statement a Cutter breaks a connection.
type Cut struct {
	// Statement counts from 1, over all connections. With 0 it is the next COMMIT.
	Statement int64
	// Delivered lets PostgreSQL carry the statement out, and loses only its reply.
	Delivered bool
}

// Cutter is a database behind a proxy that can break a connection.
type Cutter struct {
	*postgres.Database
	cut        atomic.Pointer[Cut]
	statements atomic.Int64
}

// NewCutter opens db again, through a proxy, until the test ends.
func NewCutter(t testing.TB, db *postgres.Database) *Cutter {
	t.Helper()
	address, err := url.Parse(db.URL)
	if err != nil {
		t.Fatal(err)
	}
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = listener.Close() })
	c := new(Cutter)
	query := address.Query()
	go c.serve(listener, filepath.Join(query.Get("host"), ".s.PGSQL."+query.Get("port")))
	query.Del("host")
	query.Del("port")
	address.Host = listener.Addr().String()
	address.RawQuery = query.Encode()
	if c.Database, err = postgres.Open(t.Context(), postgres.Options{URL: address.String(), Throwaway: true}); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = c.Close() })
	return c
}

// During runs work with one cut armed, and reports whether the cut was made.
func (c *Cutter) During(cut Cut, work func()) (made bool) {
	c.statements.Store(0)
	c.cut.Store(&cut)
	work()
	return c.cut.Swap(nil) == nil
}

func (c *Cutter) serve(listener net.Listener, socket string) {
	for {
		client, err := listener.Accept()
		if err != nil {
			return
		}
		go c.relay(client, socket)
	}
}

func (c *Cutter) relay(client net.Conn, socket string) {
	defer client.Close()
	server, err := new(net.Dialer).DialContext(context.Background(), "unix", socket)
	if err != nil {
		return
	}
	var loseReply atomic.Bool
	go copyWhile(client, server, func([]byte) bool { return !loseReply.Load() })
	copyWhile(server, client, func(sent []byte) bool {
		cut := c.due(sent)
		if cut != nil {
			loseReply.Store(true)
		}
		return cut == nil || cut.Delivered
	})
}

// due returns the armed cut if these bytes are the statement to cut at. It relies on the driver sending a
// statement, as a Query or a Bind message, only after the last one was answered.
func (c *Cutter) due(sent []byte) *Cut {
	cut := c.cut.Load()
	if cut == nil || len(sent) < 2 || sent[0] != 'Q' && sent[0] != 'B' || sent[1] != 0 {
		return nil
	}
	if c.statements.Add(1) == cut.Statement || cut.Statement == 0 && bytes.HasSuffix(sent, []byte("COMMIT\x00")) {
		return c.cut.Swap(nil)
	}
	return nil
}

// copyWhile copies until allowed returns false, and then closes both ends.
func copyWhile(to, from net.Conn, allowed func([]byte) bool) {
	defer to.Close()
	defer from.Close()
	buffer := make([]byte, 64<<10)
	for {
		n, err := from.Read(buffer)
		if err != nil || !allowed(buffer[:n]) {
			return
		}
		if _, err := to.Write(buffer[:n]); err != nil {
			return
		}
	}
}
