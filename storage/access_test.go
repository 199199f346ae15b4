package storage_test

import (
	"strings"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/recovery"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

var colleague = access.Actor{UserID: "colleague-id", Name: "colleague"}

func to(actor access.Actor, permission access.Permission) access.Grant {
	return access.Grant{Grantee: access.User(actor.UserID), Permission: permission}
}

func exactly(grants ...access.Grant) storage.ACLEdit {
	return func(access.ACL, string, string) (access.ACL, error) { return grants, nil }
}

func (f *fixture) grant(grants ...access.Grant) {
	must.OK(f.t, f.SetBucketACL(f.t.Context(), owner, bucket, exactly(grants...)))
}

func (f *fixture) putAs(actor access.Actor, key, content string) (*storage.Written, error) {
	return f.Put(f.t.Context(), actor, storage.PutRequest{Bucket: bucket, Key: key, Body: strings.NewReader(content)})
}

func ref(key, versionID string) storage.Ref {
	return storage.Ref{Bucket: bucket, Key: key, VersionID: versionID}
}

func TestAGrantOpensOneVersionUntilItsKeyIsDeleted(t *testing.T) {
	f := newFixture(t)
	shared, other := ref("k", f.put("k", "one")), ref("k", f.put("k", "two"))
	must.Get(f.SetVersionACL(t.Context(), owner, shared, exactly(to(colleague, access.CanRead))))(t)
	if f.usage().Versions != 2 {
		t.Errorf("changing an ACL made a version")
	}
	f.wantError(errorOf(f.read(colleague, shared)), nil)
	for _, closed := range []storage.Ref{other, ref("k", ""), ref("missing", "")} {
		if err := errorOf(f.read(colleague, closed)); err != errs.AccessDenied { //nolint:errorlint // any wrapping could tell them apart
			t.Errorf("%v: got %v", closed, err)
		}
	}
	f.delete("k", "")
	f.wantError(errorOf(f.read(colleague, shared)), errs.AccessDenied)
	f.wantError(errorOf(f.Copy(t.Context(), colleague, storage.CopyRequest{From: shared, Bucket: bucket, Key: "x"})), errs.AccessDenied)
	f.put("k", "three")
	f.wantError(errorOf(f.read(colleague, shared)), nil)
}

func TestSharedBucketsAreFoundOnlyWhenTheirFilesOpen(t *testing.T) {
	f := newFixture(t)
	found := func(actor access.Actor) int {
		return len(must.Get(f.Buckets(t.Context(), actor, storage.BucketQuery{}))(t).Items)
	}
	f.grant(to(colleague, access.CanRead), access.Grant{Grantee: access.Everyone, Permission: access.CanRead, OpensFiles: true})
	listOnly := found(colleague)
	f.grant(access.Grant{Grantee: access.User(colleague.UserID), Permission: access.CanRead, OpensFiles: true})
	elsewhere := colleague
	elsewhere.Limits.Buckets = []string{"other"}
	if listOnly != 0 || found(colleague) != 1 || found(stranger) != 0 || found(elsewhere) != 0 {
		t.Errorf("found %d, %d, %d and %d buckets", listOnly, found(colleague), found(stranger), found(elsewhere))
	}
}

func TestAWriterWhoCannotListLearnsNothingFromConditions(t *testing.T) {
	f := newFixture(t)
	f.put("there", "x")
	f.grant(to(colleague, access.CanWrite))
	for _, key := range []string{"there", "missing"} {
		request := storage.PutRequest{Bucket: bucket, Key: key, Body: strings.NewReader("y"), Conditions: storage.Conditions{IfMatch: "wrong"}}
		f.wantError(errorOf(f.Put(t.Context(), colleague, request)), errs.AccessDenied)
		request.Conditions, request.AppendAt = storage.Conditions{}, new(int64(7))
		f.wantError(errorOf(f.Put(t.Context(), colleague, request)), errs.AccessDenied)
	}
}

func TestAnAnonymousUploadBelongsToTheBucketsOwner(t *testing.T) {
	f := newFixture(t)
	f.grant(access.Grant{Grantee: access.Everyone, Permission: access.CanWrite})
	if written := must.Get(f.putAs(access.Actor{}, "k", "x"))(t); written.Owner != owner.UserID {
		t.Errorf("it belongs to %q", written.Owner)
	}
	f.wantError(errorOf(f.read(access.Actor{}, ref("k", ""))), errs.AccessDenied)
}

// destroyers are all the ways to lose the null version of the key "k".
func (f *fixture) destroyers(actor access.Actor) map[string]error {
	ctx, sources := f.t.Context(), []storage.ComposeSource{{Ref: ref("k", "")}}
	upload := storage.UploadRef{Bucket: bucket, Key: "k", ID: must.Get(f.StartUpload(ctx, actor, storage.NewUpload{Bucket: bucket, Key: "k"}))(f.t).ID.String()}
	part := must.Get(f.PutPart(ctx, actor, upload, 1, strings.NewReader("junk"), storage.Digests{}))(f.t)
	move := recovery.Spec{Kind: recovery.Move, Bucket: bucket, Keys: []string{"k"}, From: "k", Into: "y", ToBucket: bucket}
	return map[string]error{
		"put":      errorOf(f.putAs(actor, "k", "junk")),
		"append":   errorOf(f.Put(ctx, actor, storage.PutRequest{Bucket: bucket, Key: "k", Body: strings.NewReader("!"), AppendAt: new(int64(4))})),
		"copy":     errorOf(f.Copy(ctx, actor, storage.CopyRequest{From: ref("other", ""), Bucket: bucket, Key: "k"})),
		"complete": errorOf(f.CompleteUpload(ctx, actor, upload, storage.Completion{Parts: []storage.Part{part}})),
		"compose":  errorOf(f.Compose(ctx, actor, storage.ComposeRequest{Bucket: bucket, Key: "x", Sources: sources, DeleteSources: true})),
		"delete":   errorOf(f.Delete(ctx, actor, bucket, storage.Deletion{Key: "k"})),
		"purge":    errorOf(f.Delete(ctx, actor, bucket, storage.Deletion{Key: "k", VersionID: history.NullID})),
		"folder":   errorOf(f.tryJob(actor, on(recovery.Delete, ""))),
		"empty":    errorOf(f.tryJob(actor, on(recovery.Empty))),
		"move":     errorOf(f.tryJob(actor, move)),
		"suspend":  f.SetVersioning(ctx, actor, bucket, history.Suspended),
	}
}

func (f *fixture) keepNullVersion() {
	must.OK(f.t, f.SetVersioning(f.t.Context(), owner, bucket, history.Suspended))
	f.put("k", "kept")
	f.put("other", "junk")
}

func TestAKeyThatCannotDestroyLosesNothing(t *testing.T) {
	f, thief := newFixture(t), owner
	thief.KeyID, thief.Limits.CannotDestroy = "stolen", true
	f.keepNullVersion()
	for _, err := range f.destroyers(thief) {
		f.wantError(err, errs.AccessDenied)
	}
	upload := must.Get(f.StartUpload(t.Context(), owner, storage.NewUpload{Bucket: bucket, Key: "big"}))(t)
	f.wantError(f.AbortUpload(t.Context(), thief, storage.UploadRef{Bucket: bucket, Key: "big", ID: upload.ID.String()}), errs.AccessDenied)
	f.wantContent("k", "kept")
}

func TestMFADeleteGuardsEveryRemoval(t *testing.T) {
	f, proven := newFixture(t), owner
	proven.SecondFactor = true
	f.keepNullVersion()
	f.wantError(f.SetMFADelete(t.Context(), owner, bucket, true, ""), errs.CodeRequired)
	must.OK(t, f.SetMFADelete(t.Context(), proven, bucket, true, ""))
	for _, err := range f.destroyers(owner) {
		f.wantError(err, errs.CodeRequired)
	}
	f.wantError(f.SetMFADelete(t.Context(), owner, bucket, false, ""), errs.CodeRequired)
	f.wantError(f.SetBucketACL(t.Context(), owner, bucket, exactly(to(colleague, access.FullControl))), errs.CodeRequired)
	f.wantContent("k", "kept")
	must.Get(f.putAs(proven, "k", "replaced"))(t)
}

func TestAShareLinkOpensOneVersionWhileItShould(t *testing.T) {
	f := newFixture(t)
	opens := func(token string) error {
		reader, err := f.OpenShare(t.Context(), token)
		if err == nil {
			defer reader.Close()
			if reader.Size != 3 {
				t.Errorf("the link opened a version of %d bytes", reader.Size)
			}
		}
		return err
	}
	share := func(actor access.Actor) (storage.Share, string) {
		made, token, err := f.CreateShare(t.Context(), actor, ref("k", ""), time.Hour)
		return must.Get(made, err)(t), token
	}
	f.grant(to(colleague, access.CanWrite))
	must.Get(f.putAs(colleague, "k", "one"))(t)
	_, theirs := share(colleague)
	revoked, revokedToken := share(owner)
	_, token := share(owner)
	f.put("k", "another")
	f.wantError(opens(theirs), nil)
	if own := must.Get(f.Shares(t.Context(), colleague, storage.ShareQuery{Bucket: bucket}))(t).Items; len(own) != 1 {
		t.Errorf("a writer sees %d links", len(own))
	}
	f.wantError(f.RevokeShare(t.Context(), colleague, bucket, revoked.ID), errs.AccessDenied)
	must.OK(t, f.RevokeShare(t.Context(), owner, bucket, revoked.ID))
	f.grant()
	for _, dead := range []string{theirs, revokedToken, "", "guess"} {
		f.wantError(opens(dead), errs.NoSuchShare)
	}
	f.delete("k", "")
	f.wantError(opens(token), errs.NoSuchShare)
	must.Get(storagetest.Undelete(t.Context(), f.Store, owner, bucket, "k"))(t)
	f.wantError(opens(token), nil)
	f.clock.step(time.Hour)
	f.wantError(opens(token), errs.NoSuchShare)
}
