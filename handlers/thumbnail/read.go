package thumbnail

import (
	"errors"
	"fmt"
	"io"
	"time"
)

var errTooSlow = fmt.Errorf("%w: it takes too long to read", ErrUnusable)

// read opens a source and gives it to a parser. If the source fails, that error is returned as it is. Any other
// failure, even a panic, is the picture's fault, and becomes ErrUnusable.
func read[T any](source Source, parse func(*io.SectionReader) (T, error)) (result T, err error) {
	content, err := source.Open()
	if err != nil {
		return result, err
	}
	defer func() { _ = content.Close() }()

	watched := &watchedContent{content: content, deadline: time.Now().Add(maxReadTime)}
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v", cause)
		}
		switch {
		case watched.err != nil:
			err = watched.err
		case err != nil:
			err = fmt.Errorf("%w: %w", ErrUnusable, err)
		}
	}()
	return parse(io.NewSectionReader(watched, 0, source.Bytes))
}

// watchedContent keeps the source's error, which a decoder may replace with its own. It also stops a decoder that
// has run too long.
type watchedContent struct {
	content  io.ReaderAt
	deadline time.Time
	err      error
}

func (w *watchedContent) ReadAt(buffer []byte, offset int64) (int, error) {
	if time.Now().After(w.deadline) {
		w.err = errTooSlow
		return 0, w.err
	}
	n, err := w.content.ReadAt(buffer, offset)
	if err != nil && !errors.Is(err, io.EOF) {
		w.err = err
	}
	return n, err
}

// bytesAt reads exactly length bytes.
func bytesAt(file io.ReaderAt, offset int64, length int) ([]byte, error) {
	buffer := make([]byte, length)
	_, err := io.ReadFull(io.NewSectionReader(file, offset, int64(length)), buffer)
	return buffer, err
}

// fromStart returns another reader of the same file.
func fromStart(file *io.SectionReader) *io.SectionReader {
	return io.NewSectionReader(file, 0, file.Size())
}
