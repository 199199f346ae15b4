package postgres

import (
	"context"
	"database/sql"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"cairn/storage/internal/disk"
)

const (
	// smallestWAL is two segments, the least that PostgreSQL allows.
	smallestWAL = 32 << 20
	largestWAL  = 2 << 30
	// usualKeptWAL is PostgreSQL's own min_wal_size.
	usualKeptWAL = 80 << 20

	segmentNameLength = 24
	checkpointTimeout = time.Minute
)

// walLimit is a sixteenth of the disk, within bounds.
func walLimit(space disk.Space) int64 {
	if space.Size == 0 {
		return largestWAL
	}
	return min(max(space.Size/16, smallestWAL), largestWAL)
}

func (c *cluster) walSettings() []string {
	space, _ := disk.Measure(c.dir) // A disk that cannot be measured counts as a large one.
	limit := walLimit(space)
	return []string{fmt.Sprintf("max_wal_size=%dMB", limit>>20), fmt.Sprintf("min_wal_size=%dMB", min(limit, usualKeptWAL)>>20)}
}

// walFiles describes the files of the write-ahead log.
type walFiles struct {
	segments    int
	segmentSize int64
	current     string
	// hasNext is true if an old segment has been renamed to follow the current one.
	// If none has and the disk is full, the server stops when it reaches the current one's end.
	hasNext bool
}

// inspectWAL looks at the log's directory, so it needs no running server. It assumes that the segment that
// was written last is the current one.
func (c *cluster) inspectWAL() (wal walFiles) {
	entries, _ := os.ReadDir(filepath.Join(c.dir, "pg_wal"))
	var latest time.Time
	for _, entry := range entries {
		info, err := entry.Info()
		if err != nil || len(entry.Name()) != segmentNameLength {
			continue
		}
		wal.segments++
		wal.segmentSize = info.Size()
		wal.hasNext = info.ModTime().Before(latest)
		if !wal.hasNext {
			latest = info.ModTime()
			wal.current = entry.Name()
		}
	}
	return wal
}

func isLow(space disk.Space) bool {
	return space.Size > 0 && space.Free < max(walLimit(space)/2, 2*smallestWAL)
}

// recycleWAL runs a checkpoint to recycle the old segments, so that the log does not grow on a disk that is
// low on space. A new cluster has nothing to recycle, so it gets its second segment while there is room for
// it. Writers that call recycleWAL wait for the checkpoint, and so cannot outrun it.
func (s *embeddedServer) recycleWAL(ctx context.Context) {
	space, err := disk.Measure(s.cluster.dir)
	if err != nil || s.cluster.throwaway {
		return
	}
	s.walMutex.Lock()
	defer s.walMutex.Unlock()
	if !isLow(space) && s.recycledAt != "" {
		return
	}
	wal := s.cluster.inspectWAL()
	if wal.current == s.recycledAt {
		return
	}
	switch {
	case wal.segments == 1 && hasRoom(space, ampleRoom):
		err = s.execute(ctx, `SELECT pg_switch_wal()`, `CHECKPOINT`)
	case wal.segments > 1 && !wal.hasNext && hasRoom(space, idleRoom):
		err = s.execute(ctx, `CHECKPOINT`)
	case !wal.hasNext:
		return
	}
	if err != nil {
		s.logger.Debug("cannot recycle the write-ahead log", "error", err) // The next call tries again.
		return
	}
	s.recycledAt = wal.current
}

// execute runs statements on a connection of its own, since the pool may be busy with the very writes that
// fill the log.
func (s *embeddedServer) execute(ctx context.Context, statements ...string) error {
	ctx, cancel := context.WithTimeout(ctx, checkpointTimeout)
	defer cancel()
	connector, err := newConnector(s.socket.config())
	if err != nil {
		return err
	}
	db := sql.OpenDB(connector)
	defer db.Close()
	for _, statement := range statements {
		if _, err := db.ExecContext(ctx, statement); err != nil {
			return err
		}
	}
	return nil
}
