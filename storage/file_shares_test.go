package storage_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/expiry"
	"cairn/storage/history"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

var visitor = access.Actor{}

func (f *fixture) shareFile(key string, with access.Grantee) {
	f.t.Helper()
	f.succeed(f.ShareFile(f.t.Context(), owner, bucket, key, with))
}

func (f *fixture) shareWithColleague(key, content string) string {
	f.t.Helper()
	id := f.put(key, content)
	f.shareFile(key, access.User(colleague.UserID))
	return id
}

func (f *fixture) wantOpens(actor access.Actor, key, want string) {
	f.t.Helper()
	if got, err := f.read(actor, ref(key, "")); err != nil || string(got) != want {
		f.t.Errorf("%q reads %q as %q (error %v), want %q", actor.Name, key, got, err, want)
	}
}

func (f *fixture) wantClosed(actor access.Actor, key, versionID string) {
	f.t.Helper()
	f.wantError(errorOf(f.read(actor, ref(key, versionID))), errs.AccessDenied)
}

func (f *fixture) undeleteRemoved(key string) {
	f.t.Helper()
	f.runJob(recovery.Spec{Kind: recovery.Undelete, Bucket: bucket, Keys: []string{key}, SoftDeleted: true})
}

// waysToWrite each write a new version of a file that holds "old", and return its content.
func (f *fixture) waysToWrite(actor access.Actor) map[string]func(key string) string {
	ctx := f.t.Context()
	f.put("source", "source")
	return map[string]func(key string) string{
		"put": func(key string) string {
			f.succeed(errorOf(f.putAs(actor, key, "new")))
			return "new"
		},
		"multipart": func(key string) string {
			upload := must.Get(f.StartUpload(ctx, actor, storage.NewUpload{Bucket: bucket, Key: key}))(f.t)
			which := storage.UploadRef{Bucket: bucket, Key: key, ID: upload.ID.String()}
			part := must.Get(f.PutPart(ctx, actor, which, 1, strings.NewReader("part"), storage.Digests{}))(f.t)
			f.succeed(errorOf(f.CompleteUpload(ctx, actor, which, storage.Completion{Parts: []storage.Part{part}})))
			return "part"
		},
		"copy": func(key string) string {
			f.succeed(errorOf(f.Copy(ctx, actor, storage.CopyRequest{From: ref("source", ""), Bucket: bucket, Key: key})))
			return "source"
		},
		"compose": func(key string) string {
			sources := []storage.ComposeSource{{Ref: ref(key, "")}, {Ref: ref("source", "")}}
			f.succeed(errorOf(f.Compose(ctx, actor, storage.ComposeRequest{Bucket: bucket, Key: key, Sources: sources})))
			return "oldsource"
		},
		"append": func(key string) string {
			f.succeed(f.appendAs(actor, key, 3))
			return "old!"
		},
		"move": func(key string) string {
			f.put("from/"+key, "moved")
			f.succeed(errorOf(f.tryJob(actor, moving("from/", ""))))
			return "moved"
		},
	}
}

func TestAFileShareCoversANewVersionHoweverItIsWritten(t *testing.T) {
	inEachVersioningState(t, func(_ *testing.T, f *fixture) {
		f.grant() // The colleague has no right in the bucket.
		for key, write := range f.waysToWrite(owner) {
			old := f.shareWithColleague(key, "old")
			f.wantOpens(colleague, key, write(key))
			f.wantClosed(stranger, key, "")
			if old != history.NullID {
				f.wantClosed(colleague, key, old)
			}
		}
	})
}

func TestAFileShareCoversARestoreAndARollback(t *testing.T) {
	f := newFixture(t)
	f.succeed(errorOf(f.putAs(owner, "unshared", "x")))
	first := f.put("k", "first")
	before := f.clock.now()
	f.shareWithColleague("k", "second")
	f.wantClosed(colleague, "k", first)

	f.succeed(errorOf(f.Copy(t.Context(), owner, storage.CopyRequest{From: ref("k", first), Bucket: bucket, Key: "k"})))
	f.wantOpens(colleague, "k", "first")
	f.put("k", "third")
	f.runJob(rollbackTo(before, ""))
	f.wantOpens(colleague, "k", "first")

	before = f.clock.now()
	f.delete("k", "")
	f.runJob(rollbackTo(before, ""))
	f.wantOpens(colleague, "k", "first")
	f.wantClosed(colleague, "unshared", "")
}

func TestAFileShareSurvivesABatchThatIsReadByARangeScan(t *testing.T) {
	f := newFixture(t)
	for i := range 70 {
		f.put(fmt.Sprint("many/", i), "good")
	}
	f.shareFile("many/42", access.User(colleague.UserID))
	before := f.clock.now()
	f.runJob(recovery.Spec{Kind: recovery.Delete, Bucket: bucket, Folders: []string{"many/"}})
	f.runJob(rollbackTo(before, ""))
	f.wantOpens(colleague, "many/42", "good")

	f.runJob(recovery.Spec{Kind: recovery.Copy, Bucket: bucket, Folders: []string{"many/"}, From: "many/", ToBucket: bucket, Into: "copy/"})
	f.wantClosed(colleague, "copy/42", "")
	f.put("copy/42", "changed")
	f.runJob(moving("copy/", "many/"))
	f.wantOpens(colleague, "many/42", "changed")
	f.wantClosed(colleague, "many/41", "")
}

func TestAFileShareDoesNotPassToANewFileOfTheSameName(t *testing.T) {
	inEachVersioningState(t, func(_ *testing.T, f *fixture) {
		f.grant() // The colleague has no right in the bucket.
		ways := map[string]func(key, versionID string){
			"deleted": func(key, _ string) { f.delete(key, "") },
			"purged":  func(key, versionID string) { f.delete(key, versionID) },
			"a/moved": func(string, string) { f.runJob(moving("a/", "b/")) },
		}
		for key, remove := range ways {
			remove(key, f.shareWithColleague(key, "shared"))
			f.wantClosed(colleague, key, "")
			for range 2 {
				f.put(key, "someone else's")
				f.wantClosed(colleague, key, "")
			}
		}
	})
}

func TestAFileShareDoesNotOutliveTheExpiryOfItsFile(t *testing.T) {
	f := newFixture(t)
	f.shareWithColleague("k", "shared")
	f.expireBy(expiry.Rule{ID: "old", CurrentDays: 1})
	f.expireAfter(3 * expiry.Day)
	f.wantKeys()
	f.put("k", "someone else's")
	f.wantClosed(colleague, "k", "")
}

func TestAFileShareComesBackWithAnUndeleteUnlessItWasRevoked(t *testing.T) {
	inEachVersioningState(t, func(_ *testing.T, f *fixture) {
		f.grant() // The colleague has no right in the bucket.
		f.shareWithColleague("k", "first")
		f.put("k", "second")
		f.delete("k", "")
		f.undeleteRemoved("k")
		f.wantOpens(colleague, "k", "second")

		f.delete("k", "")
		f.succeed(f.UnshareFile(f.t.Context(), owner, bucket, "k", access.User(colleague.UserID)))
		f.undeleteRemoved("k")
		f.wantContent("k", "second")
		f.wantClosed(colleague, "k", "")
	})
}

func TestARevokedFileShareStaysRevoked(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	f.put("k", "before it was shared")
	first := f.shareWithColleague("k", "first")
	whileShared := f.clock.now()
	second := f.put("k", "second")
	f.delete("k", second)
	f.wantOpens(colleague, "k", "first")

	// Purging every shared version uncovers one that the share never covered. That gets a share of its own.
	f.delete("k", first)
	f.wantClosed(colleague, "k", "")
	f.shareFile("k", access.User(colleague.UserID))
	f.succeed(f.UnshareFile(ctx, owner, bucket, "k", access.User(colleague.UserID)))

	for _, id := range []string{first, second} {
		f.succeed(errorOf(f.BringBack(ctx, owner, storage.BringBackRequest{Bucket: bucket, Key: "k", VersionID: id})))
		f.wantClosed(colleague, "k", "")
	}
	f.runJob(rollbackTo(whileShared, ""))
	f.wantContent("k", "first")
	f.wantClosed(colleague, "k", "")
}

func TestAFileShareFollowsAMoveAndItsUndo(t *testing.T) {
	inEachVersioningState(t, func(_ *testing.T, f *fixture) {
		f.grant() // The colleague has no right in the bucket.
		f.shareWithColleague("a/k", "content")
		link := f.link(storage.ShareLatest, "a/k")
		move := f.runJob(moving("a/", "b/"))
		f.wantOpens(colleague, "b/k", "content")
		f.wantLinkOpens(link, "content")

		f.runJob(softly(undoing(move)))
		f.wantOpens(colleague, "a/k", "content")
		f.wantLinkOpens(link, "content")

		f.runJob(moving("a/", "c/"))
		f.succeed(f.UnshareFile(f.t.Context(), owner, bucket, "c/k", access.User(colleague.UserID)))
		f.delete("c/k", "")
		f.put("a/k", "a new file")
		f.wantClosed(colleague, "a/k", "")
		f.wantLinkClosed(link)
	})
}

var editor = access.Actor{UserID: "editor-id", Name: "editor"}

func (f *fixture) addEditor() {
	f.t.Helper()
	f.grant(access.Grant{Grantee: access.User(editor.UserID), Permission: access.CanRead, OpensFiles: true}, to(editor, access.CanWrite))
}

func TestAFileShareFollowsAnEditorsRenameButNotTheirMoveToAnotherBucket(t *testing.T) {
	f := newFixture(t)
	f.addEditor()
	f.shareWithColleague("first/k", "content")
	link := f.link(storage.ShareLatest, "first/k")
	must.Get(f.tryJob(editor, moving("first/", "a/")))(t)
	f.wantOpens(colleague, "a/k", "content")
	f.wantLinkOpens(link, "content")

	// The rename made the editor the writer of the latest version, which they may share. This one they may not.
	f.put("a/k", "content")
	must.Get(f.CreateBucket(t.Context(), editor, storage.NewBucket{Name: "theirs", Versioned: true}))(t)
	away := moving("a/", "a/")
	away.ToBucket = "theirs"
	move := must.Get(f.tryJob(editor, away))(t)
	f.wantError(errorOf(f.Stat(t.Context(), colleague, storage.Ref{Bucket: "theirs", Key: "a/k"})), errs.AccessDenied)
	f.wantLinkClosed(link)
	must.Get(f.tryJob(editor, undoing(move)))(t)
	f.wantOpens(colleague, "a/k", "content")

	f.succeed(errorOf(f.putAs(editor, "a/k", "edited")))
	f.wantOpens(colleague, "a/k", "edited")
}

func TestOnlySomeoneWhoOpensEveryFileSharesLaterVersions(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	f.grant(to(editor, access.CanWrite))
	f.succeed(errorOf(f.putAs(editor, "planted", "x")))
	f.wantError(f.ShareFile(ctx, editor, bucket, "planted", access.Everyone), errs.AccessDenied)
	f.putShared("managed", to(colleague, access.FullControl))
	f.wantError(f.ShareFile(ctx, colleague, bucket, "managed", access.Everyone), errs.AccessDenied)
	f.wantError(f.ShareFile(ctx, cautiousKey, bucket, "managed", access.Everyone), errs.AccessDenied)

	f.addEditor()
	f.wantError(f.ShareFile(ctx, editor, bucket, "managed", access.Everyone), errs.AccessDenied)
	f.succeed(f.ShareFile(ctx, editor, bucket, "planted", access.Everyone))
	f.wantError(f.UnshareFile(ctx, colleague, bucket, "planted", access.Everyone), errs.AccessDenied)
	f.succeed(f.UnshareFile(ctx, editor, bucket, "planted", access.Everyone))
}

func TestAKeyThatCannotPublishGetsNothingPublishedThroughAFileShare(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	for key, write := range f.waysToWrite(cautiousKey) {
		f.shareWithColleague(key, "old")
		f.shareFile(key, access.Everyone)
		link := f.link(storage.ShareLatest, key)
		written := write(key)
		f.wantOpens(colleague, key, written)
		f.wantClosed(visitor, key, "")
		f.wantLinkClosed(link)

		// Its bytes stay unpublished in whatever the owner makes of them.
		f.succeed(f.appendAs(owner, key, int64(len(written))))
		f.succeed(errorOf(f.Copy(ctx, owner, storage.CopyRequest{From: ref(key, ""), Bucket: bucket, Key: key})))
		f.wantClosed(visitor, key, "")

		f.succeed(f.PublishFile(ctx, owner, ref(key, "")))
		f.wantOpens(visitor, key, written+"!")
		f.succeed(errorOf(f.putAs(cautiousKey, key, "again")))
		f.put(key, "the owner's")
		f.wantOpens(visitor, key, "the owner's")
		f.wantLinkOpens(link, "the owner's")
	}
}

func TestAPlanWarnsOfWhatAPublicFileShareWouldPublish(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	wantPublic := func(spec recovery.Spec, want int64) {
		t.Helper()
		if plan := f.plan(spec).Plan; plan[recovery.Public].Files != want {
			t.Errorf("the plan of a %s is %v, want %d public", spec.Kind, plan, want)
		}
	}
	id := f.put("k", "public")
	f.shareFile("k", access.Everyone)
	f.put("from/k", "private")
	wantPublic(moving("from/", ""), 1)

	f.delete("k", "")
	wantPublic(moving("from/", ""), 0)
	undelete := recovery.Spec{Kind: recovery.Undelete, Bucket: bucket, Keys: []string{"k"}, SoftDeleted: true}
	wantPublic(undelete, 1)
	f.delete("k", id)
	wantPublic(undelete, 1)

	f.succeed(errorOf(f.BringBack(ctx, owner, storage.BringBackRequest{Bucket: bucket, Key: "k", VersionID: id, Private: true})))
	f.wantContent("k", "public")
	f.wantClosed(visitor, "k", "")
}

func TestARestoredBucketKeepsItsFileSharesAndAsksAboutPublicOnes(t *testing.T) {
	f := newFixture(t)
	f.shareWithColleague("k", "content")
	f.shareFile("k", access.Everyone)
	f.runJob(on(recovery.Empty, ""))
	request := storage.RestoreRequest{ID: f.deleteBucket(), Timeout: time.Minute}
	if preview := must.Get(f.PreviewRestore(t.Context(), owner, request))(t); !preview.WasPublic {
		t.Error("the preview does not say that a file was public")
	}
	f.succeed(f.restore(request))
	f.wantOpens(colleague, "k", "content")
	f.wantClosed(visitor, "k", "")
}

func TestAnACLOverS3ShowsAndReplacesTheGrantsOnItsFile(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	replace := func(edit func(access.ACL) access.ACL) {
		t.Helper()
		f.succeed(errorOf(f.ReplaceVersionACL(ctx, owner, ref("k", ""), func(acl access.ACL, _, _ string) (access.ACL, error) { return edit(acl), nil })))
	}
	first := f.shareWithColleague("k", "first")
	f.shareFile("k", access.Everyone)
	whole := storage.WholeACL(&must.Get(f.VersionACL(ctx, owner, ref("k", "")))(t).Version)
	if want := (access.ACL{to(owner, access.FullControl), to(colleague, access.CanRead), toEveryone}); !slices.Equal(whole, want) {
		t.Errorf("the ACL is %v, want %v", whole, want)
	}

	replace(access.ACL.Private)
	f.wantClosed(visitor, "k", "")
	f.put("k", "second")
	f.wantOpens(colleague, "k", "second")
	f.wantClosed(colleague, "k", first)

	replace(func(access.ACL) access.ACL { return nil })
	f.wantClosed(colleague, "k", "")
}

func TestAFileShareHoldsAtASecondSiteAfterAFailover(t *testing.T) {
	n, ctx := newNetwork(t, 2, 0), t.Context()
	primary, secondary := n.sites[0], n.sites[1]
	n.start(bucket)
	there := access.Actor{UserID: "same-person-id", Name: "known"}
	for _, key := range []string{"kept", "revoked", "a/moved", "unpublished", "reconciled"} {
		primary.put(key, "first")
		primary.shareFile(key, access.User("known-id"))
	}
	primary.shareFile("unpublished", access.Everyone)
	purged := primary.put("revoked", "purged")
	primary.send()

	primary.put("kept", "second")
	primary.delete("revoked", purged)
	primary.succeed(primary.UnshareFile(ctx, owner, bucket, "revoked", access.User("known-id")))
	primary.runJob(moving("a/", "b/"))
	primary.succeed(errorOf(primary.putAs(cautiousKey, "unpublished", "second")))
	primary.send()

	primary.succeed(primary.UnshareFile(ctx, owner, bucket, "reconciled", access.User("known-id")))
	primary.sql(`DELETE FROM outbox`)
	n.reconcile(bucket, 0)
	primary.send()
	secondary.succeed(errorOf(secondary.Promote(ctx, linkKey, bucket)))

	secondary.wantOpens(there, "kept", "second")
	secondary.put("kept", "third")
	secondary.wantOpens(there, "kept", "third")
	secondary.wantOpens(there, "b/moved", "first")
	secondary.wantClosed(there, "reconciled", "")
	secondary.wantClosed(visitor, "unpublished", "")
	secondary.succeed(errorOf(secondary.BringBack(ctx, owner, storage.BringBackRequest{Bucket: bucket, Key: "revoked", VersionID: purged})))
	secondary.wantContent("revoked", "purged")
	secondary.wantClosed(there, "revoked", "")
}

func TestAFileShareIsForgottenOnlyOnceItsVersionsAreErased(t *testing.T) {
	f := newFixture(t)
	f.shareWithColleague("kept", "content")
	f.switchSoftDeleteOff()
	f.delete("gone", f.shareWithColleague("gone", "content"))
	f.clock.step(31 * 24 * time.Hour)
	f.succeed(f.DropUnusedFileShares(t.Context()))
	if n := f.count(`SELECT count(*) FROM file_shares`); n != 1 {
		t.Errorf("%d file shares are left, want 1", n)
	}
	f.wantOpens(colleague, "kept", "content")
}
