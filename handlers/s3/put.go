package s3

import (
	"io"
	"strconv"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
)

// maxPutBytes bounds one put, one part and one form.
const maxPutBytes = 5 << 30

var errPutTooLarge = s3err.EntityTooLarge.New("One request can carry at most 5 GiB; use a multipart upload.")

// boundedBody fails a body of undeclared length once it passes the limit.
type boundedBody struct {
	body      io.Reader
	announced int64
	read      int64
}

// AnnouncedSize implements storage.SizedBody.
func (b *boundedBody) AnnouncedSize() int64 { return b.announced }

func (b *boundedBody) Read(buffer []byte) (int, error) {
	n, err := b.body.Read(buffer)
	b.read += int64(n)
	if b.read > maxPutBytes {
		return n, errPutTooLarge
	}
	return n, err
}

// content returns the body of a put or a part, with its digests.
func (c *call) content() (io.Reader, storage.Digests, error) {
	digests, err := c.digests()
	switch {
	case c.signed.Length > maxPutBytes:
		err = errPutTooLarge
	case c.r.ContentLength == 0 && c.r.ProtoMajor == 1 && c.header("Content-Length") == "":
		// Go reads this as an empty body, which would replace the object with nothing.
		err = s3err.MissingContentLength.New("The request needs a Content-Length.")
	}
	return &boundedBody{body: c.signed.Body, announced: c.signed.Length}, digests, err
}

func (c *call) putObject() error {
	body, digests, err := c.content()
	if err != nil {
		return err
	}
	described, err := c.readDescription()
	if err != nil {
		return err
	}
	if expectsContinue(c.r) {
		if err := c.store.MayWrite(c.ctx(), c.actor, c.bucket, c.key); err != nil {
			return err
		}
	}
	written, err := c.store.Put(c.ctx(), c.actor, storage.PutRequest{
		Bucket: c.bucket, Key: c.key, Body: body, Digests: digests,
		Metadata: described.metadata, Tags: described.tags, ACL: described.acl, Conditions: c.writeConditions(), AppendAt: c.appendAt,
	})
	if err != nil {
		return err
	}
	c.setUploaded(written)
	if c.appendAt != nil {
		c.set("x-amz-object-size", strconv.FormatInt(written.Size, 10))
	}
	return nil
}

func (c *call) setUploaded(written *storage.Written) {
	c.setWritten(written)
	c.set("ETag", quoted(written.ETag))
	c.setChecksum(written.Checksum, false)
	c.setComposite(&written.Version)
}

// writeOffset reads the header that makes a put an append.
func (c *call) writeOffset() (*int64, error) {
	values := c.r.Header.Values("X-Amz-Write-Offset-Bytes")
	if len(values) == 0 {
		return nil, nil
	}
	offset, err := strconv.ParseInt(values[0], 10, 64)
	if err != nil || offset < 0 || c.operation.name != "PutObject" {
		return nil, s3err.InvalidArgument.New("x-amz-write-offset-bytes must be a number of bytes, on a plain put.")
	}
	return &offset, nil
}
