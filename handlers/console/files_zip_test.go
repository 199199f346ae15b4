package console

import (
	"archive/zip"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"cairn/storage/storagetest"
)

func TestZipHoldsEveryKeyUnderASafeName(t *testing.T) {
	owner := newSite(t).owner(true)
	keys := append([]string{"../../escape", "C:/drive", "a/_/b", "foo.txt", "full/", "full/inside"}, awkwardKeys...)
	for _, key := range keys {
		owner.upload(key, key)
	}
	body := owner.get(at("zip", "all", "1")).expect(http.StatusOK).body
	archive, err := zip.NewReader(strings.NewReader(body), int64(len(body)))
	must(t, err)
	var contents []string
	// As a file system, an archive refuses duplicates and a file that is also a folder.
	must(t, fs.WalkDir(archive, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := fs.ReadFile(archive, name)
		contents = append(contents, string(content))
		return err
	}))
	slices.Sort(keys)
	slices.Sort(contents)
	if !slices.Equal(contents, keys) {
		t.Errorf("the archive holds %q", contents)
	}
	for _, entry := range archive.File {
		if !fs.ValidPath(entry.Name) || strings.ContainsAny(entry.Name, "\\:\r\n") {
			t.Errorf("unsafe entry %q", entry.Name)
		}
	}
}

func TestZipRenamesAFileOnlyIfItsFolderIsInTheArchive(t *testing.T) {
	owner := newSite(t).owner(true)
	for _, key := range []string{"a", "a.b", "a.b.c", "a.b/x", "a/x", "b", "b-c", "b0"} {
		owner.upload(key, key)
	}
	for _, test := range []struct{ selection, want []string }{
		{[]string{"all", "1"}, []string{tagged("a", "a"), tagged("a.b", "a.b"), "a.b.c", "a.b/x", "a/x", "b", "b-c", "b0"}},
		{[]string{"key", "a", "key", "a.b", "key", "b", "folder", "a/"}, []string{tagged("a", "a"), "a.b", "a/x", "b"}},
	} {
		body := owner.post(at("zip"), test.selection...).expect(http.StatusOK).body
		archive, err := zip.NewReader(strings.NewReader(body), int64(len(body)))
		must(t, err)
		var names []string
		for _, entry := range archive.File {
			names = append(names, entry.Name)
		}
		slices.Sort(names)
		if !slices.Equal(names, slices.Sorted(slices.Values(test.want))) {
			t.Errorf("%q gave %q, want %q", test.selection, names, test.want)
		}
	}
}

func TestDamagedContentBreaksTheDownload(t *testing.T) {
	s := openSite(t, storagetest.OpenUnchecked)
	owner := s.owner(true)
	const size = 3 << 20
	owner.upload("big", strings.Repeat("0123456789abcdef", size/16))
	must(t, filepath.WalkDir(s.dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if info, err := entry.Info(); err != nil || info.Size() < size {
			return err
		}
		must(t, os.Chmod(path, 0o600))
		return os.Truncate(path, size/2)
	}))
	for _, path := range []string{at("download", "key", "big"), at("zip", "all", "1")} {
		if r, err := owner.try(get, path, ""); err == nil && r.status == http.StatusOK {
			t.Errorf("%s ended as a success, with %d bytes", path, len(r.body))
		}
	}
}
