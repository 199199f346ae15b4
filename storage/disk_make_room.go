package storage

import (
	"context"
	"sync"
	"time"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/compact"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/panics"
	"cairn/storage/recovery"
	"cairn/storage/worker"
)

// This file makes room on a disk that runs low. It does so in cycles, one at a time on all nodes together. A cycle
// erases as much as is lacking and collects it, and ends only when the disk shows the result. So the next cycle
// cannot erase for the same lack again.

const (
	// churnWithin is how soon after a cycle writes must be waiting again for the next cycle to free more.
	churnWithin = 2 * noticeTransfers
	// longestRest bounds the pause after a cycle that found nothing to free.
	longestRest = 2 * time.Second
)

// roomMaker runs the cycles for this node's disks.
type roomMaker struct {
	*reserve
	store *Store

	ctx     context.Context //nolint:containedctx // a cycle serves many writes, and ends only with the store
	cancel  context.CancelFunc
	running sync.WaitGroup

	cycleMutex sync.Mutex
	// next is the cycle that has been asked for and has not begun, or nil.
	next *roomCycle
	// wanted adds up the bytes that writes are waiting for.
	wanted int64
	// stuck is the released content that the last collection left, because downloads were reading it.
	stuck map[keymap.Scarce]keymap.Room

	// inCycle is held during a cycle, and guards the fields below.
	inCycle sync.Mutex
	// lastEnded is when a cycle last freed something, and lastFreed the most that one has since writes began to wait.
	lastFreed int64
	lastEnded time.Time
}

// roomCycle is one cycle. Its other fields can be read once done is closed.
type roomCycle struct {
	done   chan struct{}
	erased recovery.Tally
	// isExhausted is true if room was lacking and none could be made. isPaused and isProtected say why.
	isExhausted, isPaused, isProtected bool
	err                                error
}

func newRoomMaker(ctx context.Context, s *Store) *roomMaker {
	m := &roomMaker{reserve: s.reserve, store: s, stuck: map[keymap.Scarce]keymap.Room{}}
	m.ctx, m.cancel = context.WithCancel(context.WithoutCancel(ctx))
	return m
}

func (m *roomMaker) close() {
	m.cycleMutex.Lock()
	m.cancel()
	m.cycleMutex.Unlock()
	m.running.Wait()
}

// nextCycle returns a cycle that has not begun yet, and so will see all that has happened until now.
func (m *roomMaker) nextCycle() *roomCycle {
	m.cycleMutex.Lock()
	defer m.cycleMutex.Unlock()
	if m.next != nil {
		return m.next
	}
	cycle := &roomCycle{done: make(chan struct{}), err: m.ctx.Err()}
	if cycle.err != nil {
		close(cycle.done)
		return cycle
	}
	m.next = cycle
	m.running.Go(func() { m.runCycle(m.ctx, cycle) })
	return cycle
}

func (m *roomMaker) runCycle(ctx context.Context, cycle *roomCycle) {
	m.inCycle.Lock()
	defer m.inCycle.Unlock()
	m.cycleMutex.Lock()
	m.next = nil
	m.cycleMutex.Unlock()

	began := time.Now()
	cycle.err = panics.Catch(ctx, "making room", func() error {
		return worker.WithLock(ctx, m.db.DB, "room", func() error { return m.makeRoom(ctx, cycle) })
	})
	close(cycle.done)
	if cycle.err != nil && ctx.Err() == nil {
		m.store.log.WarnContext(ctx, "cannot make room on the disk", "error", cycle.err)
	}
	// Clients that keep trying on a full disk must not keep the database searching.
	if cycle.isExhausted || cycle.err != nil {
		select {
		case <-ctx.Done():
		case <-time.After(min(3*time.Since(began), longestRest)):
		}
	}
}

// makeIfLow runs a cycle if a disk is low, and returns what that erased.
func (m *roomMaker) makeIfLow(ctx context.Context) (recovery.Tally, error) {
	for _, lack := range m.shortages(0) {
		should, err := m.shouldEraseFor(ctx, lack)
		if err != nil {
			return recovery.Tally{}, err
		}
		if !should {
			continue
		}
		cycle := m.nextCycle()
		select {
		case <-cycle.done:
			return cycle.erased, cycle.err
		case <-ctx.Done():
			return recovery.Tally{}, ctx.Err()
		}
	}
	return recovery.Tally{}, nil
}

// shouldEraseFor reports whether collecting would not make up for a shortage, and something may be erased.
func (m *roomMaker) shouldEraseFor(ctx context.Context, lack shortage) (bool, error) {
	needed, err := m.afterCollection(ctx, lack)
	if err != nil || !needed.IsAny() {
		return false, err
	}
	if paused, err := m.store.runner.IsPaused(ctx, collectorName); paused || err != nil {
		return false, err
	}
	e, err := m.store.eraserForDisk(ctx, lack.scarce)
	if err != nil {
		return false, err
	}
	return e.canFree(ctx, 1)
}

// afterCollection returns what a disk would still lack if all released content were collected. It measures the
// disk again, and last, so that what a collector removes meanwhile is not missed.
func (m *roomMaker) afterCollection(ctx context.Context, lack shortage) (keymap.Room, error) {
	released, err := m.store.keymap.Uncollected(ctx, lack.scarce)
	if err != nil {
		return keymap.Room{}, err
	}
	m.cycleMutex.Lock()
	stuck := m.stuck[lack.scarce]
	m.cycleMutex.Unlock()
	for _, now := range m.shortages(lack.wanted) {
		if now.scarce == lack.scarce {
			return keymap.Room{
				Bytes: now.Bytes - max(released.Bytes-stuck.Bytes, 0),
				Files: now.Files - max(released.Files-stuck.Files, 0),
			}, nil
		}
	}
	return keymap.Room{}, nil
}

// makeRoom does the work of a cycle.
func (m *roomMaker) makeRoom(ctx context.Context, cycle *roomCycle) error {
	m.cycleMutex.Lock()
	wanted := m.wanted
	m.cycleMutex.Unlock()
	shortages := m.shortages(wanted)
	if len(shortages) == 0 {
		return nil
	}
	cycle.isExhausted = true
	// Erasing would free nothing without the collector.
	paused, err := m.store.runner.IsPaused(ctx, collectorName)
	if paused || err != nil {
		cycle.isPaused = paused
		return err
	}
	if cycle.isPaused, err = m.store.runner.IsPaused(ctx, ErasureWorker); err != nil {
		return err
	}
	for _, lack := range shortages {
		if err := m.relieve(ctx, cycle, lack); err != nil {
			return err
		}
	}
	return nil
}

// relieve erases and collects for one disk.
func (m *roomMaker) relieve(ctx context.Context, cycle *roomCycle, lack shortage) error {
	e, err := m.store.eraserForDisk(ctx, lack.scarce)
	if err != nil {
		return err
	}
	// Each cycle stops writes for some seconds. So while they use up at once what a cycle has freed, each cycle
	// frees twice as much as the last, if versions that were short-lived can give that.
	if time.Since(m.lastEnded) > churnWithin || !m.refusedWithin(churnWithin) {
		m.lastFreed = 0
	}
	e.spare = min(2*m.lastFreed, lack.capacity/2)
	var erased recovery.Tally
	if !cycle.isPaused {
		erased, err = m.erase(ctx, e, lack)
		cycle.erased = cycle.erased.Plus(erased)
		if err != nil {
			return err
		}
	}
	freed, err := m.collect(ctx, lack.scarce)
	if err != nil {
		return err
	}
	if erased.Files == 0 && freed.Bytes == 0 {
		cycle.isExhausted = cycle.isExhausted && (cycle.isPaused || e.needed.IsAny())
		cycle.isProtected = len(e.buckets) > 0
		return nil
	}
	cycle.isExhausted = false
	// What was freed in the database reaches the disk only by compaction.
	mostlyRows := e.inDatabase > e.freed/2 || freed.Blobs > 0 && freed.Bytes <= freed.Blobs*blob.RowLimit
	if lack.scarce.Database && (mostlyRows || !lack.scarce.BlobDir) {
		err = worker.WithLock(ctx, m.db.DB, compactionLock, func() error { return compact.Shrink(ctx, m.db.DB, m.db.MakeRoom) })
	}
	m.lastFreed = max(m.lastFreed, e.freed)
	m.lastEnded = time.Now()
	return err
}

// erase takes what has come to the end of its period, and erases early only if that is not enough.
func (m *roomMaker) erase(ctx context.Context, e *earlyEraser, lack shortage) (byAge recovery.Tally, err error) {
	isEnough := false
	err = m.store.eraseByAge(ctx, func(erased recovery.Tally) (goOn bool, err error) {
		byAge = byAge.Plus(erased)
		isEnough = byAge.Bytes >= lack.Bytes && byAge.Files >= max(lack.Files, 1)
		return !isEnough, nil
	})
	if err != nil || isEnough {
		return byAge, err
	}
	if e.needed, err = m.afterCollection(ctx, lack); err != nil {
		return byAge, err
	}
	err = e.run(ctx)
	return byAge.Plus(e.erased), err
}

// collect collects all released content, if some of that would relieve the disk.
func (m *roomMaker) collect(ctx context.Context, scarce keymap.Scarce) (Collected, error) {
	keys := m.store.keymap
	before, err := keys.Uncollected(ctx, scarce)
	if err != nil || !before.IsAny() {
		return Collected{}, err
	}
	usage, err := keys.TotalUsage(ctx)
	if err != nil {
		return Collected{}, err
	}
	c := collection{store: m.store}
	if err := c.runEarly(ctx, keymap.Garbage{}); err != nil {
		return c.freed, err
	}
	// The collector worker may have taken some of it meanwhile.
	usageAfter, err := keys.TotalUsage(ctx)
	if err != nil {
		return c.freed, err
	}
	c.freed.Bytes = usageAfter.Flow.Since(usage.Flow).BytesFreed
	after, err := keys.Uncollected(ctx, scarce)
	m.cycleMutex.Lock()
	defer m.cycleMutex.Unlock()
	m.stuck[scarce] = keymap.Room{}
	if left := before.Bytes - c.freed.Bytes; left > 0 {
		m.stuck[scarce] = keymap.Room{Bytes: min(left, after.Bytes), Files: after.Files}
	}
	return c.freed, err
}
