package s3

import (
	"net/http"
	"slices"
	"strings"

	"cairn/handlers/s3/s3err"
)

// knownHeaders lists the x-amz- headers for features that Cairn honours or that are harmless,
// with the only values that it can honour where there is such a limit.
var knownHeaders = map[string][]string{
	"checksum-algorithm": nil, "sdk-checksum-algorithm": nil, "checksum-mode": nil, "checksum-type": nil,
	"checksum-crc32": nil, "checksum-crc32c": nil, "checksum-crc64nvme": nil, "checksum-sha1": nil, "checksum-sha256": nil,

	"copy-source": nil, "copy-source-range": nil, "copy-source-if-match": nil, "copy-source-if-none-match": nil,
	"copy-source-if-modified-since": nil, "copy-source-if-unmodified-since": nil,
	"metadata-directive": nil, "tagging-directive": nil, "tagging": nil,

	"object-attributes": nil, "max-parts": nil, "part-number-marker": nil, "mp-object-size": nil, "write-offset-bytes": nil,

	"acl": nil, "grant-read": nil, "grant-write": nil, "grant-read-acp": nil, "grant-write-acp": nil, "grant-full-control": nil, "mfa": nil,

	// There is no retention to bypass, no payer to charge, and nothing archived to report on.
	"bypass-governance-retention": nil, "request-payer": nil, "optional-object-attributes": nil,
	// Tools send this with every lifecycle configuration. It concerns only transitions, which are refused.
	"transition-default-minimum-object-size": nil,

	"storage-class":              {"STANDARD"},
	"bucket-object-lock-enabled": {"false"},
	"object-ownership":           {"ObjectWriter"},
}

// featureWords begin the names of the x-amz- headers by which Amazon's API asks for something.
// Like Amazon, Cairn takes a header outside these families for a client's own note.
var featureWords = strings.Fields(`acl bucket bypass checksum client confirm copy create expected fwd grant if max metadata
	mfa mp object optional part rename replication request restore sdk server skip source storage tagging transition website write`)

// checkSupported refuses a header that asks for something Cairn lacks, such as
// encryption or a lock, in place of ignoring it (invariant 8).
func checkSupported(header http.Header) error {
	for name, values := range header {
		rest, amazon := strings.CutPrefix(name, "X-Amz-")
		if !amazon {
			continue
		}
		if word, _, _ := strings.Cut(strings.ToLower(rest), "-"); !slices.Contains(featureWords, word) {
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
