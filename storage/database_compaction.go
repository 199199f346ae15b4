package storage

import (
	"context"
	"time"

	"cairn/storage/internal/compact"
	"cairn/storage/worker"
)

const (
	// compactionLock lets one compaction run at a time.
	compactionLock = "compaction"
	// compactAgainAfter covers a compaction that achieved nothing because a backup still saw the rows.
	compactAgainAfter = 10 * time.Minute
	// compactionRest sets the pause after a compaction, as a multiple of the time that it took.
	compactionRest = 3
	// connectionAge is how long a connection is used while room is needed.
	connectionAge = 5 * time.Second
)

// compactor gives the space of removed rows back to the disk while room is needed.
// PostgreSQL would keep it for later rows, which the reserve would never let in.
type compactor struct {
	*Store
	// seen is the site's usage when it was last read, and failed is true if the last compaction failed.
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
		c.ended = time.Now()
		c.rest = awaitRenewals
		return err
	}
	since := usage.Flow.Since(c.seen.Flow)
	removed := usage.Versions < c.seen.Versions || usage.Markers < c.seen.Markers || since.BytesFreed > 0 || since.Erased > 0
	c.seen = usage
	if !removed && !c.failed && time.Since(c.ended) < compactAgainAfter {
		return nil
	}
	// Only a compaction that follows a removal may use the database's spare space. The periodic ones would use it up.
	makeRoom := func(context.Context) {}
	if removed {
		makeRoom = c.db.MakeRoom
	}
	began := time.Now()
	_, err = worker.TryWithLock(ctx, c.db.DB, compactionLock, func() error {
		if c.db.Dir() == "" {
			// An external database may share the blobs' disk, but its tables are not Cairn's to rearrange.
			return compact.Vacuum(ctx, c.db.DB)
		}
		return compact.Shrink(ctx, c.db.DB, makeRoom)
	})
	c.ended = time.Now()
	c.rest = compactionRest * time.Since(began)
	c.failed = err != nil
	if err != nil {
		c.rest = max(c.rest, awaitRenewals)
	}
	return err
}
