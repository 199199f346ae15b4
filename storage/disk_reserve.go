package storage

import (
	"context"
	"fmt"
	"math"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/compact"
	"cairn/storage/internal/disk"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/postgres"
	"cairn/storage/stats"
)

// The default reserve is a twentieth of the disk, within these bounds.
const (
	smallestReserve = 32 << 20
	largestReserve  = 1 << 30

	fewestReservedInodes = 128
	mostReservedInodes   = 4096
)

// The uses of a disk.
const (
	BlobDisk     = "blobs"
	DatabaseDisk = "database"
)

// DiskStatus describes a disk on which this node keeps a reserve.
type DiskStatus struct {
	stats.Space
	// Use is BlobDisk or DatabaseDisk. One disk may be listed for both.
	Use, Dir string
	// Device is the same for two uses of one disk.
	Device uint64
	// Reserve and ReservedInodes are what new content may not take.
	Reserve, ReservedInodes int64
}

// Full reports whether only the reserve is left, so that new content is refused.
func (d DiskStatus) Full() bool { return d.Room() < transferClaim+rowsEstimate }

// OutOfInodes reports whether the number of files is what makes the disk full.
func (d DiskStatus) OutOfInodes() bool { return d.LacksInodes(d.ReservedInodes) }

// UnderPressure reports whether the disk is full or will be soon: less than twice the reserve is free.
func (d DiskStatus) UnderPressure() bool {
	return d.Full() || d.Free < 2*d.Reserve || d.LacksInodes(2*d.ReservedInodes)
}

// Room is how many more bytes of content fit. It is negative once the reserve is in use.
func (d DiskStatus) Room() int64 {
	if d.OutOfInodes() {
		return 0
	}
	return d.Free - d.Reserve
}

// UnderPressure reports whether a disk of this node is full or will be soon. It needs no database.
func (s *Store) UnderPressure() bool { return s.reserve.underPressure() }

// MakeRoom lets a change through even if another program has filled the database's disk.
// The write path calls it by itself; the console calls it for a sign-in and its other forms.
func (s *Store) MakeRoom(ctx context.Context) { s.db.MakeRoom(ctx) }

// reserve keeps new content off the last of this node's disks, so that reading, deleting and restarting go on working.
type reserve struct {
	db *postgres.Database
	// watched has only the Use and Dir of each disk.
	watched []DiskStatus
	// size is nil for the default.
	size *int64

	mutex sync.Mutex
	// allowance is what may be admitted before the disks are measured again.
	allowance int64
	measured  time.Time
	transfers int64
	refused   time.Time

	// low is the last result of underPressure, which the background work calls every second.
	low       atomic.Bool
	pruning   sync.Mutex
	nextPrune time.Time
}

func newReserve(db *postgres.Database, blobs *blob.Stores, config Config) *reserve {
	r := &reserve{db: db, size: config.DiskReserve}
	if blobs.Current == blob.InDir {
		r.watched = append(r.watched, DiskStatus{Use: BlobDisk, Dir: config.BlobDir})
	}
	if dir := db.Dir(); dir != "" {
		r.watched = append(r.watched, DiskStatus{Use: DatabaseDisk, Dir: dir})
	}
	return r
}

// measure returns the state of the watched disks. It leaves out one that cannot be measured, since a write to that
// disk fails with an error of its own.
func (r *reserve) measure() (disks []DiskStatus) {
	for _, status := range r.watched {
		space, err := disk.Measure(status.Dir)
		if err != nil || space.Size == 0 {
			continue
		}
		status.Space = space
		status.Reserve = min(max(space.Size/20, smallestReserve), largestReserve)
		if r.size != nil {
			status.Reserve = *r.size
		}
		if status.Reserve > 0 {
			status.ReservedInodes = min(max(space.Inodes/20, fewestReservedInodes), mostReservedInodes)
		}
		disks = append(disks, status)
	}
	return disks
}

func (r *reserve) underPressure() bool {
	low := slices.ContainsFunc(r.measure(), DiskStatus.UnderPressure)
	r.low.Store(low)
	return low
}

// room is how many more bytes of content fit on the fullest disk.
func (r *reserve) room() int64 {
	least := int64(math.MaxInt64)
	for _, status := range r.measure() {
		least = min(least, status.Room())
	}
	return least
}

// needsRoom reports whether space should be freed now. That is so under pressure, and also after a recent refusal:
// a large file may not have fitted, or a limit may have been met that cannot be measured, such as an external
// database's disk.
func (r *reserve) needsRoom() bool { return r.underPressure() || r.refusedWithin(CollectionGrace) }

func (r *reserve) refusedWithin(last time.Duration) bool {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return time.Since(r.refused) < last
}

func (r *reserve) noteRefusal() {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.refused = time.Now()
}

// MakeRoom implements keymap.Disk. A purge writes a new copy of each small blob's row before the
// collector deletes it. Inside the reserve, the old copies are pruned first, so that the new ones take their place.
func (r *reserve) MakeRoom(ctx context.Context) {
	r.db.MakeRoom(ctx)
	if !r.low.Load() || !r.pruning.TryLock() {
		return
	}
	defer r.pruning.Unlock()
	if time.Now().Before(r.nextPrune) || r.room() >= transferClaim+rowsEstimate {
		return
	}
	began := time.Now()
	_ = compact.Prune(ctx, r.db.DB) // The change may fit all the same, and reports its own failure.
	r.nextPrune = time.Now().Add(time.Since(began))
}

// Reserves describes the disks on which this node keeps a reserve. It needs no database.
func (s *Store) Reserves(actor access.Actor) ([]DiskStatus, error) {
	if err := permit.Admin(actor); err != nil {
		return nil, err
	}
	disks := s.reserve.measure()
	for i := range disks {
		disks[i].Device = disk.Device(disks[i].Dir)
	}
	return disks, nil
}

const (
	// transferClaim is set aside for each upload in flight: what it may have read, but not yet written.
	transferClaim = 256 << 10
	// rowsEstimate is generous for the rows of a version whose bytes lie in the database.
	rowsEstimate = 16 << 10

	// The disks are measured again after so many bytes or so much time, since others write to them too.
	measureAfterBytes = 4 << 20
	measureAfterTime  = 100 * time.Millisecond
)

// admit refuses bytes that would take a disk into its reserve.
func (r *reserve) admit(bytes int64) error {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if bytes <= r.allowance && time.Since(r.measured) < measureAfterTime {
		r.allowance -= bytes
		return nil
	}
	r.allowance = 0
	allowance := int64(measureAfterBytes)
	for _, status := range r.measure() {
		// Content that needs no transfer leaves room for one, so that all kinds are refused at the same level.
		left := status.Room() - max(r.transfers, 1)*transferClaim - bytes
		if left < 0 {
			r.refused = time.Now()
			return refusalFor(status)
		}
		allowance = min(allowance, left)
	}
	r.allowance = allowance
	r.measured = time.Now()
	return nil
}

// noRoom refuses content for a full disk. It names no path or figure, since anyone who may write gets to see it.
type noRoom struct {
	disk DiskStatus
	// remedy says why no room can be made, and what to do about it.
	remedy string
}

// The remedies.
const (
	usualRemedy = "reading, deleting and recovering still work, so erase what is not needed (to purge it is not enough " +
		"while soft delete keeps it), or ask an admin to make room"
	protectedRemedy = "the deleted content that could make room is protected from early erasure, so erase what is not needed " +
		"(to purge it is not enough), or ask an admin to make room or to switch that protection off"
	pausedRemedy = "no room is made while erasure or blob collection is paused, so ask an admin to resume it"
	slowRemedy   = "room is being made, so try again shortly"
)

func refusalFor(status DiskStatus) *noRoom { return &noRoom{disk: status, remedy: usualRemedy} }

func (n *noRoom) Error() string {
	if n.disk.OutOfInodes() {
		return fmt.Sprintf("%v: the disk of the %s has too many files (inodes); %s", errs.DiskFull, n.disk.Use, n.remedy)
	}
	return fmt.Sprintf("%v: this would use the reserve on the disk of the %s; %s", errs.DiskFull, n.disk.Use, n.remedy)
}

func (n *noRoom) Unwrap() error { return errs.DiskFull }

// AdmitRows implements keymap.Disk.
func (r *reserve) AdmitRows() error { return r.admit(rowsEstimate) }

func (r *reserve) countTransfers(change int64) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.transfers += change
	if change > 0 {
		r.allowance -= transferClaim
	}
}

// shortage is what a disk lacks.
type shortage struct {
	keymap.Room
	scarce keymap.Scarce
	// capacity is the most content that the disk could hold.
	capacity int64
	// wanted is the bytes of blobs that it was measured for.
	wanted int64
}

// The margin is a fortieth of a disk's capacity, within these bounds. A disk is low when less than that is left for
// content, and early erasure then frees twice as much.
const (
	smallestMargin = 1 << 20
	largestMargin  = 512 << 20
)

func (d DiskStatus) capacity() int64 { return max(d.Size-d.Reserve, 0) }

// scarceOn says what lies on the same disk as one of the watched directories.
func (r *reserve) scarceOn(status DiskStatus) (scarce keymap.Scarce) {
	device := disk.Device(status.Dir)
	for _, other := range r.watched {
		if other.Dir == status.Dir || disk.Device(other.Dir) == device {
			scarce.BlobDir = scarce.BlobDir || other.Use == BlobDisk
			scarce.Database = scarce.Database || other.Use == DatabaseDisk
		}
	}
	return scarce
}

// shortages returns what each disk lacks that is low, or would be once the wanted bytes of blobs were written.
func (r *reserve) shortages(wanted int64) (all []shortage) {
	r.mutex.Lock()
	claimed := r.transfers * transferClaim
	r.mutex.Unlock()
	for _, status := range r.measure() {
		lack := shortage{capacity: status.capacity(), wanted: wanted}
		margin := min(max(lack.capacity/40, smallestMargin), largestMargin)
		room := status.Free - status.Reserve - claimed
		if status.Use == BlobDisk {
			room -= wanted
		}
		if room < margin {
			lack.Bytes = 2*margin - room
		}
		if status.Use == BlobDisk && status.LacksInodes(status.ReservedInodes*5/4) {
			lack.Files = status.ReservedInodes*3/2 - status.FreeInodes
		}
		if !lack.IsAny() {
			continue
		}
		lack.scarce = r.scarceOn(status)
		lack.scarce.Database = lack.scarce.Database && lack.Bytes > 0 // Deleting rows frees no inode.
		if !slices.ContainsFunc(all, func(s shortage) bool { return s.scarce == lack.scarce }) {
			all = append(all, lack)
		}
	}
	return all
}
