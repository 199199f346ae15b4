package storage

import (
	"context"
	"errors"

	"cairn/storage/access"
	"cairn/storage/activity"
	"cairn/storage/burst"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/recovery"
)

// maxBurstsChecked is how many of the site's newest open bursts OutstandingBursts looks at.
const maxBurstsChecked = 50

// burstChecker reads the jobs of buckets that the admin may have no right to, only to tell whether a burst is undone.
var burstChecker = access.Actor{Name: "overview", Operator: true}

// OutstandingBurst is a burst that has been neither undone nor dismissed.
type OutstandingBurst struct {
	Bucket, Owner string
	// Burst has no author and no folder unless IsManaged is true. Admins see counts, and not what is in a bucket.
	burst.Burst
	IsManaged bool
}

// OutstandingBursts returns those of all buckets to an admin, newest first. It also reports whether there may be
// older ones.
func (s *Store) OutstandingBursts(ctx context.Context, actor access.Actor) (found []OutstandingBurst, more bool, err error) {
	open, err := s.Activity.OpenBursts(ctx, actor, maxBurstsChecked)
	if err != nil {
		return nil, false, err
	}
	buckets := map[string]*BucketUsage{}
	jobs := map[string][]recovery.Job{}
	for _, b := range open {
		if _, isLoaded := buckets[b.Bucket]; !isLoaded {
			buckets[b.Bucket], jobs[b.Bucket], err = s.bucketWithJobs(ctx, b.Bucket)
			if err != nil && !errors.Is(err, errs.NoSuchBucket) { // It may have been deleted meanwhile.
				return nil, false, err
			}
		}
		bucket := buckets[b.Bucket]
		if bucket == nil || activity.IsUndone(b.Burst, activity.UndoOf(b.Burst, bucket, jobs[b.Bucket])) {
			continue
		}
		outstanding := OutstandingBurst{Bucket: b.Bucket, Owner: b.Owner, Burst: b.Burst, IsManaged: May(actor, access.Manage, &bucket.Bucket, nil)}
		if !outstanding.IsManaged {
			outstanding.By, outstanding.Folder = history.Actor{}, ""
		}
		found = append(found, outstanding)
	}
	return found, len(open) == maxBurstsChecked, nil
}

func (s *Store) bucketWithJobs(ctx context.Context, name string) (*BucketUsage, []recovery.Job, error) {
	bucket, err := s.core.Bucket(ctx, name)
	if err != nil {
		return nil, nil, err
	}
	jobs, err := s.Jobs.List(ctx, burstChecker, name, "", activity.JobsSearched)
	return bucket, jobs.Items, err
}
