package storage

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/paging"
	"cairn/storage/valid"
)

// NewBucket describes a bucket to create.
type NewBucket struct {
	Name string
	// Owner is the id of the user who gets the bucket. The operator must give one, and nobody else can.
	Owner string
	// Versioned enables versioning from the start. Otherwise it is off, unless the site's policy enables it.
	Versioned bool
	Location  string
	ACL       access.ACL
	Tags      map[string]string
}

// CreateBucket creates a bucket that the actor owns, or that the operator makes for a user.
func (s *Store) CreateBucket(ctx context.Context, actor access.Actor, request NewBucket) (*Bucket, error) {
	owner := actor
	if request.Owner != "" {
		if !actor.Operator {
			return nil, errs.AccessDenied
		}
		owner = access.Actor{UserID: request.Owner}
	}
	if !May(owner, access.CreateBucket, &Bucket{Name: request.Name, ACL: request.ACL}, nil) {
		return nil, errs.AccessDenied
	}
	if err := valid.BucketName(request.Name); err != nil {
		return nil, err
	}
	if err := checkACL(request.ACL); err != nil {
		return nil, err
	}
	if err := checkTags(request.Tags, maxBucketTags); err != nil {
		return nil, err
	}
	if !valid.IsText(request.Location) || len(request.Location) > 63 {
		return nil, errs.Invalid("the location is not the name of a region")
	}
	bucket := &Bucket{Name: request.Name, Owner: owner.UserID, ACL: request.ACL}
	bucket.Location = request.Location
	bucket.Tags = request.Tags
	bucket.Versioning = history.Off
	if request.Versioned || s.Protection().Versioning != VersioningOptional {
		bucket.Versioning = history.Enabled
	}
	err := s.keymap.CreateBucket(ctx, actor, bucket, keymap.BucketEvent{Action: history.BucketCreated, Detail: request.Name})
	if errors.Is(err, keymap.ErrBucketExists) {
		return nil, s.nameTaken(ctx, bucket)
	}
	if err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	return bucket, nil
}

// nameTaken returns the error for a new bucket whose name another has.
func (s *Store) nameTaken(ctx context.Context, bucket *Bucket) error {
	if existing, _ := s.keymap.Bucket(ctx, bucket.Name); existing != nil && existing.Owner == bucket.Owner {
		return errs.BucketOwned
	}
	return errs.BucketTaken
}

// Bucket returns a bucket with its usage.
func (s *Store) Bucket(ctx context.Context, actor access.Actor, name string) (*BucketUsage, error) {
	return s.BucketFor(ctx, actor, access.ListBucket, name)
}

// ExpectOwner refuses unless a bucket belongs to the user with that id.
// It needs no permission, since it refuses in the same words as a lack of one.
func (s *Store) ExpectOwner(ctx context.Context, name, ownerID string) error {
	bucket, err := s.core.Bucket(ctx, name)
	if err != nil {
		return err
	}
	if bucket.Owner != ownerID {
		return errs.AccessDenied
	}
	return nil
}

// BucketQuery selects buckets by name.
type BucketQuery struct {
	Prefix, After string
	Limit         int
	// OthersOnly makes Buckets leave out the actor's own.
	OthersOnly bool
}

// Buckets lists the actor's own buckets, and those whose files were shared with them.
func (s *Store) Buckets(ctx context.Context, actor access.Actor, query BucketQuery) (paging.Page[BucketUsage], error) {
	if actor.UserID == "" {
		return paging.Page[BucketUsage]{}, errs.AccessDenied
	}
	if err := valid.Text(query.Prefix, query.After); err != nil {
		return paging.Page[BucketUsage]{}, err
	}
	limit := paging.Size(query.Limit)
	candidates, err := s.keymap.BucketCandidates(ctx, actor, query.OthersOnly, query.Prefix, query.After, limit+1)
	page := paging.Cut(candidates, limit, func(b BucketUsage) string { return b.Name })
	page.Items = slices.DeleteFunc(page.Items, func(b BucketUsage) bool { return !May(actor, access.ListAllMyBuckets, &b.Bucket, nil) })
	return page, s.core.Explain(ctx, err)
}

// AllBuckets lists everyone's buckets, for an admin or the operator.
func (s *Store) AllBuckets(ctx context.Context, actor access.Actor, query BucketQuery) (paging.Page[BucketUsage], error) {
	if !access.Administers(actor) {
		return paging.Page[BucketUsage]{}, errs.AccessDenied
	}
	if err := valid.Text(query.Prefix, query.After); err != nil {
		return paging.Page[BucketUsage]{}, err
	}
	limit := paging.Size(query.Limit)
	buckets, err := s.keymap.AllBuckets(ctx, query.Prefix, query.After, limit+1)
	return paging.Cut(buckets, limit, func(b BucketUsage) string { return b.Name }), s.core.Explain(ctx, err)
}

// DeleteBucket deletes a bucket that holds no version and no marker. It can be restored for its soft-delete period.
func (s *Store) DeleteBucket(ctx context.Context, actor access.Actor, name string) error {
	if _, err := s.BucketFor(ctx, actor, access.DeleteBucket, name); err != nil {
		return err
	}
	return s.core.Explain(ctx, s.keymap.DeleteBucket(ctx, actor, name, func(bucket *BucketUsage) (keymap.BucketEvent, error) {
		if err := permit.InBucket(actor, access.DeleteBucket, bucketOf(bucket)); err != nil {
			return keymap.BucketEvent{}, err
		}
		if bucket.Replication != nil {
			return keymap.BucketEvent{}, fmt.Errorf("%w; an admin must detach it first", errs.Replicated)
		}
		if bucket.Usage.Versions+bucket.Usage.Markers > 0 {
			return keymap.BucketEvent{}, errs.BucketNotEmpty
		}
		return keymap.BucketEvent{Action: history.BucketDeleted, Detail: name}, nil
	}))
}

// BucketFor returns a bucket with its usage, if the actor may take an action there. A write must ask again under the lock.
func (s *Store) BucketFor(ctx context.Context, actor access.Actor, action access.Action, name string) (*BucketUsage, error) {
	return s.core.BucketFor(ctx, actor, action, name)
}

// BucketForKey is BucketFor for an action on one key, or for a listing under a prefix.
func (s *Store) BucketForKey(ctx context.Context, actor access.Actor, action access.Action, name, key string) (*BucketUsage, error) {
	return s.core.BucketForKey(ctx, actor, action, name, key)
}

// May tells whether to offer an action. It is true also when only a code is missing.
// Version is nil for an action on the bucket, or to ask about versions in general.
func May(actor access.Actor, action access.Action, bucket *Bucket, version *Version) bool {
	return permit.May(actor, action, bucket, version)
}

// IsPublic reports whether a version opens without a sign-in.
func IsPublic(bucket *Bucket, version *Version) bool { return permit.IsPublic(bucket, version) }

// OpensFilesToEveryone reports whether a bucket's own grants make all of its files public.
func OpensFilesToEveryone(bucket *Bucket) bool { return permit.IsPublic(bucket, nil) }

func bucketOf(bucket *BucketUsage) *Bucket {
	if bucket == nil {
		return nil
	}
	return &bucket.Bucket
}
