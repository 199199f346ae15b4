package storage_test

import (
	"fmt"
	"slices"
	"testing"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/jobs"
	"cairn/storage/paging"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

func (f *fixture) putAll(keys ...string) {
	together(len(keys), func(i int) { f.put(keys[i], keys[i]) })
}

func (f *fixture) wantKeys(want ...string) {
	f.t.Helper()
	if got := f.keys(); !slices.Equal(got, want) {
		f.t.Errorf("the bucket holds %q, want %q", got, want)
	}
}

func TestUndoBringsBackOnlyWhatThatDeleteHid(t *testing.T) {
	f := newFixture(t)
	keys := []string{"logs/earlier", "logs/rewritten", "logs-old/a", "other"}
	for i := range paging.Max + 5 {
		keys = append(keys, fmt.Sprintf("logs/%04d", i))
	}
	f.putAll(keys...)
	f.delete("logs/earlier", "")
	outcome := f.runJob(recovery.Spec{Kind: recovery.Delete, Bucket: bucket, Folders: []string{"logs/", "logs/"}, Keys: []string{"other", "logs/0001"}})
	f.wantKeys("logs-old/a")
	f.put("logs/rewritten", "newer")
	undone := f.runJob(undoing(outcome))
	if outcome.Changed.Files != 1007 || undone.Changed.Files != 1006 {
		t.Errorf("deleted %+v and undeleted %+v", outcome, undone)
	}
	f.wantContent("logs/rewritten", "newer")
	f.wantError(errorOf(f.get("logs/earlier")), errs.NoSuchKey)
}

func TestDeletedFiltersByTheDeletionThatHidTheContent(t *testing.T) {
	f := newFixture(t)
	f.putAll("old", "new")
	f.delete("old", "")
	incident, robot := f.clock.now(), owner
	robot.KeyID = "ROBOT"
	f.DeleteMany(t.Context(), robot, bucket, []storage.Deletion{{Key: "old"}, {Key: "new"}, {Key: "never written"}})
	for filter, want := range map[storage.DeletionFilter][]string{
		{}: {"new", "old"}, {Since: incident}: {"new"}, {Until: incident}: {"old"},
		{By: "ROBOT"}: {"new"}, {By: "Owner"}: {"new", "old"}, {By: "nobody"}: nil,
	} {
		var got []string
		for _, item := range must.Get(f.Deleted(t.Context(), owner, storage.DeletedQuery{Bucket: bucket, Filter: filter}))(t).Items {
			got = append(got, item.Key)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%+v gave %q, want %q", filter, got, want)
		}
	}
}

func TestNothingIsDestroyedWithoutLeave(t *testing.T) {
	f := newFixture(t)
	f.putAll("a/kept")
	must.OK(t, f.SetVersioning(t.Context(), owner, bucket, history.Suspended))
	f.putAll("a/null", "b/null")
	if job := f.plan(on(recovery.Delete, "a/")); job.Work != (recovery.Tally{Files: 2, Bytes: 12}) || job.Plan[recovery.Destroys] != (recovery.Tally{Files: 1, Bytes: 6}) {
		t.Errorf("planned %+v", job)
	}
	for _, spec := range []recovery.Spec{on(recovery.Delete, "b/"), moving("a/", "b/")} {
		f.wantError(errorOf(f.Jobs.Start(t.Context(), owner, jobs.StartRequest{Bucket: bucket, Job: f.plan(spec).ID})), errs.WouldDestroy)
	}
	f.wantKeys("a/kept", "a/null", "b/null")
	f.runJob(moving("a/", "b/"))
	f.wantKeys("b/kept", "b/null")
	f.wantContent("b/null", "a/null")
}

func TestATransferOntoItsOwnSourcesIsRefusedWhole(t *testing.T) {
	f := newFixture(t)
	f.putAll("a/a/1", "a/a/a/1")
	for _, to := range []string{"a/", "a/a/", "a/a/deeper/"} {
		f.wantError(errorOf(f.tryJob(owner, moving("a/a/", to))), errs.InvalidArgument)
	}
	f.wantKeys("a/a/1", "a/a/a/1")
}

func TestASearchNarrowsAJobToWhatItFinds(t *testing.T) {
	f := newFixtureWithBatch(t, 2)
	f.put("in/", "")
	f.putAll("elsewhere.jpg", "in/A.JPG", "in/a.jpg.txt", "in/album.jpg/notes", "in/photos/kept.jpg", "in/sub/b.jpg")
	spec := moving("in/", "in/photos/")
	spec.Search, spec.ContentsOnly, spec.Except = "*.jpg", true, "in/photos/"
	f.runJob(spec)
	f.wantKeys("elsewhere.jpg", "in/", "in/a.jpg.txt", "in/photos/A.JPG", "in/photos/album.jpg/notes", "in/photos/kept.jpg", "in/photos/sub/b.jpg")

	// The name of the searched folder is no part of the match.
	deletion := on(recovery.Delete, "in/photos/")
	deletion.Search = "photos"
	f.wantItems(f.runJob(deletion), "")
	deletion = on(recovery.Delete, "in/")
	deletion.ContentsOnly = true
	f.runJob(deletion)
	f.wantKeys("elsewhere.jpg", "in/")

	deletion.Kind = recovery.Undelete
	f.wantError(errorOf(f.tryJob(owner, deletion)), errs.InvalidArgument)
}
