package s3

import (
	"io"
	"net/http"

	"cairn/storage/replica"
)

// serveSite answers another Cairn.
func (c *call) serveSite() error {
	reply := &startedWriter{Writer: c.w}
	body := replica.SignedLine(c.signed.Body, c.header(replica.LineDigestHeader))
	err := c.store.ServeSite(c.ctx(), c.actor, c.bucket, c.query.Get("replica"), body, reply)
	if err != nil && reply.started {
		c.logger.WarnContext(c.ctx(), "a reply to another site broke off", "error", err)
		panic(http.ErrAbortHandler)
	}
	return err
}

// startedWriter notes whether the reply has begun. From then on, an error can only be reported by cutting it off.
type startedWriter struct {
	io.Writer
	started bool
}

func (w *startedWriter) Write(data []byte) (int, error) {
	w.started = true
	return w.Writer.Write(data)
}
