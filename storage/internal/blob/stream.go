package blob

import (
	"context"
	"io"
	"io/fs"
	"sync"
)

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
	if s.Reader = nil; reader == nil {
		return nil
	}
	return reader.Close()
}
