package auth

import (
	"bufio"
	"bytes"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"hash"
	"io"
	"net/http"
	"strconv"

	"cairn/handlers/s3/s3err"
)

// chunkReader decodes aws-chunked. It holds no chunk in memory, so a chunk may have any size.
type chunkReader struct {
	source   *bufio.Reader
	signed   *Signed
	signer   *chunkSigner // nil if chunks are not signed
	trailers trailerRules

	left      int64 // of the current chunk; 0 before the first
	announced int64 // by all chunks so far
}

func (s *Signed) openChunks(r *http.Request, signer *chunkSigner, withTrailers bool) error {
	s.Length = -1
	if text := r.Header.Get(decodedLength); text != "" {
		length, err := strconv.ParseUint(text, 10, 63)
		if err != nil {
			return s3err.InvalidArgument.New("x-amz-decoded-content-length must be a number of bytes.")
		}
		s.Length = int64(length)
	}
	trailers, err := declaredTrailers(r.Header, withTrailers)
	if err != nil {
		return err
	}
	if signer != nil {
		signer.start()
	}
	s.Body = &stickyReader{source: &chunkReader{source: bufio.NewReader(r.Body), signed: s, signer: signer, trailers: trailers}}
	return nil
}

func (c *chunkReader) Read(buffer []byte) (int, error) {
	if c.left == 0 {
		if err := c.beginChunk(); err != nil {
			return 0, err
		}
	}
	n, err := c.source.Read(buffer[:min(int64(len(buffer)), c.left)])
	if err != nil {
		return 0, bodyError(err)
	}
	if c.signer != nil {
		c.signer.content.Write(buffer[:n])
	}
	c.left -= int64(n)
	if c.left > 0 {
		return n, nil
	}
	if err := c.endChunk(); err != nil {
		return 0, err
	}
	// Looking ahead checks the end of the body before its last bytes are given out.
	return n, c.beginChunk()
}

// beginChunk reads a chunk's first line. After the last chunk it checks the rest and returns io.EOF.
func (c *chunkReader) beginChunk() error {
	line, err := c.readLine()
	if err != nil {
		return err
	}
	sizeText, signature, hasSignature := bytes.Cut(line, []byte(";chunk-signature="))
	size, err := strconv.ParseUint(string(sizeText), 16, 62)
	if err != nil || hasSignature != (c.signer != nil) {
		return errFraming()
	}
	c.left = int64(size)
	c.announced += c.left
	if length := c.signed.Length; length >= 0 && (c.announced > length || size == 0 && c.announced < length) {
		return s3err.IncompleteBody.New("The chunks do not add up to the %d bytes of x-amz-decoded-content-length.", length)
	}
	if c.signer != nil {
		c.signer.provided = append(c.signer.provided[:0], signature...)
	}
	if size == 0 {
		return c.finish()
	}
	return nil
}

func (c *chunkReader) endChunk() error {
	line, err := c.readLine()
	if err != nil {
		return err
	}
	if len(line) > 0 {
		return errFraming()
	}
	return c.signer.checkChunk()
}

func (c *chunkReader) finish() error {
	if err := c.signer.checkChunk(); err != nil {
		return err
	}
	trailers, err := c.trailers.read(c.source, c.signer)
	if err != nil {
		return err
	}
	c.signed.trailers = trailers
	return io.EOF
}

func (c *chunkReader) readLine() ([]byte, error) {
	line, err := c.source.ReadSlice('\n')
	if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
		return nil, bodyError(err)
	}
	line, ok := bytes.CutSuffix(line, []byte("\r\n"))
	if !ok {
		return nil, errFraming()
	}
	return line, nil
}

func errFraming() error {
	return s3err.InvalidRequest.New("The body is not aws-chunked in the way that x-amz-content-sha256 says.")
}

const emptySHA256 = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"

// chunkSigner follows the chain of signatures that starts with the request's own.
type chunkSigner struct {
	claim *claim
	key   []byte

	mac, content       hash.Hash
	previous, provided []byte
	text, sum          []byte // reused for each chunk
}

func (s *chunkSigner) start() {
	s.mac = hmac.New(sha256.New, s.key)
	s.content = sha256.New()
	s.previous = []byte(s.claim.signature)
}

// checkChunk checks what was written to content against provided. A nil signer has nothing to check.
func (s *chunkSigner) checkChunk() error {
	if s == nil {
		return nil
	}
	return s.check(algorithmV4+"-PAYLOAD", emptySHA256+"\n")
}

func (s *chunkSigner) checkTrailers(canonical []byte, signature string) error {
	s.content.Write(canonical)
	s.provided = []byte(signature)
	return s.check(algorithmV4+"-TRAILER", "")
}

func (s *chunkSigner) check(algorithm, beforeHash string) error {
	s.sum = s.content.Sum(s.sum[:0])
	s.text = append(s.claim.appendPreamble(s.text[:0], algorithm), s.previous...)
	s.text = hex.AppendEncode(append(append(s.text, '\n'), beforeHash...), s.sum)
	s.mac.Reset()
	s.mac.Write(s.text)
	if !equalHex(s.mac.Sum(s.sum[:0]), s.provided) {
		return errMismatch(s.claim.keyID, string(s.text), string(s.provided))
	}
	s.previous, s.provided = s.provided, s.previous
	s.content.Reset()
	return nil
}
