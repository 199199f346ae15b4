package activity

import (
	"slices"
	"strings"

	"cairn/storage/burst"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
)

// This file tells whether a burst has been undone.

// JobsSearched is how many of a bucket's newest jobs to search for one that undoes a burst.
const JobsSearched = 100

// RemovedVersions reports whether a burst may have taken content out of histories, and not only hidden it.
func RemovedVersions(b burst.Burst, bucket *keymap.Bucket) bool {
	return b.Purged > 0 || bucket.Versioning != history.Enabled
}

// UndoOf returns the first of the jobs that undoes all of a burst, or nil. It compares what each job covers, so that
// it also finds one that was started over S3 or by a command.
func UndoOf(b burst.Burst, bucket *keymap.BucketUsage, jobs []recovery.Job) *recovery.Job {
	for _, job := range jobs {
		inFolder := slices.ContainsFunc(job.Folders, func(folder string) bool { return strings.HasPrefix(b.Folder, folder) })
		theirs := slices.Contains([]string{"", b.By.KeyID, b.By.UserID, b.By.Name}, job.By)
		rollsBack := job.Kind == recovery.Rollback && job.To.Before(b.First)
		undeletes := job.Kind == recovery.Undelete && b.Overwritten == 0 && !job.Since.After(b.First) && (job.Until.IsZero() || !job.Until.Before(b.Last))
		leavesSomeOut := job.MoreRecoverable && bucket.Usage.SoftDeleted > 0 && RemovedVersions(b, &bucket.Bucket)
		if inFolder && theirs && !leavesSomeOut && (rollsBack || undeletes) && job.Created.After(b.Last) && job.UndoneBy == "" {
			return &job
		}
	}
	return nil
}

// IsUndone reports whether a burst's files are back, through its undo or otherwise. The undo may be nil.
func IsUndone(b burst.Burst, undo *recovery.Job) bool {
	hasRun := undo != nil && undo.State == recovery.Done
	if b.Purged > 0 {
		return hasRun && undo.Reinstates.Files >= b.Purged
	}
	return hasRun || 10*b.Restored >= 9*(b.Deleted+b.Overwritten)
}
