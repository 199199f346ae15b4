package storage_test

import (
	"bytes"
	"strings"
	"testing"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/recovery"
)

var (
	toEveryone = access.Grant{Grantee: access.Everyone, Permission: access.CanRead}
	// cautiousKey is the owner's key that cannot destroy.
	cautiousKey = access.Actor{UserID: owner.UserID, Name: owner.Name, KeyID: "stolen", Limits: access.Limits{CannotDestroy: true}}
)

// appendAs adds one byte.
func (f *fixture) appendAs(actor access.Actor, key string, offset int64) error {
	request := storage.PutRequest{Bucket: bucket, Key: key, Body: strings.NewReader("!"), AppendAt: &offset}
	return errorOf(f.Put(f.t.Context(), actor, request))
}

func (f *fixture) putShared(key string, grant access.Grant) storage.Ref {
	f.t.Helper()
	request := storage.PutRequest{Bucket: bucket, Key: key, Body: strings.NewReader(tenBytes), ACL: access.ACL{grant}}
	written, err := f.Put(f.t.Context(), owner, request)
	f.succeed(err)
	return ref(key, written.VersionID())
}

func TestAKeyThatCannotDestroyAppendsOnlyToWhatIsPrivate(t *testing.T) {
	f := newFixture(t)
	for _, grant := range []access.Grant{toEveryone, to(colleague, access.CanRead)} {
		f.putShared("shared", grant)
		f.wantError(f.appendAs(cautiousKey, "shared", 10), errs.AccessDenied)
		f.wantContent("shared", tenBytes)
		f.succeed(f.appendAs(owner, "shared", 10))
		f.succeed(errorOf(f.read(colleague, ref("shared", ""))))
	}
	f.putShared("private", to(owner, access.FullControl))
	f.succeed(f.appendAs(cautiousKey, "private", 10))
}

func TestWhatAKeyThatCannotDestroyMakesFromAPublicFileIsPrivate(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	ways := map[string]func(public storage.Ref) error{
		"put": func(public storage.Ref) error { return errorOf(f.putAs(cautiousKey, public.Key, "new")) },
		"restore": func(public storage.Ref) error {
			return errorOf(f.Copy(ctx, cautiousKey, storage.CopyRequest{From: public, Bucket: bucket, Key: public.Key, KeepACL: true}))
		},
		"compose": func(public storage.Ref) error {
			sources := []storage.ComposeSource{{Ref: public}, {Ref: public}}
			return errorOf(f.Compose(ctx, cautiousKey, storage.ComposeRequest{Bucket: bucket, Key: public.Key, Sources: sources}))
		},
		"move": func(public storage.Ref) error {
			f.putShared("from/"+public.Key, toEveryone)
			return errorOf(f.tryJob(cautiousKey, moving("from/", "")))
		},
		"rollback": func(public storage.Ref) error {
			spec := rollbackTo(f.clock.now(), "")
			f.put(public.Key, "private")
			job, err := f.tryJob(cautiousKey, spec)
			f.succeed(err)
			f.wantItems(job, recovery.Skipped, "skipped rollback")
			return nil
		},
	}
	for name, way := range ways {
		f.succeed(way(f.putShared(name, toEveryone)))
		if _, err := f.read(access.Actor{}, ref(name, "")); err == nil {
			t.Errorf("the result of a %s is public", name)
		}
	}
}

func TestAKeyThatCannotDestroyAddsNothingToAPublicUpload(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	f.put("source", tenBytes)
	upload := f.startUpload(storage.NewUpload{Bucket: bucket, Key: "k", ACL: access.ACL{toEveryone}})
	part, err := f.PutPart(ctx, owner, upload, 1, strings.NewReader(tenBytes), storage.Digests{})
	f.succeed(err)

	f.wantError(errorOf(f.PutPart(ctx, cautiousKey, upload, 1, bytes.NewReader(noise(1, 5000)), storage.Digests{})), errs.AccessDenied)
	if files := f.blobFiles(); len(files) != 0 {
		t.Errorf("the refused part was written to %v", files)
	}
	_, _, err = f.CopyPart(ctx, cautiousKey, upload, 1, storage.Source{Ref: ref("source", "")})
	f.wantError(err, errs.AccessDenied)
	f.wantError(errorOf(f.CompleteUpload(ctx, cautiousKey, upload, storage.Completion{Parts: []storage.Part{part}})), errs.AccessDenied)
}
