package storage_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/burst"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

// purgeAllAs removes every version and marker, in the order of a listing.
func (f *fixture) purgeAllAs(actor access.Actor) {
	for _, entry := range f.entries() {
		must.Get(f.Delete(f.t.Context(), actor, bucket, storage.Deletion{Key: entry.Key, VersionID: entry.VersionID()}))(f.t)
	}
}

func TestUndoingABurstOfPurgesLeavesDeletedWhatWasDeleted(t *testing.T) {
	for name, undo := range map[string]func(burst.Burst) recovery.Spec{
		"undelete": func(b burst.Burst) recovery.Spec {
			return recovery.Spec{Kind: recovery.Undelete, Bucket: bucket, Folders: []string{b.Folder}, By: b.By.KeyID, Since: b.First, Until: b.Last}
		},
		"rollback": func(b burst.Burst) recovery.Spec { return rollbackTo(b.First.Add(-time.Microsecond), b.By.KeyID) },
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t).fill()
			f.delete("site/0", "")
			f.delete("site/0", "")
			f.clock.step(time.Hour)
			f.purgeAllAs(deployKey)
			f.runJob(softly(undo(f.wantBurst("access key DEPLOY of owner purged 60 versions under site/"))))
			if keys := f.keys(); len(keys) != 59 || keys[0] != "site/1" {
				t.Errorf("the files are %q", keys)
			}
		})
	}
}

func TestABurstOfPurgesReachesBackOnlyOverAnUnbrokenRunOfMarkerRemovals(t *testing.T) {
	for name, interrupt := range map[string]func(*fixture){
		"a pause": func(f *fixture) { f.clock.step(burst.Pause + time.Second) },
		"other work": func(f *fixture) {
			must.Get(f.SetTags(f.t.Context(), deployKey, ref("site/9", ""), map[string]string{"a": "b"}))(f.t)
		},
		"a job": func(f *fixture) {
			must.Get(f.tryJob(deployKey, recovery.Spec{Kind: recovery.Undelete, Bucket: bucket, Keys: []string{"site/4"}}))(f.t)
		},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t).fill()
			var markers []storage.Deletion
			for i := range 5 {
				key := fmt.Sprint("site/", i)
				markers = append(markers, storage.Deletion{Key: key, VersionID: f.delete(key, "").VersionID})
			}
			must.Get(f.Delete(t.Context(), deployKey, bucket, markers[0]))(t)
			interrupt(f)
			began := f.clock.now()
			for _, marker := range markers[1:4] {
				must.Get(f.Delete(t.Context(), deployKey, bucket, marker))(t)
				f.clock.step(burst.Pause - time.Second)
			}
			f.purgeAllAs(deployKey)
			if b := f.wantBurst("access key DEPLOY of owner purged 60 versions under site/"); b.First.Sub(began).Round(time.Second) != 0 || b.First.Before(began) {
				t.Errorf("the burst began at %v, want just after %v", b.First, began)
			}
		})
	}
}

func TestABurstIsAnnouncedAfterItsBucketIsDeletedAndOutlivesTheRestore(t *testing.T) {
	f, _, calls := newHookedFixture(t, http.StatusOK)
	must.Get(f.Activity.AnnounceBursts(t.Context()))(t)
	<-calls
	f.clock.step(time.Hour)
	f.purgeAllAs(owner)
	id := f.deleteBucket()
	f.clock.step(time.Minute)
	must.Get(f.Activity.DetectBursts(t.Context()))(t)
	must.Get(f.Activity.AnnounceBursts(t.Context()))(t)
	if len(calls) != 1 {
		t.Fatalf("the webhook got %d calls, want 1", len(calls))
	}
	var message struct {
		Burst struct {
			Bucket string
			Purged int
		}
	}
	must.OK(t, json.Unmarshal((<-calls).body, &message))
	if message.Burst.Bucket != bucket || message.Burst.Purged != 60 {
		t.Errorf("the webhook was told %+v", message)
	}
	must.OK(t, f.restore(storage.RestoreRequest{ID: id}))
	if found := f.bursts(); len(found) != 2 || found[0].Sentence() != "owner purged 60 versions under site/" {
		t.Errorf("after the restore, the bursts are %+v", found)
	}
}
