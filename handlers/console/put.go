package console

import (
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
		Bucket: r.bucket.Name, Key: u.key, Body: u.body,
		Metadata: storage.Metadata{ContentType: typeOf(u.key, u.contentType)},
	}
	if !u.mayDestroy && !r.keepsVersions() {
		if request.Conditions, err = h.harmlessWrite(r, u.key); err != nil {
			return 0, err
		}
	}
	written, err := h.store.Put(r.ctx(), r.actor, request)
	if errors.Is(err, storage.ErrPreconditionFailed) {
		return 0, errWouldDestroy
	}
	if err != nil {
		return 0, err
	}
	return written.Size, nil
}

// harmlessWrite refuses a write that would destroy content. Its conditions
// refuse it too if someone else writes the key while the upload is under way.
func (h *console) harmlessWrite(r bucketRequest, key string) (storage.Conditions, error) {
	current, err := h.find(r, key, "")
	if err != nil {
		return storage.Conditions{}, err
	}
	doomed, err := h.doomedBy(r, key)
	switch {
	case err != nil:
		return storage.Conditions{}, err
	case doomed != nil:
		return storage.Conditions{}, errWouldDestroy
	case current == nil:
		return storage.Conditions{IfNoneMatch: "*"}, nil
	default:
		return storage.Conditions{IfMatch: current.ETag}, nil
	}
}
