package web

import (
	"cairn/storage"
	"cairn/storage/recovery"
)

// EraseQuestion is what the owner is asked before an erasure.
type EraseQuestion struct {
	Bucket  storage.BucketUsage
	Erasure storage.Erasure
	Preview storage.Erased
	// SoftDeleted is the part of the selection that has left the history already. It is set if Erasure.Hidden is.
	SoftDeleted recovery.Tally
	// Spared counts the versions that stay because they are under the old names of moved files.
	Spared        int64
	IsSignInFresh bool
	Form          Form
}

// Versions writes "3 versions (12 KiB)".
func Versions(tally recovery.Tally) string {
	return Count(tally.Files, "version") + " (" + Size(tally.Bytes) + ")"
}

// EraseURL returns the address of the question about an erasure.
func EraseURL(erasure storage.Erasure) string {
	if erasure.DeletedBucket != 0 {
		return DeletedBucketURL(erasure.DeletedBucket, "erase")
	}
	var only, moved string
	if erasure.Hidden && !erasure.LeaveMoved && erasure.Key == "" {
		moved = "1"
	}
	if !erasure.Hidden && erasure.VersionID == "" {
		only = "soft-deleted"
	}
	return BucketURL(erasure.Bucket, "erase", "folder", erasure.Prefix, "key", erasure.Key, "version", erasure.VersionID, "only", only, "moved", moved)
}

// AfterErasingURL returns the page to go to once the question has been answered.
func AfterErasingURL(erasure storage.Erasure) string {
	switch {
	case erasure.DeletedBucket != 0:
		return "/"
	case !erasure.Hidden && erasure.Prefix+erasure.Key == "":
		return BucketURL(erasure.Bucket, "usage")
	default:
		return BucketURL(erasure.Bucket, "deleted")
	}
}

// hidden counts the versions of deleted files that are still in the history, and would be purged first.
func (q EraseQuestion) hidden() int64 {
	if !q.Erasure.Hidden {
		return 0
	}
	return q.Preview.Versions.Files + q.Preview.TooYoung.Files - q.SoftDeleted.Files
}

func (q EraseQuestion) hasWork() bool {
	return q.Preview.Versions.Files+q.hidden() > 0 || q.Preview.Bucket
}

func (q EraseQuestion) onlySoftDeletedURL() string {
	q.Erasure.Hidden = false
	return EraseURL(q.Erasure)
}

func (q EraseQuestion) withMovedURL() string {
	q.Erasure.LeaveMoved = false
	return EraseURL(q.Erasure)
}

// subject is the key or the folder that was chosen, if any.
func (q EraseQuestion) subject() string { return q.Erasure.Prefix + q.Erasure.Key }

// scope says in a sentence what is taken.
func (q EraseQuestion) scope() string {
	switch {
	case q.Erasure.DeletedBucket != 0:
		return "The bucket can then no longer be restored."
	case q.Erasure.VersionID != "":
		return "The file’s other versions are not touched."
	case q.hidden() > 0 && !q.Erasure.LeaveMoved && q.Erasure.Key == "":
		return "That is every version of the deleted files, the versions from before any file was moved or renamed, and whatever has been purged, replaced or has expired."
	case q.hidden() > 0 && q.Erasure.Key != "":
		return "That is every version under this name."
	case q.hidden() > 0:
		return "That is every version of the deleted files, and whatever has been purged, replaced or has expired. Files that exist now keep their history."
	default:
		return "That is whatever has been deleted, purged, replaced or has expired, and is kept only by soft delete. Files that exist now are not touched."
	}
}
