package keymap

import (
	"context"
	"errors"
	"time"

	"cairn/storage/errs"
)

// RoomTimeout is how long a write waits for room to be made. It is well below the minute after which S3 clients
// give up.
const RoomTimeout = 40 * time.Second

// Disk is what the write path asks about the space that is left.
type Disk interface {
	// AdmitRows returns an error when only the disk's reserve is left.
	AdmitRows() error
	// MakeRoom lets the database write, even on a full disk.
	MakeRoom(ctx context.Context)
	// AwaitRows waits while AdmitRows refuses and room can still be made. It returns the refusal if that fails.
	AwaitRows(ctx context.Context, deadline time.Time) error
	// AwaitQuota erases what makes a bucket's soft-deleted bytes exceed its quota, and reports whether that helped.
	AwaitQuota(ctx context.Context, bucket string, deadline time.Time) (helped bool, err error)
}

// AdmitContent refuses a change that adds content when only the disk's reserve is left.
// Changes that remove or recover something do not ask.
func (t *Turn) AdmitContent() error {
	if t.round.disk == nil {
		return nil
	}
	return t.round.disk.AdmitRows()
}

// retryWithRoom takes the outcome of an op. If that is a refusal for lack of room, it waits for room to be made and
// stores the op again. The op's locks have been released by then.
func (m *Keymap) retryWithRoom(ctx context.Context, op *Op, outcome error) error {
	if outcome == nil || m.Disk == nil {
		return outcome
	}
	deadline := time.Now().Add(RoomTimeout)
	for time.Now().Before(deadline) {
		var overQuota *errs.SoftDeletedOverQuota
		switch {
		case errors.Is(outcome, errs.DiskFull):
			if err := m.Disk.AwaitRows(ctx, deadline); err != nil {
				return err
			}
		case errors.As(outcome, &overQuota):
			helped, err := m.Disk.AwaitQuota(ctx, overQuota.Bucket, deadline)
			if err != nil {
				return err
			}
			if !helped {
				return outcome
			}
		default:
			return outcome
		}
		outcome = m.store(ctx, []*Op{op})[0]
	}
	return outcome
}
