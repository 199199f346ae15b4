package console

import (
	"errors"
	"net/http"
	"strings"

	"cairn/storage/access"
	"cairn/storage/valid"
	"cairn/web"
)

var errNoFolderName = refusal{http.StatusBadRequest, "a folder needs a name"}

func (h *console) showNewFolder(r bucketRequest) error {
	return h.render(r, http.StatusOK, web.NewFolderPage(r.bucket, r.folder(), web.Form{}))
}

// createFolder stores an empty object whose key ends in a slash, as S3 clients do. It leads into the new folder.
func (h *console) createFolder(r bucketRequest) error {
	folder, err := folderNamed(r.folder(), r.FormValue("name"))
	if err != nil {
		form, status, _ := formWithError(r, err, fieldsByError{err: "name"})
		return h.render(r, status, web.NewFolderPage(r.bucket, r.folder(), form))
	}
	name := web.ShortName(strings.TrimSuffix(folder[len(r.folder()):], "/"))
	address := web.HomeURL(r.actor, &r.bucket.Bucket, folder)
	existsAlready := web.Notice{Text: "The folder " + name + " exists already. This is it.", Tone: web.Plain}
	if r.may(access.ListBucket) {
		exists, err := h.exists(r, r.bucket.Name, folder)
		if err != nil {
			return err
		}
		if exists {
			return h.redirect(r, address, existsAlready)
		}
	}
	_, err = h.put(r, upload{key: folder, body: http.NoBody})
	if errors.Is(err, errWouldDestroy) {
		return h.redirect(r, address, existsAlready)
	}
	if err != nil {
		return err
	}
	return h.redirect(r, address, done("Created the folder "+name+"."))
}

// folderNamed returns the key of a new folder in parent. The typed name may have several steps, as in "2026/March".
func folderNamed(parent, typed string) (string, error) {
	name := strings.Trim(strings.TrimSpace(typed), "/ ")
	if name == "" {
		return "", errNoFolderName
	}
	if err := checkPath(name); err != nil {
		return "", err
	}
	folder := parent + name + "/"
	return folder, valid.Key(folder)
}
