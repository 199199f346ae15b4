package console

import (
	"errors"
	"fmt"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"os"
	"strings"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/web"
)

var errWouldDestroy = refusal{http.StatusConflict, "a file of this name has appeared, and the bucket is not keeping versions; upload it again to choose"}

// uploadFile takes one file from the page's script.
func (h *console) uploadFile(r bucketRequest) error {
	request := r.Request()
	_, err := h.put(r, upload{r.key(), request.Header.Get("Content-Type"), request.Body, ticked(r, "replace")})
	if err != nil {
		return refuseBody(r, err)
	}
	return r.NoContent(http.StatusCreated)
}

// measureUploadLoss tells the script which of the keys it cannot write without removing content.
func (h *console) measureUploadLoss(r bucketRequest) error {
	loss := struct {
		Keys    []string `json:"keys"`
		Bytes   int64    `json:"bytes"`
		Shown   string   `json:"shown"`
		ForGood bool     `json:"forGood"`
	}{Keys: []string{}, Shown: r.shownAt(), ForGood: h.keptFor(r) == 0}
	for _, key := range r.Request().Form["key"] {
		lost, err := h.destroyedByWriteTo(r, key)
		// An invalid key is ignored here. It fails when its own file is sent, and the other files go on.
		if status, _ := explain(err); err != nil && status != http.StatusBadRequest {
			return err
		}
		if lost != nil {
			loss.Keys = append(loss.Keys, key)
			loss.Bytes += lost.size
		}
	}
	return r.JSON(http.StatusOK, loss)
}

func (h *console) showUpload(r bucketRequest) error {
	return h.render(r, http.StatusOK, web.UploadPage(r.bucket, r.folder()))
}

// formUpload is the state of an upload while the form's parts stream in.
type formUpload struct {
	replace               bool
	files, bytes, skipped int64
}

// uploadForm takes the files of a browser that runs no scripts.
func (h *console) uploadForm(r bucketRequest) error {
	parts, err := r.Request().MultipartReader()
	if err != nil {
		return errBadForm
	}
	var progress formUpload
	for {
		part, err := parts.NextPart()
		if err == io.EOF { // not errors.Is: a form that is cut off gives a wrapped io.EOF
			return h.redirect(r, r.folderURL(), progress.notice())
		}
		if err != nil {
			return errBadForm
		}
		if err := h.takePart(r, part, &progress); err != nil {
			return fmt.Errorf("the upload stopped after %s: %w", web.Count(progress.files, "file"), err)
		}
	}
}

func (h *console) takePart(r bucketRequest, part *multipart.Part, progress *formUpload) error {
	if part.FormName() == "confirm" {
		typed, _ := io.ReadAll(io.LimitReader(part, 256)) // the next part reports any error
		progress.replace = strings.TrimSpace(string(typed)) == r.bucket.Name
		return nil
	}
	if part.FormName() == web.RecoverableField {
		progress.replace = h.keptFor(r) > 0
		return nil
	}
	// part.FileName would drop the folders.
	_, disposition, err := mime.ParseMediaType(part.Header.Get("Content-Disposition"))
	if err != nil {
		return errBadForm
	}
	if disposition["filename"] == "" {
		return nil
	}
	key := r.folder() + filenameEscapes.Replace(disposition["filename"])
	size, err := h.put(r, upload{key, part.Header.Get("Content-Type"), part, progress.replace})
	switch {
	case errors.Is(err, errWouldDestroy):
		progress.skipped++
	case err != nil:
		return err
	default:
		progress.files++
		progress.bytes += size
	}
	return nil
}

// filenameEscapes reverses what the HTML standard does to a file's name in a form.
var filenameEscapes = strings.NewReplacer("%22", `"`, "%0D", "\r", "%0A", "\n")

func (u formUpload) notice() web.Notice {
	notice := done("Uploaded " + web.Files(u.files, u.bytes) + ".")
	if u.skipped > 0 {
		notice.Text += " Skipped " + web.Count(u.skipped, "file") + " that would have replaced another of the same name."
		notice.Tone = web.Caution
	}
	return notice
}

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
