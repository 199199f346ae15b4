package console

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"path"
	"slices"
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
		selection.SoftDeleted = r.seesSoftDeleted()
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
	object, err := h.store.Open(r.ctx(), r.actor, r.readRef(key, version))
	if isAbsent(err) {
		return nil // deleted since it was listed
	}
	if err != nil {
		return err
	}
	return addObjectToZip(archive, r.folder(), object, clashes)
}

// addObjectToZip adds a file to the archive of a folder, and closes the file.
func addObjectToZip(archive *zipWriter, folder string, object *storage.Reader, clashes bool) error {
	defer func() { _ = object.Close() }()
	key := object.Key
	if key == folder && object.Size == 0 {
		return nil // it only marks the folder being downloaded
	}
	_, kind := inlineType(key, object.Metadata.ContentType)
	return archive.add(zipEntry{
		name:       nameInZip(folder, key, object.Size, clashes),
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

// entryName turns a key, less the folder being downloaded, into a path that
// stays inside the folder it is unpacked in, on any system.
func entryName(relative string) string {
	segments := strings.Split(relative, "/")
	for i, segment := range segments {
		if isFolderEnd := segment == "" && i > 0 && i == len(segments)-1; !isFolderEnd {
			segments[i] = safeSegment(segment)
		}
	}
	return strings.Join(segments, "/")
}

// safeSegment tags a segment that it had to change, so that two keys do not end
// up with one name, and the archive need not remember the names it has used.
func safeSegment(segment string) string {
	safe := strings.Map(func(r rune) rune {
		if r < ' ' || r == 0x7F || r == '\\' || r == ':' {
			return '_'
		}
		return r
	}, segment)
	if strings.Trim(safe, ". ") == "" {
		safe = "_"
	}
	if safe == segment {
		return segment
	}
	return tagged(safe, segment)
}

// tagged puts a digest of original before name's extension.
func tagged(name, original string) string {
	digest := fnv.New32a()
	_, _ = digest.Write([]byte(original))
	extension := path.Ext(name)
	return fmt.Sprintf("%s~%08x%s", strings.TrimSuffix(name, extension), digest.Sum32(), extension)
}

// clashFinder finds the files that have the name of a folder in the same
// archive. It holds each key back until the walk has passed where that folder
// would be: "a.txt" comes between "a" and "a/b".
type clashFinder struct {
	// folders are the selected ones, which the walk reaches after every selected file.
	folders []string
	emit    func(key string, clashes bool) error
	// pending holds the keys that have not been emitted. Each is a prefix of the next, so there are few.
	pending []string
}

func (f *clashFinder) add(key string) error {
	err := f.release(key)
	f.pending = append(f.pending, key)
	return err
}

func (f *clashFinder) flush() error { return f.release("") }

// release emits each pending key for which next shows whether a folder of the same name exists.
func (f *clashFinder) release(next string) error {
	for _, key := range slices.Backward(f.pending) {
		folder := key + "/"
		if strings.HasPrefix(next, key) && next < folder {
			return nil
		}
		within := func(name string) bool { return strings.HasPrefix(name, folder) }
		f.pending = f.pending[:len(f.pending)-1]
		if err := f.emit(key, within(next) || slices.ContainsFunc(f.folders, within)); err != nil {
			return err
		}
	}
	return nil
}
