package backup

import (
	"context"
	"errors"
	"sync"

	"golang.org/x/sync/errgroup"

	"cairn/storage/internal/blob"
)

// parallelCopies hides the wait for each sync, or for each request to S3.
const parallelCopies = 8

// copier copies blobs into the current store of another set, verifying both what it reads and what it writes.
type copier struct {
	from, to *blob.Stores
	// source names the store to read, in place of the list's.
	source string
	// reread trusts a copy that is there already only after reading it. Otherwise its size is enough.
	reread bool

	mutex  sync.Mutex
	report *Report
}

func (c *copier) copyPage(ctx context.Context, page []listed) error {
	copies, ctx := errgroup.WithContext(ctx)
	copies.SetLimit(parallelCopies)
	for _, line := range page {
		copies.Go(func() error {
			if err := ctx.Err(); err != nil || c.isThere(ctx, line.in(c.to.Current)) {
				return ctx.Err()
			}
			return c.note(line, c.copy(ctx, line))
		})
	}
	return copies.Wait()
}

func (c *copier) isThere(ctx context.Context, copied blob.Blob) bool {
	err := c.to.CheckSize(ctx, copied)
	if err == nil && c.reread {
		_, err = c.to.Verify(ctx, copied, 0, func(int) bool { return ctx.Err() == nil })
	}
	return err == nil
}

func (c *copier) copy(ctx context.Context, line listed) error {
	if c.source != "" {
		line.Store = c.source
	}
	content, err := c.from.Stream(ctx, line.in(line.Store))
	if err != nil {
		return err
	}
	defer content.Close()
	defer context.AfterFunc(ctx, func() { _ = content.Close() })()
	return c.to.Replace(ctx, line.in(c.to.Current), content)
}

// note lets the work go on past damage: one bad blob must not cost all the others.
func (c *copier) note(line listed, err error) error {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	switch {
	case errors.Is(err, blob.ErrDamaged):
		c.report.Damaged = append(c.report.Damaged, line.ID)
	case err != nil:
		return err
	default:
		c.report.Copied, c.report.CopiedBytes = c.report.Copied+1, c.report.CopiedBytes+line.Size
	}
	return nil
}
