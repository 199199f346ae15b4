package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"

	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/errs"
	"cairn/storage/recovery"
	"cairn/storage/typed"
)

type eraseCommand struct {
	Path string `arg:"" name:"bucket[/prefix]" help:"A bucket, or a folder or a file in one. BUCKET/logs never includes logs-old/. A deleted bucket goes by its name or its id."`

	Reporting  `embed:""`
	Confirming `embed:""`
}

// Validate is called by kong.
func (c eraseCommand) Validate() error {
	if c.Path == "" {
		return errors.New("name a bucket, or a part of one as BUCKET/PREFIX")
	}
	if _, _, err := typed.Folder(c.Path); err != nil {
		return err
	}
	return c.Confirming.Validate()
}

type eraseReport struct {
	Bucket string `json:"bucket"`
	// DeletedBucket is the bucket's id, if it is a deleted one.
	DeletedBucket string `json:"deleted_bucket,omitempty"`
	Prefix        string `json:"prefix"`
	// DryRun means that the fields below say what would be erased.
	DryRun       bool  `json:"dry_run"`
	Erased       int64 `json:"erased"`
	ErasedBytes  int64 `json:"erased_bytes"`
	BucketErased bool  `json:"bucket_erased"`
}

func (c eraseCommand) Run(ctx context.Context, location Location) error {
	return location.withExistingSite(ctx, func(s *site) error {
		plan, err := c.plan(ctx, s)
		if err != nil {
			return err
		}
		if c.DryRun {
			return c.report(plan.report(plan.preview, true), plan.describe()+"Nothing was changed.\n")
		}
		if plan.isEmpty() {
			// An earlier run may have been interrupted before it had removed the bytes.
			return errors.Join(removeErasedBytes(ctx, s.store), c.report(plan.report(plan.preview, false), plan.describe()))
		}
		if err := c.confirm(ctx, plan.describe()); err != nil {
			return err
		}
		erased, err := plan.run(ctx, s.store)
		// What was erased before a failure is gone, so it is reported either way.
		return errors.Join(err, c.report(plan.report(erased, false), plan.describeResult(erased)))
	})
}

// removeErasedBytes does the collector's work now, since no server may be running. A delay is only a warning, because
// the erasure itself has succeeded.
func removeErasedBytes(ctx context.Context, store *storage.Store) error {
	showStatus("Removing the bytes…")
	err := store.CollectErased(ctx)
	showStatus("")
	if errors.Is(err, errs.CollectionDelayed) {
		fmt.Fprintf(os.Stderr, "cairn: %v\n", err)
		return nil
	}
	return err
}

// erasePlan is what an erase command has selected and counted.
type erasePlan struct {
	bucket, prefix string
	// deletedID is 0 unless the bucket is a deleted one.
	deletedID int64
	// namesakes counts the deleted buckets that had the name of the bucket, if that is not itself deleted.
	namesakes int
	erasures  []storage.Erasure
	preview   storage.Erased
}

func (c eraseCommand) plan(ctx context.Context, s *site) (*erasePlan, error) {
	name, folder, err := typed.Folder(c.Path)
	if err != nil {
		return nil, err
	}
	plan := &erasePlan{prefix: folder}
	if err := plan.findBucket(ctx, s, name); err != nil {
		return nil, err
	}
	selected := []storage.Erasure{{Prefix: folder}}
	// Without a final slash, the path can also be the name of a file.
	if folder != "" && !strings.HasSuffix(c.Path, "/") {
		plan.prefix = strings.TrimSuffix(folder, "/")
		selected = append(selected, storage.Erasure{Key: plan.prefix})
	}
	for _, erasure := range selected {
		erasure.Bucket = plan.bucket
		erasure.DeletedBucket = plan.deletedID
		preview, err := s.store.PreviewErase(ctx, accounts.Operator, erasure)
		if err != nil {
			return nil, err
		}
		erasure.Before = preview.At
		plan.erasures = append(plan.erasures, erasure)
		addErased(&plan.preview, preview)
	}
	return plan, nil
}

// findBucket takes the bucket that has the name now. If there is none, it takes a deleted one.
func (p *erasePlan) findBucket(ctx context.Context, s *site, name string) error {
	_, err := s.store.Bucket(ctx, accounts.Operator, name)
	if err == nil {
		namesakes, err := deletedBuckets(ctx, s, name)
		p.bucket = name
		p.namesakes = len(namesakes)
		return err
	}
	if !errors.Is(err, errs.NoSuchBucket) {
		return err
	}
	deleted, err := findDeletedBucket(ctx, s, name)
	if errors.Is(err, errs.NoSuchDeletedBucket) {
		return fmt.Errorf("%q: %w, and no deleted bucket has that name or id", name, errs.NoSuchBucket)
	}
	if err != nil {
		return err
	}
	p.bucket = deleted.Name
	p.deletedID = deleted.ID
	return nil
}

func addErased(total *storage.Erased, more storage.Erased) {
	total.Versions = total.Versions.Plus(more.Versions)
	total.Bucket = total.Bucket || more.Bucket
}

func (p *erasePlan) isEmpty() bool { return p.preview.Versions.Files == 0 && !p.preview.Bucket }

func (p *erasePlan) run(ctx context.Context, store *storage.Store) (total storage.Erased, err error) {
	showStatus("Erasing…")
	defer showStatus("")
	for _, erasure := range p.erasures {
		erased, err := store.Erase(ctx, accounts.Operator, erasure)
		addErased(&total, erased)
		if err != nil {
			return total, err
		}
	}
	return total, removeErasedBytes(ctx, store)
}

func (p *erasePlan) report(erased storage.Erased, dryRun bool) eraseReport {
	report := eraseReport{
		Bucket: p.bucket, Prefix: p.prefix, DryRun: dryRun,
		Erased: erased.Versions.Files, ErasedBytes: erased.Versions.Bytes, BucketErased: erased.Bucket,
	}
	if p.deletedID != 0 {
		report.DeletedBucket = strconv.FormatInt(p.deletedID, 10)
	}
	return report
}

// where quotes the path, which may hold a terminal's control codes.
func (p *erasePlan) where() string {
	text := fmt.Sprintf("%q", p.bucket+"/"+p.prefix)
	if p.deletedID != 0 {
		text += fmt.Sprintf(" (deleted bucket %d)", p.deletedID)
	}
	return text
}

func (p *erasePlan) describe() string {
	if p.isEmpty() {
		return "Nothing is soft-deleted in " + p.where() + ". A version that is still in its file's history must be purged first.\n" + p.describeNamesakes()
	}
	text := "To erase for good in " + p.where() + ": " + describeSoftDeleted(p.preview.Versions) + ".\n"
	if p.preview.Bucket {
		text += "The deleted bucket goes too, and can then no longer be restored.\n"
	}
	return text + p.describeNamesakes()
}

func (p *erasePlan) describeResult(erased storage.Erased) string {
	text := "Erased for good in " + p.where() + ": " + describeSoftDeleted(erased.Versions) + ".\n"
	if erased.Bucket {
		text += "The deleted bucket is erased too.\n"
	}
	return text + p.describeNamesakes()
}

func (p *erasePlan) describeNamesakes() string {
	if p.namesakes == 0 {
		return ""
	}
	return "This leaves out every deleted bucket of the same name. To erase one, give its id from: cairn bucket list --deleted\n"
}

func describeSoftDeleted(versions recovery.Tally) string {
	return countOf(versions.Files, "soft-deleted version") + " (" + sizeOf(versions.Bytes) + ")"
}
