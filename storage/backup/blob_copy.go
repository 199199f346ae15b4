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

// copier copies blobs from one set of stores into the current store of another. It verifies both what it
// reads and what it writes.
type copier struct {
	from, to *blob.Stores
	// source, if set, names the store to read every blob from, instead of the store that the list gives for it.
	source string
	// reread makes the copier verify a copy that exists already. Otherwise it only checks the copy's size.
	reread bool

	mutex  sync.Mutex
	report *Report
}

func (c *copier) copyPage(ctx context.Context, page []listedBlob) error {
	copies, ctx := errgroup.WithContext(ctx)
	copies.SetLimit(parallelCopies)
	for _, line := range page {
		copies.Go(func() error {
			if err := ctx.Err(); err != nil {
				return err
			}
			if c.isCopied(ctx, line.in(c.to.Current)) {
				return ctx.Err()
			}
			return c.record(line, c.copy(ctx, line))
		})
	}
	return copies.Wait()
}

func (c *copier) isCopied(ctx context.Context, copied blob.Blob) bool {
	if err := c.to.CheckSize(ctx, copied); err != nil {
		return false
	}
	if !c.reread {
		return true
	}
	_, err := c.to.Verify(ctx, copied, 0, func(int) bool { return ctx.Err() == nil })
	return err == nil
}

func (c *copier) copy(ctx context.Context, line listedBlob) error {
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

// record adds the outcome of one copy to the report. It returns nil for a damaged blob, so that one bad
// blob does not keep all the others from being copied.
func (c *copier) record(line listedBlob, err error) error {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	switch {
	case errors.Is(err, blob.ErrDamaged):
		c.report.Damaged = append(c.report.Damaged, line.ID)
	case err != nil:
		return err
	default:
		c.report.Copied++
		c.report.CopiedBytes += line.Size
	}
	return nil
}
