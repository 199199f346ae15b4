package auth

import (
	"crypto/hmac"
	"crypto/sha1"
	"encoding/base64"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	"golang.org/x/net/http/httpguts"

	"cairn/handlers/s3/s3err"
)

// HasVersion2Header reports whether the Authorization header holds a version 2 signature.
func HasVersion2Header(r *http.Request) bool {
	return strings.HasPrefix(r.Header.Get("Authorization"), "AWS ")
}

// claimV2 is a version 2 signature with what the client says about it.
type claimV2 struct {
	keyID, signature string
	// header has the headers that were signed.
	header http.Header
	// times lists what may stand on the line for the date.
	times []string
	// mayOmitNewer is true if subresources that are newer than version 2 may be unsigned.
	mayOmitNewer bool
}

// newerThanV2 are subresources that many version 2 signers do not know, and so leave out. Each names a
// read that reveals little, so they are let through on a GET. A presigned URL, which others hold, must sign them.
var newerThanV2 = []string{
	"abac", "accelerate", "annotation", "attributes", "default-storage-class", "encryption", "intelligent-tiering",
	"legal-hold", "object-lock", "ownershipControls", "policyStatus", "publicAccessBlock", "retention",
}

func (v *Verifier) headerV2(r *http.Request, query url.Values, hostBucket string) (*Signed, error) {
	keyID, signature, _ := strings.Cut(strings.TrimPrefix(r.Header.Get("Authorization"), "AWS "), ":")
	if keyID == "" || signature == "" {
		return nil, s3err.InvalidArgument.New("A version 2 Authorization header has the form AWS ACCESS-KEY:SIGNATURE.")
	}
	if _, err := v.requestTime(r.Header); err != nil {
		return nil, err
	}
	claim := claimV2{keyID: keyID, signature: signature, header: r.Header, times: []string{r.Header.Get("Date")}}
	claim.mayOmitNewer = r.Method == http.MethodGet
	if r.Header.Get("X-Amz-Date") != "" {
		// The line should then be empty, but some clients fill it. The time that counts is signed either way.
		claim.times = []string{"", r.Header.Get("Date")}
	}
	return v.verifyV2(r, query, hostBucket, claim)
}

func (v *Verifier) presignedV2(r *http.Request, query url.Values, hostBucket string) (*Signed, error) {
	if err := v.checkParametersV2(query); err != nil {
		return nil, err
	}
	header, err := headersV2(query, r.Header)
	if err != nil {
		return nil, err
	}
	claim := claimV2{keyID: query.Get("AWSAccessKeyId"), signature: query.Get("Signature"), header: header, times: []string{query.Get("Expires")}}
	return v.verifyV2(r, query, hostBucket, claim)
}

func (v *Verifier) verifyV2(r *http.Request, query url.Values, hostBucket string, claim claimV2) (*Signed, error) {
	subresources, err := claim.subresourceSpellings(query)
	if err != nil {
		return nil, err
	}
	secret, err := v.Secret(r.Context(), claim.keyID)
	if err != nil {
		return nil, err
	}
	var candidates []string
	for _, signedTime := range claim.times {
		preamble := preambleV2(r.Method, signedTime, claim.header)
		for _, resource := range resourcesV2(r.URL, hostBucket) {
			for _, ending := range subresources {
				candidates = append(candidates, preamble+resource+ending)
			}
		}
	}
	if !slices.ContainsFunc(candidates, func(text string) bool { return matchesV2(secret, text, claim.signature) }) {
		return nil, errMismatch(claim.keyID, candidates[0], claim.signature)
	}
	adopt(r.Header, claim.header)
	return openBody(r, claim.keyID, nil)
}

// subresourceSpellings lists what may end the string to sign.
func (c claimV2) subresourceSpellings(query url.Values) ([]string, error) {
	all, err := subresourcesV2(query)
	if err != nil || !c.mayOmitNewer {
		return []string{all}, err
	}
	query = maps.Clone(query)
	for _, name := range newerThanV2 {
		query.Del(name)
	}
	older, err := subresourcesV2(query)
	return slices.Compact([]string{all, older}), err
}

func (v *Verifier) checkParametersV2(query url.Values) error {
	for _, name := range []string{"AWSAccessKeyId", "Expires", "Signature"} {
		if len(query[name]) != 1 || query.Get(name) == "" {
			return s3err.AccessDenied.New("A presigned URL needs exactly one %s.", name)
		}
	}
	seconds, err := strconv.ParseInt(query.Get("Expires"), 10, 64)
	if err != nil {
		return s3err.AccessDenied.New("Expires must be a number of seconds since 1970.")
	}
	if now := v.now(); now.Unix() > seconds {
		return errExpired(time.Unix(seconds, 0), now)
	}
	return nil
}

// headersV2 returns the request's headers with those that boto3 moves into the query.
func headersV2(query url.Values, sent http.Header) (http.Header, error) {
	hoisted, err := queryHeaders(query, sent)
	if err != nil {
		return nil, err
	}
	header := sent.Clone()
	adopt(header, hoisted)
	for _, name := range []string{"content-md5", "content-type"} {
		value := query.Get(name)
		if !httpguts.ValidHeaderFieldValue(value) {
			return nil, s3err.InvalidArgument.New("The query parameter %q is not valid as a header.", name)
		}
		if value != "" && len(header.Values(name)) == 0 {
			header.Set(name, value)
		}
	}
	return header, nil
}

func preambleV2(method, signedTime string, header http.Header) string {
	joined := func(name string) string { return strings.TrimSpace(strings.Join(header.Values(name), ",")) }
	var names []string
	for name := range header {
		if isAmz(name) {
			names = append(names, strings.ToLower(name))
		}
	}
	slices.Sort(names)
	lines := []string{method, joined("Content-Md5"), joined("Content-Type"), signedTime}
	for _, name := range names {
		lines = append(lines, name+":"+joined(name))
	}
	return strings.Join(lines, "\n") + "\n"
}

// resourcesV2 lists the spellings of "/bucket/key" that a client may have signed.
func resourcesV2(u *url.URL, hostBucket string) []string {
	paths := pathSpellings(u)
	if hostBucket != "" {
		for i := range paths {
			paths[i] = "/" + hostBucket + paths[i]
		}
	} else if len(u.Path) > 1 && strings.Count(u.Path, "/") == 1 {
		paths = append(paths, paths[0]+"/") // boto3 signs a bucket with a slash that it does not send.
	}
	return paths
}

func signedInV2(name string) bool {
	return slices.Contains(Subresources, name) || slices.Contains(ResponseOverrides, name)
}

func subresourcesV2(query url.Values) (string, error) {
	var parts []string
	for _, name := range slices.Sorted(maps.Keys(query)) {
		if !signedInV2(name) {
			continue
		}
		for _, value := range query[name] {
			if hidesSubresource(value) {
				return "", s3err.AccessDenied.New("The value of %s is ambiguous in signature version 2. Use version 4.", name)
			}
			if value == "" {
				parts = append(parts, name)
			} else {
				parts = append(parts, name+"="+value)
			}
		}
	}
	if parts == nil {
		return "", nil
	}
	return "?" + strings.Join(parts, "&"), nil
}

// hidesSubresource matters because values are signed unescaped: folding "&versionId=1" into the
// value before it would remove that parameter and keep the signature.
func hidesSubresource(value string) bool {
	_, rest, _ := strings.Cut(value, "&")
	for part := range strings.SplitSeq(rest, "&") {
		if name, _, _ := strings.Cut(part, "="); signedInV2(name) {
			return true
		}
	}
	return false
}

func matchesV2(secret, stringToSign, provided string) bool {
	mac := hmac.New(sha1.New, []byte(secret))
	mac.Write([]byte(stringToSign))
	return hmac.Equal(base64.StdEncoding.AppendEncode(nil, mac.Sum(nil)), []byte(provided))
}
