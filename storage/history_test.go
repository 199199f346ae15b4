package storage_test

import (
	"slices"
	"strconv"
	"testing"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

func (f *fixture) timeline(key string, limit int) (all []storage.Moment) {
	query := storage.TimelineQuery{Bucket: bucket, Key: key, Limit: limit}
	for more := true; more; more = query.After != "" {
		page := must.Get(f.Timeline(f.t.Context(), owner, query))(f.t)
		all, query.After = append(all, page.Items...), page.Next
	}
	return all
}

func (f *fixture) wantTimeline(key string, want ...storage.MomentKind) {
	f.t.Helper()
	for limit := 1; limit <= len(want)+1; limit++ {
		var got []storage.MomentKind
		for _, moment := range f.timeline(key, limit) {
			got = append(got, moment.Kind)
		}
		if !slices.Equal(got, want) {
			f.t.Errorf("in pages of %d the timeline is %v, want %v", limit, got, want)
		}
	}
}

const (
	written   = storage.MomentWritten
	deleted   = storage.MomentDeleted
	undeleted = storage.MomentUndeleted
)

func TestUndeleteRemovesStackedMarkersAndStaysInTheTimeline(t *testing.T) {
	f := newFixture(t)
	f.put("k", "one")
	for range 2 {
		f.delete("k", "")
		f.delete("k", "")
		must.Get(storagetest.Undelete(t.Context(), f.Store, owner, bucket, "k"))(t)
	}
	f.wantContent("k", "one")
	f.put("k", "two")
	f.delete("k", "")
	f.wantTimeline("k", deleted, written, undeleted, deleted, undeleted, deleted, written)
	if got, want := f.usage(), (storage.Usage{Versions: 2, StoredBytes: 6, Markers: 1, Deleted: 1, PhysicalBytes: 6, Flow: f.usage().Flow}); got != want {
		t.Errorf("usage is %+v, want %+v", got, want)
	}
}

func TestPurgeDoesNotReviveDeletedContent(t *testing.T) {
	f := newFixture(t)
	first := f.put("k", "secret")
	must.OK(t, f.SetVersioning(t.Context(), owner, bucket, history.Suspended))
	deleter := owner
	deleter.KeyID = "the-deleter"
	must.Get(f.Delete(t.Context(), deleter, bucket, storage.Deletion{Key: "k"}))(t)
	deletedAt := f.timeline("k", 1)[0].At
	f.put("k", "replaces the null marker")
	f.delete("k", history.NullID)

	f.wantError(errorOf(f.get("k")), errs.NoSuchKey)
	f.wantTimeline("k", deleted, written)
	if marker := f.timeline("k", 1)[0]; !marker.Version.Marker || marker.Actor.KeyID != "the-deleter" || !marker.At.Equal(deletedAt) {
		t.Errorf("the marker put back is %+v, want the-deleter's, from %v", marker, deletedAt)
	}
	f.delete("k", first)
	must.OK(t, f.DeleteBucket(t.Context(), owner, bucket))
}

func TestAVersionRecordsWhenItStoppedBeingCurrent(t *testing.T) {
	f := newFixture(t)
	first, second := f.put("k", "one"), must.Get(f.tryPut("k", nil))(t)
	f.put("k", "three")
	f.delete("k", second.VersionID())
	object := must.Get(f.Stat(t.Context(), owner, storage.Ref{Bucket: bucket, Key: "k", VersionID: first}))(t)
	if !object.NoncurrentSince().Equal(second.Modified()) {
		t.Errorf("noncurrent since %v, want %v", object.NoncurrentSince(), second.Modified())
	}
}

func TestVersionListingGoesOnWhenTheCursorsVersionIsGone(t *testing.T) {
	f := newFixture(t)
	oldest := f.put("k", "0")
	must.OK(t, f.SetVersioning(t.Context(), owner, bucket, history.Suspended))
	f.put("k", "null")
	must.OK(t, f.SetVersioning(t.Context(), owner, bucket, history.Enabled))
	f.put("k", "2")
	page := must.Get(f.ListVersions(t.Context(), owner, storage.ListQuery{Bucket: bucket, Limit: 2}, ""))(t)
	f.delete("k", history.NullID)
	page = must.Get(f.ListVersions(t.Context(), owner, storage.ListQuery{Bucket: bucket, After: page.Next}, page.NextVersion))(t)
	if len(page.Items) != 1 || page.Items[0].VersionID() != oldest || page.Items[0].Latest {
		t.Errorf("the second page is %+v, want only %s", page.Items, oldest)
	}
}

func TestEveryChangeIsInTheActivityLog(t *testing.T) {
	f := newFixture(t)
	first := f.put("k", "one")
	f.put("k", "two")
	hider, stacked := f.delete("k", ""), f.delete("k", "")
	f.delete("k", stacked.VersionID)
	f.delete("k", hider.VersionID)
	f.delete("k", first)
	var got []string
	must.OK(t, f.db.Select(&got, `SELECT action FROM activity WHERE actor->>'name' = 'owner' AND address = '192.0.2.1' ORDER BY seq`))
	if want := []string{"create-bucket", "create", "overwrite", "delete", "mark", "unmark", "undelete", "purge"}; !slices.Equal(got, want) {
		t.Errorf("logged %v, want %v", got, want)
	}
}

func TestTimelinePagesThroughALongHistory(t *testing.T) {
	f := newFixture(t)
	var want []string
	for i := range 45 {
		want = append(want, f.put("k", strconv.Itoa(i)))
	}
	var got []string
	for _, moment := range slices.Backward(f.timeline("k", 10)) {
		got = append(got, moment.Version.VersionID())
	}
	if !slices.Equal(got, want) {
		t.Errorf("the timeline has %v, want %v", got, want)
	}
}
