package auth

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"hash"
	"io"
	"net/http"
	"strings"

	"cairn/handlers/s3/s3err"
)

const (
	contentSHA256 = "X-Amz-Content-Sha256"
	decodedLength = "X-Amz-Decoded-Content-Length"

	unsignedPayload        = "UNSIGNED-PAYLOAD"
	unsignedChunksTrailers = "STREAMING-UNSIGNED-PAYLOAD-TRAILER"
	signedChunks           = "STREAMING-AWS4-HMAC-SHA256-PAYLOAD"
	signedChunksTrailers   = "STREAMING-AWS4-HMAC-SHA256-PAYLOAD-TRAILER"
)

// Signed is a request whose credentials, if it has any, are right.
type Signed struct {
	// KeyID is "" for an anonymous request.
	KeyID string
	// Body is the decoded content. Trust none of it until it returns io.EOF, which it does only
	// when it is complete and its hash and signatures are right. Any other error is sticky.
	Body io.Reader
	// Length is the decoded length, or -1 if the client declared none.
	Length int64

	trailers map[string]string
}

// Trailer returns a trailer that x-amz-trailer declared, once Body has returned io.EOF.
func (s *Signed) Trailer(name string) string { return s.trailers[strings.ToLower(name)] }

// openBody picks the body's decoder. signer is nil without a version 4 signature.
func openBody(r *http.Request, keyID string, signer *chunkSigner) (*Signed, error) {
	signed := &Signed{KeyID: keyID, Length: r.ContentLength}
	var err error
	switch payload := r.Header.Get(contentSHA256); {
	case payload == unsignedChunksTrailers:
		err = signed.openChunks(r, nil, true)
	case payload == signedChunks || payload == signedChunksTrailers:
		if signer == nil {
			return nil, s3err.InvalidRequest.New("Signed chunks need a request with a version 4 signature.")
		}
		err = signed.openChunks(r, signer, payload == signedChunksTrailers)
	case strings.HasPrefix(payload, "STREAMING-"+algorithmV4A):
		err = checkAlgorithm(algorithmV4A, s3err.InvalidArgument)
	default:
		err = signed.openPlain(r, payload)
	}
	if err != nil {
		return nil, err
	}
	return signed, nil
}

func (s *Signed) openPlain(r *http.Request, payload string) error {
	// Taking such a body as plain would store its framing as content.
	framed := r.Header.Get(decodedLength) != "" && strings.Contains(r.Header.Get("Content-Encoding"), "aws-chunked")
	if framed || r.Header.Get("X-Amz-Trailer") != "" {
		return s3err.InvalidRequest.New("An aws-chunked body needs one of the STREAMING values in x-amz-content-sha256.")
	}
	body := &plainReader{source: r.Body, left: r.ContentLength}
	if payload != "" && payload != unsignedPayload {
		if sum, err := hex.DecodeString(payload); err != nil || len(sum) != sha256.Size {
			return s3err.InvalidArgument.New("x-amz-content-sha256 must be a SHA-256 in hexadecimal, %s or a STREAMING value.", unsignedPayload)
		}
		body.hash = sha256.New()
		body.want = strings.ToLower(payload)
	}
	s.Body = &stickyReader{source: body}
	return nil
}

// plainReader checks a body's length and hash.
type plainReader struct {
	source io.Reader
	left   int64 // negative if unknown
	hash   hash.Hash
	want   string
}

func (p *plainReader) Read(buffer []byte) (int, error) {
	n, err := p.source.Read(buffer)
	p.left -= int64(n)
	if p.hash != nil {
		p.hash.Write(buffer[:n])
	}
	if err == nil && p.left == 0 {
		err = io.EOF
	}
	if err != io.EOF {
		return n, err
	}
	if p.left > 0 {
		return 0, io.ErrUnexpectedEOF
	}
	if p.hash != nil {
		if sum := p.hash.Sum(nil); !equalHex(sum, []byte(p.want)) {
			return 0, s3err.XAmzContentSHA256Mismatch.New("The body does not have the hash given in x-amz-content-sha256.").
				With("ClientComputedContentSHA256", p.want).With("S3ComputedContentSHA256", hex.EncodeToString(sum))
		}
	}
	return n, io.EOF
}

// stickyReader repeats its first error. It withholds the bytes that came with a failure, so that
// even a caller who stops at the declared length cannot miss one.
type stickyReader struct {
	source io.Reader
	err    error
}

func (s *stickyReader) Read(buffer []byte) (int, error) {
	if s.err != nil || len(buffer) == 0 {
		return 0, s.err
	}
	n, err := s.source.Read(buffer)
	if err != nil && err != io.EOF { //nolint:errorlint // Only a bare EOF is a proper end.
		n, err = 0, bodyError(err)
	}
	s.err = err
	return n, err
}

// bodyError names an early end, which callers could mistake for a proper one. Other errors pass.
func bodyError(err error) error {
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return s3err.IncompleteBody.New("The body ended before all of it had arrived.")
	}
	return err
}
