package replica

import (
	"context"
	"fmt"
	"io"
	"time"
)

// syncRate is the least speed at which the other site is expected to make a blob durable.
const syncRate = 20 << 20

// watchdog cancels a call that has stopped moving, however long it may take in all.
type watchdog struct {
	patience time.Duration
	timer    *time.Timer
	cancel   context.CancelCauseFunc
	body     io.Closer
}

func newWatchdog(ctx context.Context, patience time.Duration, size int64) (context.Context, *watchdog) {
	ctx, cancel := context.WithCancelCause(ctx)
	watch := &watchdog{patience: patience + time.Duration(size/syncRate)*time.Second, cancel: cancel}
	watch.timer = time.AfterFunc(watch.patience, func() { cancel(fmt.Errorf("nothing moved for %s", watch.patience)) })
	return ctx, watch
}

type watched struct {
	io.Reader
	*watchdog
}

func (w *watchdog) over(from io.Reader) io.Reader { return struct{ io.Reader }{watched{from, w}} }

func (w watched) Read(buffer []byte) (int, error) {
	defer w.timer.Reset(w.patience)
	return w.Reader.Read(buffer)
}

func (w *watchdog) Close() (err error) {
	if w.timer.Stop(); w.body != nil {
		err = w.body.Close()
	}
	w.cancel(nil)
	return err
}
