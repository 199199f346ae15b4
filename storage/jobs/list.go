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

// Get returns a job to whoever planned or started it, or manages its bucket.
func (s *Service) Get(ctx context.Context, actor access.Actor, bucketName, id string) (*recovery.Job, error) {
	job, _, err := s.visibleJob(ctx, actor, bucketName, id)
	return job, err
}

func (s *Service) visibleJob(ctx context.Context, actor access.Actor, bucketName, id string) (*recovery.Job, *keymap.BucketUsage, error) {
	bucket, err := s.core.BucketFor(ctx, actor, access.ListBucket, bucketName)
	if err := cmp.Or(err, valid.Text(id)); err != nil {
		return nil, nil, err
	}
	job, err := s.queries.get(ctx, id)
	switch {
	case err != nil:
		return nil, nil, s.core.Explain(ctx, err)
	case job == nil || job.Bucket != bucketName:
		return nil, nil, errs.NoSuchJob
	case actor.UserID == "" || actor.UserID != job.Actor.UserID:
		err = permit.InBucket(actor, access.Manage, &bucket.Bucket)
	}
	if err != nil {
		return nil, nil, err
	}
	return job, bucket, nil
}

// List lists the started jobs that the actor may see in a bucket, newest first.
func (s *Service) List(ctx context.Context, actor access.Actor, bucketName, after string, limit int) (paging.Page[recovery.Job], error) {
	bucket, only, err := s.jobsVisibleTo(ctx, actor, bucketName)
	if err := cmp.Or(err, valid.Text(after)); err != nil {
		return paging.Page[recovery.Job]{}, err
	}
	limit = paging.Size(limit)
	jobs, err := s.queries.list(ctx, bucket.ID, only, after, limit+1)
	return paging.Cut(jobs, limit, func(job recovery.Job) string { return job.ID }), s.core.Explain(ctx, err)
}

// Unfinished returns the newest of Jobs that are running or paused.
func (s *Service) Unfinished(ctx context.Context, actor access.Actor, bucketName string, limit int) ([]recovery.Job, error) {
	bucket, only, err := s.jobsVisibleTo(ctx, actor, bucketName)
	if err != nil {
		return nil, err
	}
	jobs, err := s.queries.listUnfinished(ctx, bucket.ID, only, paging.Size(limit))
	return jobs, s.core.Explain(ctx, err)
}

// jobsVisibleTo returns the one user whose jobs the actor may see, or "" for everyone's.
func (s *Service) jobsVisibleTo(ctx context.Context, actor access.Actor, bucketName string) (bucket *keymap.BucketUsage, only string, err error) {
	if bucket, err = s.core.BucketFor(ctx, actor, access.ListBucket, bucketName); err != nil || permit.May(actor, access.Manage, &bucket.Bucket, nil) {
		return bucket, "", err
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
	_, err = s.Get(ctx, actor, query.Bucket, query.Job)
	if err := cmp.Or(err, valid.Text(string(query.Outcome))); err != nil {
		return page, err
	}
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

// Find is Job for a caller that has only the id.
func (s *Service) Find(ctx context.Context, actor access.Actor, id string) (*recovery.Job, error) {
	if !valid.IsText(id) {
		return nil, errs.NoSuchJob
	}
	job, err := s.queries.get(ctx, id)
	if job == nil {
		return nil, cmp.Or(s.core.Explain(ctx, err), error(errs.NoSuchJob))
	}
	return s.Get(ctx, actor, job.Bucket, id)
}
