package storagetest

import (
	"context"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
)

// Undelete brings back one key as the console does: it plans a job and runs it.
// It reports whether the key was brought back.
func Undelete(ctx context.Context, store *storage.Store, actor access.Actor, bucket, key string) (bool, error) {
	spec := recovery.Spec{Kind: recovery.Undelete, Bucket: bucket, Keys: []string{key}}
	plan, err := store.Jobs.Plan(ctx, actor, spec, jobs.UntilDone)
	if err != nil {
		return false, err
	}
	job, err := store.Jobs.Start(ctx, actor, jobs.StartRequest{Bucket: bucket, Job: plan.ID, Timeout: jobs.UntilDone})
	if err != nil {
		return false, err
	}
	return job.Changed.Files > 0, nil
}
