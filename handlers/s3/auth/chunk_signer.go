package auth

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/hex"
	"hash"
)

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
