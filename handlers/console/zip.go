package console

import (
	"archive/zip"
	"cmp"
	"io"
	"strings"

	"cairn/storage"
	"cairn/web"
)

// downloadZip streams a selection. After an error it writes no directory, and
// showError breaks the connection, so a partial archive cannot pass for a whole one.
func (h *console) downloadZip(r bucketRequest) error {
	selection, err := r.selection()
	if err != nil {
		return err
	}
	name := r.folder()
	if len(selection.Keys) == 0 && len(selection.Folders) == 1 {
		name = selection.Folders[0]
	}
	r.Response().Header().Set("Content-Type", "application/zip")
	r.Response().Header().Set("Content-Disposition", attachment(cmp.Or(web.BaseName(name), r.bucket.Name)+".zip"))
	archive := zip.NewWriter(r.Response())
	err = h.store.Walk(r.ctx(), r.actor, selection, func(item storage.Item) error { return h.addToZip(r, archive, item) })
	if err != nil {
		return err
	}
	return archive.Close()
}

func (h *console) addToZip(r bucketRequest, archive *zip.Writer, item storage.Item) error {
	if item.Key == r.folder() && item.Size == 0 {
		return nil // it only marks the folder being downloaded
	}
	object, err := h.store.Open(r.ctx(), r.actor, r.ref(item.Key, ""))
	if isAbsent(err) {
		return nil // deleted since it was listed
	}
	if err != nil {
		return err
	}
	defer func() { _ = object.Close() }()
	header := &zip.FileHeader{Method: zip.Deflate, Modified: object.Modified()}
	if _, kind := inlineType(item.Key, object.Metadata.ContentType); kind != web.NoPreview {
		header.Method = zip.Store // media are compressed already
	}
	if header.Name, err = h.nameInZip(r, item.Key, object.Size); err != nil {
		return err
	}
	entry, err := archive.CreateHeader(header)
	if err != nil {
		return err
	}
	_, err = io.Copy(entry, object)
	return err
}

// nameInZip settles what a bucket allows and a disk does not: a folder with
// content of its own, and a file with the name of a folder.
func (h *console) nameInZip(r bucketRequest, key string, size int64) (string, error) {
	name := entryName(strings.TrimPrefix(key, r.folder()))
	if strings.HasSuffix(name, "/") {
		if size > 0 {
			name += tagged("_", key)
		}
		return name, nil
	}
	below, err := h.store.List(r.ctx(), r.actor, storage.ListQuery{Bucket: r.bucket.Name, Prefix: key + "/", Limit: 1})
	if len(below.Items) > 0 {
		name = tagged(name, key)
	}
	return name, err
}
