package s3

import (
	"net/http"
	"slices"
	"strings"

	"cairn/handlers/s3/s3err"
)

// A missingFeature is a family of headers that ask for something Cairn lacks. Ignoring one would
// let a client believe that its data is, say, encrypted or locked.
type missingFeature struct {
	// prefix begins the names of the headers.
	prefix string
	// harmless lists the values that ask only for what is already true.
	harmless []string
	// matters is false of the operations on which Amazon ignores the headers.
	matters func(*operation) bool
}

func always(*operation) bool           { return true }
func onNewVersions(op *operation) bool { return op.describesVersion }
func onNewBuckets(op *operation) bool  { return op.name == "CreateBucket" }
func onChanges(op *operation) bool     { return op.method != get && op.method != head }

// missingFeatures is all that Cairn refuses by header. The first row that fits a header decides.
// Like Amazon, Cairn ignores any other header that it does not know, so a new SDK release does not break it.
var missingFeatures = []missingFeature{
	// A bucket key has an effect only with KMS, which the next rows refuse.
	{"x-amz-server-side-encryption-bucket-key-enabled", []string{"false", "true"}, onNewVersions},
	{"x-amz-server-side-encryption-customer-", nil, always},
	{"x-amz-server-side-encryption", nil, onNewVersions},
	{"x-amz-copy-source-server-side-encryption", nil, onChanges},
	{"x-amz-object-lock-", []string{"OFF"}, onNewVersions},
	{"x-amz-website-redirect-location", nil, onNewVersions},
	{"x-amz-bucket-object-lock-enabled", []string{"false"}, onNewBuckets},
	{"x-amz-bucket-namespace", []string{"global"}, onNewBuckets},
	{"x-amz-object-ownership", []string{"ObjectWriter"}, onNewBuckets},
	// To ignore a condition would make a change that the client ruled out.
	{"x-amz-if-", nil, onChanges},
}

// checkSupported refuses headers or form fields that ask for a feature that Cairn lacks.
func (op *operation) checkSupported(header http.Header) error {
	for name, values := range header {
		if !strings.HasPrefix(name, "X-Amz-") {
			continue
		}
		name = strings.ToLower(name)
		if op.asksForMissingFeature(name, values) {
			return s3err.NotImplemented.New("Cairn does not implement what the header %s asks for.", name).With("Header", name)
		}
	}
	return nil
}

func (op *operation) asksForMissingFeature(name string, values []string) bool {
	for _, feature := range missingFeatures {
		if strings.HasPrefix(name, feature.prefix) {
			return feature.matters(op) && slices.ContainsFunc(values, feature.isAskedForBy)
		}
	}
	return false
}

func (f missingFeature) isAskedForBy(value string) bool {
	return value != "" && !slices.ContainsFunc(f.harmless, func(harmless string) bool { return strings.EqualFold(value, harmless) })
}
