package s3

import (
	"slices"
	"strings"

	"cairn/handlers/s3/auth"
	"cairn/handlers/s3/s3err"
)

func (c *call) level() level {
	switch {
	case c.key != "":
		return onObject
	case c.bucket != "":
		return onBucket
	}
	return onService
}

// classify finds the operation that a request asks for, and checks its query against it.
func classify(c *call) (*operation, error) {
	_, copies := c.r.Header["X-Amz-Copy-Source"]
	copies = c.r.Method == put && (copies || c.query.Has("x-amz-copy-source"))
	for i := range operations {
		op := &operations[i]
		if op.method != c.r.Method || op.level != c.level() || op.copies != copies || !op.selectedBy(c) {
			continue
		}
		for name, values := range c.query {
			if err := op.checkParameter(name, values); err != nil {
				return nil, err
			}
		}
		return op, nil
	}
	if len(c.query) > 0 || copies {
		return nil, s3err.NotImplemented.New("Cairn does not implement this operation.")
	}
	return nil, s3err.MethodNotAllowed.New("The method is not allowed on this resource.")
}

func (op *operation) selectedBy(c *call) bool {
	return (op.subresource == "" || c.query.Has(op.subresource)) && (op.selector == "" || c.query.Has(op.selector))
}

func (op *operation) checkParameter(name string, values []string) error {
	switch {
	case name != "" && (name == op.subresource || name == op.selector), slices.Contains(op.parameters, name):
		if len(values) > 1 {
			return s3err.InvalidArgument.New("The parameter %q is given more than once.", name)
		}
		return nil
	case name == "versionId":
		return s3err.InvalidArgument.New("%s does not take a version id.", op.name)
	case slices.Contains(auth.Subresources, name), !op.mayIgnore(name, values[0]):
		return s3err.NotImplemented.New("Cairn does not implement the parameter %q on this request.", name)
	}
	return nil
}

// mayIgnore says what to do with a parameter that names none of S3's features. Amazon ignores all of
// them. Cairn refuses one where it could be a misspelt or newer feature, and going on could do harm.
func (op *operation) mayIgnore(name, value string) bool {
	switch {
	case isPartOfPresignedURL(name):
		return true
	case op.json:
		// A dry_run that was put in the query by mistake must not start a job.
		return false
	case op.method == get, op.method == head:
		return true
	case strings.HasPrefix(strings.ToLower(name), "x-"):
		// Amazon sets these names aside for a client's notes in the access log.
		return true
	case op.subresource == "" && op.method != post:
		// An unknown subresource must never fall through to a plain put or delete.
		return false
	}
	// A subresource has no value, so a parameter that has one cannot be a subresource.
	return value != ""
}

// headersInURLs are the standard headers that some signers copy into a presigned URL.
var headersInURLs = []string{
	"cache-control", "content-disposition", "content-encoding", "content-language", "content-length", "content-md5", "content-type", "expires",
}

func isPartOfPresignedURL(name string) bool {
	lower := strings.ToLower(name)
	return name == "x-id" || name == "AWSAccessKeyId" || name == "Signature" ||
		strings.HasPrefix(lower, "x-amz-") || slices.Contains(headersInURLs, lower)
}
