package storage

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
	"cairn/storage/worker"
)

// This file has the erasure worker. It erases what has come to the end of its period, and starts early erasure
// before any write has to wait for it.

// ErasureWorker is the name of the worker.
const ErasureWorker = "erasure"

// erasureWeight is high, because erasing and collecting run side by side.
const erasureWeight keymap.Weight = 2

var erasureActor = access.Actor{Name: ErasureWorker, Operator: true}

func (s *Store) erasureWorker() worker.Worker {
	// Looking for something to erase early may mean passing over much that is protected.
	var lacksRoom costly[bool]
	return worker.Worker{
		Name: ErasureWorker, Title: "Erasure", Unit: "version", Every: time.Minute, Run: s.eraseInPass,
		Urgent: func(ctx context.Context, _ *worker.Pass) (bool, error) {
			if isDue, err := s.isErasureDue(ctx); isDue || err != nil {
				return isDue, err
			}
			urgent, err := lacksRoom.get(func() (bool, error) { return s.shouldEraseEarly(ctx) })
			if urgent {
				lacksRoom.forget()
			}
			return urgent, err
		},
	}
}

func (s *Store) isErasureDue(ctx context.Context) (bool, error) {
	state, err := s.keymap.ErasureState(ctx)
	if err != nil || state.IsHeld() {
		return false, err
	}
	ranges, err := s.keymap.DueRanges(ctx, state.Now)
	if err != nil || len(ranges) > 0 {
		return len(ranges) > 0, err
	}
	buckets, err := s.keymap.DueBuckets(ctx, state.Now)
	return len(buckets) > 0, err
}

// shouldEraseEarly reports whether a disk or a quota lacks room, and has something that may be erased for it.
func (s *Store) shouldEraseEarly(ctx context.Context) (bool, error) {
	for _, lack := range s.reserve.shortages(0) {
		if can, err := s.room.shouldEraseFor(ctx, lack); can || err != nil {
			return can, err
		}
	}
	buckets, err := s.keymap.BucketsOverQuota(ctx)
	if err != nil {
		return false, err
	}
	for _, bucket := range buckets {
		e, err := s.eraserForQuota(ctx, bucket)
		if err != nil {
			return false, err
		}
		if can, err := e.canFree(ctx, 1); can || err != nil {
			return can, err
		}
	}
	return false, nil
}

// eraseInPass is one pass of the worker. It keeps no state, since what it has erased is no longer there to find.
func (s *Store) eraseInPass(ctx context.Context, pass *worker.Pass) error {
	s.reserve.MakeRoom(ctx)
	if err := s.keymap.NoteRunning(ctx, 0); err != nil {
		return err
	}
	count := func(erased recovery.Tally) (goOn bool, err error) {
		pass.Items += erased.Files
		pass.Bytes += erased.Bytes
		return true, pass.Save(ctx, nil)
	}
	if err := s.eraseByAge(ctx, count); err != nil {
		return err
	}
	buckets, err := s.keymap.BucketsOverQuota(ctx)
	if err != nil {
		return err
	}
	for _, bucket := range buckets {
		erased, _, err := s.eraseForQuota(ctx, bucket.Name)
		if err != nil {
			return err
		}
		if _, err := count(erased); err != nil {
			return err
		}
	}
	erased, err := s.room.makeIfLow(ctx)
	pass.Items += erased.Files
	pass.Bytes += erased.Bytes
	return err
}

// eraseByAge erases the versions whose period has ended, and then the deleted buckets. It calls count after each
// batch, and stops if that says so.
func (s *Store) eraseByAge(ctx context.Context, count func(recovery.Tally) (goOn bool, err error)) error {
	state, err := s.keymap.ErasureState(ctx)
	if err != nil || state.IsHeld() {
		return err
	}
	ranges, err := s.keymap.DueRanges(ctx, state.Now)
	if err != nil {
		return err
	}
	// The buckets take turns, so that a large one does not keep the others waiting.
	for len(ranges) > 0 {
		due := ranges[0]
		ranges = ranges[1:]
		var erased recovery.Tally
		err := s.keymap.Paced(ctx, erasureWeight, func() (err error) {
			s.reserve.MakeRoom(ctx)
			erased, err = s.keymap.EraseDue(ctx, &due, s.batch)
			return err
		})
		if err != nil {
			return err
		}
		if goOn, err := count(erased); !goOn || err != nil {
			return err
		}
		if erased.Files == int64(s.batch) {
			ranges = append(ranges, due)
		}
	}
	return s.eraseDueBuckets(ctx, state.Now)
}

func (s *Store) eraseDueBuckets(ctx context.Context, by time.Time) error {
	buckets, err := s.keymap.DueBuckets(ctx, by)
	if err != nil {
		return err
	}
	for _, id := range buckets {
		if err := s.keymap.EraseDueBucket(ctx, id, by); err != nil {
			return err
		}
	}
	return nil
}

// reportRunningEvery is how often each node says that it is running.
const reportRunningEvery = 10 * time.Second

// keepReportingRunning lets the site tell running time from downtime and from a jump of the clock. It is no part
// of the worker, since the site is also running while that is paused.
func (s *Store) keepReportingRunning(ctx context.Context) {
	last := time.Now()
	failing := false
	report := func() {
		// A process that was stopped by a signal has not been running meanwhile.
		ran := min(time.Since(last), 2*reportRunningEvery)
		last = time.Now()
		err := s.keymap.NoteRunning(ctx, ran)
		if err != nil && !failing && ctx.Err() == nil {
			s.log.WarnContext(ctx, "cannot record that Cairn is running", "error", err)
		}
		failing = err != nil
	}
	report()
	worker.Repeat(ctx, reportRunningEvery, report)
}
