package formats_test

import (
	"archive/zip"
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"cairn/e2e/formats"
	"cairn/e2e/harness"
)

func TestMain(m *testing.M) { harness.Main(m) }

// format is one directory of testdata.
type format struct {
	formats.Record
	name string
}

// storedFormats returns them oldest first. They are numbered from 1, with no gap.
func storedFormats(t *testing.T) (all []format) {
	t.Helper()
	entries, err := os.ReadDir("testdata")
	harness.Must(t, err)
	for number := range max(len(entries), 1) {
		next := format{name: strconv.Itoa(number + 1)}
		harness.Must(t, json.Unmarshal(next.read(t, formats.RecordFile), &next.Record))
		all = append(all, next)
	}
	return all
}

func (f format) read(t *testing.T, file string) []byte {
	t.Helper()
	content, err := os.ReadFile(filepath.Join("testdata", f.name, file))
	harness.Must(t, err)
	return content
}

func (f format) archive(t *testing.T, file string) fs.FS {
	t.Helper()
	archive, err := zip.OpenReader(filepath.Join("testdata", f.name, file))
	harness.Must(t, err)
	t.Cleanup(func() { _ = archive.Close() })
	return archive
}
