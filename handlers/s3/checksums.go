package s3

import (
	"cmp"
	"crypto/md5"
	"encoding/base64"
	"net/http"
	"strings"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/checksum"
)

func checksumHeader(algorithm checksum.Algorithm) string {
	return "x-amz-checksum-" + strings.ToLower(string(algorithm))
}

func parseAlgorithm(name string) (checksum.Algorithm, error) {
	algorithm, known := checksum.Parse(name)
	if name != "" && !known {
		return "", s3err.InvalidRequest.New("The checksum algorithm %q is not one of %v.", name, checksum.Algorithms)
	}
	return algorithm, nil
}

var errTwoChecksums = s3err.InvalidRequest.New("Only one checksum algorithm can be used in a request.")

// checksumIn returns the one x-amz-checksum value among headers or form fields, if any.
func checksumIn(header http.Header) (checksum.Sum, error) {
	var sum checksum.Sum
	for name, values := range header {
		rest, isChecksum := strings.CutPrefix(name, "X-Amz-Checksum-")
		if !isChecksum || values[0] == "" || rest == "Algorithm" || rest == "Mode" || rest == "Type" {
			continue
		}
		// A checksum that cannot be verified is refused, or the client would trust a check that was never made.
		algorithm, err := parseAlgorithm(rest)
		if err != nil {
			return sum, err
		}
		if sum.Value != "" {
			return sum, errTwoChecksums
		}
		sum = checksum.Sum{Algorithm: algorithm, Value: values[0]}
	}
	return sum, nil
}

// dropPlaceholderChecksum removes a checksum of no bytes that came in the query. The JavaScript SDK
// puts one in each presigned URL, since it has no body when it signs. Amazon ignores it too.
func (c *call) dropPlaceholderChecksum() {
	for name, values := range c.query {
		rest, isChecksum := strings.CutPrefix(strings.ToLower(name), "x-amz-checksum-")
		algorithm, known := checksum.Parse(rest)
		if isChecksum && known && values[0] == algorithm.OfNothing().Value && c.header(name) == values[0] {
			c.r.Header.Del(name)
			c.r.Header.Del("X-Amz-Sdk-Checksum-Algorithm")
		}
	}
}

func contentMD5(header http.Header) ([]byte, error) {
	if len(header.Values("Content-MD5")) == 0 {
		return nil, nil
	}
	digest, err := base64.StdEncoding.DecodeString(header.Get("Content-MD5"))
	if err != nil || len(digest) != md5.Size {
		return nil, s3err.InvalidDigest.New("Content-MD5 must be 16 bytes in base64.")
	}
	return digest, nil
}

// digestsIn reads what headers or form fields say that the body adds up to.
func digestsIn(header http.Header) (storage.Digests, error) {
	digest, err := contentMD5(header)
	if err != nil {
		return storage.Digests{}, err
	}
	sum, err := checksumIn(header)
	if err != nil {
		return storage.Digests{}, err
	}
	named, err := parseAlgorithm(cmp.Or(header.Get("X-Amz-Sdk-Checksum-Algorithm"), header.Get("X-Amz-Checksum-Algorithm")))
	if err != nil {
		return storage.Digests{}, err
	}
	return storage.Digests{MD5: digest, Algorithm: cmp.Or(sum.Algorithm, named), Value: func() string { return sum.Value }}, nil
}

// digests is digestsIn for the request's headers. It also covers a checksum that follows the body, in a trailer.
func (c *call) digests() (storage.Digests, error) {
	digests, err := digestsIn(c.r.Header)
	trailer := strings.ToLower(strings.TrimSpace(c.header("X-Amz-Trailer")))
	if err != nil || trailer == "" {
		return digests, err
	}
	if digests.Value() != "" {
		return digests, errTwoChecksums
	}
	digests.Algorithm, err = parseAlgorithm(strings.TrimPrefix(trailer, "x-amz-checksum-"))
	digests.Value = func() string { return cmp.Or(c.signed.Trailer(trailer), c.r.Trailer.Get(trailer), "missing") }
	return digests, err
}

func checksumType(composite bool) string {
	if composite {
		return "COMPOSITE"
	}
	return "FULL_OBJECT"
}

func (c *call) setChecksum(sum checksum.Sum, composite bool) {
	if sum.Value != "" {
		c.set(checksumHeader(sum.Algorithm), sum.Value)
		c.set("x-amz-checksum-type", checksumType(composite))
	}
}

func (x *document) checksum(sum checksum.Sum) {
	x.optional("Checksum"+string(sum.Algorithm), sum.Value)
}

func (x *document) checksumWithType(sum checksum.Sum) {
	x.checksum(sum)
	if sum.Value != "" {
		x.text("ChecksumType", checksumType(sum.Composite()))
	}
}
