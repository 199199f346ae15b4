// Package auth checks the signatures of S3 requests and decodes their bodies.
package auth

import (
	"context"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"cairn/handlers/s3/s3err"
)

// Verifier authenticates requests.
type Verifier struct {
	// Secret returns an access key's secret. Its error is passed on unchanged.
	Secret func(ctx context.Context, keyID string) (string, error)
	// Now is the clock; nil means time.Now.
	Now func() time.Time
}

// Request authenticates headers or a presigned URL, in version 4 or 2, and copies
// signed x-amz-* query parameters into r.Header. A request without credentials has no KeyID.
// hostBucket is the bucket named by a host-style address, or "".
//
// It reads the body only when the signature covers a hash that the client did not send.
func (v *Verifier) Request(r *http.Request, hostBucket string) (*Signed, error) {
	query, err := Query(r.URL.RawQuery)
	if err != nil {
		return nil, err
	}
	if r.Header.Get(securityToken) != "" || hasToken(query) {
		return nil, errToken()
	}
	header := r.Header.Get("Authorization") != ""
	presignedV4 := slices.ContainsFunc([]string{"X-Amz-Algorithm", "X-Amz-Credential", "X-Amz-Signature"}, query.Has)
	presignedV2 := query.Has("AWSAccessKeyId") || query.Has("Signature")
	switch {
	case header && (presignedV4 || presignedV2), presignedV4 && presignedV2:
		return nil, s3err.InvalidArgument.New("Sign a request in one way only: in the Authorization header, or in the query.")
	case HasVersion2Header(r):
		return v.headerV2(r, query, hostBucket)
	case header:
		return v.headerV4(r, query)
	case presignedV4:
		return v.presignedV4(r, query)
	case presignedV2:
		return v.presignedV2(r, query, hostBucket)
	}
	return openBody(r, "", nil)
}

func (v *Verifier) now() time.Time {
	if v.Now == nil {
		return time.Now()
	}
	return v.Now()
}

const securityToken = "X-Amz-Security-Token"

func hasToken(query url.Values) bool {
	for name := range query {
		if strings.EqualFold(name, securityToken) && query.Get(name) != "" {
			return true
		}
	}
	return false
}

func errToken() error {
	return s3err.InvalidToken.New("Session tokens are not supported. Use an access key and its secret alone.")
}

func errMismatch(keyID, stringToSign, provided string) *s3err.Error {
	return s3err.SignatureDoesNotMatch.New("The signature does not match the one the server calculated. Check the secret key and the signing method.").
		With("AWSAccessKeyId", keyID).With("StringToSign", stringToSign).With("SignatureProvided", provided)
}

func errExpired(expires, now time.Time) error {
	return s3err.AccessDenied.New("Request has expired").
		With("Expires", expires.UTC().Format(time.RFC3339)).With("ServerTime", now.UTC().Format(time.RFC3339))
}
