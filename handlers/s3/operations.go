package s3

import (
	"net/http"
	"slices"
	"strings"

	"cairn/handlers/s3/auth"
	"cairn/handlers/s3/s3err"
)

// level is what a request's path names.
type level int

const (
	onService level = iota
	onBucket
	onObject
)

type operation struct {
	name   string
	method string
	level  level
	// subresource is the query parameter that selects it, if any.
	subresource string
	// parameters are the others that it understands.
	parameters []string
	// copies is true if x-amz-copy-source selects it.
	copies bool
	// signsItself is true of a form, whose credentials are in its body.
	signsItself bool
	// json is true of Cairn's own operations, which also report errors in JSON.
	json   bool
	handle func(*call) error
}

var (
	versioned      = []string{"versionId"}
	readParameters = []string{
		"versionId", "partNumber", "response-cache-control", "response-content-disposition",
		"response-content-encoding", "response-content-language", "response-content-type", "response-expires",
	}
)

func listing(more ...string) []string { return append(more, "prefix", "delimiter", "encoding-type") }

const (
	get    = http.MethodGet
	head   = http.MethodHead
	put    = http.MethodPut
	post   = http.MethodPost
	remove = http.MethodDelete
)

// operations is all that the endpoint does. The first row that fits a request serves it.
var operations = []operation{
	{name: "ListBuckets", method: get, level: onService, parameters: []string{"prefix", "max-buckets", "continuation-token"}, handle: (*call).listBuckets},

	{name: "GetBucketLocation", method: get, level: onBucket, subresource: "location", handle: (*call).getLocation},
	{name: "GetBucketAcl", method: get, level: onBucket, subresource: "acl", handle: (*call).getBucketACL},
	{name: "PutBucketAcl", method: put, level: onBucket, subresource: "acl", handle: (*call).putBucketACL},
	{name: "GetBucketVersioning", method: get, level: onBucket, subresource: "versioning", handle: (*call).getVersioning},
	{name: "PutBucketVersioning", method: put, level: onBucket, subresource: "versioning", handle: (*call).putVersioning},
	{name: "GetBucketTagging", method: get, level: onBucket, subresource: "tagging", handle: (*call).getBucketTags},
	{name: "PutBucketTagging", method: put, level: onBucket, subresource: "tagging", handle: (*call).putBucketTags},
	{name: "DeleteBucketTagging", method: remove, level: onBucket, subresource: "tagging", handle: (*call).deleteBucketTags},
	{name: "GetBucketCors", method: get, level: onBucket, subresource: "cors", handle: (*call).getCORS},
	{name: "PutBucketCors", method: put, level: onBucket, subresource: "cors", handle: (*call).putCORS},
	{name: "DeleteBucketCors", method: remove, level: onBucket, subresource: "cors", handle: (*call).deleteCORS},
	{name: "GetBucketLifecycleConfiguration", method: get, level: onBucket, subresource: "lifecycle", handle: (*call).getLifecycle},
	{name: "PutBucketLifecycleConfiguration", method: put, level: onBucket, subresource: "lifecycle", handle: (*call).putLifecycle},
	{name: "DeleteBucketLifecycle", method: remove, level: onBucket, subresource: "lifecycle", handle: (*call).deleteLifecycle},
	{name: "Replicate", method: post, level: onBucket, subresource: "replica", handle: (*call).serveSite},
	{name: "DeleteObjects", method: post, level: onBucket, subresource: "delete", handle: (*call).deleteObjects},
	{name: "Undelete", method: post, level: onBucket, subresource: "undelete", json: true, handle: (*call).undelete},
	{name: "Rollback", method: post, level: onBucket, subresource: "rollback", json: true, handle: (*call).rollback},
	{name: "ListJobs", method: get, level: onBucket, subresource: "jobs", parameters: []string{"after", "limit"}, json: true, handle: (*call).listJobs},
	{name: "ListJobItems", method: get, level: onBucket, subresource: "items", parameters: []string{"job", "outcome", "after", "limit"}, json: true, handle: (*call).listJobItems},
	{name: "GetJob", method: get, level: onBucket, subresource: "job", json: true, handle: (*call).getJob},
	{name: "ControlJob", method: post, level: onBucket, subresource: "job", json: true, handle: (*call).controlJob},
	{name: "ListObjectVersions", method: get, level: onBucket, subresource: "versions", parameters: listing("max-keys", "key-marker", "version-id-marker"), handle: (*call).listVersions},
	{name: "ListMultipartUploads", method: get, level: onBucket, subresource: "uploads", parameters: listing("max-uploads", "key-marker", "upload-id-marker"), handle: (*call).listUploads},
	{name: "ListObjectsV2", method: get, level: onBucket, subresource: "list-type", parameters: listing("max-keys", "continuation-token", "start-after", "fetch-owner"), handle: (*call).listObjectsV2},
	{name: "ListObjects", method: get, level: onBucket, parameters: listing("max-keys", "marker"), handle: (*call).listObjects},
	{name: "CreateBucket", method: put, level: onBucket, handle: (*call).createBucket},
	{name: "HeadBucket", method: head, level: onBucket, handle: (*call).headBucket},
	{name: "DeleteBucket", method: remove, level: onBucket, handle: (*call).deleteBucket},
	{name: "PostObject", method: post, level: onBucket, signsItself: true, handle: (*call).postObject},

	{name: "GetObjectAcl", method: get, level: onObject, subresource: "acl", parameters: versioned, handle: (*call).getObjectACL},
	{name: "PutObjectAcl", method: put, level: onObject, subresource: "acl", parameters: versioned, handle: (*call).putObjectACL},
	{name: "GetObjectTagging", method: get, level: onObject, subresource: "tagging", parameters: versioned, handle: (*call).getObjectTags},
	{name: "PutObjectTagging", method: put, level: onObject, subresource: "tagging", parameters: versioned, handle: (*call).putObjectTags},
	{name: "DeleteObjectTagging", method: remove, level: onObject, subresource: "tagging", parameters: versioned, handle: (*call).deleteObjectTags},
	{name: "GetObjectAttributes", method: get, level: onObject, subresource: "attributes", parameters: versioned, handle: (*call).getAttributes},
	{name: "Compose", method: put, level: onObject, subresource: "compose", handle: (*call).compose},
	{name: "CreateMultipartUpload", method: post, level: onObject, subresource: "uploads", handle: (*call).startUpload},
	{name: "UploadPartCopy", method: put, level: onObject, subresource: "uploadId", parameters: []string{"partNumber"}, copies: true, handle: (*call).copyPart},
	{name: "UploadPart", method: put, level: onObject, subresource: "uploadId", parameters: []string{"partNumber"}, handle: (*call).putPart},
	{name: "CompleteMultipartUpload", method: post, level: onObject, subresource: "uploadId", handle: (*call).completeUpload},
	{name: "AbortMultipartUpload", method: remove, level: onObject, subresource: "uploadId", handle: (*call).abortUpload},
	{name: "ListParts", method: get, level: onObject, subresource: "uploadId", parameters: []string{"max-parts", "part-number-marker"}, handle: (*call).listParts},
	{name: "GetObject", method: get, level: onObject, parameters: readParameters, handle: (*call).getObject},
	{name: "HeadObject", method: head, level: onObject, parameters: readParameters, handle: (*call).getObject},
	{name: "CopyObject", method: put, level: onObject, copies: true, handle: (*call).copyObject},
	{name: "PutObject", method: put, level: onObject, handle: (*call).putObject},
	{name: "DeleteObject", method: remove, level: onObject, parameters: versioned, handle: (*call).deleteObject},
}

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
