package storage_test

import (
	"os"
	"path/filepath"
	"testing"

	"cairn/storage/errs"
	"cairn/storage/storagetest/must"
)

func TestBlobsAreNeitherDamagedNorForgottenWhileTheirDiskIsAway(t *testing.T) {
	for name, marker := range map[string]string{"a bare mount point": "", "another site's disk": "0123456789abcdef\n"} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			f.switchSoftDeleteOff()
			content := noise(1, 10_000)
			f.put("kept", string(content))
			f.delete("purged", f.put("purged", string(content)))
			must.OK(t, os.Rename(f.blobDir, f.blobDir+".away"))
			must.OK(t, os.Mkdir(f.blobDir, 0o700))
			if marker != "" {
				must.OK(t, os.WriteFile(filepath.Join(f.blobDir, "SITE"), []byte(marker), 0o600))
			}

			f.wantError(errorOf(f.get("kept")), errs.BlobsUnavailable)
			if errorOf(f.Collect(t.Context(), 0)) == nil || f.count(`SELECT count(*) FROM blobs`) != 2 {
				t.Error("a blob was forgotten, though its file is still on the disk")
			}
			f.wantError(errorOf(f.tryPut("new", content)), errs.BlobsUnavailable)
			if files := f.blobFiles(); len(files) > 0 {
				t.Errorf("%v was written to the wrong disk", files)
			}
			f.wantDamagedKeys()

			must.OK(t, os.RemoveAll(f.blobDir))
			must.OK(t, os.Rename(f.blobDir+".away", f.blobDir))
			f.wantContent("kept", string(content))
			f.wantFilesAfterCollecting(0, 1)
		})
	}
}
