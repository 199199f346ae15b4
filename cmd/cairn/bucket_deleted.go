package main

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/dustin/go-humanize"

	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/errs"
	"cairn/storage/paging"
)

// deletedBuckets returns the deleted buckets that had a name, or all of them if the name is empty.
func deletedBuckets(ctx context.Context, s *site, name string) (all []storage.DeletedBucket, err error) {
	query := storage.DeletedBucketQuery{Name: name, Limit: paging.Max}
	for {
		page, err := s.store.DeletedBuckets(ctx, accounts.Operator, query)
		all = append(all, page.Items...)
		if err != nil || page.Next == "" {
			return all, err
		}
		query.After = page.Next
	}
}

// findDeletedBucket finds a deleted bucket by the name that it had, or else by its id.
func findDeletedBucket(ctx context.Context, s *site, nameOrID string) (*storage.DeletedBucket, error) {
	named, err := deletedBuckets(ctx, s, nameOrID)
	switch {
	case err != nil:
		return nil, err
	case len(named) == 1:
		return &named[0], nil
	case len(named) > 1:
		return nil, ambiguousName(ctx, s, named)
	}
	id, err := strconv.ParseInt(nameOrID, 10, 64)
	if err != nil {
		return nil, fmt.Errorf("%q: %w", nameOrID, errs.NoSuchDeletedBucket)
	}
	bucket, err := s.store.DeletedBucket(ctx, accounts.Operator, id)
	if err != nil {
		return nil, fmt.Errorf("%q: %w", nameOrID, err)
	}
	return bucket, nil
}

func ambiguousName(ctx context.Context, s *site, named []storage.DeletedBucket) error {
	listed, err := reportDeletedBuckets(ctx, s, named)
	if err != nil {
		return err
	}
	return fmt.Errorf("%q is ambiguous, since %d deleted buckets had that name. Give one's id in place of the name:\n%s",
		named[0].Name, len(named), strings.TrimSuffix(describeDeletedBuckets(listed), "\n"))
}

type reportedDeletedBucket struct {
	// ID is a string, because many programs cannot read so large a number from JSON exactly.
	ID   string `json:"id"`
	Name string `json:"name"`
	// Owner is empty if the owner's account has been removed.
	Owner            string    `json:"owner"`
	Deleted          time.Time `json:"deleted"`
	DeletedBy        string    `json:"deleted_by"`
	EraseAt          time.Time `json:"erase_at"`
	SoftDeleted      int64     `json:"soft_deleted"`
	SoftDeletedBytes int64     `json:"soft_deleted_bytes"`
}

func reportDeletedBuckets(ctx context.Context, s *site, buckets []storage.DeletedBucket) ([]reportedDeletedBucket, error) {
	listed := []reportedDeletedBucket{}
	for _, bucket := range buckets {
		owner, err := ownerName(ctx, s, bucket.Owner)
		if err != nil {
			return nil, err
		}
		listed = append(listed, reportedDeletedBucket{
			ID: strconv.FormatInt(bucket.ID, 10), Name: bucket.Name, Owner: owner,
			Deleted: bucket.Deleted.Local(), DeletedBy: bucket.DeletedBy.Name, EraseAt: bucket.EraseAt.Local(),
			SoftDeleted: bucket.Usage.SoftDeleted, SoftDeletedBytes: bucket.Usage.SoftDeletedBytes,
		})
	}
	return listed, nil
}

// ownerName returns a user's name, or "" if their account has been removed.
func ownerName(ctx context.Context, s *site, id string) (string, error) {
	user, err := s.accounts.UserByID(ctx, id)
	if errors.Is(err, accounts.ErrNoSuchUser) {
		return "", nil
	}
	return user.Name, err
}

func describeDeletedBuckets(buckets []reportedDeletedBucket) string {
	rows := [][]string{{"ID", "NAME", "OWNER", "DELETED", "BY", "KEPT UNTIL", "VERSIONS", "SIZE"}}
	for _, bucket := range buckets {
		owner := bucket.Owner
		if owner == "" {
			owner = "(removed)"
		}
		rows = append(rows, []string{
			bucket.ID, bucket.Name, owner, bucket.Deleted.Format(timeInTables), bucket.DeletedBy, bucket.EraseAt.Format(timeInTables),
			humanize.Comma(bucket.SoftDeleted), sizeOf(bucket.SoftDeletedBytes),
		})
	}
	return inColumns(rows)
}
