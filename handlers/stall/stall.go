// Package stall drops clients that stop sending or receiving, while a transfer
// that keeps moving may take as long as it needs.
package stall

import (
	"errors"
	"io"
	"net/http"
	"time"
)

// step is the most that is passed to one write or one chunked read. A client must move that much within the limit.
const step = 128 << 10

// Handler fails a read of the request or a write of the reply, with
// os.ErrDeadlineExceeded, once it has waited for limit. Time spent in next is
// not counted. It is for HTTP/1: in HTTP/2 a deadline also fires between reads.
func Handler(limit time.Duration, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		reply := &writer{ResponseWriter: w, connection: http.NewResponseController(w), limit: limit}
		if r.Body != http.NoBody {
			content := &body{ReadCloser: r.Body, reply: reply, chunked: r.ContentLength < 0}
			content.extend() // net/http itself reads whatever next leaves unread.
			watched := *r    // Copy it, because net/http inspects the type of the original's Body.
			watched.Body = content
			r = &watched
		}
		defer reply.extend() // net/http sends what is still buffered after next returns.
		next.ServeHTTP(reply, r)
	})
}

type body struct {
	io.ReadCloser
	reply   *writer
	chunked bool
	err     error
}

// extend moves the write deadline too, since a read may first send "100 Continue".
func (b *body) extend() {
	_ = b.reply.connection.SetReadDeadline(time.Now().Add(b.reply.limit))
	b.reply.extend()
}

func (b *body) Read(p []byte) (n int, err error) {
	if b.err != nil {
		return 0, b.err
	}
	if b.chunked { // Such a read waits until p is full or the chunk ends.
		p = p[:min(len(p), step)]
	}
	b.extend()
	n, b.err = b.ReadCloser.Read(p)
	if errors.Is(b.err, io.EOF) || errors.Is(b.err, http.ErrBodyReadAfterClose) {
		// net/http now reads on to notice if the client hangs up, and would mistake a timeout for that.
		_ = b.reply.connection.SetReadDeadline(time.Time{})
	}
	return n, b.err
}

type writer struct {
	http.ResponseWriter
	connection *http.ResponseController
	limit      time.Duration
}

// extend moves the write deadline. That can fail only on a closed connection, which the next write reports.
func (w *writer) extend() { _ = w.connection.SetWriteDeadline(time.Now().Add(w.limit)) }

func (w *writer) WriteHeader(status int) {
	w.extend()
	w.ResponseWriter.WriteHeader(status)
}

func (w *writer) Write(p []byte) (written int, err error) {
	for {
		w.extend()
		n, err := w.ResponseWriter.Write(p[written:min(len(p), written+step)])
		written += n
		if err != nil || written == len(p) {
			return written, err
		}
	}
}

func (w *writer) FlushError() error {
	w.extend()
	return w.connection.Flush()
}

func (w *writer) Flush() { _ = w.FlushError() }

func (w *writer) Unwrap() http.ResponseWriter { return w.ResponseWriter }
