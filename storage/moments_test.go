package storage_test

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/activity"
	"cairn/storage/errs"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

// wantMoments reads every page, two moments at a time.
func (f *fixture) wantMoments(actor access.Actor, query activity.MomentQuery, want ...string) (all []activity.Moment) {
	f.t.Helper()
	query.Bucket, query.Limit = bucket, 2
	var got []string
	for {
		page := must.Get(f.Activity.Moments(f.t.Context(), actor, query))(f.t)
		for _, m := range page.Items {
			text := fmt.Sprintf("%s %s %d %s", m.By.Name, m.Kind, m.Changes, m.Key)
			if m.ReachesOutside {
				text += "and outside"
			}
			got = append(got, text)
		}
		all = append(all, page.Items...)
		query.Before = page.Older
		if page.Older.IsZero() {
			break
		}
	}
	if !slices.Equal(got, want) {
		f.t.Fatalf("the moments are\n%q, want\n%q", got, want)
	}
	return all
}

func TestMomentsSayWhoDidWhatInAFolder(t *testing.T) {
	f := newFixture(t)
	for _, key := range []string{"docs/a", "docs/deep/b", "docs-old/c", "docs/a", "docs/a"} {
		f.put(key, "text")
	}
	f.clock.step(time.Hour)
	f.put("docs/deep/b", "later")
	f.runJob(on(recovery.Delete, "docs/"))
	f.runJob(on(recovery.Undelete, "docs/deep/"))
	f.runJob(recovery.Spec{Kind: recovery.Move, Bucket: bucket, Keys: []string{"docs-old/c"}, From: "docs-old/", ToBucket: bucket, Into: "docs/"})

	moments := f.wantMoments(owner, activity.MomentQuery{Folder: "docs/"}, "owner moved 1 docs/c", "owner undeleted 1 docs/deep/b",
		"owner deleted 2 ", "owner updated 1 docs/deep/b", "owner updated 1 docs/a", "owner updated 1 docs/a", "owner added 2 ")
	f.wantMoments(owner, activity.MomentQuery{Key: "docs/deep"})
	f.wantMoments(owner, activity.MomentQuery{Key: "docs-old/c"}, "owner moved 1 docs-old/c", "owner added 1 docs-old/c")

	deletion := moments[2]
	for at, want := range map[time.Time]int{deletion.First.Add(-time.Microsecond): 2, deletion.Last: 0} {
		if got := must.Get(f.List(t.Context(), owner, storage.ListQuery{Bucket: bucket, Prefix: "docs/", AsOf: at}))(t).Items; len(got) != want {
			t.Errorf("at %s the folder holds %d files, want %d", at, len(got), want)
		}
	}
}

func TestMomentsKeepWhatWasPurgedFromAViewer(t *testing.T) {
	f := newFixture(t)
	f.wantError(errorOf(f.Activity.Moments(t.Context(), stranger, activity.MomentQuery{Bucket: bucket})), errs.AccessDenied)
	f.grant(to(stranger, access.CanRead))
	f.put("plain", "text")
	f.delete("secret", f.put("secret", "text"))
	f.wantMoments(owner, activity.MomentQuery{}, "owner purged 1 secret", "owner added 2 ")
	f.wantMoments(stranger, activity.MomentQuery{}, "owner added 1 plain")
}

func TestALargeFoldersMomentsComeFromTheLog(t *testing.T) {
	f := newFixture(t)
	f.grant(to(stranger, access.CanRead))
	// Each delete of a missing key leaves a marker, which makes the folder large and fills more than a page of the log.
	f.put("site/first", "text")
	for range 6 {
		f.wipe(owner, 0, 900)
	}
	f.clock.step(time.Hour)
	f.put("site/plain", "text")
	f.delete("site/secret", f.put("site/secret", "text"))
	f.put("zoo", "text")
	f.clock.step(time.Hour)
	f.deleteBy(owner, "site/plain")
	f.clock.step(time.Hour)
	f.runJob(recovery.Spec{Kind: recovery.Move, Bucket: bucket, Keys: []string{"site/first"}, From: "site/", ToBucket: bucket, Into: "zoo/"})
	f.bursts()

	if !must.Get(f.Activity.Moments(t.Context(), owner, activity.MomentQuery{Bucket: bucket, Folder: "site/"}))(t).FromLog {
		t.Fatal("the folder is not large enough for this test")
	}
	f.wantMoments(owner, activity.MomentQuery{Folder: "site/"},
		"owner moved 1 site/first", "owner deleted 1 site/plain", "owner purged 1 site/secret", "owner added 3 and outside", "owner added 1 site/first")
	f.wantMoments(stranger, activity.MomentQuery{Folder: "site/"},
		"owner moved 1 site/first", "owner deleted 1 site/plain", "owner added 1 site/plain", "owner added 1 site/first")
}
