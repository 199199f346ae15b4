package console

import "cairn/storage/access"

// accessRoutes are for sharing.
var accessRoutes = []Route{
	{Method: get, Path: "/buckets/:bucket/access", handle: inBucketFor(access.GetBucketACL, (*console).showBucketAccess)},
	{Method: post, Path: "/buckets/:bucket/access", handle: inBucketFor(access.PutBucketACL, (*console).changeBucketAccess)},
	{Method: get, Path: "/buckets/:bucket/version-access", handle: onVersion((*console).showVersionAccess)},
	{Method: post, Path: "/buckets/:bucket/version-access", handle: onVersion((*console).changeVersionAccess)},
	{Method: get, Path: "/buckets/:bucket/share", handle: onVersion((*console).showVersionAccess)},
	{Method: post, Path: "/buckets/:bucket/share", handle: onVersion((*console).createShare)},
	{Method: post, Path: "/buckets/:bucket/share/revoke", handle: onVersion((*console).revokeShare)},
	{Method: get, Path: sharePath, Public: true, handle: (*console).openShare},
}
