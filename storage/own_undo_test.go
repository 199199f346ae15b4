package storage_test

import (
	"fmt"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

var readByEveryone = access.Grant{Grantee: access.Everyone, Permission: access.CanRead}

// newEditorsFixture returns a fixture in whose bucket colleague is an editor.
func newEditorsFixture(t *testing.T, state history.Versioning) *fixture {
	f := newFixtureWithBatch(t, 3)
	if state == history.Off {
		must.OK(t, f.DeleteBucket(t.Context(), owner, bucket))
		must.Get(f.CreateBucket(t.Context(), owner, storage.NewBucket{Name: bucket}))(t)
	} else {
		f.setVersioning(state)
	}
	f.letColleagueEdit(true)
	return f
}

func (f *fixture) letColleagueEdit(opensFiles bool) {
	reading := to(colleague, access.CanRead)
	reading.OpensFiles = opensFiles
	f.grant(reading, to(colleague, access.CanWrite))
}

func inEachVersioningState(t *testing.T, test func(*testing.T, *fixture)) {
	for _, state := range []history.Versioning{history.Enabled, history.Suspended, history.Off} {
		t.Run(string(state), func(t *testing.T) { test(t, newEditorsFixture(t, state)) })
	}
}

func (f *fixture) runAsEditor(spec recovery.Spec) *recovery.Job {
	f.t.Helper()
	return must.Get(f.tryJob(colleague, spec))(f.t)
}

// uploadAs writes the keys, and returns the undo of that.
func (f *fixture) uploadAs(actor access.Actor, keys ...string) recovery.Spec {
	spec := recovery.Spec{Kind: recovery.Undo, Bucket: bucket, Writes: map[string]history.Seq{}}
	for _, key := range keys {
		spec.Writes[key] = must.Get(f.putAs(actor, key, "uploaded"))(f.t).Seq
	}
	return spec
}

func (f *fixture) opensToAnyone(key string) bool {
	_, err := f.read(access.Actor{}, ref(key, ""))
	return err == nil
}

func TestAnEditorUndoesTheirOwnDeleteAndMove(t *testing.T) {
	inEachVersioningState(t, func(t *testing.T, f *fixture) {
		f.putAll("in/a", "in/b", "in/c", "in/d", "out/a")
		f.putShared("in/public", readByEveryone)
		for _, spec := range []recovery.Spec{on(recovery.Delete, "in/"), moving("in/", "out/")} {
			undo := f.runAsEditor(undoing(f.runAsEditor(spec)))
			f.wantKeys("in/a", "in/b", "in/c", "in/d", "in/public", "out/a")
			f.wantContent("in/a", "in/a")
			f.wantContent("out/a", "out/a")
			if undo.Plan[recovery.Public].Files != 1 || !f.opensToAnyone("in/public") {
				t.Errorf("after the undo of a %s, the public file is not as it was, or came with no warning: %+v", spec.Kind, undo.Plan)
			}
		}
	})
}

func TestAnEditorsUndoKeepsAFileSharedAsTheLatestVersion(t *testing.T) {
	inEachVersioningState(t, func(t *testing.T, f *fixture) {
		f.putAll("in/a")
		must.OK(t, f.ShareFile(t.Context(), owner, bucket, "in/a", access.User(stranger.UserID)))
		for name, change := range map[string]func() recovery.Spec{
			"delete": func() recovery.Spec { return undoing(f.runAsEditor(on(recovery.Delete, "in/"))) },
			"move":   func() recovery.Spec { return undoing(f.runAsEditor(moving("in/", "out/"))) },
			"upload": func() recovery.Spec { return f.uploadAs(colleague, "in/a") },
		} {
			f.runAsEditor(change())
			if content, err := f.read(stranger, ref("in/a", "")); string(content) != "in/a" {
				t.Errorf("after the undo of a %s, the share gives %q (error %v)", name, content, err)
			}
		}
	})
}

func TestAnEditorsUndoLeavesWhatOthersDeleted(t *testing.T) {
	inEachVersioningState(t, func(_ *testing.T, f *fixture) {
		f.putAll("in/earlier", "in/mine", "in/back and gone")
		f.delete("in/earlier", "")
		deletion := f.runAsEditor(on(recovery.Delete, "in/"))
		again := recovery.Spec{Bucket: bucket, Keys: []string{"in/back and gone"}, Kind: recovery.Undelete, SoftDeleted: true}
		f.runJob(again)
		again.Kind, again.SoftDeleted = recovery.Delete, false
		owners := f.runJob(again)

		f.runAsEditor(undoing(deletion))
		f.wantKeys("in/mine")
		f.wantError(errorOf(f.tryJob(colleague, undoing(owners))), errs.AccessDenied)
		f.wantError(errorOf(f.tryJob(colleague, on(recovery.Undelete, "in/"))), errs.AccessDenied)

		// Naming the version does not help either.
		version := f.uploadAs(owner, "named").Writes
		f.delete("named", "")
		f.runAsEditor(recovery.Spec{Kind: recovery.Undo, Bucket: bucket, Deletes: version})
		f.wantKeys("in/mine")
	})
}

func TestAnEditorsUndoLeavesAFileThatWasDeletedAgainOrPurged(t *testing.T) {
	f := newEditorsFixture(t, history.Enabled)
	f.putAll("again", "mine")
	purged := f.put("purged", "a leaked secret")
	deletion := f.runAsEditor(on(recovery.Delete, ""))
	f.delete("again", "")
	f.delete("purged", purged)
	undo := undoing(deletion)
	undo.SoftDeleted = true
	f.runAsEditor(undo)
	f.wantKeys("mine")
}

func TestAnEditorsUndoIsRefusedToAKeyAndUnderMFADelete(t *testing.T) {
	f := newEditorsFixture(t, history.Enabled)
	f.putAll("a")
	deletion := f.runAsEditor(on(recovery.Delete, ""))
	key := colleague
	key.KeyID = "KEY"
	f.wantError(errorOf(f.tryJob(key, undoing(deletion))), errs.AccessDenied)
	plan := must.Get(f.Jobs.Plan(t.Context(), colleague, undoing(deletion), jobs.UntilDone))(t)
	f.wantError(errorOf(f.start(key, plan)), errs.AccessDenied)

	proven := owner
	proven.SecondFactor = true
	must.OK(t, f.SetMFADelete(t.Context(), proven, bucket, true, ""))
	withCode := colleague
	withCode.SecondFactor = true
	f.wantError(errorOf(f.tryJob(withCode, undoing(deletion))), errs.AccessDenied)
	f.wantError(errorOf(f.start(withCode, plan)), errs.AccessDenied)
	f.wantKeys()
}

func TestAnEditorWhoCannotOpenFilesGainsNothingByAnUndo(t *testing.T) {
	f := newEditorsFixture(t, history.Enabled)
	f.letColleagueEdit(false)
	f.putAll("in/private", "in/public file", "overwritten")
	must.OK(t, f.ShareFile(t.Context(), owner, bucket, "in/public file", access.Everyone))
	f.putShared("in/public", readByEveryone)
	f.wantItems(f.runAsEditor(undoing(f.runAsEditor(on(recovery.Delete, "in/")))), "",
		"undelete in/private", "skipped in/public", "skipped in/public file")
	f.wantError(errorOf(f.read(colleague, ref("in/private", ""))), errs.AccessDenied)
	f.wantItems(f.runAsEditor(f.uploadAs(colleague, "overwritten")), "", "skipped overwritten")

	f.setVersioning(history.Suspended)
	f.putAll("removed")
	f.wantItems(f.runAsEditor(f.uploadAs(colleague, "removed")), "", "skipped removed")
	f.wantContent("removed", "uploaded")
}

func TestUndoingAnUploadPutsBackWhatItReplaced(t *testing.T) {
	inEachVersioningState(t, func(t *testing.T, f *fixture) {
		f.put("replaced", "older")
		f.putAll("changed since", "deleted since", "replaced", "was deleted")
		f.putShared("shared", readByEveryone)
		f.delete("was deleted", "")
		upload := f.uploadAs(colleague, "changed since", "deleted since", "new", "replaced", "shared", "was deleted")
		upload.Writes["theirs"] = f.uploadAs(owner, "theirs").Writes["theirs"]
		f.put("changed since", "newer")
		f.delete("deleted since", "")

		f.wantItems(f.runAsEditor(upload), "",
			"skipped changed since", "skipped deleted since", "delete new", "restore replaced", "restore shared", "skipped theirs", "delete was deleted")
		f.wantKeys("changed since", "replaced", "shared", "theirs")
		f.wantContent("replaced", "replaced")
		f.wantContent("changed since", "newer")
		if !f.opensToAnyone("shared") {
			t.Error("the version came back without its grants")
		}
		if again := f.runAsEditor(upload); again.Changed.Files != 0 {
			t.Errorf("a second undo changed %+v", again.Changed)
		}
	})
}

func TestUndoingAnUploadKeepsItIfWhatItReplacedIsGone(t *testing.T) {
	f := newEditorsFixture(t, history.Enabled)
	f.put("a", "oldest")
	replaced := f.put("a", "replaced")
	upload := f.uploadAs(colleague, "a")
	f.delete("a", replaced)
	f.wantItems(f.runAsEditor(upload), "", "lost a")
	f.wantContent("a", "uploaded")

	f.setVersioning(history.Suspended)
	inPerson := owner
	inPerson.Reauthenticated = true
	must.OK(t, f.SetSoftDelete(t.Context(), inPerson, bucket, new(time.Duration)))
	f.wantError(errorOf(f.tryJob(owner, f.uploadAs(owner, "a"))), errs.InvalidArgument)
}

func TestAnUndoNamesALimitedNumberOfWrites(t *testing.T) {
	f := newFixture(t)
	spec := recovery.Spec{Kind: recovery.Undo, Bucket: bucket, Writes: map[string]history.Seq{}}
	for i := range jobs.MaxUndoneWrites + 1 {
		spec.Writes[fmt.Sprint(i)] = history.End
	}
	f.wantError(errorOf(f.tryJob(owner, spec)), errs.InvalidArgument)
}
