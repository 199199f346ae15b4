package blob

import (
	"context"
	"crypto/md5"
	"encoding/base64"
	"hash"
	"io"
	"os"
	"time"

	"github.com/minio/minio-go/v7"
)

const (
	// The part size doubles after every partsOfOneSize parts, so that the largest object fits in S3's limit of
	// 10,000 parts of at most 5 GiB.
	firstPartSize  = 8 << 20
	partsOfOneSize = 900
)

// s3Upload sends a stream of unknown length. It collects each part in an unlinked temporary file, so that
// the part can be sent again and a slow writer uses no memory. The object is not visible before finish.
type s3Upload struct {
	store *S3
	ctx   context.Context //nolint:containedctx // io.Writer has no way to pass one
	key   string

	spool *os.File
	size  int64
	sum   hash.Hash

	id    string
	parts []minio.CompletePart
}

func (s *S3) Write(ctx context.Context, id ID, content io.Reader) (digest Digest, err error) {
	err = s.upload(ctx, id, func(to io.Writer) (err error) {
		digest, err = copyAndDigest(to, content)
		return err
	})
	return digest, err
}

func (s *S3) Replace(ctx context.Context, blob Blob, content io.Reader) error {
	return s.upload(ctx, blob.ID, func(to io.Writer) error { return blob.CopyVerified(to, content) })
}

func (s *S3) upload(ctx context.Context, id ID, fill func(io.Writer) error) error {
	spool, err := os.CreateTemp(s.scratch, ".part-")
	if err != nil {
		return err
	}
	defer spool.Close()
	if err := os.Remove(spool.Name()); err != nil {
		return err
	}
	upload := &s3Upload{store: s, ctx: ctx, key: s.key(id), spool: spool, sum: md5.New()}
	err = fill(upload)
	if err == nil {
		err = s.unavailable(upload.finish())
	}
	if err != nil && upload.id != "" {
		_ = s.abort(context.WithoutCancel(ctx), upload.key, upload.id) // Tidy tries again.
	}
	return err
}

func (u *s3Upload) Write(chunk []byte) (int, error) {
	if len(chunk) > 0 && u.size >= firstPartSize<<(len(u.parts)/partsOfOneSize) {
		if err := u.sendPart(); err != nil {
			return 0, u.store.unavailable(err)
		}
	}
	n, err := u.spool.WriteAt(chunk, u.size)
	u.sum.Write(chunk[:n])
	u.size += int64(n)
	return n, err
}

// send calls request with the spooled bytes and their MD5, by which the server verifies them. It then
// empties the spool.
func (u *s3Upload) send(request func(ctx context.Context, body io.Reader, md5Base64 string) error) error {
	ctx, cancel := context.WithCancel(u.ctx)
	defer cancel()
	stall := time.AfterFunc(s3Timeout, cancel)
	defer stall.Stop()
	err := request(ctx, progressReader{io.NewSectionReader(u.spool, 0, u.size), stall}, base64.StdEncoding.EncodeToString(u.sum.Sum(nil)))
	u.size = 0
	u.sum.Reset()
	return err
}

// progressReader resets the stall timer on every read. It can seek, which lets the client retry a request.
type progressReader struct {
	io.ReadSeeker
	stall *time.Timer
}

func (p progressReader) Read(buffer []byte) (int, error) {
	p.stall.Reset(s3Timeout)
	return p.ReadSeeker.Read(buffer)
}

func (u *s3Upload) sendPart() (err error) {
	client, bucket := u.store.client, u.store.bucket
	if u.id == "" {
		if u.id, err = client.NewMultipartUpload(u.ctx, bucket, u.key, minio.PutObjectOptions{}); err != nil {
			return err
		}
	}
	return u.send(func(ctx context.Context, body io.Reader, sum string) error {
		options := minio.PutObjectPartOptions{Md5Base64: sum, DisableContentSha256: true}
		part, err := client.PutObjectPart(ctx, bucket, u.key, u.id, len(u.parts)+1, body, u.size, options)
		u.parts = append(u.parts, minio.CompletePart{PartNumber: part.PartNumber, ETag: part.ETag})
		return err
	})
}

func (u *s3Upload) finish() error {
	client, bucket := u.store.client, u.store.bucket
	if u.id == "" {
		return u.send(func(ctx context.Context, body io.Reader, sum string) error {
			_, err := client.PutObject(ctx, bucket, u.key, body, u.size, sum, "", minio.PutObjectOptions{DisableContentSha256: true})
			return err
		})
	}
	if err := u.sendPart(); err != nil {
		return err
	}
	_, err := client.CompleteMultipartUpload(u.ctx, bucket, u.key, u.id, u.parts, minio.PutObjectOptions{})
	return err
}
