package storage_test

import (
	"fmt"
	"sync"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/activity"
	"cairn/storage/burst"
	"cairn/storage/errs"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

// fill writes site/0 to site/59, an hour and more ago.
func (f *fixture) fill() *fixture {
	f.rewrite(owner, 0, 60, "the original")
	f.clock.step(2 * time.Hour)
	return f
}

func (f *fixture) rewrite(actor access.Actor, from, to int, content string) {
	for i := from; i < to; i++ {
		f.timedPut(actor, fmt.Sprint("site/", i), content)
	}
}

func (f *fixture) wipe(actor access.Actor, from, to int) {
	var deletions []storage.Deletion
	for i := from; i < to; i++ {
		deletions = append(deletions, storage.Deletion{Key: fmt.Sprint("site/", i)})
	}
	for _, result := range f.DeleteMany(f.t.Context(), actor, bucket, deletions) {
		must.OK(f.t, result.Err)
	}
}

// bursts runs passes as three nodes would, and returns the bursts that want attention.
func (f *fixture) bursts() []burst.Burst {
	f.clock.step(time.Minute)
	var nodes sync.WaitGroup
	for range 3 {
		nodes.Go(func() { must.Get(f.Activity.DetectBursts(f.t.Context()))(f.t) })
	}
	nodes.Wait()
	return must.Get(f.Activity.Bursts(f.t.Context(), owner, bucket, activity.BurstQuery{Open: true}))(f.t).Items
}

func (f *fixture) wantBurst(want string) burst.Burst {
	f.t.Helper()
	found := f.bursts()
	if len(found) != 1 || found[0].Sentence() != want {
		f.t.Fatalf("the bursts are %+v, want only %q", found, want)
	}
	return found[0]
}

func (f *fixture) wantNoBurst() {
	f.t.Helper()
	if found := f.bursts(); len(found) > 0 {
		f.t.Fatalf("there is a burst: %+v", found)
	}
}

func TestAWreckIsOneBurstFromItsFirstChangeToItsLast(t *testing.T) {
	f := newFixture(t).fill()
	first := f.timedPut(deployKey, "site/junk/first", "junk")
	f.wipe(deployKey, 0, 12)
	f.wantNoBurst()
	f.rewrite(deployKey, 12, 30, "junk")
	f.timedPut(owner, "notes", "a colleague's edit")
	f.wantBurst("access key DEPLOY of owner deleted 12 files, overwrote 18 and added 1 under site/")
	last := f.timedPut(deployKey, "README", "junk")
	f.clock.step(time.Hour)
	f.timedPut(deployKey, "later", "other work")
	if b := f.wantBurst("access key DEPLOY of owner deleted 12 files, overwrote 18 and added 2"); !b.First.Equal(first) || !b.Last.Equal(last) {
		t.Errorf("the burst is from %v to %v, want %v to %v", b.First, b.Last, first, last)
	}
	var charted burst.Counts
	for _, changes := range must.Get(f.Activity.ChangesOverTime(t.Context(), owner, bucket, 30*time.Minute, 5))(t)[:3] {
		charted = burst.Counts{Created: charted.Created + changes.Created, Overwritten: charted.Overwritten + changes.Overwritten, Deleted: charted.Deleted + changes.Deleted}
	}
	if want := (burst.Counts{Created: 3, Overwritten: 18, Deleted: 12}); charted != want {
		t.Errorf("the chart has %+v, want %+v", charted, want)
	}
}

func TestABurstLeavesOutTheUploadJustBeforeIt(t *testing.T) {
	f := newFixture(t)
	f.rewrite(deployKey, 0, 60, "the original")
	f.wipe(deployKey, 0, 40)
	f.wantBurst("access key DEPLOY of owner deleted 40 files under site/")
}

func TestSteadyWorkRaisesNoBurst(t *testing.T) {
	for _, versioned := range []bool{true, false} {
		t.Run(fmt.Sprint("versioned ", versioned), func(t *testing.T) {
			f := newFixture(t)
			must.OK(t, f.DeleteBucket(t.Context(), owner, bucket))
			must.Get(f.CreateBucket(t.Context(), owner, storage.NewBucket{Name: bucket, Versioned: versioned}))(t)
			for round := range 3 {
				f.rewrite(deployKey, 0, 25, fmt.Sprint("report ", round))
				for i := range 25 {
					f.timedPut(deployKey, fmt.Sprint("locks/", round, i), "lock")
					f.deleteBy(deployKey, fmt.Sprint("locks/", round, i))
				}
				f.wantNoBurst()
				f.clock.step(3 * time.Minute)
			}
			f.rewrite(owner, 0, 25, "report 9")
			f.wantBurst("owner overwrote 25 files under site/")
		})
	}
}

func TestRowsThatCommitLateJoinTheirBurst(t *testing.T) {
	f := newFixture(t).fill()
	first := f.timedPut(deployKey, "site/0", "junk")
	f.wipe(deployKey, 1, 40)
	f.sql(`CREATE TABLE late AS WITH held AS (DELETE FROM activity WHERE actor ? 'key' AND key IN ('site/0', 'site/7') RETURNING *) SELECT * FROM held`)
	f.wantBurst("access key DEPLOY of owner deleted 38 files under site/")
	f.sql(`INSERT INTO activity SELECT * FROM late`)
	f.clock.step(5 * time.Minute)
	if b := f.wantBurst("access key DEPLOY of owner deleted 39 files and overwrote 1 under site/"); !b.First.Equal(first) {
		t.Errorf("the burst begins at %v, want %v", b.First, first)
	}
}

func TestBurstsAreFoundAfterTheClockStepsBack(t *testing.T) {
	f := newFixture(t).fill()
	f.wantNoBurst()
	f.clock.step(-time.Hour)
	f.wipe(deployKey, 0, 40)
	f.wantBurst("access key DEPLOY of owner deleted 40 files under site/")
}

func TestADismissedBurstReturnsWhenItGrows(t *testing.T) {
	f := newFixture(t).fill()
	f.wipe(deployKey, 0, 30)
	b := f.wantBurst("access key DEPLOY of owner deleted 30 files under site/")
	must.OK(t, f.Activity.DismissBurst(t.Context(), owner, bucket, b.ID, true))
	f.wipe(deployKey, 30, 32)
	f.wantNoBurst()
	f.wipe(deployKey, 32, 60)
	f.wantBurst("access key DEPLOY of owner deleted 60 files under site/")
	f.runJob(on(recovery.Undelete, ""))
	if b := f.bursts()[0]; b.Restored != 60 {
		t.Errorf("%d files count as brought back, want 60", b.Restored)
	}
	f.wantError(f.Activity.DismissBurst(t.Context(), owner, bucket, "other", true), errs.NoSuchBurst)
}

func TestANightlyJobStopsRaisingNotices(t *testing.T) {
	f := newFixture(t).fill()
	for night, want := range []int{1, 2, 2} {
		f.rewrite(deployKey, 0, 30, "export")
		if open := f.bursts(); len(open) != want {
			t.Fatalf("after night %d there are %d notices, want %d", night+1, len(open), want)
		}
		f.clock.step(24 * time.Hour)
	}
	newest := must.Get(f.Activity.Bursts(t.Context(), owner, bucket, activity.BurstQuery{Limit: 1}))(t)
	if older := must.Get(f.Activity.Bursts(t.Context(), owner, bucket, activity.BurstQuery{After: newest.Next}))(t); !newest.Items[0].Usual || len(older.Items) != 2 {
		t.Errorf("the bursts are %+v and then %+v, want a usual one and then two", newest, older)
	}
}

func TestRecoveryAndCairnsOwnWorkRaiseNoBurst(t *testing.T) {
	f := newFixture(t).fill()
	inJob := func(id string) access.Actor { return access.Actor{UserID: owner.UserID, Name: owner.Name, Job: id} }
	f.wipe(inJob("rollback-abc"), 0, 20)
	f.wipe(access.Actor{Name: "expiry rule logs", Operator: true}, 20, 40)
	f.wantNoBurst()
	f.wipe(inJob("delete-abc"), 40, 60)
	f.wantBurst("owner deleted 20 files under site/")
}

func TestRollingBackToJustBeforeABurstUndoesAllOfItAndRaisesNoOther(t *testing.T) {
	f := newFixture(t).fill()
	f.rewrite(deployKey, 60, 65, "junk")
	f.wipe(deployKey, 0, 10)
	f.rewrite(deployKey, 10, 40, "junk")
	const wreck = "access key DEPLOY of owner deleted 10 files, overwrote 30 and added 5 under site/"
	b := f.wantBurst(wreck)
	f.runJob(recovery.Spec{Kind: recovery.Rollback, Bucket: bucket, Folders: []string{b.Folder}, By: b.By.KeyID, To: b.First.Add(-time.Microsecond)})
	f.wantContent("site/0", "the original")
	f.wantContent("site/39", "the original")
	if restored, files := f.wantBurst(wreck).Restored, len(f.keys()); restored != 40 || files != 60 {
		t.Errorf("%d files count as brought back and %d exist, want 40 and 60", restored, files)
	}
}
