package replica

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"hash"
	"io"
)

// LineDigestHeader is a signed header with the SHA-256 of a call's line. The hash of the whole body is not enough:
// a call with a blob has none, and the line is acted on before the body has ended.
const LineDigestHeader = "X-Amz-Cairn-Line-Sha256"

var errLineAltered = errors.New("its first line is not the one that was signed")

// SignedLine passes a call's body on. If the first line does not have the digest, reading fails before that line ends.
func SignedLine(body io.Reader, digest string) io.Reader {
	return &signedLine{body: body, digest: digest, running: sha256.New()}
}

type signedLine struct {
	body   io.Reader
	digest string
	// running is nil once the line has passed.
	running hash.Hash
}

func (l *signedLine) Read(buffer []byte) (int, error) {
	n, err := l.body.Read(buffer)
	if l.running == nil {
		return n, err
	}
	end := bytes.IndexByte(buffer[:n], '\n')
	if end < 0 {
		l.running.Write(buffer[:n])
		return n, err
	}
	l.running.Write(buffer[:end+1])
	if hex.EncodeToString(l.running.Sum(nil)) != l.digest {
		return 0, errLineAltered
	}
	l.running = nil
	return n, err
}
