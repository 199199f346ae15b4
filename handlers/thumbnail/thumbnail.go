// Package thumbnail makes small copies of pictures, in bounded time and memory, and keeps the recent ones in memory.
// It knows nothing of permissions: its caller checks those on every request.
package thumbnail

import (
	"context"
	"errors"
	"io"
	"runtime"
	"time"

	"golang.org/x/sync/semaphore"
)

// Size is the longest side of a thumbnail, in pixels. A smaller picture is not enlarged.
type Size int

const (
	// Small is for a grid.
	Small Size = 480
	// Large stands in for a picture that browsers cannot show.
	Large Size = 1600
)

// A picture that passes one of these limits gets no thumbnail.
const (
	// MaxBytes is the size of the largest file that is read.
	MaxBytes = 256 << 20

	maxPixels = 70_000_000
	maxSide   = 65_535
	// decodeMemory is shared by all the pictures that are being decoded.
	decodeMemory = 384 << 20
	maxReadTime  = 20 * time.Second
)

const (
	cacheBytes = 64 << 20
	maxWaiting = 1000
	maxWait    = 2 * time.Minute
	// inspectors is how many headers are read at once.
	inspectors = 4
	// collectAbove is the memory of a decoding after which the garbage collector is run.
	collectAbove = 32 << 20
)

var (
	// ErrUnusable reports a picture that is too large, is malformed, or is in a format that cannot be read.
	ErrUnusable = errors.New("no thumbnail can be made of this file")
	// ErrBusy reports that too many other pictures are waiting.
	ErrBusy = errors.New("too many thumbnails are waiting to be made")
)

// Thumbnail is an encoded picture.
type Thumbnail struct {
	Bytes       []byte
	ContentType string
}

// Content is a picture's file, open for reading.
type Content interface {
	io.ReaderAt
	io.Closer
}

// Source is a stored picture.
type Source struct {
	// ID is the same only for sources that have the same bytes.
	ID    string
	Bytes int64
	// Open may be called twice, because no file is kept open while a picture waits for its turn.
	Open func() (Content, error)
}

// Maker makes thumbnails. It decodes on at most half of the processors, so that other requests go on.
type Maker struct {
	cache                                 *cache
	waiting, inspecting, decoding, memory *semaphore.Weighted
}

// NewMaker returns a maker with an empty cache.
func NewMaker() *Maker {
	return &Maker{
		cache:      newCache(cacheBytes),
		waiting:    semaphore.NewWeighted(maxWaiting),
		inspecting: semaphore.NewWeighted(inspectors),
		decoding:   semaphore.NewWeighted(int64(max(runtime.GOMAXPROCS(0)/2, 1))),
		memory:     semaphore.NewWeighted(decodeMemory),
	}
}

// Get returns a picture's thumbnail, the right way up. Its error is ErrUnusable, ErrBusy or one from the source.
func (m *Maker) Get(ctx context.Context, source Source, size Size) (Thumbnail, error) {
	if source.Bytes > MaxBytes {
		return Thumbnail{}, ErrUnusable
	}
	key := cacheKey{source.ID, size}
	if cached, ok := m.cache.get(key); ok {
		return cached.thumbnail, cached.err
	}
	if !m.waiting.TryAcquire(1) {
		return Thumbnail{}, ErrBusy
	}
	defer m.waiting.Release(1)
	ctx, cancel := context.WithTimeout(ctx, maxWait)
	defer cancel()

	// The header is read outside the line for decoding, so that a refusal does not wait behind other pictures.
	header, err := m.inspect(ctx, source)
	if err != nil {
		m.cache.remember(key, outcome{err: err})
		return Thumbnail{}, err
	}
	return m.make(ctx, source, header, key)
}

func (m *Maker) inspect(ctx context.Context, source Source) (header, error) {
	if m.inspecting.Acquire(ctx, 1) != nil {
		return header{}, ErrBusy
	}
	defer m.inspecting.Release(1)
	return read(source, readHeader)
}

func (m *Maker) make(ctx context.Context, source Source, header header, key cacheKey) (Thumbnail, error) {
	if m.decoding.Acquire(ctx, 1) != nil {
		return Thumbnail{}, ErrBusy
	}
	defer m.decoding.Release(1)
	if cached, ok := m.cache.get(key); ok { // Another request made it while this one waited.
		return cached.thumbnail, cached.err
	}
	if m.memory.Acquire(ctx, header.memory) != nil {
		return Thumbnail{}, ErrBusy
	}
	defer m.memory.Release(header.memory)

	made, err := read(source, func(file *io.SectionReader) (Thumbnail, error) {
		picture, err := header.format.decode(file)
		if err != nil {
			return Thumbnail{}, err
		}
		return encode(turnUpright(shrink(picture, key.size), header.orientation))
	})
	m.cache.remember(key, outcome{thumbnail: made, err: err})
	if header.memory > collectAbove {
		runtime.GC() // Otherwise the next picture's pixels would be allocated beside this one's.
	}
	return made, err
}
