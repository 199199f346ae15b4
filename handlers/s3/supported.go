package s3

import (
	"net/http"
	"slices"
	"strings"

	"cairn/handlers/s3/s3err"
)

// knownHeaders lists the x-amz- headers that Cairn honours or that are harmless,
// with the only values that it can honour where there is such a limit.
var knownHeaders = map[string][]string{
	"algorithm": nil, "credential": nil, "signature": nil, "date": nil, "content-sha256": nil,
	"decoded-content-length": nil, "trailer": nil, "te": nil, "user-agent": nil, "api-version": nil,

	"checksum-algorithm": nil, "sdk-checksum-algorithm": nil, "checksum-mode": nil, "checksum-type": nil,
	"checksum-crc32": nil, "checksum-crc32c": nil, "checksum-crc64nvme": nil, "checksum-sha1": nil, "checksum-sha256": nil,

	"copy-source": nil, "copy-source-range": nil, "copy-source-if-match": nil, "copy-source-if-none-match": nil,
	"copy-source-if-modified-since": nil, "copy-source-if-unmodified-since": nil,
	"metadata-directive": nil, "tagging-directive": nil, "tagging": nil,

	"object-attributes": nil, "max-parts": nil, "part-number-marker": nil, "mp-object-size": nil, "write-offset-bytes": nil,

	// There is no retention to bypass, no payer to charge, and nothing archived to report on.
	"bypass-governance-retention": nil, "request-payer": nil, "optional-object-attributes": nil,

	"acl":                        {"private"},
	"storage-class":              {"STANDARD"},
	"bucket-object-lock-enabled": {"false"},
	"object-ownership":           {"ObjectWriter"},
}

// checkSupported refuses a header that asks for something Cairn lacks, such as
// encryption or a lock, in place of ignoring it (invariant 8).
func checkSupported(header http.Header) error {
	for name, values := range header {
		rest, amazon := strings.CutPrefix(name, "X-Amz-")
		if !amazon || strings.HasPrefix(rest, "Meta-") {
			continue
		}
		only, known := knownHeaders[strings.ToLower(rest)]
		honoured := func(value string) bool { return strings.EqualFold(value, values[0]) }
		if !known || only != nil && values[0] != "" && !slices.ContainsFunc(only, honoured) {
			return s3err.NotImplemented.New("Cairn does not implement what the header %s asks for.", strings.ToLower(name)).
				With("Header", strings.ToLower(name))
		}
	}
	return nil
}
