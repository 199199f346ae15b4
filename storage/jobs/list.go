package jobs

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/paging"
	"cairn/storage/recovery"
	"cairn/storage/valid"
)

// This file reads jobs, and the items of their plans and reports.

// Get returns a job to whoever planned or started it, or manages its bucket.
func (s *Service) Get(ctx context.Context, actor access.Actor, bucketName, id string) (*recovery.Job, error) {
	bucket, err := s.core.BucketFor(ctx, actor, access.ListBucket, bucketName)
	if err != nil {
		return nil, err
	}
	if err := valid.Text(id); err != nil {
		return nil, err
	}
	job, err := s.queries.get(ctx, id)
	if err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	if job == nil || job.Bucket != bucketName {
		return nil, errs.NoSuchJob
	}
	if actor.UserID == "" || actor.UserID != job.Actor.UserID {
		if err := permit.InBucket(actor, access.Manage, &bucket.Bucket); err != nil {
			return nil, err
		}
	}
	return job, nil
}

// List lists the started jobs that the actor may see in a bucket, newest first.
func (s *Service) List(ctx context.Context, actor access.Actor, bucketName, after string, limit int) (paging.Page[recovery.Job], error) {
	bucket, userID, err := s.jobsVisibleTo(ctx, actor, bucketName)
	if err != nil {
		return paging.Page[recovery.Job]{}, err
	}
	if err := valid.Text(after); err != nil {
		return paging.Page[recovery.Job]{}, err
	}
	limit = paging.Size(limit)
	jobs, err := s.queries.list(ctx, bucket.ID, userID, after, limit+1)
	return paging.Cut(jobs, limit, func(job recovery.Job) string { return job.ID }), s.core.Explain(ctx, err)
}

// Unfinished is like List, but returns only the jobs that are running or paused.
func (s *Service) Unfinished(ctx context.Context, actor access.Actor, bucketName string, limit int) ([]recovery.Job, error) {
	bucket, userID, err := s.jobsVisibleTo(ctx, actor, bucketName)
	if err != nil {
		return nil, err
	}
	jobs, err := s.queries.listUnfinished(ctx, bucket.ID, userID, paging.Size(limit))
	return jobs, s.core.Explain(ctx, err)
}

// jobsVisibleTo returns the bucket, and the id of the one user whose jobs the actor may see in it. The id is empty
// if the actor may see everyone's.
func (s *Service) jobsVisibleTo(ctx context.Context, actor access.Actor, bucketName string) (bucket *keymap.BucketUsage, userID string, err error) {
	bucket, err = s.core.BucketFor(ctx, actor, access.ListBucket, bucketName)
	if err != nil {
		return nil, "", err
	}
	if permit.May(actor, access.Manage, &bucket.Bucket, nil) {
		return bucket, "", nil
	}
	if actor.UserID == "" {
		return nil, "", errs.AccessDenied
	}
	return bucket, actor.UserID, nil
}

// ItemQuery selects lines of a job's plan or report.
type ItemQuery struct {
	Bucket, Job string
	// Outcome, unless empty, is an outcome or a warning that they must have.
	Outcome recovery.Outcome
	After   string
	Limit   int
}

// Items lists what a job will do, or has done.
func (s *Service) Items(ctx context.Context, actor access.Actor, query ItemQuery) (page paging.Page[recovery.Item], err error) {
	if _, err := s.Get(ctx, actor, query.Bucket, query.Job); err != nil {
		return page, err
	}
	if err := valid.Text(string(query.Outcome)); err != nil {
		return page, err
	}
	// The cursor is the number of a batch, and how many of its items earlier pages have covered.
	var from, skip uint32
	if _, err := fmt.Sscanf(cmp.Or(query.After, "0.0"), "%d.%d", &from, &skip); err != nil || int32(from) < 0 {
		return page, errs.Invalid("the cursor is not valid")
	}
	for next := int(from); ; skip = 0 {
		number, items, err := s.queries.readBatch(ctx, query.Job, next, query.Outcome)
		if err != nil || items == nil {
			return page, s.core.Explain(ctx, err)
		}
		for i, item := range items {
			if number == next && i < int(skip) || query.Outcome != "" && !slices.Contains(item.Labels(), query.Outcome) {
				continue
			}
			if len(page.Items) == paging.Size(query.Limit) {
				page.Next = fmt.Sprintf("%d.%d", number, i)
				return page, nil
			}
			page.Items = append(page.Items, item)
		}
		next = number + 1
	}
}

// Find is like Get, for a caller that knows the job's id but not its bucket.
func (s *Service) Find(ctx context.Context, actor access.Actor, id string) (*recovery.Job, error) {
	if !valid.IsText(id) {
		return nil, errs.NoSuchJob
	}
	job, err := s.queries.get(ctx, id)
	if err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	if job == nil {
		return nil, errs.NoSuchJob
	}
	return s.Get(ctx, actor, job.Bucket, id)
}
