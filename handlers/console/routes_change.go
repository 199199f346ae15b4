package console

import "cairn/storage/access"

// changeRoutes are for acting on files and folders.
var changeRoutes = []Route{
	{Method: get, Path: "/buckets/:bucket/new-folder", handle: inBucketFor(access.PutObject, (*console).showNewFolder)},
	{Method: post, Path: "/buckets/:bucket/new-folder", handle: inBucketFor(access.PutObject, (*console).createFolder)},
	{Method: get, Path: "/buckets/:bucket/compose", handle: inBucketFor(access.PutObject, (*console).compose)},
	{Method: post, Path: "/buckets/:bucket/compose", handle: inBucketFor(access.PutObject, (*console).compose)},
	{Method: get, Path: "/buckets/:bucket/zip", handle: inBucket((*console).downloadZip)},
	{Method: post, Path: "/buckets/:bucket/zip", handle: inBucket((*console).downloadZip)},
	{Method: post, Path: "/buckets/:bucket/selection", handle: inBucket((*console).measureSelection)},
	{Method: get, Path: "/buckets/:bucket/rename", handle: inBucketFor(access.DeleteObject, (*console).showRename)},
	{Method: post, Path: "/buckets/:bucket/rename", handle: inBucketFor(access.DeleteObject, (*console).rename)},
	{Method: get, Path: "/buckets/:bucket/copy", handle: inBucket((*console).copySelection)},
	{Method: post, Path: "/buckets/:bucket/copy", handle: inBucket((*console).copySelection)},
	{Method: get, Path: "/buckets/:bucket/move", handle: inBucketFor(access.DeleteObject, (*console).moveSelection)},
	{Method: post, Path: "/buckets/:bucket/move", handle: inBucketFor(access.DeleteObject, (*console).moveSelection)},
	{Method: post, Path: "/buckets/:bucket/delete", handle: inBucketFor(access.DeleteObject, (*console).deleteSelection)},
	{Method: post, Path: "/buckets/:bucket/undo", handle: inBucket((*console).undoJob)},
	{Method: post, Path: "/buckets/:bucket/undo-upload", handle: inBucketFor(access.PutObject, (*console).undoUpload)},
}
