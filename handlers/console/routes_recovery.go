package console

import "cairn/storage/access"

// recoveryRoutes are for getting files back, and for jobs.
var recoveryRoutes = []Route{
	{Method: get, Path: "/buckets/:bucket/deleted", handle: inBucket((*console).showDeleted)},
	{Method: post, Path: "/buckets/:bucket/undelete", handle: inBucketFor(access.Undelete, (*console).undeleteSelection)},
	{Method: post, Path: "/buckets/:bucket/undelete-matching", handle: inBucketFor(access.Undelete, (*console).undeleteMatching)},
	{Method: post, Path: "/buckets/:bucket/empty", handle: inBucketFor(access.DeleteObjectVersion, (*console).previewEmptying)},
	{Method: get, Path: "/buckets/:bucket/job", handle: onJob((*console).showJob)},
	{Method: get, Path: "/buckets/:bucket/job.csv", handle: onJob((*console).exportJob)},
	{Method: post, Path: "/buckets/:bucket/job/start", handle: onJob((*console).startJob)},
	{Method: post, Path: "/buckets/:bucket/job/pause", handle: onJob((*console).pauseJob)},
	{Method: post, Path: "/buckets/:bucket/job/cancel", handle: onJob((*console).cancelJob)},
	{Method: post, Path: "/buckets/:bucket/job/undo", handle: onJob((*console).previewUndo)},
	{Method: post, Path: "/buckets/:bucket/job/replan", handle: onJob((*console).replanJob)},

	{Method: post, Path: "/buckets/:bucket/restore", handle: inBucketFor(access.PutObject, (*console).restoreVersion)},
	{Method: post, Path: "/buckets/:bucket/purge", handle: inBucketFor(access.DeleteObjectVersion, (*console).purgeVersion)},
	{Method: post, Path: "/buckets/:bucket/bring-back", handle: inBucketFor(access.RecoverSoftDeleted, (*console).bringBack)},
}
