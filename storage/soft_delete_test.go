package storage_test

import (
	"encoding/json"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/expiry"
	"cairn/storage/history"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

// inPerson is the owner in the console, just after signing in.
var inPerson = access.Actor{UserID: owner.UserID, Name: owner.Name, Reauthenticated: true}

// softly lets a job use soft-deleted versions.
func softly(spec recovery.Spec) recovery.Spec {
	spec.SoftDeleted = true
	return spec
}

// newUnversionedFixture is a fixture whose bucket has versioning off.
func newUnversionedFixture(t *testing.T) *fixture {
	f := newFixture(t)
	must.OK(t, f.DeleteBucket(t.Context(), owner, bucket))
	must.Get(f.CreateBucket(t.Context(), owner, storage.NewBucket{Name: bucket}))(t)
	return f
}

// switchSoftDeleteOff makes a purge destroy at once.
func (f *fixture) switchSoftDeleteOff() {
	must.OK(f.t, f.SetSoftDelete(f.t.Context(), inPerson, bucket, new(time.Duration(0))))
}

func (f *fixture) entries() []storage.Listed {
	return must.Get(f.ListVersions(f.t.Context(), owner, storage.ListQuery{Bucket: bucket}, ""))(f.t).Items
}

// versionIDs returns each content version as "key id".
func (f *fixture) versionIDs() (ids []string) {
	for _, entry := range f.entries() {
		if !entry.Marker {
			ids = append(ids, entry.Key+" "+entry.VersionID())
		}
	}
	return ids
}

// purgeAll removes every version and marker by its id, newest first, as rclone purge does.
func (f *fixture) purgeAll() {
	for _, entry := range f.entries() {
		f.delete(entry.Key, entry.VersionID())
	}
}

func (f *fixture) wantSoftDeleted(want int64) {
	f.t.Helper()
	if got := f.usage().SoftDeleted; got != want {
		f.t.Errorf("%d versions are soft-deleted, want %d", got, want)
	}
}

func (f *fixture) setVersioning(state history.Versioning) {
	must.OK(f.t, f.SetVersioning(f.t.Context(), owner, bucket, state))
}

// fillAndPurge purges a file with two versions, one with one, and one that had been deleted. It returns the
// versions that there were, and a time just before the purge.
func (f *fixture) fillAndPurge() (ids []string, before time.Time) {
	f.put("a", "a1")
	f.put("a", "a2")
	f.put("b", string(noise(1, 5000)))
	f.put("old", "old")
	f.delete("old", "")
	ids = f.versionIDs()
	before = f.clock.step(time.Minute)
	f.purgeAll()
	f.wantStored(0, 0)
	f.wantSoftDeleted(4)
	return ids, before
}

func TestRecoveryPutsPurgedVersionsBackAndLeavesEarlierDeletions(t *testing.T) {
	for name, spec := range map[string]func(before time.Time) recovery.Spec{
		"undelete": func(time.Time) recovery.Spec { return on(recovery.Undelete, "") },
		"undelete since": func(before time.Time) recovery.Spec {
			spec := on(recovery.Undelete, "")
			spec.Since = before
			return spec
		},
		"rollback":    func(before time.Time) recovery.Spec { return rollbackTo(before, "") },
		"rollback by": func(before time.Time) recovery.Spec { return rollbackTo(before, owner.Name) },
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			ids, before := f.fillAndPurge()
			must.Get(f.Collect(t.Context(), 0))(t)
			if plain := f.plan(spec(before)); !plain.MoreRecoverable || plain.Work.Files != 0 {
				t.Errorf("without soft-deleted content the plan is %+v", plain)
			}
			job := f.runJob(softly(spec(before)))
			if job.Reinstates.Files != 4 || job.Plan[recovery.Lost].Files != 0 {
				t.Errorf("the job is %+v", job)
			}
			if diff := cmp.Diff(ids, f.versionIDs()); diff != "" {
				t.Errorf("the versions:\n%s", diff)
			}
			f.wantKeys("a", "b")
			f.wantContent("a", "a2")
			f.wantContent("b", string(noise(1, 5000)))
			f.wantSoftDeleted(0)
			f.runJob(undoing(job))
			f.wantKeys()
		})
	}
}

func TestAnUndeleteBringsBackFilesThatWereAllDeletedAndThenPurged(t *testing.T) {
	f := newFixture(t)
	f.put("long ago", "x")
	f.delete("long ago", "")
	f.clock.step(2 * recovery.IncidentSpan)
	f.put("a", "a")
	f.delete("a", "")
	f.purgeAll()
	f.wantItems(f.runJob(softly(on(recovery.Undelete, ""))), "", "undelete a", "reinstate long ago")
	f.wantKeys("a")
}

func TestAFileThatIsNamedComesBackEvenIfItWasDeletedFirst(t *testing.T) {
	f := newFixture(t)
	f.fillAndPurge()
	f.runJob(recovery.Spec{Kind: recovery.Undelete, Bucket: bucket, Keys: []string{"old"}, SoftDeleted: true})
	f.wantKeys("old")
}

func TestRecoveryWorksWithVersioningOff(t *testing.T) {
	f := newUnversionedFixture(t)
	f.put("deleted", "first")
	f.put("deleted", "second")
	f.put("overwritten", "good")
	before := f.clock.step(time.Minute)
	f.delete("deleted", "")
	f.put("overwritten", "junk")
	f.put("new", "junk")

	past := must.Get(f.List(t.Context(), owner, storage.ListQuery{Bucket: bucket, AsOf: before, SoftDeleted: true}))(t).Items
	if len(past) != 2 || past[0].Key != "deleted" || past[1].Key != "overwritten" {
		t.Fatalf("the past view has %+v", past)
	}
	content := must.Get(f.read(owner, storage.Ref{Bucket: bucket, Key: "overwritten", VersionID: past[1].Seq.String(), OrSoftDeleted: true}))(t)
	if string(content) != "good" {
		t.Errorf("the past view opens %q", content)
	}

	f.wantError(errorOf(f.tryJob(owner, rollbackTo(before, ""))), errs.NeedsVersioning)
	job := f.runJob(softly(rollbackTo(before, "")))
	if job.Unrecorded {
		t.Error("the rollback says that its time is not on record")
	}
	f.wantKeys("deleted", "overwritten")
	f.wantContent("deleted", "second")
	f.wantContent("overwritten", "good")
	f.wantStored(2, 0)

	f.runJob(undoing(job))
	f.wantKeys("new", "overwritten")
	f.wantContent("overwritten", "junk")
	f.runJob(softly(on(recovery.Undelete, "")))
	f.wantContent("deleted", "second")
	f.wantStored(3, 0)
}

func TestADeleteJobWithVersioningOffCanBeUndone(t *testing.T) {
	f := newUnversionedFixture(t)
	f.put("a", "a")
	f.runJob(undoing(f.runJob(on(recovery.Delete, ""))))
	f.wantContent("a", "a")
	f.runJob(undoing(f.runJob(recovery.Spec{Kind: recovery.Move, Bucket: bucket, Keys: []string{"a"}, Into: "moved/", ToBucket: bucket})))
	f.wantKeys("a")
}

func TestANullVersionComesBackFromUnderANullMarker(t *testing.T) {
	f := newFixture(t)
	f.put("a", "versioned")
	f.setVersioning(history.Suspended)
	f.put("a", "null")
	f.put("b", "null")
	deletion := f.runJob(on(recovery.Delete, ""))
	f.runJob(undoing(deletion))
	f.wantContent("a", "null")
	f.delete("a", "")
	f.delete("b", "")
	f.runJob(softly(on(recovery.Undelete, "")))
	f.wantContent("a", "null")
	f.wantContent("b", "null")
	f.wantStored(3, 0)
}

func TestWhatARuleTookStartsItsDaysAgain(t *testing.T) {
	f := newUnversionedFixture(t)
	f.put("a", "a")
	f.expireBy(expiry.Rule{ID: "all", CurrentDays: 1})
	f.expireAfter(3 * expiry.Day)
	f.wantKeys()
	f.runJob(softly(on(recovery.Undelete, "")))
	f.expireAfter(2 * time.Hour)
	f.wantKeys("a")
}

func TestTheTimelineShowsRemovedVersionsAndOneCanBeBroughtBack(t *testing.T) {
	f := newFixture(t)
	first, second := f.put("a", "first"), f.put("a", "second")
	f.purgeAll()
	must.Get(f.Erase(t.Context(), inPerson, storage.Erasure{Bucket: bucket, Key: "a", VersionID: second}))(t)
	moments := must.Get(f.Timeline(t.Context(), owner, storage.TimelineQuery{Bucket: bucket, Key: "a", WithRemoved: true}))(t).Items
	if len(moments) != 2 {
		t.Fatalf("the timeline is %+v", moments)
	}
	for i, isErased := range []bool{true, false} {
		removal := moments[i].Version.SoftDeletion
		if removal.EraseAt.IsZero() != isErased || removal.Cause != storage.ByPurge || removal.By.Name != owner.Name {
			t.Errorf("moment %d has the removal %+v", i, removal)
		}
	}
	gone := must.Get(f.Deleted(t.Context(), owner, storage.DeletedQuery{Bucket: bucket, SoftDeleted: true}))(t).Items
	if len(gone) != 1 || gone[0].Seq.String() != first || gone[0].Cause != storage.ByPurge {
		t.Errorf("the deleted files are %+v", gone)
	}
	f.wantError(errorOf(f.BringBack(t.Context(), owner, storage.BringBackRequest{Bucket: bucket, Key: "a", VersionID: second})), errs.NoSuchVersion)
	must.Get(f.BringBack(t.Context(), owner, storage.BringBackRequest{Bucket: bucket, Key: "a", VersionID: first}))(t)
	f.wantContent("a", "first")
}

func TestBringingBackAnOverwrittenNullVersionKeepsWhatItReplaces(t *testing.T) {
	f := newUnversionedFixture(t)
	good := must.Get(f.tryPut("a", []byte("good")))(t).Seq.String()
	f.put("a", "junk")
	if result := must.Get(f.BringBack(t.Context(), owner, storage.BringBackRequest{Bucket: bucket, Key: "a", VersionID: good}))(t); !result.Copied {
		t.Errorf("the result is %+v", result)
	}
	f.wantContent("a", "good")
	f.wantSoftDeleted(2)
}

func TestOnlyThoseWhoManageABucketSeeWhatIsSoftDeleted(t *testing.T) {
	f := newFixture(t)
	editor := access.Actor{UserID: "editor-id", Name: "editor"}
	grant := func(permission access.Permission) access.Grant {
		return access.Grant{Grantee: access.User(editor.UserID), Permission: permission, OpensFiles: true}
	}
	f.sql(`UPDATE buckets SET acl = '` + string(must.Get(json.Marshal(access.ACL{grant(access.CanRead), grant(access.CanWrite)}))(t)) + `'`)
	id := must.Get(f.Put(t.Context(), editor, storage.PutRequest{Bucket: bucket, Key: "a", Body: strings.NewReader("theirs")}))(t).VersionID()
	before := f.clock.now()
	f.purgeAll()

	ref := storage.Ref{Bucket: bucket, Key: "a", VersionID: id}
	f.wantError(errorOf(f.read(owner, ref)), errs.NoSuchVersion)
	ref.OrSoftDeleted = true
	f.wantError(errorOf(f.read(editor, ref)), errs.NoSuchVersion)
	f.wantError(errorOf(f.Copy(t.Context(), editor, storage.CopyRequest{From: ref, Bucket: bucket, Key: "b"})), errs.NoSuchVersion)
	for _, err := range []error{
		errorOf(f.Deleted(t.Context(), editor, storage.DeletedQuery{Bucket: bucket, SoftDeleted: true})),
		errorOf(f.List(t.Context(), editor, storage.ListQuery{Bucket: bucket, AsOf: before, SoftDeleted: true})),
		errorOf(f.Timeline(t.Context(), editor, storage.TimelineQuery{Bucket: bucket, Key: "a", WithRemoved: true})),
		errorOf(f.BringBack(t.Context(), editor, storage.BringBackRequest{Bucket: bucket, Key: "a", VersionID: id})),
		errorOf(f.PreviewErase(t.Context(), editor, storage.Erasure{Bucket: bucket})),
		errorOf(f.tryJob(editor, softly(rollbackTo(before, "")))),
	} {
		f.wantError(err, errs.AccessDenied)
	}
	if job := must.Get(f.tryJob(editor, rollbackTo(before, "")))(t); job.MoreRecoverable {
		t.Error("an editor is told of soft-deleted content")
	}
	must.Get(f.Copy(t.Context(), owner, storage.CopyRequest{From: ref, Bucket: bucket, Key: "b"}))(t)
	f.wantContent("b", "theirs")
}

func TestARollbackBringsBackAPublicFileThatWasOverwritten(t *testing.T) {
	f := newUnversionedFixture(t)
	f.put("a", "good")
	must.Get(f.SetVersionACL(t.Context(), owner, ref("a", ""), exactly(access.Grant{Grantee: access.Everyone, Permission: access.CanRead})))(t)
	before := f.clock.step(time.Minute)
	f.put("a", "junk")
	if job := f.runJob(softly(rollbackTo(before, ""))); job.Plan[recovery.Public].Files != 1 {
		t.Errorf("the plan %+v does not warn that the file will be public", job.Plan)
	}
	if content := must.Get(f.read(access.Actor{}, ref("a", "")))(t); string(content) != "good" {
		t.Errorf("the public reads %q", content)
	}
}

func TestAVersionThatAnUndeleteCoversUpBecomesNoncurrentOnlyThen(t *testing.T) {
	f := newFixture(t)
	f.put("a", "older")
	f.delete("a", f.put("a", "newer"))
	f.clock.step(5 * expiry.Day)
	f.runJob(softly(on(recovery.Undelete, "")))
	f.expireBy(expiry.Rule{ID: "old", NoncurrentDays: 3})
	f.expireAfter(2 * time.Hour)
	f.wantStored(2, 0)
}

// Over S3, full control of a bucket does not open other people's files. Purging one must not open it either.
func TestAManagerWhoCannotOpenAFileCannotOpenItOnceItIsSoftDeleted(t *testing.T) {
	f := newFixture(t)
	manager := access.Actor{UserID: "manager-id", Name: "manager"}
	f.grant(to(manager, access.FullControl))
	request := storage.PutRequest{Bucket: bucket, Key: "a", Body: strings.NewReader("secret"), Tags: map[string]string{"a": "secret"}}
	purged := storage.Ref{Bucket: bucket, Key: "a", VersionID: must.Get(f.Put(t.Context(), owner, request))(t).VersionID(), OrSoftDeleted: true}
	f.wantError(errorOf(f.read(manager, purged)), errs.AccessDenied)
	must.Get(f.Delete(t.Context(), manager, bucket, storage.Deletion{Key: "a", VersionID: purged.VersionID}))(t)
	f.wantError(errorOf(f.read(manager, purged)), errs.AccessDenied)
	moments := must.Get(f.Timeline(t.Context(), manager, storage.TimelineQuery{Bucket: bucket, Key: "a", WithRemoved: true}))(t).Items
	if len(moments) != 1 || len(moments[0].Version.Tags) > 0 {
		t.Errorf("the manager's timeline is %+v", moments)
	}
	must.Get(f.BringBack(t.Context(), manager, storage.BringBackRequest{Bucket: bucket, Key: "a", VersionID: purged.VersionID}))(t)
	f.wantContent("a", "secret")
}

func TestAnOldDeletionDoesNotHideAFileThatWasWrittenAfterTheClockSteppedBack(t *testing.T) {
	f := newFixture(t)
	old := f.put("a", "old")
	f.clock.step(2 * time.Hour)
	f.delete("a", "")
	f.runJob(on(recovery.Empty, ""))
	f.clock.step(-time.Hour)
	f.put("a", "new")
	must.Get(f.BringBack(t.Context(), owner, storage.BringBackRequest{Bucket: bucket, Key: "a", VersionID: old}))(t)
	f.wantContent("a", "new")
}
