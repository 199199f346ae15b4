package auth

import (
	"crypto/sha256"
	"encoding/hex"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"cairn/handlers/s3/s3err"
)

const maxSignedHeaders = 512

// claim is a version 4 signature with what the client says about it.
type claim struct {
	credential
	signedAt      time.Time
	signedHeaders string
	signature     string
	presigned     bool
}

func (v *Verifier) verifyV4(r *http.Request, query url.Values, c *claim) (*Signed, error) {
	names, err := c.headerNames(r.Header)
	if err != nil {
		return nil, err
	}
	secret, err := v.Secret(r.Context(), c.keyID)
	if err != nil {
		return nil, err
	}
	hoisted, err := queryHeaders(query, r.Header)
	if err != nil {
		return nil, err
	}
	payloads, err := c.payloadHashes(r, hoisted)
	if err != nil {
		return nil, err
	}
	request := canonicalRequest{
		request: r, names: names, signedHeaders: c.signedHeaders,
		path: uriEncode(r.URL.Path, true), query: canonicalQuery(query), host: r.Host, payload: payloads[0],
	}
	key := c.signingKey(secret)
	if !c.matches(key, request) && !slices.ContainsFunc(request.variants(payloads, c.presigned), func(other canonicalRequest) bool {
		return c.matches(key, other)
	}) {
		text := request.bytes()
		return nil, errMismatch(c.keyID, string(c.stringToSign(text)), c.signature).With("CanonicalRequest", string(text))
	}
	adopt(r.Header, hoisted)
	return openBody(r, c.keyID, &chunkSigner{claim: c, key: key})
}

// headerNames lists the signed headers, and refuses a request with others that could change its meaning.
func (c *claim) headerNames(header http.Header) ([]string, error) {
	names := strings.SplitN(c.signedHeaders, ";", maxSignedHeaders+1)
	// A repeated name would let a small request build a huge canonical one.
	distinct := make(map[string]bool, min(len(names), 8))
	for _, name := range names {
		distinct[strings.ToLower(name)] = true
	}
	if len(names) > maxSignedHeaders || len(distinct) < len(names) {
		return nil, s3err.InvalidArgument.New("SignedHeaders takes up to %d names, each once.", maxSignedHeaders)
	}
	if !distinct["host"] {
		return nil, errUnsigned("host")
	}
	for name := range header {
		// A header signature holds the payload hash on a line of its own.
		if isAmz(name) && (c.presigned || name != contentSHA256) && !distinct[strings.ToLower(name)] {
			return nil, errUnsigned(strings.ToLower(name))
		}
	}
	return names, nil
}

func errUnsigned(name string) error {
	return s3err.AccessDenied.New("The header %s is present but not signed.", name).With("HeadersNotSigned", name)
}

// payloadHashes lists what may stand on the canonical request's last line.
func (c *claim) payloadHashes(r *http.Request, hoisted http.Header) ([]string, error) {
	declared := r.Header.Get(contentSHA256)
	if c.presigned {
		// SDKs differ on whether a declared hash goes there. It is signed and enforced either way.
		if declared == "" {
			declared = hoisted.Get(contentSHA256)
		}
		if declared == "" {
			return []string{unsignedPayload}, nil
		}
		return []string{unsignedPayload, declared}, nil
	}
	if declared != "" {
		return []string{declared}, nil
	}
	hash, err := hashBody(r)
	return []string{hash}, err
}

func (c *claim) matches(key []byte, request canonicalRequest) bool {
	return equalHex(hmacSHA256(key, c.stringToSign(request.bytes())), []byte(c.signature))
}

func (c *claim) stringToSign(canonical []byte) []byte {
	sum := sha256.Sum256(canonical)
	return hex.AppendEncode(c.appendPreamble(make([]byte, 0, 160), algorithmV4), sum[:])
}

// appendPreamble adds the three lines that begin every string to sign.
func (c *claim) appendPreamble(text []byte, algorithm string) []byte {
	text = appendLine(text, algorithm)
	text = append(c.signedAt.UTC().AppendFormat(text, stampLayout), '\n')
	return appendLine(text, c.scope)
}
