package console

import (
	"cmp"
	"errors"
	"io"

	"cairn/storage"
)

// upload is one file on its way in.
type upload struct {
	key, contentType string
	body             io.Reader
	// mayDestroy is set once the user has agreed to lose what is there.
	mayDestroy bool
}

// put returns the size of what it stored.
func (h *console) put(r bucketRequest, u upload) (size int64, err error) {
	request := storage.PutRequest{
		Bucket: r.bucket.Name, Key: u.key, Body: u.body, Conditions: r.keeping(u.mayDestroy),
		Metadata: storage.Metadata{ContentType: typeOf(u.key, u.contentType)},
	}
	if !u.mayDestroy { // The store would refuse too, but only once it has the whole body.
		if doomed, err := h.doomedBy(r, u.key); err != nil || doomed != nil {
			return 0, cmp.Or(err, error(errWouldDestroy))
		}
	}
	written, err := h.store.Put(r.ctx(), r.actor, request)
	if errors.Is(err, storage.ErrWouldDestroy) {
		return 0, errWouldDestroy
	}
	if err != nil {
		return 0, err
	}
	return written.Size, nil
}
