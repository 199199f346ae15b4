package console

import (
	"errors"
	"net/http"
	"strings"

	"cairn/storage/errs"
	"cairn/web"
)

var errNoFolderName = refusal{http.StatusBadRequest, "a folder needs a name"}

func (h *console) showNewFolder(r bucketRequest) error {
	return h.render(r, http.StatusOK, web.NewFolderPage(r.bucket, r.folder(), web.Form{}))
}

// createFolder stores an empty object whose key ends in a slash, as S3 clients do.
func (h *console) createFolder(r bucketRequest) error {
	name := strings.Trim(strings.TrimSpace(r.FormValue("name")), "/ ")
	folder := r.folder() + name + "/"
	var err error = errNoFolderName
	if name != "" {
		_, err = h.put(r, upload{key: folder, body: http.NoBody})
	}
	if form, status, ok := formWithError(r, err, fieldsByError{errNoFolderName: "name", errs.InvalidKey: "name", errs.KeyTooLong: "name"}); ok {
		return h.render(r, status, web.NewFolderPage(r.bucket, r.folder(), form))
	}
	// errWouldDestroy means that the folder exists already, which is as good as making it.
	if err != nil && !errors.Is(err, errWouldDestroy) {
		return err
	}
	return r.Redirect(http.StatusSeeOther, web.FilesURL(r.bucket.Name, folder))
}
