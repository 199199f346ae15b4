package main

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/typed"
	"cairn/storage/valid"
)

// bucketCommands read no variables for their own flags, so that the server's CAIRN_SOFT_DELETE cannot become one
// bucket's period.
type bucketCommands struct {
	Add     bucketAddCommand     `cmd:"" help:"Make a bucket for a user."`
	List    bucketListCommand    `cmd:"" help:"List everyone's buckets, or the deleted ones."`
	Edit    bucketEditCommand    `cmd:"" help:"Change a bucket's soft-delete period."`
	Restore bucketRestoreCommand `cmd:"" help:"Bring back a deleted bucket, with the files that it held before it was emptied."`
}

// NamedBucket holds what the commands that make or change one bucket take.
type NamedBucket struct {
	Reporting `embed:""`

	Name string `arg:"" type:"name" help:"The bucket's name."`
}

type reportedBucket struct {
	Name       string             `json:"name"`
	Owner      string             `json:"owner"`
	Created    time.Time          `json:"created"`
	Versioning history.Versioning `json:"versioning"`
	// SoftDeleteSeconds is the period in force. OwnPeriod is false if the bucket follows the site's default.
	SoftDeleteSeconds int64 `json:"soft_delete_seconds"`
	OwnPeriod         bool  `json:"own_period"`
	Files             int64 `json:"files"`
	Bytes             int64 `json:"bytes"`
	SoftDeleted       int64 `json:"soft_deleted"`
	SoftDeletedBytes  int64 `json:"soft_deleted_bytes"`
}

func reportBucket(ctx context.Context, s *site, bucket *storage.BucketUsage) (reportedBucket, error) {
	owner, err := ownerName(ctx, s, bucket.Owner)
	return reportedBucket{
		Name: bucket.Name, Owner: owner, Created: bucket.Created.Local(), Versioning: bucket.Versioning,
		SoftDeleteSeconds: int64(s.store.Protection().PeriodOf(&bucket.Bucket) / time.Second), OwnPeriod: bucket.SoftDelete != nil,
		Files: bucket.Usage.Objects, Bytes: bucket.Usage.Bytes, SoftDeleted: bucket.Usage.SoftDeleted, SoftDeletedBytes: bucket.Usage.SoftDeletedBytes,
	}, err
}

func (b reportedBucket) describePeriod() string {
	text := "off"
	if b.SoftDeleteSeconds > 0 {
		text = typed.Period(time.Duration(b.SoftDeleteSeconds) * time.Second)
	}
	if !b.OwnPeriod {
		text += " (default)"
	}
	return text
}

type bucketAddCommand struct {
	NamedBucket `embed:""`

	Owner     string `env:"-" required:"" type:"name" placeholder:"USER" help:"The owner's name or e-mail address."`
	Versioned bool   `env:"-" help:"Enable versioning. Without it, the server's --versioning decides."`
}

// Validate is called by kong, which itself reports a name that is missing.
func (c bucketAddCommand) Validate() error {
	if c.Name == "" {
		return nil
	}
	return valid.BucketName(c.Name)
}

func (c bucketAddCommand) Run(ctx context.Context, location Location) error {
	return location.withExistingSite(ctx, func(s *site) error {
		owner, err := findUser(ctx, s, c.Owner)
		if err != nil {
			return err
		}
		bucket, err := s.store.CreateBucket(ctx, accounts.Operator, storage.NewBucket{Name: c.Name, Owner: owner.ID, Versioned: c.Versioned})
		if isNameTaken(err) {
			return fmt.Errorf("there is already a bucket named %s", c.Name)
		}
		if err != nil {
			return err
		}
		added, err := reportBucket(ctx, s, &storage.BucketUsage{Bucket: *bucket})
		if err != nil {
			return err
		}
		return c.report(added, fmt.Sprintf("Added the bucket %s for %s. Versioning: %s. Soft delete: %s.\n",
			added.Name, added.Owner, added.Versioning, added.describePeriod()))
	})
}

func isNameTaken(err error) bool {
	return errors.Is(err, errs.BucketTaken) || errors.Is(err, errs.BucketOwned)
}

type bucketEditCommand struct {
	NamedBucket `embed:""`

	SoftDelete *string `env:"-" placeholder:"TIME" help:"How long what leaves the bucket from now on can be brought back: from the server's --soft-delete-min to 365d. 0 destroys at once, and default follows the server's --soft-delete."`
}

// Validate is called by kong.
func (c bucketEditCommand) Validate() error {
	_, err := c.period()
	return err
}

// period returns nil for the site's default.
func (c bucketEditCommand) period() (*time.Duration, error) {
	if c.SoftDelete == nil {
		return nil, errors.New("say what to change: --soft-delete TIME, or --soft-delete default")
	}
	if strings.EqualFold(strings.TrimSpace(*c.SoftDelete), "default") {
		return nil, nil
	}
	period, err := typed.Duration(*c.SoftDelete)
	if err != nil {
		return nil, fmt.Errorf("--soft-delete: %w", err)
	}
	return &period, checkPeriod("--soft-delete", period)
}

func (c bucketEditCommand) Run(ctx context.Context, location Location) error {
	period, err := c.period()
	if err != nil {
		return err
	}
	return location.withExistingSite(ctx, func(s *site) error {
		if err := s.store.SetSoftDelete(ctx, accounts.Operator, c.Name, period); err != nil {
			return fmt.Errorf("%q: %w", c.Name, err)
		}
		bucket, err := s.store.Bucket(ctx, accounts.Operator, c.Name)
		if err != nil {
			return err
		}
		changed, err := reportBucket(ctx, s, bucket)
		if err != nil {
			return err
		}
		return c.report(changed, describeNewPeriod(changed))
	})
}

func describeNewPeriod(bucket reportedBucket) string {
	text := fmt.Sprintf("Soft delete in %s: %s.\n", bucket.Name, bucket.describePeriod())
	if bucket.SoftDeleteSeconds == 0 {
		text += "From now on, what is purged, expired or replaced without versioning is destroyed for good.\n"
	}
	if bucket.SoftDeleted > 0 {
		text += "What is soft-deleted already keeps the period that it had. To destroy it now: cairn erase " + bucket.Name + "\n"
	}
	return text
}
