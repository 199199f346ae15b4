package blob

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"testing"
)

// takeFastSlots makes every transfer of the test use the low-memory path.
func takeFastSlots(t *testing.T) {
	if !fastSlots.TryAcquire(fastTransfers) {
		t.Fatal("a transfer has not given its place back")
	}
	t.Cleanup(func() { fastSlots.Release(fastTransfers) })
}

func markedDir(t *testing.T) *Dir {
	root := t.TempDir()
	if err := os.WriteFile(filepath.Join(root, Marker), nil, 0o600); err != nil {
		t.Fatal(err)
	}
	return NewDir(root)
}

func storeNoise(t *testing.T, dir *Dir, size int) ([]byte, Blob, Digest) {
	content, id := make([]byte, size), NewID()
	_, _ = rand.NewChaCha8([32]byte{}).Read(content)
	digest, err := dir.Write(t.Context(), id, bytes.NewReader(content))
	if err != nil {
		t.Fatal(err)
	}
	return content, Blob{ID: id, Store: InDir, Size: digest.Size, BlockCRCs: digest.BlockCRCs}, digest
}

func TestALowMemoryTransferGivesWhatAFastOneDoes(t *testing.T) {
	for _, size := range []int{pieceSize, pieceSize + 1, BlockSize, 2*BlockSize + 3*pieceSize + 5} {
		dir := markedDir(t)
		_, _, want := storeNoise(t, dir, size)
		t.Run("", func(t *testing.T) {
			takeFastSlots(t)
			content, stored, digest := storeNoise(t, dir, size)
			stream, err := OnlyDir(dir).Stream(t.Context(), stored)
			if err != nil {
				t.Fatal(err)
			}
			defer stream.Close()
			if got, err := io.ReadAll(stream); err != nil || !bytes.Equal(got, content) || !reflect.DeepEqual(digest, want) {
				t.Errorf("%d bytes came back as %d (%v), with the digest %x for %x", size, len(got), err, digest, want)
			}
		})
	}
}

func TestALowMemoryReaderGivesOutNoDamagedByte(t *testing.T) {
	takeFastSlots(t)
	dir := markedDir(t)
	content, stored, _ := storeNoise(t, dir, 2*BlockSize)
	reader, err := OnlyDir(dir).NewReader(t.Context(), stored)
	if err != nil {
		t.Fatal(err)
	}
	defer reader.Close()
	if got, err := reader.From(7); err != nil || !bytes.Equal(got, content[7:pieceSize]) {
		t.Fatalf("got %d bytes (%v), want the rest of the first piece", len(got), err)
	}
	content[BlockSize-1]++
	content[2*BlockSize-1]++
	if err := os.WriteFile(dir.Path(stored.ID), content, 0o600); err != nil {
		t.Fatal(err)
	}
	// The first piece was damaged after its block had passed. The second is sound, but its block is damaged.
	for _, offset := range []int64{BlockSize - 1, BlockSize} {
		if _, err := reader.From(offset); !errors.Is(err, ErrDamaged) {
			t.Errorf("at %d: got %v, want ErrDamaged", offset, err)
		}
	}
}
