package postgres

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"time"

	"cairn/storage/internal/disk"
)

const (
	spareFileSize  = 1 << 20
	mostSpareFiles = 64

	// idleRoom is enough for a checkpoint, which stops the server if it cannot write a small file.
	idleRoom = 1 << 20
	// workingRoom is enough for a sign-in, a start, or one batch of a purge.
	workingRoom = 4 << 20
	// ampleRoom is workingRoom and a new WAL segment, with some to spare.
	ampleRoom = 24 << 20
	// workingInodes is enough for the files that a start makes.
	workingInodes = 16
)

// spareSpace is a set of filler files that keep part of the disk from other programs. When the disk is full
// they are deleted, but only a few at a time, since whatever filled the disk may still be writing and would
// take all that is freed. Several processes may delete them at once.
type spareSpace struct {
	dir string

	mutex    sync.Mutex
	released time.Time
}

func (s *spareSpace) measure() (disk.Space, error) { return disk.Measure(filepath.Dir(s.dir)) }

func (s *spareSpace) path(number int) string {
	return filepath.Join(s.dir, fmt.Sprintf("%02d", number))
}

// spareFilesFor returns how many spare files to keep. They take at most an eighth of a small disk.
func spareFilesFor(space disk.Space) int {
	return int(min(space.Size/8/spareFileSize, mostSpareFiles))
}

func hasRoom(space disk.Space, bytes int64) bool {
	return space.Size == 0 || space.Free >= bytes && !space.LacksInodes(workingInodes)
}

// refill makes the files that are missing, for as long as that leaves ample room.
func (s *spareSpace) refill() error {
	space, err := s.measure()
	if err != nil {
		return err
	}
	// Files are made in order and deleted in reverse, so if the last one exists, they all do.
	count := spareFilesFor(space)
	if _, err := os.Stat(s.path(count - 1)); err == nil {
		return nil
	}
	for number := range count {
		if space.Free < ampleRoom+spareFileSize || space.LacksInodes(2*workingInodes) {
			return nil
		}
		if err := s.create(number); err != nil {
			return err
		}
		if space, err = s.measure(); err != nil {
			return err
		}
	}
	return nil
}

func (s *spareSpace) create(number int) error {
	if err := os.MkdirAll(s.dir, 0o700); err != nil {
		return err
	}
	file, err := os.OpenFile(s.path(number), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if errors.Is(err, fs.ErrExist) {
		return nil
	}
	if err != nil {
		return err
	}
	defer file.Close()
	if err := disk.Allocate(file, spareFileSize); err != nil {
		return errors.Join(err, os.Remove(file.Name()))
	}
	return nil
}

// release deletes spare files until the disk has the given number of bytes free, or only keep files are left.
// It reports whether it deleted any.
func (s *spareSpace) release(bytes int64, keep int) (deleted bool) {
	for number := mostSpareFiles - 1; number >= keep; number-- {
		if space, err := s.measure(); err != nil || hasRoom(space, bytes) {
			break
		}
		// Some file systems free a truncated file's blocks at once, but a deleted file's only later.
		_ = os.Truncate(s.path(number), 0)
		if os.Remove(s.path(number)) == nil {
			deleted = true
		}
	}
	return deleted
}

// makeRoom releases enough spare space for a piece of work that a person is waiting for.
func (s *embeddedServer) makeRoom() {
	space, err := s.spare.measure()
	if err != nil || hasRoom(space, ampleRoom) {
		return
	}
	s.spare.mutex.Lock()
	defer s.spare.mutex.Unlock()
	// Release space only now and then. A program that is still filling the disk would take it all, so it must
	// be left to fail first.
	if hasRoom(space, idleRoom) && time.Since(s.spare.released) < superviseInterval {
		return
	}
	needed := int64(workingRoom)
	if wal := s.cluster.inspectWAL(); !wal.hasNext {
		needed += wal.segmentSize
	}
	if s.spare.release(needed, 0) {
		s.spare.released = time.Now()
		s.logger.Warn("the database's disk is full; using some of the spare space", "directory", s.spare.dir)
	}
}

// tendSpareSpace refills the spare space when there is room, and releases some when the disk is full. It
// releases at most a quarter of the files, for background work. The rest is kept for makeRoom.
func (s *embeddedServer) tendSpareSpace() {
	space, err := s.spare.measure()
	if err != nil || s.cluster.throwaway {
		return
	}
	if !hasRoom(space, idleRoom) {
		s.spare.release(idleRoom, spareFilesFor(space)*3/4)
		return
	}
	if err := s.spare.refill(); err != nil {
		s.logger.Debug("cannot set spare space aside", "error", err) // The next call tries again.
	}
}

// fullDiskAdvice explains a failure to start, if the disk is the likely cause.
func (s *embeddedServer) fullDiskAdvice() string {
	if space, err := disk.Measure(s.cluster.dir); err != nil || hasRoom(space, ampleRoom) {
		return ""
	}
	return fmt.Sprintf("\nThe disk of %s is full, and no spare space is left. Free %d MiB on it, or enlarge it. "+
		"Delete nothing in that directory or among the blobs.", s.cluster.dir, ampleRoom>>20)
}

// MakeRoom lets the embedded server write even if another program has filled its disk.
// Call it before a change that must work even then. On a disk with room it costs one system call.
func (db *Database) MakeRoom(ctx context.Context) {
	if db.embedded == nil {
		return
	}
	if space, err := disk.Measure(db.Dir()); err != nil || !isLow(space) && hasRoom(space, ampleRoom) {
		return
	}
	db.embedded.makeRoom()
	db.embedded.recycleWAL(ctx)
}

// Dir is the embedded server's directory, or "" for an external server.
func (db *Database) Dir() string {
	if db.embedded == nil {
		return ""
	}
	return db.embedded.cluster.dir
}
