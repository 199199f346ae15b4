package console

import (
	"cmp"
	"strings"

	"cairn/storage"
	"cairn/web"
)

// downloadZip streams a selection. After an error it writes no directory, and
// showError breaks the connection, so a partial archive cannot pass for a whole one.
func (h *console) downloadZip(r bucketRequest) error {
	selection, err := r.tickedRows()
	if err != nil {
		return err
	}
	if r.FormValue("at") != "" {
		selection.AsOf, _, err = pastInstant(r, r.FormValue("at"))
		if err != nil {
			return err
		}
	}
	if err := h.requireOpenable(r, selection); err != nil {
		return err
	}
	name := r.folder()
	if len(selection.Keys) == 0 && len(selection.Folders) == 1 {
		name = selection.Folders[0]
	}
	r.Response().Header().Set("Content-Type", "application/zip")
	r.Response().Header().Set("Content-Disposition", attachment(cmp.Or(web.BaseName(name), r.bucket.Name)+".zip"))
	archive := newZipWriter(r.Response())
	// versions holds the version of each key that clashFinder has not yet emitted.
	versions := map[string]string{}
	entries := clashFinder{folders: selection.Folders, emit: func(key string, clashes bool) error {
		defer delete(versions, key)
		return h.addToZip(r, archive, key, versions[key], clashes)
	}}
	err = h.store.Walk(r.ctx(), r.actor, selection, func(item storage.Item) error {
		versions[item.Key] = versionIn(selection, item)
		return entries.add(item.Key)
	})
	if err != nil {
		return err
	}
	if err := entries.flush(); err != nil {
		return err
	}
	return archive.Close()
}

func (h *console) addToZip(r bucketRequest, archive *zipWriter, key, version string, clashes bool) error {
	object, err := h.store.Open(r.ctx(), r.actor, r.ref(key, version))
	if isAbsent(err) {
		return nil // deleted since it was listed
	}
	if err != nil {
		return err
	}
	defer func() { _ = object.Close() }()
	if key == r.folder() && object.Size == 0 {
		return nil // it only marks the folder being downloaded
	}
	_, kind := inlineType(key, object.Metadata.ContentType)
	return archive.add(zipEntry{
		name:       nameInZip(r.folder(), key, object.Size, clashes),
		size:       object.Size,
		modified:   object.Modified(),
		compressed: kind != web.NoPreview,
	}, object)
}

// nameInZip returns a key's name in the archive. It renames what a bucket allows and a disk does not: a folder
// with content of its own, and a file with the name of a folder.
func nameInZip(folder, key string, size int64, clashes bool) string {
	name := entryName(strings.TrimPrefix(key, folder))
	switch isFolder := strings.HasSuffix(name, "/"); {
	case isFolder && size > 0:
		return name + tagged("_", key)
	case !isFolder && clashes:
		return tagged(name, key)
	default:
		return name
	}
}
