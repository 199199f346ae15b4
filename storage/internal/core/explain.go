package core

import (
	"context"
	"errors"

	"cairn/storage/errs"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/pg"
	"cairn/storage/postgres"
)

// Explain turns a failure of the database or the disk into an errs.Error that is fit to show.
// It logs the cause, which that error hides. Other errors pass through unchanged.
func (c *Core) Explain(ctx context.Context, err error) error {
	if err == nil {
		return nil
	}
	var kind errs.Error
	var detail string
	switch {
	case errors.As(err, &kind):
		return err
	case errors.Is(err, keymap.ErrSecondary):
		return errs.Secondary
	case errors.Is(err, pg.ErrOutcomeUnknown):
		kind = errs.OutcomeUnknown
	case ctx.Err() != nil:
		return ctx.Err()
	case errors.Is(err, blob.ErrUnavailable):
		kind, detail = errs.BlobsUnavailable, describeOutage(err)
	case postgres.IsDiskFull(err):
		kind = errs.DiskFull
		c.OnDiskFull()
	case errors.Is(err, blob.ErrDamaged):
		kind = errs.Damaged
	case postgres.IsUnavailable(err), errors.Is(err, keymap.ErrBlobGone):
		kind = errs.Unavailable
	default:
		return err
	}
	c.Log.ErrorContext(ctx, kind.Error(), "cause", err)
	return errs.Explained{Kind: kind, Cause: err, Detail: detail}
}

// describeOutage says which kind of store failed. Its address is only for admins, who see it on the overview.
func describeOutage(cause error) string {
	if errors.Is(cause, blob.ErrDirUnavailable) {
		return "it is the blob directory, whose disk may not be mounted; try again shortly"
	}
	return "it is an S3 blob store, which may be down; try again shortly"
}
