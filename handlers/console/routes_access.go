package console

import "cairn/storage/access"

// accessRoutes are for sharing.
var accessRoutes = []Route{
	{Method: get, Path: "/shared-with-me", handle: (*console).showSharedWithMe},
	{Method: get, Path: "/suggestions", handle: (*console).suggestGrantees},

	{Method: get, Path: "/buckets/:bucket/access", handle: inBucketFor(access.GetBucketACL, (*console).showBucketAccess)},
	{Method: post, Path: "/buckets/:bucket/access", handle: inBucketFor(access.PutBucketACL, (*console).changeBucketAccess)},

	{Method: get, Path: "/buckets/:bucket/share", handle: onVersion((*console).showShareDialog)},
	{Method: get, Path: "/buckets/:bucket/version-access", handle: onVersion((*console).showVersionAccess)},
	{Method: post, Path: "/buckets/:bucket/version-access", handle: onVersion((*console).changeVersionAccess)},
	{Method: post, Path: "/buckets/:bucket/file-access", handle: onVersion((*console).changeFileAccess)},
	{Method: post, Path: "/buckets/:bucket/publish", handle: onVersion((*console).publishFile)},
	{Method: post, Path: "/buckets/:bucket/share", handle: onVersion((*console).createShare)},
	{Method: post, Path: "/buckets/:bucket/share/revoke", handle: onVersion((*console).revokeShare)},

	{Method: get, Path: "/shared", Public: true, handle: (*console).openShare},
	{Method: post, Path: "/shared", Public: true, handle: (*console).unlockShare},
	{Method: get, Path: "/shared/download", Public: true, handle: throughLink((*console).downloadShared)},
	{Method: get, Path: "/shared/content", Public: true, handle: throughLink((*console).serveSharedInline)},
	{Method: get, Path: "/shared/thumbnail", Public: true, handle: throughLink((*console).serveSharedThumbnail)},
	{Method: get, Path: "/shared/zip", Public: true, handle: throughLink((*console).downloadSharedZip)},
}
