package s3

import (
	"fmt"
	"io"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/errs"
)

// readBody returns a small body, checked against any digest that came with it.
func (c *call) readBody(limit int64, digests storage.Digests) ([]byte, error) {
	tooLong := s3err.MaxMessageLengthExceeded.New("The request's body is longer than %d bytes.", limit)
	if c.signed.Length > limit {
		return nil, tooLong
	}
	if err := c.reserveForBody(limit); err != nil {
		return nil, err
	}
	body, err := io.ReadAll(io.LimitReader(c.signed.Body, limit+1))
	if err != nil {
		return nil, fmt.Errorf("%w: %w", errs.IncompleteUpload, err)
	}
	if int64(len(body)) > limit {
		return nil, tooLong
	}
	return body, digests.Verify(body)
}

// readDocument is readBody for a request whose checksum headers describe the body itself, unlike those of a
// multipart completion.
func (c *call) readDocument(limit int64) ([]byte, error) {
	digests, err := c.digests()
	if err != nil {
		return nil, err
	}
	return c.readBody(limit, digests)
}
