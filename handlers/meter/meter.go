// Package meter counts the bytes in a request's body and in its reply's.
package meter

import (
	"io"
	"net/http"
	"sync/atomic"
)

// Exchange wraps the writer of one request's reply, and has the counts for both directions.
type Exchange struct {
	http.ResponseWriter
	body body
	out  int64
	head bool
}

// Watch starts counting. The handler must use the writer and the request that it returns.
func Watch(w http.ResponseWriter, r *http.Request) (*Exchange, *http.Request) {
	e := &Exchange{ResponseWriter: w, head: r.Method == http.MethodHead}
	if r.Body != nil && r.Body != http.NoBody {
		e.body.ReadCloser = r.Body
		watched := *r // Copy it, because net/http inspects the type of the original's Body.
		watched.Body = &e.body
		r = &watched
	}
	return e, r
}

// In is how much of the request's body has been read.
func (e *Exchange) In() int64 { return e.body.count.Load() }

// Out is how much of the reply's body has been sent.
func (e *Exchange) Out() int64 { return e.out }

func (e *Exchange) Write(p []byte) (int, error) {
	n, err := e.ResponseWriter.Write(p)
	if !e.head { // The server drops the body of a reply to HEAD.
		e.out += int64(n)
	}
	return n, err
}

// Unwrap lets an http.ResponseController reach the connection.
func (e *Exchange) Unwrap() http.ResponseWriter { return e.ResponseWriter }

type body struct {
	io.ReadCloser
	count atomic.Int64
}

func (b *body) Read(p []byte) (int, error) {
	n, err := b.ReadCloser.Read(p)
	b.count.Add(int64(n))
	return n, err
}
