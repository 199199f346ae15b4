package blob

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/minio/minio-go/v7"
)

// longestWindow bounds what is asked for ahead of the reader.
const longestWindow = 64 * BlockSize

// s3Source reads a blob with range requests. It first asks for one block, and doubles the range each time
// that the reader continues where it left off. A short read thus costs one block, and a whole blob takes
// few requests.
type s3Source struct {
	store *S3
	ctx   context.Context //nolint:containedctx // io.ReaderAt has no way to pass one
	blob  Blob

	// body holds the bytes from next to stop.
	body               io.ReadCloser
	cancel             context.CancelFunc
	next, stop, window int64
}

// Open makes no request until the first read.
func (s *S3) Open(ctx context.Context, blob Blob) (Source, error) {
	return &s3Source{store: s, ctx: ctx, blob: blob}, nil
}

func (r *s3Source) ReadAt(block []byte, offset int64) (int, error) {
	if r.body != nil && offset == r.next && offset+int64(len(block)) <= r.stop {
		// The server may have hung up on a slow reader, so after a failure here a new request is made.
		if n, err := r.read(block); err == nil {
			return n, nil
		}
	}
	if offset != r.next {
		r.window = 0
	}
	r.window = min(max(2*r.window, BlockSize), longestWindow)
	if err := r.request(offset, min(offset+r.window, r.blob.Size)); err != nil {
		return 0, err
	}
	if offset+int64(len(block)) > r.stop {
		return 0, io.ErrUnexpectedEOF // The object is shorter than the blob.
	}
	return r.read(block)
}

func (r *s3Source) request(offset, stop int64) error {
	_ = r.Close()
	var options minio.GetObjectOptions
	if err := options.SetRange(offset, stop-1); err != nil {
		return err
	}
	var ctx context.Context
	ctx, r.cancel = context.WithCancel(r.ctx)
	body, object, header, err := r.store.client.GetObject(ctx, r.store.bucket, r.store.key(r.blob.ID), options)
	if hasCode(err, minio.InvalidRange) {
		return io.ErrUnexpectedEOF
	}
	if err != nil {
		return r.store.readFailure(ctx, r.blob.ID, err)
	}
	r.body, r.next, r.stop = body, offset, offset+object.Size
	var first, last int64
	if _, err := fmt.Sscanf(header.Get("Content-Range"), "bytes %d-%d", &first, &last); err == nil {
		r.stop = last + 1
	}
	if first != offset || r.stop < offset {
		_ = r.Close()
		return r.store.unavailable(errors.New("it did not answer with the range that was asked for"))
	}
	return nil
}

func (r *s3Source) read(block []byte) (int, error) {
	defer time.AfterFunc(s3Timeout, r.cancel).Stop()
	n, err := io.ReadFull(r.body, block)
	if err != nil {
		_ = r.Close()
		return 0, r.store.unavailable(err)
	}
	r.next += int64(n)
	return n, nil
}

func (r *s3Source) Close() error {
	if r.body != nil {
		_ = r.body.Close() // Nothing that was read depends on it.
	}
	if r.cancel != nil {
		r.cancel()
	}
	r.body, r.cancel = nil, nil
	return nil
}
