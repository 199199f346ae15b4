package console

import (
	"errors"
	"io"
	"net/http"
	"os"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/history"
)

var errWouldDestroy = refusal{http.StatusConflict, "a file of this name has appeared, and the bucket is not keeping versions; upload it again to choose"}

// uploadFile takes one file from the page's script.
func (h *console) uploadFile(r bucketRequest) error {
	request := r.Request()
	written, err := h.put(r, upload{r.key(), request.Header.Get("Content-Type"), request.Body, ticked(r, "replace")})
	if err != nil {
		return refuseBody(r, err)
	}
	return reportStored(r, written.Seq)
}

// reportStored tells the script which version an upload made, so that it can offer Undo.
func reportStored(r bucketRequest, version history.Seq) error {
	return r.JSON(http.StatusCreated, map[string]string{"version": version.String()})
}

// upload is one file on its way in.
type upload struct {
	key, contentType string
	body             io.Reader
	// mayDestroy is set once the user has agreed to lose what is there.
	mayDestroy bool
}

// put stores one file.
func (h *console) put(r bucketRequest, u upload) (*storage.Written, error) {
	request := storage.PutRequest{
		Bucket: r.bucket.Name, Key: u.key, Body: u.body, Conditions: r.consentConditions(u.mayDestroy),
		Metadata: storage.Metadata{ContentType: typeOf(u.key, u.contentType)},
	}
	if err := h.refuseEarly(r, u.key, u.mayDestroy); err != nil {
		return nil, err
	}
	written, err := h.store.Put(r.ctx(), r.actor, request)
	if errors.Is(err, errs.WouldDestroy) {
		return nil, errWouldDestroy
	}
	return written, err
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
