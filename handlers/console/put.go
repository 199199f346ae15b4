package console

import (
	"errors"
	"io"
	"net/http"
	"os"

	"cairn/storage"
	"cairn/storage/errs"
)

// upload is one file on its way in.
type upload struct {
	key, contentType string
	body             io.Reader
	// mayDestroy is set once the user has agreed to lose what is there.
	mayDestroy bool
}

// put stores one file, and returns its size.
func (h *console) put(r bucketRequest, u upload) (size int64, err error) {
	request := storage.PutRequest{
		Bucket: r.bucket.Name, Key: u.key, Body: u.body, Conditions: r.consentConditions(u.mayDestroy),
		Metadata: storage.Metadata{ContentType: typeOf(u.key, u.contentType)},
	}
	if err := h.refuseEarly(r, u.key, u.mayDestroy); err != nil {
		return 0, err
	}
	written, err := h.store.Put(r.ctx(), r.actor, request)
	if errors.Is(err, errs.WouldDestroy) {
		return 0, errWouldDestroy
	}
	if err != nil {
		return 0, err
	}
	return written.Size, nil
}

// refuseEarly refuses an upload that would destroy content without consent. The store would refuse it too, but
// only after receiving the whole file.
func (h *console) refuseEarly(r bucketRequest, key string, mayDestroy bool) error {
	if mayDestroy {
		return nil
	}
	lost, err := h.destroyedByWriteTo(r, key)
	if lost != nil {
		return errWouldDestroy
	}
	return err
}

// largestScriptBody is the most that the page's script sends at once, for files of ordinary size.
const largestScriptBody = 8 << 20

var errStalled = refusal{http.StatusRequestTimeout, "the upload stood still for too long, and nothing was stored"}

// refuseBody reads the rest of a refused body. A browser that is still sending
// would otherwise see a broken connection, and not the reason.
func refuseBody(r bucketRequest, err error) error {
	if errors.Is(err, errs.IncompleteUpload) && errors.Is(err, os.ErrDeadlineExceeded) {
		return errStalled
	}
	_, _ = io.CopyN(io.Discard, r.Request().Body, largestScriptBody)
	return err
}
