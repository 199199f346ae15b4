package storage

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strconv"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/jobs"
	"cairn/storage/paging"
	"cairn/storage/recovery"
	"cairn/storage/valid"
)

// DeletedBucketQuery selects deleted buckets.
type DeletedBucketQuery struct {
	// Name, unless it is empty, is the name that they had.
	Name, After string
	Limit       int
}

// DeletedBuckets lists the actor's deleted buckets that can still be restored, the last deleted first.
// The operator sees everyone's.
func (s *Store) DeletedBuckets(ctx context.Context, actor access.Actor, query DeletedBucketQuery) (page paging.Page[DeletedBucket], err error) {
	if actor.UserID == "" && !actor.Operator {
		return page, errs.AccessDenied
	}
	if err := valid.Text(query.Name); err != nil {
		return page, err
	}
	after, err := strconv.ParseInt(cmp.Or(query.After, "0"), 10, 64)
	if err != nil {
		return page, errs.Invalid("the cursor is not valid")
	}
	limit := paging.Size(query.Limit)
	candidates, err := s.keymap.DeletedBuckets(ctx, keymap.DeletedBucketQuery{Owner: actor.UserID, Name: query.Name, After: after, Limit: limit + 1})
	page = paging.Cut(candidates, limit, func(b DeletedBucket) string { return strconv.FormatInt(b.ID, 10) })
	page.Items = slices.DeleteFunc(page.Items, func(b DeletedBucket) bool { return !May(actor, access.ListSoftDeleted, &b.Bucket, nil) })
	return page, s.core.Explain(ctx, err)
}

// DeletedBucket returns a deleted bucket to someone who managed it.
func (s *Store) DeletedBucket(ctx context.Context, actor access.Actor, id int64) (*DeletedBucket, error) {
	return s.core.DeletedBucketFor(ctx, actor, access.ListSoftDeleted, id)
}

// RestoreRequest says how to restore a deleted bucket.
type RestoreRequest struct {
	ID int64
	// Name replaces the name that it had, unless it is empty.
	Name string
	// Owner is the id of a new owner. Only the operator can give one.
	Owner string
	// Public keeps the grants to everyone, on the bucket and on its files. Otherwise they are taken away.
	Public bool
	// Since, unless it is zero, is when the emptying began. Otherwise Cairn works that out.
	Since time.Time
	// Timeout is how long to wait for the files. They go on coming back either way.
	Timeout time.Duration
}

// RestorePreview is what restoring a bucket would do.
type RestorePreview struct {
	Bucket *DeletedBucket
	// Job counts the files that come back, and under recovery.Public those that were public. It is not stored.
	// Its EmptiedAt or its Since is when the emptying began.
	Job *recovery.Job
	// WasPublic is true if the bucket or any of those files had a grant to everyone.
	WasPublic bool
	// NameTaken is true if another bucket has the name that it would get.
	NameTaken bool
}

// PreviewRestore changes nothing. It reads all of the bucket's soft-deleted versions.
func (s *Store) PreviewRestore(ctx context.Context, actor access.Actor, request RestoreRequest) (*RestorePreview, error) {
	bucket, err := s.DeletedBucket(ctx, actor, request.ID)
	if err != nil {
		return nil, err
	}
	request.Public = true
	spec, err := s.refillSpec(ctx, bucket, request)
	if err != nil {
		return nil, err
	}
	job, err := s.Jobs.PreviewRefill(ctx, &bucket.BucketUsage, spec)
	if err != nil {
		return nil, err
	}
	_, err = s.core.Bucket(ctx, spec.Bucket)
	if err != nil && !errors.Is(err, errs.NoSuchBucket) {
		return nil, err
	}
	return &RestorePreview{Bucket: bucket, Job: job, WasPublic: bucket.ACL.Public() || job.Plan[recovery.Public].Files > 0, NameTaken: err == nil}, nil
}

// refillSpec returns the undelete that gives a restored bucket the files that it held before it was emptied.
func (s *Store) refillSpec(ctx context.Context, bucket *DeletedBucket, request RestoreRequest) (spec recovery.Spec, err error) {
	spec = recovery.Spec{
		Kind: recovery.Undelete, Bucket: cmp.Or(request.Name, bucket.Name), Folders: []string{""},
		SoftDeleted: true, Since: request.Since, Private: !request.Public,
	}
	if request.Since.IsZero() {
		spec.EmptiedAt, err = s.keymap.EmptiedAt(ctx, bucket.ID)
	}
	return spec, s.core.Explain(ctx, err)
}

// RestoreBucket brings back a deleted bucket with its settings and grants, and starts the undelete that brings back
// its files. Its expiry rules are switched off, since one of them may be what emptied it. If the bucket is back but
// that job has failed, RestoreBucket returns the bucket with the error, and an undelete can finish the work.
func (s *Store) RestoreBucket(ctx context.Context, actor access.Actor, request RestoreRequest) (*Bucket, *recovery.Job, error) {
	deleted, err := s.core.DeletedBucketFor(ctx, actor, access.RestoreBucket, request.ID)
	if err != nil {
		return nil, nil, err
	}
	bucket, err := s.asRestored(actor, deleted.Bucket, request)
	if err != nil {
		return nil, nil, err
	}
	spec, err := s.refillSpec(ctx, deleted, request)
	if err != nil {
		return nil, nil, err
	}
	err = s.keymap.RestoreBucket(ctx, actor, bucket, keymap.BucketEvent{Action: history.BucketRestored, Detail: bucket.Name})
	switch {
	case errors.Is(err, keymap.ErrNoBucket):
		return nil, nil, errs.NoSuchDeletedBucket
	case errors.Is(err, keymap.ErrBucketExists):
		return nil, nil, s.nameTaken(ctx, bucket)
	case err != nil:
		return nil, nil, s.core.Explain(ctx, err)
	}
	// The bucket is back, so its files must follow even if the caller has left.
	lasting := context.WithoutCancel(ctx)
	job, err := s.Jobs.Plan(lasting, actor, spec, jobs.UntilDone)
	if err != nil {
		return bucket, job, err
	}
	job, err = s.Jobs.Start(lasting, actor, jobs.StartRequest{Bucket: bucket.Name, Job: job.ID, Timeout: request.Timeout})
	return bucket, job, err
}

// asRestored returns a deleted bucket as it will be, if the actor may make such a bucket.
func (s *Store) asRestored(actor access.Actor, bucket Bucket, request RestoreRequest) (*Bucket, error) {
	if request.Owner != "" && !actor.Operator {
		return nil, errs.AccessDenied
	}
	bucket.Name = cmp.Or(request.Name, bucket.Name)
	bucket.Owner = cmp.Or(request.Owner, bucket.Owner)
	if err := valid.BucketName(bucket.Name); err != nil {
		return nil, err
	}
	if err := permit.InBucket(actor, access.RestoreBucket, &bucket); err != nil {
		return nil, err
	}
	if !request.Public {
		bucket.ACL = bucket.ACL.Private()
	}
	for i := range bucket.Expiry {
		bucket.Expiry[i].Disabled = true
	}
	if s.Protection().Versioning == VersioningRequired {
		bucket.Versioning = history.Enabled
	}
	return &bucket, nil
}
