package storage_test

import (
	"fmt"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/expirer"
	"cairn/storage/expiry"
	"cairn/storage/history"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
	"cairn/storage/worker"
)

func (f *fixture) expireBy(rules ...expiry.Rule) {
	must.OK(f.t, f.SetExpiry(f.t.Context(), owner, bucket, rules))
}

func (f *fixture) expireAfter(wait time.Duration) {
	f.clock.step(wait)
	must.OK(f.t, f.OrderWorker(f.t.Context(), stranger, expirer.Name, storage.RunWorker))
	must.OK(f.t, f.RunDueWork(f.t.Context()))
	if last := f.expiryPass(); last.Error != "" {
		f.t.Fatal(last.Error)
	}
}

func (f *fixture) expiryPass() worker.Pass {
	return must.Get(f.Passes(f.t.Context(), stranger, expirer.Name, 0, 1))(f.t)[0]
}

func (f *fixture) previewExpiry() storage.ExpiryPreview {
	return must.Get(f.PreviewExpiry(f.t.Context(), owner, bucket, "", func(rules expiry.Rules) (expiry.Rules, error) { return rules, nil }))(f.t)
}

func (f *fixture) wantStored(versions, markers int64) {
	f.t.Helper()
	if usage := f.usage(); usage.Versions != versions || usage.Markers != markers {
		f.t.Errorf("%d versions and %d markers are stored, want %d and %d", usage.Versions, usage.Markers, versions, markers)
	}
}

func TestADeletedFileIsRecoverableUntilTheMidnightThatWasForecast(t *testing.T) {
	f := newFixture(t)
	f.put("k", "old")
	f.clock.step(100*expiry.Day + 10*time.Hour) // 11 April 2030, 10:00
	f.delete("k", "")
	f.expireBy(expiry.Rule{ID: "slow", NoncurrentDays: 9}, expiry.Rule{ID: "quick", NoncurrentDays: 3}, expiry.Rule{ID: "far", NoncurrentDays: expiry.MaxDays})
	want := expiry.Due{At: time.Date(2030, 4, 15, 0, 0, 0, 0, time.UTC), Rule: "quick"}
	deleted := must.Get(f.Deleted(t.Context(), owner, storage.DeletedQuery{Bucket: bucket}))(t).Files()
	listed := must.Get(f.RecoverableUntil(t.Context(), owner, bucket, deleted))(t)["k"]
	if shown := must.Get(f.Timeline(t.Context(), owner, storage.TimelineQuery{Bucket: bucket, Key: "k"}))(t).Items[1].Expires; listed != want || shown != want {
		t.Errorf("Deleted says %v and the timeline %v, want %v", listed, shown, want)
	}
	f.reapWith(history.Reaping{})
	f.expireAfter(want.At.Sub(f.clock.now()) - time.Minute)
	f.wantStored(1, 1)
	f.expireAfter(time.Minute)
	f.wantStored(0, 1)
	if logged := f.count(`SELECT count(*) FROM activity WHERE action = 'expire' AND destroyed IS NOT NULL
		AND actor = '{"name": "expiry rule quick", "job": "expiry"}'`); logged != 1 || f.expiryPass().Bytes != 3 {
		t.Errorf("%d purges are logged, in %+v", logged, f.expiryPass())
	}
}

func TestAnUndeleteStartsAFilesDaysAgainButNotItsDate(t *testing.T) {
	f := newFixture(t)
	f.put("aged", "x")
	f.put("dated", "x")
	f.expireBy(expiry.Rule{ID: "age", Filter: expiry.Filter{Prefix: "aged"}, CurrentDays: 2},
		expiry.Rule{ID: "date", Filter: expiry.Filter{Prefix: "dated"}, CurrentDate: time.Date(2030, 1, 2, 0, 0, 0, 0, time.UTC)})
	f.expireAfter(3 * expiry.Day)
	f.wantStored(2, 2)
	must.Get(storagetest.Undelete(t.Context(), f.Store, owner, bucket, "aged"))(t)
	must.Get(storagetest.Undelete(t.Context(), f.Store, owner, bucket, "dated"))(t)
	f.expireAfter(2 * expiry.Day)
	due := must.Get(f.ObjectExpiry(t.Context(), must.Get(f.Stat(t.Context(), owner, storage.Ref{Bucket: bucket, Key: "aged"}))(t)))(t)
	if got := fmt.Sprint(f.keys(), due.At.Day()); got != "[aged] 7" {
		t.Errorf("got %s", got)
	}
	f.expireAfter(expiry.Day)
	f.wantStored(2, 2)
}

func TestWithVersioningSuspendedARuleDestroysOnlyTheVersionThatItChose(t *testing.T) {
	f := newFixture(t)
	f.put("null on top", "kept")
	must.OK(t, f.SetVersioning(t.Context(), owner, bucket, history.Suspended))
	f.put("null on top", "goes")
	f.put("null below", "kept")
	must.OK(t, f.SetVersioning(t.Context(), owner, bucket, history.Enabled))
	f.put("null below", "hidden")
	must.OK(t, f.SetVersioning(t.Context(), owner, bucket, history.Suspended))
	f.expireBy(expiry.Rule{ID: "r", CurrentDays: 1})
	f.clock.step(2 * expiry.Day)
	if preview := f.previewExpiry(); preview.Destroyed.Count != 1 || preview.Destroyed.Examples[0].Key != "null on top" || preview.Hidden.Count != 1 {
		t.Errorf("the preview is %+v", preview)
	}
	f.expireAfter(0)
	f.wantStored(3, 2)
	if keys := f.keys(); len(keys) > 0 {
		t.Errorf("%q can still be read", keys)
	}
}

func TestRulesTakeLoneMarkersAndUploadsUnderTheirPrefixAlone(t *testing.T) {
	f := newFixtureWithBatch(t, 2)
	f.reapWith(history.Reaping{})
	f.put("tmp/guarded", "x")
	for _, key := range []string{"tmp/guarded", "tmp/lone", "aged/lone", "other"} {
		f.deleteTimes(key, 3)
		must.Get(f.StartUpload(t.Context(), owner, storage.NewUpload{Bucket: bucket, Key: key}))(t)
	}
	f.expireBy(expiry.Rule{ID: "tmp", Filter: expiry.Filter{Prefix: "tmp/"}, LoneMarkers: true, UploadDays: 1},
		expiry.Rule{ID: "aged", Filter: expiry.Filter{Prefix: "aged/"}, CurrentDays: 1},
		expiry.Rule{ID: "paused", Disabled: true, LoneMarkers: true, UploadDays: 1, NoncurrentDays: 1})
	f.expireAfter(expiry.Day)
	f.wantStored(1, 9)
	f.clock.step(expiry.Day)
	if preview := f.previewExpiry(); preview.Uploads.Count != 2 || preview.Markers.Count != 3 || !preview.MayDestroy() {
		t.Errorf("the preview is %+v", preview)
	}
	f.expireAfter(0)
	f.wantStored(1, 6)
	if left := f.count(`SELECT count(*) FROM uploads WHERE key NOT LIKE 'tmp/%'`); left != 2 || f.count(`SELECT count(*) FROM uploads`) != 2 {
		t.Errorf("%d other uploads are left", left)
	}
}

func TestAPausedExpiryResumesWithinAKeyOnAnotherNode(t *testing.T) {
	f := newFixtureWithBatch(t, 3)
	for i := range 9 {
		f.put("k", fmt.Sprint(i))
	}
	f.expireBy(expiry.Rule{ID: "r", NoncurrentDays: 1, Keep: 3})
	f.sql(`CREATE FUNCTION pause() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
			UPDATE workers SET paused = true WHERE name = 'expiry'; RETURN NULL; END $$;
		CREATE TRIGGER pause AFTER DELETE ON versions EXECUTE FUNCTION pause()`)
	f.expireAfter(2 * expiry.Day)
	f.wantStored(7, 0)
	f.sql(`DROP TRIGGER pause ON versions`)
	other := f.anotherNode()
	must.OK(t, other.OrderWorker(t.Context(), stranger, expirer.Name, storage.ResumeWorker))
	must.OK(t, other.RunDueWork(t.Context()))
	f.wantStored(4, 0)
	if pass := f.expiryPass(); pass.Items != 5 || pass.Finished == nil {
		t.Errorf("got %+v", pass)
	}
}

func TestRulesAndMFADeleteExcludeEachOther(t *testing.T) {
	f, proven := newFixture(t), owner
	proven.SecondFactor = true
	rules := expiry.Rules{{ID: "r", NoncurrentDays: 1}}
	f.expireBy(rules...)
	f.wantError(f.SetMFADelete(t.Context(), proven, bucket, true, ""), errs.RulesWithMFADelete)
	f.expireBy()
	must.OK(t, f.SetMFADelete(t.Context(), proven, bucket, true, ""))
	f.wantError(f.SetExpiry(t.Context(), proven, bucket, rules), errs.RulesWithMFADelete)
	proven.Limits = access.Limits{CannotDestroy: true}
	f.wantError(f.SetExpiry(t.Context(), proven, bucket, rules), errs.AccessDenied)
	f.wantError(errorOf(f.PreviewExpiry(t.Context(), stranger, bucket, "", nil)), errs.AccessDenied)
}
