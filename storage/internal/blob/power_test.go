package blob_test

import (
	"bytes"
	"os"
	"syscall"
	"testing"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/blob/blobtest"
)

func TestAPowerCutLeavesAReplacedFileOldOrNewAndNewOnceAcknowledged(t *testing.T) {
	old, content := []byte("damaged"), bytes.Repeat([]byte("sound"), 1000)
	digest := blob.DigestOf(content)
	for _, lasts := range []bool{false, true} {
		for call, reached := 1, true; reached; call++ {
			disk := new(blobtest.Disk)
			dir := blob.MarkedDir(t).On(disk)
			stored := blob.Blob{ID: blob.NewID(), Size: digest.Size, BlockCRCs: digest.BlockCRCs}
			if _, err := dir.Write(t.Context(), stored.ID, bytes.NewReader(old)); err != nil {
				t.Fatal(err)
			}
			disk.Inject(blobtest.Fault{Call: call, Err: syscall.EIO, Lasts: lasts})
			outcome := dir.Replace(t.Context(), stored, bytes.NewReader(content))
			reached = disk.Inject(blobtest.Fault{})
			if err := disk.CutPower(); err != nil || !reached && outcome != nil {
				t.Fatal(err, outcome)
			}
			got, err := os.ReadFile(dir.Path(stored.ID))
			if !bytes.Equal(got, content) && (outcome == nil || !bytes.Equal(got, old)) {
				t.Errorf("call %d failed and Replace gave %v: the file holds %.20q (%v)", call, outcome, got, err)
			}
		}
	}
}
