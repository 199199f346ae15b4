package stall

import (
	"errors"
	"io"
	"net"
	"net/http"
	"os"
	"sync"
	"testing"
	"testing/synctest"
	"time"
)

const (
	limit  = time.Minute
	upload = "PUT / HTTP/1.1\r\nHost: h\r\nContent-Length: 4\r\n\r\n"
)

// pipeListener keeps connections in memory, so that synctest's clock governs their deadlines.
type pipeListener struct {
	net.Listener
	waiting chan net.Conn
	closing sync.Once
}

func (l *pipeListener) Accept() (net.Conn, error) {
	if conn, ok := <-l.waiting; ok {
		return conn, nil
	}
	return nil, net.ErrClosed
}

func (l *pipeListener) Close() error {
	l.closing.Do(func() { close(l.waiting) })
	return nil
}

// exchange plays client against handle, and returns the handler's error.
func exchange(t *testing.T, handle func(http.ResponseWriter, *http.Request) error, client func(net.Conn)) (err error) {
	synctest.Test(t, func(*testing.T) {
		result := make(chan error, 1)
		server := http.Server{Handler: Handler(limit, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			result <- handle(w, r)
		}))}
		near, far := net.Pipe()
		listener := &pipeListener{waiting: make(chan net.Conn, 1)}
		listener.waiting <- far
		go func() { _ = server.Serve(listener) }()
		client(near)
		err = <-result
		_, _ = near.Close(), server.Close()
		time.Sleep(limit) // The server lingers before it closes a connection.
	})
	return err
}

func send(text string) func(net.Conn) {
	return func(conn net.Conn) { _, _ = io.WriteString(conn, text) }
}

func readAll(_ http.ResponseWriter, r *http.Request) error {
	_, err := io.ReadAll(r.Body)
	return err
}

func writeMuch(w http.ResponseWriter, _ *http.Request) error {
	_, err := w.Write(make([]byte, 8*step))
	return errors.Join(err, http.NewResponseController(w).Flush())
}

func TestAStalledTransferFailsWithADeadlineError(t *testing.T) {
	for name, err := range map[string]error{
		"upload":         exchange(t, readAll, send(upload+"ab")),
		"chunked upload": exchange(t, readAll, send("PUT / HTTP/1.1\r\nHost: h\r\nTransfer-Encoding: chunked\r\n\r\n4\r\nab")),
		"download":       exchange(t, writeMuch, send("GET / HTTP/1.1\r\nHost: h\r\n\r\n")),
	} {
		if !errors.Is(err, os.ErrDeadlineExceeded) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestASlowClientAndASlowHandlerAreLeftAlone(t *testing.T) {
	err := exchange(t, func(w http.ResponseWriter, r *http.Request) error {
		err := errors.Join(readAll(w, r), readAll(w, r))
		time.Sleep(3 * limit)
		return errors.Join(err, r.Context().Err(), writeMuch(w, r))
	}, func(conn net.Conn) {
		for _, piece := range []string{upload, "a", "b", "c", "d"} {
			time.Sleep(limit / 2)
			send(piece)(conn)
		}
		for range 8 {
			_, _ = io.CopyN(io.Discard, conn, step)
			time.Sleep(limit / 3)
		}
		_, _ = conn.Read(make([]byte, step))
		go func() { _, _ = io.Copy(io.Discard, conn) }()
	})
	if err != nil {
		t.Error(err)
	}
}

func TestABodyThatNobodyReadsCannotHoldTheConnection(t *testing.T) {
	_ = exchange(t, func(http.ResponseWriter, *http.Request) error { return nil }, func(conn net.Conn) {
		send(upload + "ab")(conn)
		_ = conn.SetReadDeadline(time.Now().Add(3 * limit))
		if _, err := io.ReadAll(conn); err != nil {
			t.Errorf("the connection was kept: %v", err)
		}
	})
}
