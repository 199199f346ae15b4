package s3

import (
	"net/http"
	"slices"

	"cairn/handlers/s3/auth"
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
	// selector is a second parameter that must be present, where two operations share a subresource.
	selector string
	// parameters are the others that it understands.
	parameters []string
	// copies is true if x-amz-copy-source selects it.
	copies bool
	// credentialsInBody is true of a form, whose credentials are in its body.
	credentialsInBody bool
	// describesVersion is true if its headers describe a new version.
	describesVersion bool
	// refusesMarker is true if it answers 405, and not 404, when a key's latest entry is a delete marker.
	refusesMarker bool
	// needsSignedBody refuses the kinds of signature that cannot cover a body, such as a presigned URL.
	needsSignedBody bool
	// json is true of Cairn's own operations, which also report errors in JSON.
	json   bool
	handle func(*call) error
}

var (
	versioned      = []string{"versionId"}
	readParameters = append([]string{"versionId", "partNumber"}, auth.ResponseOverrides...)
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
var operations = slices.Concat(unsetFeatureOperations(), featureOperations)

// featureOperations serve the features that Cairn has.
var featureOperations = []operation{
	{name: "ListBuckets", method: get, level: onService, parameters: []string{"prefix", "max-buckets", "continuation-token", "bucket-region"}, handle: (*call).listBuckets},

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
	{name: "GetBucketOwnershipControls", method: get, level: onBucket, subresource: "ownershipControls", handle: (*call).getOwnership},
	{name: "PutBucketOwnershipControls", method: put, level: onBucket, subresource: "ownershipControls", handle: (*call).putOwnership},
	{name: "DeleteBucketOwnershipControls", method: remove, level: onBucket, subresource: "ownershipControls", handle: (*call).deleteOwnership},
	{name: "GetPublicAccessBlock", method: get, level: onBucket, subresource: "publicAccessBlock", handle: (*call).getPublicAccessBlock},
	{name: "PutPublicAccessBlock", method: put, level: onBucket, subresource: "publicAccessBlock", handle: (*call).putPublicAccessBlock},
	{name: "DeletePublicAccessBlock", method: remove, level: onBucket, subresource: "publicAccessBlock", handle: (*call).deletePublicAccessBlock},
	{name: "Replicate", method: post, level: onBucket, subresource: "replica", needsSignedBody: true, handle: (*call).serveSite},
	{name: "DeleteObjects", method: post, level: onBucket, subresource: "delete", handle: (*call).deleteObjects},
	{name: "Undelete", method: post, level: onBucket, subresource: "undelete", json: true, needsSignedBody: true, handle: (*call).undelete},
	{name: "Rollback", method: post, level: onBucket, subresource: "rollback", json: true, needsSignedBody: true, handle: (*call).rollback},
	{name: "ListJobs", method: get, level: onBucket, subresource: "jobs", parameters: []string{"after", "limit"}, json: true, needsSignedBody: true, handle: (*call).listJobs},
	{name: "ListJobItems", method: get, level: onBucket, subresource: "items", parameters: []string{"job", "outcome", "after", "limit"}, json: true, needsSignedBody: true, handle: (*call).listJobItems},
	{name: "GetJob", method: get, level: onBucket, subresource: "job", json: true, needsSignedBody: true, handle: (*call).getJob},
	{name: "ControlJob", method: post, level: onBucket, subresource: "job", json: true, needsSignedBody: true, handle: (*call).controlJob},
	{name: "ListObjectVersions", method: get, level: onBucket, subresource: "versions", parameters: listing("max-keys", "key-marker", "version-id-marker"), handle: (*call).listVersions},
	{name: "ListMultipartUploads", method: get, level: onBucket, subresource: "uploads", parameters: listing("max-uploads", "key-marker", "upload-id-marker"), handle: (*call).listUploads},
	{name: "ListObjectsV2", method: get, level: onBucket, subresource: "list-type", parameters: listing("max-keys", "continuation-token", "start-after", "fetch-owner"), handle: (*call).listObjectsV2},
	{name: "ListObjects", method: get, level: onBucket, parameters: listing("max-keys", "marker"), handle: (*call).listObjects},
	{name: "CreateBucket", method: put, level: onBucket, handle: (*call).createBucket},
	{name: "HeadBucket", method: head, level: onBucket, handle: (*call).headBucket},
	{name: "DeleteBucket", method: remove, level: onBucket, handle: (*call).deleteBucket},
	{name: "PostObject", method: post, level: onBucket, credentialsInBody: true, describesVersion: true, handle: (*call).postObject},

	{name: "GetObjectAcl", method: get, level: onObject, subresource: "acl", parameters: versioned, handle: (*call).getObjectACL},
	{name: "PutObjectAcl", method: put, level: onObject, subresource: "acl", parameters: versioned, refusesMarker: true, handle: (*call).putObjectACL},
	{name: "GetObjectTagging", method: get, level: onObject, subresource: "tagging", parameters: versioned, refusesMarker: true, handle: (*call).getObjectTags},
	{name: "PutObjectTagging", method: put, level: onObject, subresource: "tagging", parameters: versioned, refusesMarker: true, handle: (*call).putObjectTags},
	{name: "DeleteObjectTagging", method: remove, level: onObject, subresource: "tagging", parameters: versioned, refusesMarker: true, handle: (*call).deleteObjectTags},
	{name: "GetObjectAttributes", method: get, level: onObject, subresource: "attributes", parameters: versioned, handle: (*call).getAttributes},
	{name: "Compose", method: put, level: onObject, subresource: "compose", describesVersion: true, handle: (*call).compose},
	{name: "CreateMultipartUpload", method: post, level: onObject, subresource: "uploads", describesVersion: true, handle: (*call).startUpload},
	{name: "UploadPartCopy", method: put, level: onObject, subresource: "uploadId", parameters: []string{"partNumber"}, copies: true, handle: (*call).copyPart},
	{name: "UploadPart", method: put, level: onObject, subresource: "uploadId", parameters: []string{"partNumber"}, handle: (*call).putPart},
	{name: "CompleteMultipartUpload", method: post, level: onObject, subresource: "uploadId", handle: (*call).completeUpload},
	{name: "AbortMultipartUpload", method: remove, level: onObject, subresource: "uploadId", handle: (*call).abortUpload},
	{name: "ListParts", method: get, level: onObject, subresource: "uploadId", parameters: []string{"max-parts", "part-number-marker"}, handle: (*call).listParts},
	{name: "GetObject", method: get, level: onObject, parameters: readParameters, handle: (*call).getObject},
	{name: "HeadObject", method: head, level: onObject, parameters: readParameters, handle: (*call).getObject},
	{name: "CopyObject", method: put, level: onObject, copies: true, describesVersion: true, handle: (*call).copyObject},
	{name: "PutObject", method: put, level: onObject, describesVersion: true, handle: (*call).putObject},
	{name: "DeleteObject", method: remove, level: onObject, parameters: versioned, handle: (*call).deleteObject},
}
