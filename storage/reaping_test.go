package storage_test

import (
	"fmt"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/reaper"
	"cairn/storage/stats"
	"cairn/storage/storagetest/must"
	"cairn/storage/worker"
)

func (f *fixture) reapWith(policy history.Reaping) {
	must.OK(f.t, f.SetReaping(f.t.Context(), owner, bucket, policy))
}

func (f *fixture) deleteTimes(key string, times int) {
	deletions := make([]storage.Deletion, times)
	for i := range deletions {
		deletions[i].Key = key
	}
	for _, result := range f.DeleteMany(f.t.Context(), owner, bucket, deletions) {
		must.OK(f.t, result.Err)
	}
}

func (f *fixture) wantMarkers(want string) {
	f.t.Helper()
	overview := must.Get(f.Stats.Overview(f.t.Context(), stranger))(f.t)
	usage := overview.Usage
	if got := fmt.Sprintf("%d guarding, %d buried, %d lone, %d waiting", usage.Deleted, usage.Buried(), usage.Lone, overview.Waiting); got != want {
		f.t.Errorf("got %s, want %s", got, want)
	}
	if rows := f.count(`SELECT count(*) FROM versions WHERE is_marker`); int64(rows) != usage.Markers {
		f.t.Errorf("%d markers are stored, and %d counted", rows, usage.Markers)
	}
}

func (f *fixture) reaperStatus() worker.Status {
	return must.Get(f.Stats.Overview(f.t.Context(), stranger))(f.t).Workers[0]
}

func TestAPassTakesOldExtraneousMarkersAndMatchesItsPreview(t *testing.T) {
	f := newFixtureWithBatch(t, 3)
	f.reapWith(history.Reaping{Background: true, MinAge: time.Hour})
	f.put("deleted", "x")
	f.deleteTimes("deleted", 8)
	f.deleteTimes("never there", 4)
	f.deleteTimes("written since", 2)
	f.put("written since", "x")
	f.clock.step(2 * time.Hour)
	f.deleteTimes("young", 1)
	f.wantMarkers("1 guarding, 9 buried, 5 lone, 1 waiting")

	preview := must.Get(f.PreviewReaping(t.Context(), stranger, storage.ReapOptions{}, 0))(t)
	if want := (storage.BucketReapPreview{Name: bucket, Buried: 9, Lone: 4}); preview.Buckets[0] != want {
		t.Errorf("the preview is %+v", preview)
	}
	if reaped := must.Get(f.Reap(t.Context(), stranger, storage.ReapOptions{}))(t); reaped != preview.Markers {
		t.Errorf("reaped %d of %d", reaped, preview.Markers)
	}
	f.wantMarkers("1 guarding, 0 buried, 1 lone, 1 waiting")
	must.Get(f.Reap(t.Context(), stranger, storage.ReapOptions{MinAge: new(time.Duration(0))}))(t)
	f.wantMarkers("1 guarding, 0 buried, 0 lone, 0 waiting")
	f.wantError(errorOf(f.Reap(t.Context(), owner, storage.ReapOptions{})), errs.AccessDenied)
}

func TestWritesReapWhatTheTopThreeEntriesProve(t *testing.T) {
	f := newFixture(t)
	f.reapWith(history.Reaping{})
	f.put("k", "x")
	f.deleteTimes("k", 3)
	f.reapWith(history.Reaping{InBand: true})
	f.deleteTimes("never there", 1)
	f.wantMarkers("1 guarding, 2 buried, 0 lone, 0 waiting")
	f.put("k", "y")
	f.wantMarkers("0 guarding, 1 buried, 0 lone, 0 waiting")
	if flow := f.usage().Flow; flow != (stats.Flow{MarkersMade: 4, ReapedInBand: 3}) {
		t.Errorf("counted %+v", flow)
	}
}

func TestAnOwnerLearnsWhyEachMarkerStays(t *testing.T) {
	f := newFixture(t)
	f.reapWith(history.Reaping{Background: true, MinAge: time.Hour, Keep: 2})
	f.put("k", "x")
	f.deleteTimes("k", 1)
	f.clock.step(2 * time.Hour)
	f.deleteTimes("k", 3)
	why := func() (stays []history.Stay) {
		states, _, err := f.WhyMarkers(t.Context(), owner, bucket, "k")
		for _, state := range must.Get(states, err)(t) {
			stays = append(stays, state.Stay)
		}
		return stays
	}
	before := fmt.Sprint(why())
	f.clock.step(2 * time.Hour)
	must.Get(f.Reap(t.Context(), stranger, storage.ReapOptions{}))(t)
	if after := fmt.Sprint(why()); before != "[guarding kept young due]" || after != "[guarding kept]" {
		t.Errorf("got %s, then %s", before, after)
	}
}

func TestAPausedPassResumesOnAnotherNodeAndSparesLaterMarkers(t *testing.T) {
	f := newFixtureWithBatch(t, 2)
	f.reapWith(history.Reaping{Background: true})
	f.deleteTimes("k", 7)
	// The admin pauses while the first batch is being stored.
	f.sql(`CREATE FUNCTION pause() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
			INSERT INTO workers VALUES ('reaper', true) ON CONFLICT DO NOTHING; RETURN NULL; END $$;
		CREATE TRIGGER pause AFTER DELETE ON versions EXECUTE FUNCTION pause()`)
	must.OK(t, f.RunDueWork(t.Context()))
	must.OK(t, f.RunDueWork(t.Context()))
	if status := f.reaperStatus(); !status.Paused || status.Running || status.Current.Items != 2 || status.Current.Expected != 7 {
		t.Fatalf("got %+v, in %+v", status, status.Current)
	}
	f.deleteTimes("later", 1)
	other := f.anotherNode()
	must.OK(t, other.OrderWorker(t.Context(), stranger, reaper.Name, storage.ResumeWorker))
	must.OK(t, other.RunDueWork(t.Context()))
	if status := f.reaperStatus(); status.Current != nil || status.Last.Items != 7 || status.Failing() {
		t.Errorf("got %+v, after %+v", status, status.Last)
	}
	f.wantMarkers("0 guarding, 0 buried, 1 lone, 0 waiting")
}

func TestPassesStartOnTheTimerTheBacklogAndARequest(t *testing.T) {
	f := newFixtureWithBatch(t, 100)
	f.reapWith(history.Reaping{Background: true})
	want := func(trigger worker.Trigger, items int64) {
		t.Helper()
		must.OK(t, f.RunDueWork(t.Context()))
		if last := f.reaperStatus().Last; last.Trigger != trigger || last.Items != items {
			t.Errorf("the last pass is %+v, want %d on %s", last, items, trigger)
		}
	}
	want(worker.OnTimer, 0)
	f.deleteTimes("k", reapThreshold-1)
	want(worker.OnTimer, 0)
	f.deleteTimes("k", 1)
	want(worker.OnBacklog, reapThreshold)
	f.deleteTimes("k", 1)
	must.OK(t, f.OrderWorker(t.Context(), stranger, reaper.Name, storage.RunWorker))
	want(worker.OnRequest, 1)
	f.deleteTimes("k", 2)
	f.clock.step(storage.DefaultReapEvery)
	want(worker.OnTimer, 2)

	var total stats.Flow
	for _, period := range must.Get(f.Stats.Trend(t.Context(), stranger, time.Minute, 60))(t) {
		total.MarkersMade += period.Flow.MarkersMade
		total.ReapedInBackground += period.Flow.ReapedInBackground
	}
	if total != (stats.Flow{MarkersMade: reapThreshold + 3, ReapedInBackground: reapThreshold + 3}) {
		t.Errorf("the trend adds up to %+v", total)
	}
}
