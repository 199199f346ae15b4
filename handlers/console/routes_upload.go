package console

import "cairn/storage/access"

// uploadRoutes are for uploads.
var uploadRoutes = []Route{
	{Method: get, Path: "/buckets/:bucket/upload", handle: inBucketFor(access.PutObject, (*console).showUpload)},
	{Method: post, Path: "/buckets/:bucket/upload", streams: true, handle: inBucketFor(access.PutObject, (*console).uploadForm)},
	{Method: put, Path: "/buckets/:bucket/upload", streams: true, handle: inBucketFor(access.PutObject, (*console).uploadFile)},
	{Method: post, Path: "/buckets/:bucket/upload/loss", handle: inBucketFor(access.PutObject, (*console).surveyUpload)},
	{Method: get, Path: "/buckets/:bucket/upload/same", handle: inBucketFor(access.PutObject, (*console).compareDigest)},
	{Method: post, Path: "/buckets/:bucket/upload/start", handle: inBucketFor(access.PutObject, (*console).startParts)},
	{Method: put, Path: "/buckets/:bucket/upload/part", streams: true, handle: inBucketFor(access.PutObject, (*console).uploadPart)},
	{Method: post, Path: "/buckets/:bucket/upload/finish", handle: inBucketFor(access.PutObject, (*console).finishParts)},
	{Method: post, Path: "/buckets/:bucket/upload/abort", handle: inBucketFor(access.AbortMultipartUpload, (*console).abortUpload)},
	{Method: get, Path: "/buckets/:bucket/uploads", handle: inBucketFor(access.PutObject, (*console).showUnfinished)},
}
