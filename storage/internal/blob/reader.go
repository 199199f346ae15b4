package blob

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"math/bits"
	"sync"
)

// ErrDamaged reports bytes that are missing or no longer match their checksum.
var ErrDamaged = errors.New("stored data is damaged")

// The stores that a blob can be in.
const (
	// InRow blobs are small enough to be kept in the database.
	InRow = "row"
	// InDir blobs are files in the blob directory.
	InDir = "dir"
)

// RowLimit is the size up to which a blob is kept in its row, saving two syncs.
const RowLimit = 4 << 10

// Blob is what the database knows of a blob.
type Blob struct {
	ID        ID
	Store     string
	Size      int64
	BlockCRCs []byte
	// Data is the content of an InRow blob.
	Data []byte
}

// buffers holds block buffers by the power of two of their size, so that small
// blobs do not each take a whole block.
var buffers [21]sync.Pool

// Reader gives out a blob's bytes only after checking them.
type Reader struct {
	blob   Blob
	source io.ReaderAt
	buffer *[]byte
	block  []byte
	index  int64
}

// NewReader opens a blob in whichever store holds it.
func (d *Dir) NewReader(blob Blob) (*Reader, error) {
	reader := &Reader{blob: blob, source: bytes.NewReader(blob.Data)}
	if blob.Store != InRow {
		file, err := d.Open(blob.ID)
		if err != nil {
			return nil, err
		}
		reader.source = file
	}
	class := bits.Len64(uint64(min(max(blob.Size, 1), BlockSize) - 1))
	if reader.buffer, _ = buffers[class].Get().(*[]byte); reader.buffer == nil {
		reader.buffer = new(make([]byte, 1<<class))
	}
	return reader, nil
}

// ID names the blob that is being read.
func (r *Reader) ID() ID { return r.blob.ID }

// From returns the verified bytes from offset to the end of its block. They are
// valid until the next call.
func (r *Reader) From(offset int64) ([]byte, error) {
	if offset >= r.blob.Size {
		return nil, fmt.Errorf("%w: blob %s has no byte %d", ErrDamaged, r.blob.ID, offset)
	}
	if index := offset / BlockSize; r.block == nil || index != r.index {
		if err := r.load(index); err != nil {
			return nil, err
		}
	}
	return r.block[offset%BlockSize:], nil
}

func (r *Reader) load(index int64) error {
	r.block = nil
	block := (*r.buffer)[:min(BlockSize, r.blob.Size-index*BlockSize)]
	if n, err := r.source.ReadAt(block, index*BlockSize); n < len(block) {
		return fmt.Errorf("%w: cannot read block %d of blob %s: %v", ErrDamaged, index, r.blob.ID, err) //nolint:errorlint // a wrapped io.EOF would pass for a clean end
	}
	crcs := r.blob.BlockCRCs[min(int(index)*crc32.Size, len(r.blob.BlockCRCs)):]
	if len(crcs) < crc32.Size || binary.BigEndian.Uint32(crcs) != crc32.Checksum(block, castagnoli) {
		return fmt.Errorf("%w: block %d of blob %s does not match its checksum", ErrDamaged, index, r.blob.ID)
	}
	r.block, r.index = block, index
	return nil
}

// Close releases the file and the buffer.
func (r *Reader) Close() error {
	buffers[bits.Len(uint(len(*r.buffer)-1))].Put(r.buffer)
	r.buffer, r.block = nil, nil
	if file, ok := r.source.(io.Closer); ok {
		return file.Close()
	}
	return nil
}
