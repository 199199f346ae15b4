package storage

import (
	"context"
	"time"

	"cairn/storage/internal/compact"
	"cairn/storage/worker"
)

const (
	// compactAgainAfter covers a compaction that achieved nothing because a backup still saw the rows.
	compactAgainAfter = 10 * time.Minute
	// compactionRest is how many times its own length a compaction rests afterwards.
	compactionRest = 3
	// connectionAge is how long a connection is used while room is needed.
	connectionAge = 5 * time.Second
)

// compactor gives the space of removed rows back to the disk while room is needed.
// PostgreSQL would keep it for later rows, which the reserve would never let in.
type compactor struct {
	*Store
	// seen is the totals at the last look, and failed is true if the last compaction did.
	seen   Usage
	failed bool
	ended  time.Time
	rest   time.Duration
}

func (s *Store) keepCompacting(ctx context.Context) {
	c := &compactor{Store: s}
	worker.Repeat(ctx, time.Second, func() {
		if err := c.compactIfDue(ctx); err != nil && ctx.Err() == nil {
			s.log.WarnContext(ctx, "cannot give the database's unused space back to the disk", "error", err)
		}
	})
}

// limitConnectionAge frees the WAL segments that PostgreSQL has deleted. A connection
// keeps the last one that it wrote to open, and so on the disk, until it writes again.
func (c *compactor) limitConnectionAge(needsRoom bool) {
	if needsRoom && c.db.Dir() != "" {
		c.db.SetConnMaxLifetime(connectionAge)
	} else {
		c.db.SetConnMaxLifetime(0)
	}
}

func (c *compactor) compactIfDue(ctx context.Context) error {
	needsRoom := c.reserve.needsRoom()
	c.limitConnectionAge(needsRoom)
	if !needsRoom || time.Since(c.ended) < c.rest {
		return nil
	}
	usage, err := c.keymap.TotalUsage(ctx)
	if err != nil {
		c.ended, c.rest = time.Now(), awaitRenewals
		return err
	}
	removed := usage.Versions < c.seen.Versions || usage.Markers < c.seen.Markers || usage.Flow.BytesFreed > c.seen.Flow.BytesFreed
	c.seen = usage
	if !removed && !c.failed && time.Since(c.ended) < compactAgainAfter {
		return nil
	}
	// Only what follows a removal may use the spare space, which a periodic try would drain.
	makeRoom := func(context.Context) {}
	if removed {
		makeRoom = c.db.MakeRoom
	}
	began := time.Now()
	_, err = worker.TryWithLock(ctx, c.db.DB, "compaction", func() error {
		if c.db.Dir() == "" {
			return compact.Vacuum(ctx, c.db.DB) // It may share the blobs' disk, but is not Cairn's to rearrange.
		}
		return compact.Shrink(ctx, c.db.DB, makeRoom)
	})
	c.ended, c.rest, c.failed = time.Now(), compactionRest*time.Since(began), err != nil
	if err != nil {
		c.rest = max(c.rest, awaitRenewals)
	}
	return err
}
