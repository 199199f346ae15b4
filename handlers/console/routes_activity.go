package console

import "cairn/storage/access"

// activityRoutes are for seeing what happened, and what a bucket held earlier.
var activityRoutes = []Route{
	{Method: get, Path: "/buckets/:bucket/activity", handle: inBucketFor(access.Manage, (*console).showActivity)},
	{Method: get, Path: "/buckets/:bucket/activity.csv", handle: inBucketFor(access.Manage, (*console).exportActivity)},
	{Method: post, Path: "/buckets/:bucket/dismiss-burst", handle: inBucketFor(access.Configure, (*console).dismissBurst)},
	{Method: post, Path: "/buckets/:bucket/disable-key", handle: inBucketFor(access.Manage, (*console).disableBurstKey)},
	{Method: get, Path: "/account/activity", handle: (*console).showOwnActivity},
	{Method: get, Path: "/account/activity.csv", handle: (*console).exportOwnActivity},
	{Method: get, Path: "/admin/activity", handle: adminOnly((*console).showAccountActivity)},
	{Method: get, Path: "/admin/activity.csv", handle: adminOnly((*console).exportAccountActivity)},

	{Method: get, Path: "/buckets/:bucket/past", handle: inBucket((*console).showPast)},
	{Method: get, Path: "/buckets/:bucket/recovery", handle: inBucketFor(access.PutObject, (*console).showRecovery)},
	{Method: post, Path: "/buckets/:bucket/recovery", handle: inBucketFor(access.PutObject, (*console).previewRecovery)},
}
