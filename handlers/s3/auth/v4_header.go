package auth

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"io"
	"net/http"
	"net/url"
	"strings"
	"time"

	"cairn/handlers/s3/s3err"
)

const (
	maxSkew = 15 * time.Minute
	// maxHashedBody is how much is held in memory to find a hash that the client did not send.
	maxHashedBody = 1 << 20
)

func (v *Verifier) headerV4(r *http.Request, query url.Values) (*Signed, error) {
	c, err := parseAuthorization(r.Header.Get("Authorization"))
	if err != nil {
		return nil, err
	}
	if c.signedAt, err = v.requestTime(r.Header); err != nil {
		return nil, err
	}
	if err := c.checkDay(c.signedAt, s3err.AuthorizationHeaderMalformed); err != nil {
		return nil, err
	}
	return v.verifyV4(r, query, &c)
}

func parseAuthorization(header string) (claim, error) {
	malformed := s3err.AuthorizationHeaderMalformed
	algorithm, rest, _ := strings.Cut(header, " ")
	if err := checkAlgorithm(algorithm, s3err.InvalidArgument); err != nil {
		return claim{}, err
	}
	var c claim
	var credentialText string
	for part := range strings.SplitSeq(rest, ",") {
		switch name, value, _ := strings.Cut(strings.TrimSpace(part), "="); {
		case name == "Credential" && credentialText == "":
			credentialText = value
		case name == "SignedHeaders" && c.signedHeaders == "":
			c.signedHeaders = value
		case name == "Signature" && c.signature == "":
			c.signature = value
		default:
			return claim{}, malformed.New("The Authorization header takes Credential, SignedHeaders and Signature, once each.")
		}
	}
	if c.signedHeaders == "" || c.signature == "" {
		return claim{}, malformed.New("The Authorization header needs Credential, SignedHeaders and Signature.")
	}
	var err error
	c.credential, err = parseCredential(credentialText, malformed)
	return c, err
}

// timeLayouts are the forms in which clients write the time of a request.
var timeLayouts = []string{
	stampLayout, "Mon, 2 Jan 2006 15:04:05 GMT", "Mon, 2 Jan 2006 15:04:05 UTC", "Mon, 2 Jan 2006 15:04:05 -0700",
	"Mon, 2 Jan 2006 15:04:05 GMT-07:00", "Monday, 02-Jan-06 15:04:05 GMT", time.ANSIC,
}

func (v *Verifier) requestTime(header http.Header) (time.Time, error) {
	text := header.Get("X-Amz-Date")
	if text == "" {
		text = header.Get("Date")
	}
	for _, layout := range timeLayouts {
		signedAt, err := time.Parse(layout, text)
		if err != nil {
			continue
		}
		if now := v.now(); now.Sub(signedAt).Abs() > maxSkew {
			return time.Time{}, s3err.RequestTimeTooSkewed.New("The request's time is more than 15 minutes from the server's.").
				With("RequestTime", text).With("ServerTime", now.UTC().Format(time.RFC3339))
		}
		return signedAt, nil
	}
	return time.Time{}, s3err.AccessDenied.New("A signed request needs a valid x-amz-date or Date header.")
}

// HeldToVerify is the most of a body that Verifier.Request reads into memory.
func HeldToVerify(r *http.Request) int64 {
	switch {
	case r.Header.Get("Authorization") == "" || HasVersion2Header(r):
		return 0
	case r.Header.Get("X-Amz-Content-Sha256") != "" || r.ContentLength > maxHashedBody:
		return 0
	case r.ContentLength < 0:
		return maxHashedBody
	}
	return r.ContentLength
}

// hashBody serves clients such as curl 7, which sign the body's hash without sending it.
// It leaves the body in r to be read again.
func hashBody(r *http.Request) (string, error) {
	var body []byte
	if r.ContentLength <= maxHashedBody {
		var err error
		if body, err = io.ReadAll(io.LimitReader(r.Body, maxHashedBody+1)); err != nil {
			return "", bodyError(err)
		}
	}
	if r.ContentLength > maxHashedBody || len(body) > maxHashedBody {
		return "", s3err.InvalidRequest.New("A body of more than 1 MiB needs the header x-amz-content-sha256, with its hash or %s.", unsignedPayload)
	}
	r.Body = io.NopCloser(bytes.NewReader(body))
	sum := sha256.Sum256(body)
	return hex.EncodeToString(sum[:]), nil
}
