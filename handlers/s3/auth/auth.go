// Package auth checks the signatures of S3 requests and decodes their bodies.
package auth

import (
	"context"
	"io"
	"net/http"
	"time"

	"cairn/handlers/s3/s3err"
)

// Verifier authenticates requests. It must not be copied after its first use.
type Verifier struct {
	Secret func(ctx context.Context, keyID string) (string, error)
	Now    func() time.Time
}

// Signed is an authenticated request.
type Signed struct {
	KeyID   string
	Body    io.Reader
	Length  int64
	Chunked bool

	trailers map[string]string
}

// Trailer returns a declared trailer, once Body has returned io.EOF.
func (s *Signed) Trailer(name string) string { return s.trailers[name] }

// Form is a browser upload.
type Form struct {
	KeyID  string
	Fields http.Header
	File   io.Reader
}

// Request authenticates headers or a presigned URL.
func (v *Verifier) Request(_ *http.Request, _ string) (*Signed, error) {
	return nil, s3err.NotImplemented.New("Signatures are not implemented.")
}

// Form reads a browser POST up to its file.
func (v *Verifier) Form(_ *http.Request, _ string) (*Form, error) {
	return nil, s3err.NotImplemented.New("Forms are not implemented.")
}
