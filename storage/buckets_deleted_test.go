package storage_test

import (
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/activity"
	"cairn/storage/errs"
	"cairn/storage/expiry"
	"cairn/storage/history"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

// deleteBucket returns the id of the deleted bucket.
func (f *fixture) deleteBucket() int64 {
	must.OK(f.t, f.DeleteBucket(f.t.Context(), owner, bucket))
	return must.Get(f.DeletedBuckets(f.t.Context(), owner, storage.DeletedBucketQuery{}))(f.t).Items[0].ID
}

func (f *fixture) restore(request storage.RestoreRequest) error {
	_, _, err := f.RestoreBucket(f.t.Context(), owner, request)
	return err
}

func TestARestoredBucketHasItsHistoryAndItsRulesAreOff(t *testing.T) {
	f := newFixture(t)
	f.expireBy(expiry.Rule{ID: "all", CurrentDays: 30})
	ids, _ := f.fillAndPurge()
	id := f.deleteBucket()
	f.wantError(errorOf(f.Bucket(t.Context(), owner, bucket)), errs.NoSuchBucket)

	events := must.Get(f.Activity.Events(t.Context(), owner, activity.Query{DeletedBucket: id}))(t).Items
	if events[0].Action != history.BucketDeleted {
		t.Errorf("the last event is %+v", events[0])
	}
	preview := must.Get(f.PreviewRestore(t.Context(), owner, storage.RestoreRequest{ID: id}))(t)
	if preview.Job.Plan[recovery.Undeleted].Files != 2 || preview.Job.Reinstates.Files != 4 || preview.WasPublic || preview.NameTaken {
		t.Errorf("the preview is %+v, with the job %+v", preview, preview.Job)
	}
	must.OK(t, f.restore(storage.RestoreRequest{ID: id}))
	if diff := cmp.Diff(ids, f.versionIDs()); diff != "" {
		t.Errorf("the versions:\n%s", diff)
	}
	f.wantKeys("a", "b")
	if rules := must.Get(f.Bucket(t.Context(), owner, bucket))(t).Expiry; len(rules) != 1 || !rules[0].Disabled {
		t.Errorf("the rules are %+v", rules)
	}
	f.wantError(f.restore(storage.RestoreRequest{ID: id}), errs.NoSuchDeletedBucket)
}

func TestARestoredBucketLacksWhatWasDeletedBeforeItWasEmptied(t *testing.T) {
	f := newUnversionedFixture(t)
	for _, key := range []string{"a", "b", "c", "old"} {
		f.put(key, key)
	}
	f.delete("old", "")
	f.clock.step(time.Hour)
	f.delete("a", "")
	f.delete("c", "")
	f.put("ransom note", "pay")
	f.put("b", "overwritten")
	f.purgeAll()
	must.OK(t, f.restore(storage.RestoreRequest{ID: f.deleteBucket()}))
	f.wantKeys("a", "b", "c", "ransom note")
}

func TestANewBucketOfTheSameNameHasNoAccessToTheDeletedOne(t *testing.T) {
	f := newFixture(t)
	f.put("a", "secret")
	f.purgeAll()
	id := f.deleteBucket()
	must.Get(f.CreateBucket(t.Context(), stranger, storage.NewBucket{Name: bucket}))(t)

	if job := must.Get(f.tryJob(stranger, softly(on(recovery.Undelete, ""))))(t); job.Work.Files != 0 {
		t.Errorf("the new owner's undelete is %+v", job)
	}
	if listed := must.Get(f.DeletedBuckets(t.Context(), stranger, storage.DeletedBucketQuery{}))(t).Items; len(listed) != 0 {
		t.Errorf("the new owner sees %+v", listed)
	}
	_, _, err := f.RestoreBucket(t.Context(), stranger, storage.RestoreRequest{ID: id, Name: "stolen"})
	f.wantError(err, errs.NoSuchDeletedBucket)
	f.wantError(errorOf(f.Activity.Events(t.Context(), stranger, activity.Query{DeletedBucket: id})), errs.NoSuchDeletedBucket)

	f.wantError(f.restore(storage.RestoreRequest{ID: id}), errs.BucketTaken)
	must.OK(t, f.restore(storage.RestoreRequest{ID: id, Name: "again"}))
	if content := must.Get(f.read(owner, storage.Ref{Bucket: "again", Key: "a"}))(t); string(content) != "secret" {
		t.Errorf("the file holds %q", content)
	}
}

func TestARestoredBucketIsPublicAgainOnlyIfThatIsAskedFor(t *testing.T) {
	f := newFixture(t)
	public := access.ACL{{Grantee: access.Everyone, Permission: access.CanRead}, {Grantee: access.User(stranger.UserID), Permission: access.CanRead}}
	must.Get(f.Put(t.Context(), owner, storage.PutRequest{Bucket: bucket, Key: "a", Body: strings.NewReader("a"), ACL: public}))(t)
	ref := storage.Ref{Bucket: bucket, Key: "a"}
	for _, keep := range []bool{true, false} {
		f.purgeAll()
		request := storage.RestoreRequest{ID: f.deleteBucket(), Public: keep}
		if !must.Get(f.PreviewRestore(t.Context(), owner, request))(t).WasPublic {
			t.Error("the preview does not say that a file was public")
		}
		must.OK(t, f.restore(request))
		if _, err := f.read(access.Actor{}, ref); (err == nil) != keep {
			t.Errorf("with Public %t, a visitor gets the error %v", keep, err)
		}
		must.Get(f.read(stranger, ref))(t)
	}
}
