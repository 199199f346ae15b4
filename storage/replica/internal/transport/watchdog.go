package transport

import (
	"context"
	"fmt"
	"io"
	"time"
)

// slowestStore is the least speed, in bytes a second, at which another site is expected to make a blob durable.
const slowestStore = 20 << 20

// TimeToStore is how long another site may stay silent while it makes so many bytes durable.
func TimeToStore(size int64) time.Duration { return time.Duration(size/slowestStore) * time.Second }

// Watchdog cancels a call in which no byte has moved for a while. It sets no limit on the call as a whole.
type Watchdog struct {
	timeout time.Duration
	timer   *time.Timer
	cancel  context.CancelCauseFunc
	// replyBody is nil until the reply has begun.
	replyBody io.Closer
}

// NewWatchdog returns the context for a call that sends size bytes, and the watchdog that can cancel it.
func NewWatchdog(ctx context.Context, timeout time.Duration, size int64) (context.Context, *Watchdog) {
	ctx, cancel := context.WithCancelCause(ctx)
	w := &Watchdog{timeout: timeout + TimeToStore(size), cancel: cancel}
	w.timer = time.AfterFunc(w.timeout, func() { cancel(fmt.Errorf("nothing moved for %s", w.timeout)) })
	return ctx, w
}

// Watch counts each read from a reader as progress.
func (w *Watchdog) Watch(from io.Reader) io.Reader { return watchedReader{from: from, watchdog: w} }

// WatchReply is Watch for the reply's body. Closing the result closes that body and stops the watchdog.
func (w *Watchdog) WatchReply(body io.ReadCloser) io.ReadCloser {
	w.replyBody = body
	return ReadCloser{Reader: w.Watch(body), Closer: w}
}

// Close ends the call.
func (w *Watchdog) Close() (err error) {
	w.timer.Stop()
	if w.replyBody != nil {
		err = w.replyBody.Close()
	}
	w.cancel(nil)
	return err
}

type watchedReader struct {
	from     io.Reader
	watchdog *Watchdog
}

func (r watchedReader) Read(buffer []byte) (int, error) {
	defer r.watchdog.timer.Reset(r.watchdog.timeout)
	return r.from.Read(buffer)
}
