package web

import (
	"fmt"
	"path"
	"strconv"
	"strings"
	"time"

	"github.com/a-h/templ"

	"cairn/storage"
	"cairn/storage/recovery"
)

// DeletedBucketURL returns the address of a deleted bucket's page, or of one of its other routes.
func DeletedBucketURL(id int64, route string) string {
	return path.Join("/deleted-buckets", strconv.FormatInt(id, 10), route)
}

// keptUntil returns the time after which restoring a bucket brings back no file, or, if it has none, is not possible.
func keptUntil(bucket storage.DeletedBucket) time.Time {
	if bucket.FilesUntil.IsZero() {
		return bucket.EraseAt
	}
	return bucket.FilesUntil
}

var bucketNameAttrs = templ.Attributes{"required": true, "autocomplete": "off", "autocapitalize": "none"}

// restoredName suggests a name for a bucket whose own is taken. It is short enough to be valid.
func restoredName(name string) string {
	return strings.TrimRight(fmt.Sprintf("%.54s", name), ".-") + "-restored"
}

func publicBefore(preview *storage.RestorePreview) string {
	if preview.Bucket.ACL.Public() {
		return "This bucket was public."
	}
	return "It had " + Count(preview.Job.Plan[recovery.Public].Files, "public file") + "."
}
