package storage_test

import (
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

var operator = access.Actor{Name: "operator", Operator: true}

// protect opens the store again, as a server with these flags.
func (f *fixture) protect(protection storage.Protection) {
	f.config.Protection = &protection
	f.Store = f.anotherNode()
}

func (f *fixture) wantErased(actor access.Actor, erasure storage.Erasure, versions, tooYoung int64) {
	f.t.Helper()
	preview := must.Get(f.PreviewErase(f.t.Context(), actor, erasure))(f.t)
	erasure.Before = preview.At
	erased := must.Get(f.Erase(f.t.Context(), actor, erasure))(f.t)
	if erased != preview || erased.Versions.Files != versions || erased.TooYoung.Files != tooYoung {
		f.t.Errorf("the preview is %+v and the result %+v, want %d versions and %d too young", preview, erased, versions, tooYoung)
	}
}

func TestErasureFreesTheBytesAndLeavesARecordOfTheLoss(t *testing.T) {
	f := newUnversionedFixture(t)
	f.put("dir/a", string(noise(1, 5000)))
	f.put("other", string(noise(2, 5000)))
	before := f.clock.now()
	f.purgeAll()
	f.wantErased(inPerson, storage.Erasure{Bucket: bucket, Prefix: "dir/"}, 1, 0)
	must.Get(f.Collect(t.Context(), 0))(t)
	if files := f.blobFiles(); len(files) != 1 {
		t.Errorf("the blob store has %v", files)
	}
	f.wantItems(f.runJob(softly(rollbackTo(before, ""))), "", "lost dir/a", "restore other")
}

func TestErasingDeletedFilesPurgesThemFirst(t *testing.T) {
	f := newFixtureWithBatch(t, 2)
	for _, key := range []string{"a", "a", "a", "a", "a", "b", "c", "live", "live"} {
		f.put(key, key)
	}
	for _, key := range []string{"a", "b", "c"} {
		f.delete(key, "")
	}
	f.wantErased(inPerson, storage.Erasure{Bucket: bucket}, 0, 0)
	f.wantErased(inPerson, storage.Erasure{Bucket: bucket, Key: "b", Hidden: true}, 1, 0)
	f.wantErased(inPerson, storage.Erasure{Bucket: bucket, Hidden: true}, 6, 0)
	f.wantSoftDeleted(0)
	if ids := f.versionIDs(); len(ids) != 2 || f.count(`SELECT count(*) FROM soft_hidden`) != 0 {
		t.Errorf("the versions are %v, or intervals were left", ids)
	}
}

func TestErasureLeavesWhatWasRemovedAfterItsPreview(t *testing.T) {
	f := newUnversionedFixture(t)
	f.put("a", "a")
	preview := must.Get(f.PreviewErase(t.Context(), owner, storage.Erasure{Bucket: bucket}))(t)
	f.delete("a", "")
	must.Get(f.Erase(t.Context(), inPerson, storage.Erasure{Bucket: bucket, Before: preview.At}))(t)
	f.wantSoftDeleted(1)
}

func TestNoAccessKeyErasesOrShortensAPeriod(t *testing.T) {
	f := newFixture(t)
	adminsKey := access.Actor{UserID: owner.UserID, Admin: true, KeyID: "key", SecondFactor: true, Reauthenticated: true}
	for actor, want := range map[*access.Actor]error{&adminsKey: errs.AccessDenied, &owner: errs.SignInRequired, &stranger: errs.AccessDenied} {
		f.wantError(errorOf(f.Erase(t.Context(), *actor, storage.Erasure{Bucket: bucket})), want)
		f.wantError(f.SetSoftDelete(t.Context(), *actor, bucket, new(time.Hour)), want)
	}
	must.OK(t, f.SetSoftDelete(t.Context(), owner, bucket, new(storage.MaxSoftDelete)))
	f.wantError(f.SetSoftDelete(t.Context(), owner, bucket, nil), errs.SignInRequired)
	f.wantError(f.SetSoftDelete(t.Context(), owner, bucket, new(storage.MaxSoftDelete+time.Second)), errs.InvalidArgument)
}

func TestAVersionKeepsThePeriodThatAppliedWhenItWasRemoved(t *testing.T) {
	f := newFixture(t)
	f.delete("kept", f.put("kept", "x"))
	f.switchSoftDeleteOff()
	f.delete("destroyed", f.put("destroyed", "x"))
	f.wantItems(f.runJob(softly(on(recovery.Undelete, ""))), "", "undelete kept", "lost destroyed")
}

func TestTheShortestPeriodBindsAllButTheOperator(t *testing.T) {
	f := newFixture(t)
	f.switchSoftDeleteOff()
	f.protect(storage.Protection{SoftDelete: 2 * time.Hour, SoftDeleteMin: time.Hour})
	f.wantError(f.SetSoftDelete(t.Context(), inPerson, bucket, new(time.Minute)), errs.InvalidArgument)
	f.delete("old", f.put("old", "x"))
	f.clock.step(time.Hour)
	f.delete("young", f.put("young", "x"))
	f.wantErased(inPerson, storage.Erasure{Bucket: bucket}, 1, 1)
	f.wantErased(operator, storage.Erasure{Bucket: bucket}, 1, 0)
}

func TestErasingADeletedBucketEndsItsRestore(t *testing.T) {
	f := newFixture(t)
	f.fillAndPurge()
	id := f.deleteBucket()
	f.wantErased(inPerson, storage.Erasure{DeletedBucket: id}, 4, 0)
	f.wantError(f.restore(storage.RestoreRequest{ID: id}), errs.NoSuchDeletedBucket)
}

func TestACommandUsesTheProtectionThatTheServerLastRanWith(t *testing.T) {
	f := newFixture(t)
	served := storage.Protection{SoftDelete: 0, Versioning: storage.VersioningRequired}
	f.protect(served)
	f.config.Protection = nil
	command := f.anotherNode()
	if command.Protection() != served {
		t.Errorf("the command has %+v", command.Protection())
	}
	if made := must.Get(command.CreateBucket(t.Context(), owner, storage.NewBucket{Name: "plain"}))(t); made.Versioning != history.Enabled {
		t.Errorf("a new bucket has versioning %s", made.Versioning)
	}
	f.wantError(command.SetVersioning(t.Context(), owner, "plain", history.Suspended), errs.VersioningRequired)
}
