package storage

import (
	"context"
	"errors"
	"io"
	"math"
	"time"

	"cairn/storage/internal/keymap"
)

// This file lets a write that finds no room wait while room is made. None of it runs under the write path's locks.

// recheckRoomEvery is how often a waiting write looks whether there is room already.
const recheckRoomEvery = 100 * time.Millisecond

// await calls admit until it succeeds, and asks for cycles that make room for wanted bytes meanwhile. It returns
// admit's refusal once a cycle has found nothing to free, or the deadline has passed.
func (m *roomMaker) await(ctx context.Context, deadline time.Time, wanted int64, admit func() error) error {
	m.addWanted(wanted)
	defer m.addWanted(-wanted)
	var cycle *roomCycle
	var remedy string
	for {
		err := admit()
		var refusal *noRoom
		if !errors.As(err, &refusal) {
			return err
		}
		if remedy == "" && time.Now().After(deadline) {
			remedy = slowRemedy
		}
		if remedy != "" {
			refusal.remedy = remedy
			return refusal
		}
		if cycle == nil {
			cycle = m.nextCycle()
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(recheckRoomEvery):
		case <-cycle.done:
			remedy = cycle.remedy()
			cycle = nil
		}
	}
}

func (m *roomMaker) addWanted(bytes int64) {
	m.cycleMutex.Lock()
	defer m.cycleMutex.Unlock()
	m.wanted += bytes
}

// remedy returns what to tell a write that still finds no room, or "" if another cycle may help it.
func (r *roomCycle) remedy() string {
	switch {
	case r.err != nil:
		return usualRemedy
	case !r.isExhausted:
		return ""
	case r.isPaused:
		return pausedRemedy
	case r.isProtected:
		return protectedRemedy
	default:
		return usualRemedy
	}
}

// AwaitRows implements keymap.Disk.
func (m *roomMaker) AwaitRows(ctx context.Context, deadline time.Time) error {
	return m.await(ctx, deadline, rowsEstimate, m.AdmitRows)
}

// tooSmallFor returns the disk of the blobs if it lacks the room for a blob, and otherwise nil.
func (r *reserve) tooSmallFor(size int64) *DiskStatus {
	if size < transferClaim {
		return nil
	}
	for _, status := range r.measure() {
		if status.Use == BlobDisk && size > status.Room() {
			return &status
		}
	}
	return nil
}

// admitSize refuses a blob of known size that would not fit even after erasing all that may be erased, so that
// nothing is erased for it in vain. It takes no room and makes none: the bytes are counted as they come.
func (m *roomMaker) admitSize(ctx context.Context, size int64) error {
	status := m.tooSmallFor(size)
	if status == nil {
		return nil
	}
	m.noteRefusal()
	e, err := m.store.eraserForDisk(ctx, m.scarceOn(*status))
	if err != nil {
		return err
	}
	// Another write may be making room meanwhile. What is lacking is therefore measured again after each search.
	for searched := int64(math.MaxInt64); ; {
		lacking, err := m.lackingFor(ctx, size, e.scarce)
		if err != nil || lacking <= 0 {
			return err
		}
		if lacking >= searched {
			return m.refuseSize(ctx, e, *status)
		}
		if can, err := e.canFree(ctx, lacking); can || err != nil {
			return err
		}
		searched = lacking
	}
}

// lackingFor returns how many bytes a blob would still lack if all released content were collected.
func (m *roomMaker) lackingFor(ctx context.Context, size int64, scarce keymap.Scarce) (int64, error) {
	released, err := m.store.keymap.Uncollected(ctx, scarce)
	status := m.tooSmallFor(size)
	if err != nil || status == nil {
		return 0, err
	}
	return size - (status.Free - status.Reserve) - released.Bytes, nil
}

// refuseSize returns the refusal for a blob that early erasure cannot make room for. It returns nil if versions
// have come to the end of their period, since erasing those may be enough.
func (m *roomMaker) refuseSize(ctx context.Context, e *earlyEraser, status DiskStatus) error {
	if isDue, err := m.store.isErasureDue(ctx); isDue || err != nil {
		return err
	}
	refusal := refusalFor(status)
	if len(e.buckets) > 0 {
		refusal.remedy = protectedRemedy
	}
	return refusal
}

// Admit implements blob.Admission.
func (m *roomMaker) Admit(ctx context.Context, content io.Reader, size int64) (io.ReadCloser, error) {
	if err := m.admitSize(ctx, size); err != nil {
		return nil, err
	}
	m.countTransfers(1)
	return &transfer{ctx: ctx, content: content, room: m, size: max(size, announcedSize(content))}, nil
}

// transfer is a stream on its way to a blob store. When the disk reaches its reserve it waits for room, and fails
// if none can be made.
type transfer struct {
	ctx     context.Context //nolint:containedctx // a transfer lives within one call
	content io.Reader
	room    *roomMaker
	// size is 0 if it is unknown.
	size, read int64
}

func (t *transfer) Read(buffer []byte) (int, error) {
	n, err := t.content.Read(buffer)
	if t.room.admit(int64(n)) != nil {
		if refusal := t.awaitRoom(int64(n)); refusal != nil {
			return 0, refusal
		}
	}
	t.read += int64(n)
	return n, err
}

// awaitRoom waits until the next bytes fit. It asks for room for all the rest, or for a quarter more if it cannot
// know how much that is.
func (t *transfer) awaitRoom(next int64) error {
	rest := t.size - t.read
	if t.size == 0 {
		rest = t.read / 4
	}
	return t.room.await(t.ctx, time.Now().Add(keymap.RoomTimeout), max(rest, next), func() error { return t.room.admit(next) })
}

func (t *transfer) Close() error {
	t.room.countTransfers(-1)
	return nil
}
