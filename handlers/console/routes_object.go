package console

import "cairn/storage/access"

// objectRoutes are for one file and its content.
var objectRoutes = []Route{
	{Method: get, Path: "/buckets/:bucket/object", orAnonymous: true, handle: onVersion((*console).showObject)},
	{Method: get, Path: "/buckets/:bucket/download", orAnonymous: true, handle: onVersion((*console).download)},
	{Method: get, Path: "/buckets/:bucket/content", orAnonymous: true, handle: onVersion((*console).serveInline)},
	{Method: get, Path: "/buckets/:bucket/thumbnail", orAnonymous: true, handle: onVersion((*console).serveThumbnail)},
	{Method: get, Path: "/buckets/:bucket/compare", handle: inBucket((*console).compareVersions)},
	{Method: get, Path: "/buckets/:bucket/metadata", handle: inBucketFor(access.PutObject, (*console).showMetadata)},
	{Method: post, Path: "/buckets/:bucket/metadata", handle: inBucketFor(access.PutObject, (*console).saveMetadata)},
}
