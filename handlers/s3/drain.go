package s3

import (
	"io"
	"net/http"
	"time"
)

// Some clients send a whole body before they read the reply. If the server hung up on a refused
// upload, they would see a broken pipe and never the reason. So the refusal is sent at once, and
// then the rest of the body is read and dropped, within these bounds.
const (
	maxDrainedBytes = 64 << 20
	maxDrainTime    = 30 * time.Second
	// drainedByServer is how much of a body Go's server drops by itself, keeping the connection open.
	drainedByServer = 256 << 10
)

// drainRefused reads what is left of a request's body after next has refused it.
func drainRefused(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.ContentLength >= 0 && r.ContentLength < drainedByServer {
			next.ServeHTTP(w, r)
			return
		}
		d := &drainer{ResponseWriter: w, request: r, body: countedBody{ReadCloser: r.Body}}
		watched := *r // The server looks at the type of its own request's body.
		watched.Body = &d.body
		next.ServeHTTP(d, &watched)
		if d.needed {
			d.drain()
		}
	})
}

type countedBody struct {
	io.ReadCloser
	read  int64
	ended bool
}

func (b *countedBody) Read(buffer []byte) (int, error) {
	n, err := b.ReadCloser.Read(buffer)
	b.read += int64(n)
	b.ended = err != nil
	return n, err
}

type drainer struct {
	http.ResponseWriter
	request *http.Request
	body    countedBody
	needed  bool
}

func (d *drainer) WriteHeader(status int) {
	if status >= http.StatusBadRequest && d.clientIsSending() {
		// Without this, the server stops reading the body once the reply has begun.
		d.needed = http.NewResponseController(d.ResponseWriter).EnableFullDuplex() == nil
		// A client that does read the reply early can then stop sending.
		d.Header().Set("Connection", "close")
	}
	d.ResponseWriter.WriteHeader(status)
}

// clientIsSending reports whether more of the body is on its way, and could end within the bound.
func (d *drainer) clientIsSending() bool {
	waitsForContinue := expectsContinue(d.request) && d.body.read == 0
	return !d.body.ended && !waitsForContinue && d.request.ContentLength-d.body.read <= maxDrainedBytes
}

// drain ignores errors, since the connection is closed next in any case.
func (d *drainer) drain() {
	connection := http.NewResponseController(d.ResponseWriter)
	_ = connection.Flush()
	deadline := time.Now().Add(maxDrainTime)
	_ = connection.SetReadDeadline(deadline)
	buffer := make([]byte, 32<<10)
	// The loop looks at the clock too, because the stall timeout moves the deadline with each read.
	for limit := d.body.read + maxDrainedBytes; !d.body.ended && d.body.read < limit && time.Now().Before(deadline); {
		_, _ = d.body.Read(buffer)
	}
}

// Unwrap lets an http.ResponseController reach the connection.
func (d *drainer) Unwrap() http.ResponseWriter { return d.ResponseWriter }
