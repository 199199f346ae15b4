package storagetest

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

// NewestBlob returns the path of the last file that was stored in a blob directory.
func NewestBlob(t testing.TB, blobDir string) string {
	t.Helper()
	files, _ := filepath.Glob(filepath.Join(blobDir, "???", "*"))
	if len(files) == 0 {
		t.Fatalf("%s holds no blob", blobDir)
	}
	return slices.MaxFunc(files, func(a, b string) int { return cmp.Compare(filepath.Base(a), filepath.Base(b)) })
}

// FlipLastByte damages a file where a reader notices last. Doing it again repairs the file.
func FlipLastByte(t testing.TB, path string) {
	t.Helper()
	content, err := os.ReadFile(path)
	if err == nil {
		content[len(content)-1] ^= 1
		err = os.WriteFile(path, content, 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
}
