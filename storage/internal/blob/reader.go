package blob

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"io/fs"
	"math/bits"
	"sync"
)

// ErrDamaged reports bytes that are missing or no longer match their checksum.
var ErrDamaged = errors.New("stored data is damaged")

// The names of the built-in stores. A store in S3 has its name in its marker.
const (
	// InRow blobs are small enough to be kept in the database.
	InRow = "row"
	// InDir blobs are files in the blob directory.
	InDir = "dir"
)

// RowLimit is the size up to which a blob is kept in its row, saving two syncs.
const RowLimit = 4 << 10

// Blob is what the database knows of a blob. Sites send it to each other as JSON.
type Blob struct {
	ID        ID     `json:"id"`
	Store     string `json:"store,omitempty"`
	Size      int64  `json:"size"`
	BlockCRCs []byte `json:"block_crcs,omitempty"`
	// Data is the content of an InRow blob.
	Data []byte `json:"data,omitempty"`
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
	// scan is set only in a reader that got no fast slot. Reader.block then holds one piece of a block.
	scan *blockScan
}

// NewReader opens a blob in whichever store holds it.
func (s *Stores) NewReader(ctx context.Context, blob Blob) (*Reader, error) {
	reader := &Reader{blob: blob, source: bytes.NewReader(blob.Data)}
	if blob.Store != InRow {
		file, err := s.open(ctx, blob)
		if err != nil {
			return nil, err
		}
		reader.source = file
	}
	size := min(max(blob.Size, 1), BlockSize)
	if size > pieceSize && !fastSlots.TryAcquire(1) {
		size = pieceSize
		reader.scan = new(blockScan)
	}
	class := bits.Len64(uint64(size - 1))
	reader.buffer, _ = buffers[class].Get().(*[]byte)
	if reader.buffer == nil {
		reader.buffer = new(make([]byte, 1<<class))
	}
	return reader, nil
}

// ID names the blob that is being read.
func (r *Reader) ID() ID { return r.blob.ID }

// From returns verified bytes from offset on, at most to the end of its block.
// They are valid until the next call.
func (r *Reader) From(offset int64) ([]byte, error) {
	if offset >= r.blob.Size {
		return nil, fmt.Errorf("%w: blob %s has no byte %d", ErrDamaged, r.blob.ID, offset)
	}
	step, load := int64(BlockSize), r.load
	if r.scan != nil {
		step, load = pieceSize, r.loadPiece
	}
	if index := offset / step; r.block == nil || index != r.index {
		if err := load(index); err != nil {
			return nil, err
		}
	}
	return r.block[offset%step:], nil
}

func (r *Reader) load(index int64) error {
	r.block = nil
	block, err := r.fill(index * BlockSize)
	if err != nil {
		return err
	}
	if err := r.compare(index, crc32.Checksum(block, castagnoli)); err != nil {
		return err
	}
	r.block, r.index = block, index
	return nil
}

// fill reads into the buffer, and verifies nothing.
func (r *Reader) fill(start int64) ([]byte, error) {
	read := (*r.buffer)[:min(int64(len(*r.buffer)), r.blob.Size-start)]
	n, err := r.source.ReadAt(read, start)
	if errors.Is(err, ErrUnavailable) || errors.Is(err, ErrDamaged) {
		return nil, err
	}
	if n < len(read) {
		return nil, fmt.Errorf("%w: cannot read block %d of blob %s: %v", ErrDamaged, start/BlockSize, r.blob.ID, err) //nolint:errorlint // a wrapped io.EOF would pass for a clean end
	}
	return read, nil
}

func (r *Reader) compare(block int64, crc uint32) error {
	crcs := r.blob.BlockCRCs[min(int(block)*crc32.Size, len(r.blob.BlockCRCs)):]
	if len(crcs) < crc32.Size || binary.BigEndian.Uint32(crcs) != crc {
		return r.mismatch(block)
	}
	return nil
}

func (r *Reader) mismatch(block int64) error {
	return fmt.Errorf("%w: block %d of blob %s does not match its checksum", ErrDamaged, block, r.blob.ID)
}

// Close releases the file and the buffer.
func (r *Reader) Close() error {
	if len(*r.buffer) > pieceSize {
		fastSlots.Release(1)
	}
	buffers[bits.Len(uint(len(*r.buffer)-1))].Put(r.buffer)
	r.buffer, r.block = nil, nil
	if file, ok := r.source.(io.Closer); ok {
		return file.Close()
	}
	return nil
}

// stream reads a whole blob, verifying each block before it gives any of it out.
type stream struct {
	*Reader
	offset int64
	// mutex is needed because an HTTP client may still be reading a body when its call returns.
	mutex sync.Mutex
}

// Stream opens a blob for reading from its start.
func (s *Stores) Stream(ctx context.Context, blob Blob) (io.ReadCloser, error) {
	reader, err := s.NewReader(ctx, blob)
	if err != nil {
		return nil, err
	}
	return &stream{Reader: reader}, nil
}

func (s *stream) Read(buffer []byte) (int, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.Reader == nil {
		return 0, fs.ErrClosed
	}
	if s.offset == s.blob.Size {
		return 0, io.EOF
	}
	verified, err := s.From(s.offset)
	n := copy(buffer, verified)
	s.offset += int64(n)
	return n, err
}

func (s *stream) Close() error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	reader := s.Reader
	s.Reader = nil
	if reader == nil {
		return nil
	}
	return reader.Close()
}

// CheckSize finds a blob that is missing, cut short or too long, without reading it.
func (s *Stores) CheckSize(ctx context.Context, blob Blob) error {
	size := int64(len(blob.Data))
	if blob.Store != InRow {
		backend, err := s.Named(blob.Store)
		if err != nil {
			return err
		}
		size, err = backend.Measure(ctx, blob.ID)
		if err != nil {
			return err
		}
	}
	if size != blob.Size {
		return fmt.Errorf("%w: blob %s has %d bytes instead of %d", ErrDamaged, blob.ID, size, blob.Size)
	}
	return nil
}

// Verify checks a blob against its checksums, starting at offset, which is 0 or where an earlier call stopped.
// It calls more with the length of each block or piece that passes, and stops if more returns false. It returns
// the offset at which it stopped.
func (s *Stores) Verify(ctx context.Context, blob Blob, offset int64, more func(verified int) bool) (stopped int64, err error) {
	reader, err := s.NewReader(ctx, blob)
	if err != nil {
		return offset, err
	}
	defer reader.Close()
	for offset < blob.Size {
		block, err := reader.From(offset)
		if err != nil {
			return offset, err
		}
		offset += int64(len(block))
		if !more(len(block)) {
			return offset, nil
		}
	}
	return offset, s.CheckSize(ctx, blob)
}
