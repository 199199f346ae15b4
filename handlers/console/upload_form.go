package console

import (
	"errors"
	"fmt"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"strings"

	"cairn/storage"
	"cairn/storage/history"
	"cairn/storage/recovery"
	"cairn/web"
)

func (h *console) showUpload(r bucketRequest) error {
	return h.render(r, http.StatusOK, web.UploadPage(r.bucket, r.folder()))
}

// formUpload is the state of an upload while the form's parts stream in.
type formUpload struct {
	// replace is true once the user has agreed to lose what the files would take out of a history.
	replace bool
	// stored has the version of each key that was written, and bytes is their size.
	stored map[string]history.Seq
	bytes  int64
	// These name the files that replaced another, that were there already, and that were not allowed to replace one.
	replaced, identical, skipped []string
	// leavesBehind is true if a replaced version was shared by itself.
	leavesBehind bool
}

// uploadForm takes the files of a browser that runs no scripts.
func (h *console) uploadForm(r bucketRequest) error {
	parts, err := r.Request().MultipartReader()
	if err != nil {
		return errBadForm
	}
	progress := formUpload{stored: map[string]history.Seq{}}
	for {
		part, err := parts.NextPart()
		if err == io.EOF { // not errors.Is: a form that is cut off gives a wrapped io.EOF
			notice := progress.notice()
			notice.UndoURL = h.undoURLFor(r, recovery.Spec{Writes: progress.stored})
			return h.redirect(r, r.folderURL(), notice)
		}
		if err != nil {
			return errBadForm
		}
		if err := h.takePart(r, part, &progress); err != nil {
			return fmt.Errorf("the upload stopped after %s: %w", web.Count(len(progress.stored), "file"), err)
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
	return h.takeFile(r, filenameEscapes.Replace(disposition["filename"]), part, progress)
}

func (h *console) takeFile(r bucketRequest, name string, part *multipart.Part, progress *formUpload) error {
	key := r.folder() + name
	existing, err := h.current(r, key)
	if err != nil {
		return err
	}
	body := io.Reader(part)
	var sharing map[string]storage.Sharing
	if existing != nil {
		if sharing, err = h.store.Sharing(r.ctx(), r.actor, &r.bucket.Bucket, []string{key}); err != nil {
			return err
		}
		// A file that the user may not read is simply replaced.
		if stored, err := h.store.Open(r.ctx(), r.actor, r.ref(key, "")); err == nil {
			defer stored.Close()
			body = &unlessIdentical{incoming: part, stored: stored}
		}
	}
	written, err := h.put(r, upload{key, part.Header.Get("Content-Type"), body, progress.replace})
	switch {
	case errors.Is(err, errIdentical):
		progress.identical = append(progress.identical, name)
		return nil
	case errors.Is(err, errWouldDestroy):
		progress.skipped = append(progress.skipped, name)
		return nil
	case err != nil:
		return err
	}
	progress.stored[key] = written.Seq
	progress.bytes += written.Size
	if existing != nil {
		progress.replaced = append(progress.replaced, name)
		progress.leavesBehind = progress.leavesBehind || sharing[key].VersionOnly
	}
	return nil
}

// filenameEscapes reverses what the HTML standard does to a file's name in a form.
var filenameEscapes = strings.NewReplacer("%22", `"`, "%0D", "\r", "%0A", "\n")

func (u formUpload) notice() web.Notice {
	notice := done("Uploaded " + web.Files(int64(len(u.stored)), u.bytes) + ".")
	if len(u.replaced) > 0 {
		notice.Text += " That replaced " + nameOrCount(u.replaced) + "."
	}
	if u.leavesBehind {
		notice.Text += " " + web.LeftBehindWarning
		notice.Tone = web.Caution
	}
	if len(u.identical) > 0 {
		notice.Text += " Skipped " + nameOrCount(u.identical) + ", already here and unchanged."
	}
	if len(u.skipped) > 0 {
		notice.Text += " Skipped " + web.Count(len(u.skipped), "file") + " that would have replaced another of the same name."
		notice.Tone = web.Caution
	}
	return notice
}

func nameOrCount(names []string) string {
	if len(names) == 1 {
		return web.Spell(names[0])
	}
	return web.Count(len(names), "file")
}
