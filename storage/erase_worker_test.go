package storage_test

import (
	"fmt"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
	"cairn/storage/storagetest/must"
)

const oneDay = 24 * time.Hour

// runFor lets time pass while the site is running.
func (f *fixture) runFor(length time.Duration) {
	for f.runDueWork(); length > 0; length -= 23 * time.Hour {
		f.clock.step(min(length, 23*time.Hour))
		f.runDueWork()
	}
}

func (f *fixture) erasureStatus() storage.ErasureStatus {
	return must.Get(f.ErasureStatus(f.t.Context(), operator))(f.t)
}

func TestTheWorkerErasesVersionsWhenTheirPeriodEnds(t *testing.T) {
	f := newFixtureWithBatch(t, 2)
	f.protect(storage.Protection{SoftDelete: time.Hour})
	for i := range 5 {
		key := fmt.Sprint("early-", i)
		f.delete(key, f.put(key, "12345"))
	}
	f.runFor(59 * time.Minute)
	f.delete("late", f.put("late", "x"))
	f.runFor(55 * time.Second)
	f.wantSoftDeleted(6)

	f.runFor(10 * time.Second) // This is too soon for the timer.
	f.wantSoftDeleted(1)
	if erased := f.erasureStatus().Erased[storage.PeriodEnded]; erased.Files != 5 || erased.Bytes != 25 {
		t.Errorf("the total is %+v", erased)
	}
}

func TestAPausedWorkerErasesNothingAndIsNoDowntime(t *testing.T) {
	f := newFixture(t)
	f.protect(storage.Protection{SoftDelete: time.Hour})
	f.delete("k", f.put("k", "x"))
	keys := must.Get(keymap.Open(t.Context(), f.db.DB, f.clock.now))(t)
	defer keys.Close()
	must.OK(t, f.OrderWorker(t.Context(), operator, storage.ErasureWorker, storage.PauseWorker))
	for range 3 {
		f.runFor(20 * time.Hour)
		must.OK(t, keys.NoteRunning(t.Context(), time.Second))
	}
	f.wantSoftDeleted(1)
	must.OK(t, f.OrderWorker(t.Context(), operator, storage.ErasureWorker, storage.ResumeWorker))
	f.runDueWork()
	f.wantSoftDeleted(0)
}

func TestADeletedBucketIsErasedWithItsLastVersion(t *testing.T) {
	f := newFixture(t)
	f.protect(storage.Protection{SoftDelete: 2 * time.Hour})
	f.delete("k", f.put("k", "x"))
	f.protect(storage.Protection{SoftDelete: time.Hour})
	id := f.deleteBucket()
	f.runFor(90 * time.Minute)
	must.Get(f.DeletedBucket(t.Context(), owner, id))(t)
	f.runFor(time.Hour)
	f.wantError(errorOf(f.DeletedBucket(t.Context(), owner, id)), errs.NoSuchDeletedBucket)
}

func TestAfterAGapNothingIsErasedByAgeUntilCairnHasRunForADay(t *testing.T) {
	f := newFixture(t)
	f.delete("k", f.put("k", "x"))
	f.runDueWork()
	f.clock.step(8 * oneDay)
	f.runDueWork()
	f.runFor(3 * oneDay) // Only the clock moves.
	f.wantSoftDeleted(1)

	// The database's clock says that a node last reported some hours ago, and each node says how long it has run.
	keys := must.Get(keymap.Open(t.Context(), f.db.DB, f.clock.now))(t)
	defer keys.Close()
	wantHoursLeft := func(sinceReport int, ran time.Duration, nodes int, want time.Duration) {
		t.Helper()
		f.sql(fmt.Sprintf(`UPDATE erasure SET counted_at = now() - interval '%d hours'`, sinceReport))
		for range nodes {
			must.OK(t, keys.NoteRunning(t.Context(), ran))
		}
		f.runWorker(storage.ErasureWorker)
		if left := f.erasureStatus().HoldLeft.Round(time.Hour); left != want {
			t.Errorf("the hold has %v left, want %v", left, want)
		}
	}
	wantHoursLeft(20, time.Second, 1, oneDay)
	wantHoursLeft(10, 10*time.Hour, 3, 14*time.Hour)
	f.clock.step(2 * oneDay)
	wantHoursLeft(48, 14*time.Hour, 1, oneDay)
	wantHoursLeft(23, 23*time.Hour, 1, time.Hour)
	f.wantSoftDeleted(1)
	wantHoursLeft(2, 2*time.Hour, 1, 0)
	f.wantSoftDeleted(0)
}
