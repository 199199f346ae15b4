package mirror

import (
	"context"
	"crypto/md5" //nolint:gosec // S3 defines Content-MD5
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"io"
	"io/fs"
	"net/http"
	"sync"
	"time"

	"github.com/minio/minio-go/v7"
)

const (
	// partSize is also the most that goes in one put.
	partSize = 16 << 20
	maxParts = 10_000

	abortTimeout = 10 * time.Second
)

// upload stores an object, and returns the service's ETag for it.
func (s *service) upload(ctx context.Context, key string, content io.ReadSeeker, size int64, headers http.Header) (etag string, err error) {
	ctx, key = padBlankKey(ctx, key)
	if size > partSize {
		return s.uploadInParts(ctx, key, content, size, headers)
	}
	var stored minio.UploadInfo
	err = sendRange(content, 0, size, func(body io.Reader, md5Sum, sha256Sum string) (err error) {
		stored, err = s.core.PutObject(withHeaders(ctx, headers), s.Bucket, key, body, size, md5Sum, sha256Sum, minio.PutObjectOptions{DisableContentSha256: true})
		return err
	})
	return stored.ETag, err
}

func (s *service) uploadInParts(ctx context.Context, key string, content io.ReadSeeker, size int64, headers http.Header) (etag string, err error) {
	id, err := s.core.NewMultipartUpload(withHeaders(ctx, headers), s.Bucket, key, minio.PutObjectOptions{})
	if err != nil {
		return "", translateError(err)
	}
	defer func() {
		if err != nil {
			ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), abortTimeout)
			defer cancel()
			_ = s.core.AbortMultipartUpload(ctx, s.Bucket, key, id) // If this fails, the service has to expire the parts.
		}
	}()
	var parts []minio.CompletePart
	step := max(partSize, size/maxParts+1)
	for offset := int64(0); offset < size; offset += step {
		length := min(step, size-offset)
		number := len(parts) + 1
		err := sendRange(content, offset, length, func(body io.Reader, md5Sum, sha256Sum string) error {
			part, err := s.core.PutObjectPart(ctx, s.Bucket, key, id, number, body, length,
				minio.PutObjectPartOptions{Md5Base64: md5Sum, Sha256Hex: sha256Sum, DisableContentSha256: true})
			parts = append(parts, minio.CompletePart{PartNumber: number, ETag: part.ETag})
			return err
		})
		if err != nil {
			return "", err
		}
	}
	stored, err := s.core.CompleteMultipartUpload(ctx, s.Bucket, key, id, parts, minio.PutObjectOptions{})
	return stored.ETag, translateError(err)
}

// sendRange reads a range of the content twice, to avoid keeping it in memory. The first reading
// finds damage before a byte is sent, and yields digests for the service to check.
func sendRange(content io.ReadSeeker, offset, length int64, send func(body io.Reader, md5Sum, sha256Sum string) error) error {
	md5Sum, sha256Sum := md5.New(), sha256.New()
	if _, err := content.Seek(offset, io.SeekStart); err != nil {
		return err
	}
	if _, err := io.CopyN(io.MultiWriter(md5Sum, sha256Sum), content, length); err != nil {
		return err
	}
	if _, err := content.Seek(offset, io.SeekStart); err != nil {
		return err
	}
	body := &lentReader{from: io.LimitReader(content, length)}
	err := send(body, base64.StdEncoding.EncodeToString(md5Sum.Sum(nil)), hex.EncodeToString(sha256Sum.Sum(nil)))
	if readErr := body.takeBack(); readErr != nil {
		return readErr // It is the cause of whatever the service answered.
	}
	return translateError(err)
}

// lentReader lends a reader to an HTTP client, which may still be reading when its call returns.
type lentReader struct {
	mutex   sync.Mutex
	from    io.Reader
	failure error
}

func (l *lentReader) Read(buffer []byte) (int, error) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.from == nil {
		return 0, fs.ErrClosed
	}
	n, err := l.from.Read(buffer)
	if err != nil && err != io.EOF {
		l.failure = err
	}
	return n, err
}

// takeBack makes further reads fail. It returns the error that reading met, if any.
func (l *lentReader) takeBack() error {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.from = nil
	return l.failure
}
