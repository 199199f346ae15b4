package console

import "cairn/storage/access"

// bucketRoutes are for buckets and their settings.
var bucketRoutes = []Route{
	{Method: get, Path: "/buckets/:bucket/held-removals", handle: inBucketFor(access.Manage, (*console).showHeldRemovals)},
	{Method: post, Path: "/buckets/:bucket/held-removals", handle: inBucketFor(access.Configure, (*console).decideHeldRemovals)},

	{Method: get, Path: "/", handle: (*console).showBuckets},
	{Method: get, Path: "/new-bucket", handle: (*console).showNewBucket},
	{Method: post, Path: "/new-bucket", handle: (*console).createBucket},
	{Method: get, Path: "/buckets/:bucket/settings", handle: inBucketFor(access.Manage, (*console).showSettings)},
	{Method: post, Path: "/buckets/:bucket/versioning", handle: inBucketFor(access.PutBucketVersioning, (*console).setVersioning)},
	{Method: post, Path: "/buckets/:bucket/delete-bucket", handle: inBucketFor(access.DeleteBucket, (*console).deleteBucket)},
	{Method: get, Path: "/buckets/:bucket/soft-delete", handle: inBucketFor(access.SetSoftDelete, (*console).showPeriod)},
	{Method: post, Path: "/buckets/:bucket/soft-delete", handle: inBucketFor(access.SetSoftDelete, (*console).setPeriod)},
	{Method: get, Path: "/buckets/:bucket/erase", handle: inBucketFor(access.ListSoftDeleted, (*console).showErase)},
	{Method: post, Path: "/buckets/:bucket/erase", handle: inBucketFor(access.ListSoftDeleted, (*console).erase)},

	{Method: get, Path: "/deleted-buckets", handle: (*console).showDeletedBuckets},
	{Method: get, Path: "/deleted-buckets/:id", handle: inDeletedBucket((*console).showRestore)},
	{Method: post, Path: "/deleted-buckets/:id", handle: inDeletedBucket((*console).restoreBucket)},
	{Method: get, Path: "/deleted-buckets/:id/activity", handle: inDeletedBucket((*console).showDeletedActivity)},
	{Method: get, Path: "/deleted-buckets/:id/activity.csv", handle: inDeletedBucket((*console).exportDeletedActivity)},
	{Method: get, Path: "/deleted-buckets/:id/erase", handle: inDeletedBucket((*console).showEraseBucket)},
	{Method: post, Path: "/deleted-buckets/:id/erase", handle: inDeletedBucket((*console).eraseBucket)},

	{Method: get, Path: "/buckets/:bucket/usage", handle: inBucketFor(access.Manage, (*console).showUsage)},
	{Method: post, Path: "/buckets/:bucket/usage", handle: inBucketFor(access.Configure, (*console).setQuota)},

	{Method: get, Path: "/buckets/:bucket/cleanup", handle: inBucketFor(access.Manage, (*console).showCleanup)},
	{Method: post, Path: "/buckets/:bucket/reaping", handle: inBucketFor(access.Configure, (*console).setReaping)},
	{Method: get, Path: "/buckets/:bucket/markers", handle: inBucketFor(access.Manage, (*console).showMarkers)},
	{Method: get, Path: "/buckets/:bucket/rule", handle: inBucketFor(access.PutLifecycleConfiguration, (*console).showRule)},
	{Method: post, Path: "/buckets/:bucket/rule", handle: inBucketFor(access.PutLifecycleConfiguration, (*console).saveRule)},
	{Method: post, Path: "/buckets/:bucket/rule/pause", handle: inBucketFor(access.PutLifecycleConfiguration, (*console).pauseRule)},
	{Method: post, Path: "/buckets/:bucket/rule/remove", handle: inBucketFor(access.PutLifecycleConfiguration, (*console).removeRule)},

	{Method: post, Path: "/buckets/:bucket/mfa-delete", handle: inBucketFor(access.PutBucketVersioning, (*console).setMFADelete)},
}
