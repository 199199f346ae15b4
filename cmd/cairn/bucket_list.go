package main

import (
	"context"

	"github.com/dustin/go-humanize"

	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/paging"
)

type bucketListCommand struct {
	Reporting `embed:""`

	Deleted bool `env:"-" help:"List the deleted buckets that can still be restored, the last deleted first."`
}

type bucketList struct {
	Buckets []reportedBucket `json:"buckets"`
}

type deletedBucketList struct {
	Buckets []reportedDeletedBucket `json:"buckets"`
}

func (c bucketListCommand) Run(ctx context.Context, location Location) error {
	return location.withExistingSite(ctx, func(s *site) error {
		if c.Deleted {
			return c.listDeleted(ctx, s)
		}
		return c.list(ctx, s)
	})
}

func (c bucketListCommand) list(ctx context.Context, s *site) error {
	buckets, err := collectPages(func(after string) (paging.Page[storage.BucketUsage], error) {
		return s.store.AllBuckets(ctx, accounts.Operator, storage.BucketQuery{After: after, Limit: paging.Max})
	})
	if err != nil {
		return err
	}
	listed := []reportedBucket{}
	rows := [][]string{{"NAME", "OWNER", "VERSIONING", "SOFT DELETE", "FILES", "SIZE", "SOFT-DELETED"}}
	for _, bucket := range buckets {
		b, err := reportBucket(ctx, s, &bucket)
		if err != nil {
			return err
		}
		listed = append(listed, b)
		rows = append(rows, []string{
			b.Name, b.Owner, string(b.Versioning), b.describePeriod(), humanize.Comma(b.Files), sizeOf(b.Bytes),
			countOf(b.SoftDeleted, "version") + ", " + sizeOf(b.SoftDeletedBytes),
		})
	}
	return c.report(bucketList{listed}, inColumns(rows))
}

func (c bucketListCommand) listDeleted(ctx context.Context, s *site) error {
	buckets, err := deletedBuckets(ctx, s, "")
	if err != nil {
		return err
	}
	listed, err := reportDeletedBuckets(ctx, s, buckets)
	if err != nil {
		return err
	}
	return c.report(deletedBucketList{listed}, describeDeletedBuckets(listed))
}

// collectPages calls read with one cursor after another, and returns all that it found.
func collectPages[T any](read func(after string) (paging.Page[T], error)) (all []T, err error) {
	for after := ""; ; {
		page, err := read(after)
		all = append(all, page.Items...)
		if err != nil || page.Next == "" {
			return all, err
		}
		after = page.Next
	}
}
