package web

import (
	"context"
	"strings"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
)

// may reports whether to offer the viewer an action on a bucket.
func may(ctx context.Context, action access.Action, bucket storage.BucketUsage) bool {
	return mayOn(ctx, action, bucket, nil)
}

func mayOn(ctx context.Context, action access.Action, bucket storage.BucketUsage, version *storage.Version) bool {
	return storage.May(frameOf(ctx).Actor, action, &bucket.Bucket, version)
}

// opensFiles reports whether the viewer can open even the files that have no grants of their own.
func opensFiles(ctx context.Context, bucket storage.BucketUsage) bool {
	return may(ctx, access.GetObject, bucket)
}

func mayUndo(ctx context.Context, bucket storage.BucketUsage, job *recovery.Job) bool {
	return jobs.MayUndo(frameOf(ctx).Actor, &bucket.Bucket, job)
}

// MayUndoWrites reports whether the actor can undo what they upload to a bucket, which keeps removed content for keptFor.
func MayUndoWrites(actor access.Actor, bucket *storage.Bucket, keptFor time.Duration) bool {
	if !storage.May(actor, access.ListBucket, bucket, nil) || !storage.May(actor, access.GetObject, bucket, nil) {
		return false
	}
	if bucket.Versioning == history.Enabled {
		return storage.May(actor, access.PutObject, bucket, nil)
	}
	return keptFor > 0 && jobs.MayUndoRemoval(actor, bucket)
}

// isPublic reports whether a version, which may be nil, opens without a sign-in.
func isPublic(bucket *storage.Bucket, version *storage.Version) bool {
	return version != nil && storage.IsPublic(bucket, version)
}

// HomeURL returns a folder's listing, or its upload form for someone who may only write.
func HomeURL(actor access.Actor, bucket *storage.Bucket, folder string) string {
	if !storage.May(actor, access.ListBucket, bucket, nil) && storage.May(actor, access.PutObject, bucket, nil) {
		return BucketURL(bucket.Name, "upload", "prefix", folder)
	}
	return FilesURL(bucket.Name, folder)
}

// ShareURL returns the address of the Share dialog of a file, or of a folder if key is empty or ends in a slash.
func ShareURL(bucket, key string) string {
	if key == "" || strings.HasSuffix(key, "/") {
		return BucketURL(bucket, "share", "prefix", key)
	}
	return BucketURL(bucket, "share", "key", key)
}

// mayShare reports whether to offer Share in a list, for a file or a folder whose own grants are not known.
func mayShare(ctx context.Context, bucket storage.BucketUsage) bool {
	return may(ctx, access.ShareFolder, bucket)
}

// VersionAccessURL names the version by its sequencer, since "null" can come to name other content.
func VersionAccessURL(bucket string, version *storage.Version) string {
	return versionURL(bucket, "version-access", version.Key, version.Seq.String())
}
