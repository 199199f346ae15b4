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

// classify refuses any parameter that the operation does not know, so that an
// unknown subresource never falls through to a plain put or delete (invariant 8).
func classify(c *call) (*operation, error) {
	_, copies := c.r.Header["X-Amz-Copy-Source"]
	copies = c.r.Method == put && (copies || c.query.Has("x-amz-copy-source"))
	for i := range operations {
		op := &operations[i]
		if op.method != c.r.Method || op.level != c.level() || op.copies != copies || op.subresource != "" && !c.query.Has(op.subresource) {
			continue
		}
		for name := range c.query {
			if err := op.accept(name, c.query[name]); err != nil {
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

func (op *operation) accept(name string, values []string) error {
	switch {
	case name == op.subresource || slices.Contains(op.parameters, name):
		if len(values) > 1 {
			return s3err.InvalidArgument.New("The parameter %q is given more than once.", name)
		}
	case name == "x-id" || name == "AWSAccessKeyId" || name == "Signature" || name == "Expires":
	case strings.HasPrefix(strings.ToLower(name), "x-amz-"), strings.EqualFold(name, "content-type"), strings.EqualFold(name, "content-md5"):
		// A presigned URL carries its signature and its headers here.
	case name == "versionId":
		return s3err.InvalidArgument.New("%s does not take a version id.", op.name)
	case op.ignoresStrayParameters() && values[0] != "" && !slices.Contains(auth.Subresources, name):
	default:
		return s3err.NotImplemented.New("Cairn does not implement the parameter %q on this request.", name)
	}
	return nil
}

// ignoresStrayParameters is true of the plain reads that browsers make, whose links gain the
// likes of ?v=2, or what a form adds to its redirect.
func (op *operation) ignoresStrayParameters() bool {
	return op.level != onService && op.subresource == "" && (op.method == get || op.method == head)
}
