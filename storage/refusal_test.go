package storage_test

import (
	"bytes"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/recovery"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

func TestBadInputIsRefusedByName(t *testing.T) {
	f := newFixture(t)
	for key, want := range map[string]error{
		"": errs.InvalidKey, "a\x00b": errs.InvalidKey, "\xff": errs.InvalidKey,
		strings.Repeat("é", 512) + "x": errs.KeyTooLong, strings.Repeat("é", 512): nil,
	} {
		f.wantError(errorOf(f.tryPut(key, nil)), want)
	}
	for _, name := range []string{"ab", "Upper", "a_b", "-ab", "ab-", "a..b", "a.-b", "192.168.0.1", "a b", strings.Repeat("a", 64)} {
		f.wantError(errorOf(f.CreateBucket(t.Context(), owner, storage.NewBucket{Name: name})), errs.InvalidBucketName)
	}
	for _, bad := range []struct {
		user map[string]string
		want error
	}{
		{map[string]string{"a b": ""}, errs.InvalidArgument},
		{map[string]string{"a": "two\r\nlines"}, errs.InvalidArgument},
		{map[string]string{"a": "\xe9"}, errs.InvalidArgument},
		{map[string]string{"a": "", "A": ""}, errs.InvalidArgument},
		{map[string]string{"a": strings.Repeat("x", 2048)}, errs.MetadataTooLarge},
	} {
		request := storage.PutRequest{Bucket: bucket, Key: "k", Body: strings.NewReader(""), Metadata: storage.Metadata{User: bad.user}}
		f.wantError(errorOf(f.Put(t.Context(), owner, request)), bad.want)
	}
	f.wantError(errorOf(f.read(owner, storage.Ref{Bucket: bucket, Key: "k", VersionID: "nonsense"})), errs.InvalidVersionID)
	f.wantError(errorOf(f.List(t.Context(), owner, storage.ListQuery{Bucket: bucket, Prefix: "\xff"})), errs.InvalidArgument)
	f.wantError(errorOf(f.Bucket(t.Context(), owner, "\xff")), errs.NoSuchBucket)
	f.wantError(f.SetVersioning(t.Context(), owner, bucket, history.Off), errs.InvalidArgument)
	f.wantError(errorOf(f.CreateBucket(t.Context(), owner, storage.NewBucket{Name: bucket})), errs.BucketOwned)
	f.wantError(errorOf(f.CreateBucket(t.Context(), stranger, storage.NewBucket{Name: bucket})), errs.BucketTaken)
}

func TestACutOffUploadLeavesTheNullVersionAndNoFile(t *testing.T) {
	f := newFixture(t)
	must.OK(t, f.SetVersioning(t.Context(), owner, bucket, history.Suspended))
	f.put("k", "kept")
	for _, size := range []int{0, 100, 4097, 3 << 20} {
		body := io.MultiReader(bytes.NewReader(noise(1, size)), iotest.ErrReader(io.ErrUnexpectedEOF))
		f.wantError(errorOf(f.Put(t.Context(), owner, storage.PutRequest{Bucket: bucket, Key: "k", Body: body})), errs.IncompleteUpload)
	}
	f.wantContent("k", "kept")
	if files := f.blobFiles(); len(files) > 0 {
		t.Errorf("files were left: %v", files)
	}
}

func TestABucketWithOnlyAMarkerCannotBeDeleted(t *testing.T) {
	f := newFixture(t)
	marker := f.delete("never written", "")
	f.wantError(f.DeleteBucket(t.Context(), owner, bucket), errs.BucketNotEmpty)
	f.delete("never written", marker.VersionID)
	f.wantError(f.DeleteBucket(t.Context(), owner, bucket), nil)
	f.wantError(errorOf(f.tryPut("k", nil)), errs.NoSuchBucket)
}

func TestOthersLearnNothingAndChangeNothing(t *testing.T) {
	f := newFixture(t)
	ctx, id := t.Context(), f.put("live", "private")
	f.put("gone", "private")
	marker := f.delete("gone", "").VersionID
	must.Get(f.CreateBucket(ctx, stranger, storage.NewBucket{Name: "theirs"}))(t)
	before, query := f.usage(), storage.ListQuery{Bucket: bucket}
	for _, actor := range []access.Actor{stranger, {}} {
		for name, err := range map[string]error{
			"read":            errorOf(f.read(actor, storage.Ref{Bucket: bucket, Key: "live"})),
			"read missing":    errorOf(f.read(actor, storage.Ref{Bucket: bucket, Key: "missing"})),
			"read deleted":    errorOf(f.read(actor, storage.Ref{Bucket: bucket, Key: "gone"})),
			"read marker":     errorOf(f.read(actor, storage.Ref{Bucket: bucket, Key: "gone", VersionID: marker})),
			"put small":       errorOf(f.Put(ctx, actor, storage.PutRequest{Bucket: bucket, Key: "k", Body: strings.NewReader("")})),
			"put large":       errorOf(f.Put(ctx, actor, storage.PutRequest{Bucket: bucket, Key: "k", Body: bytes.NewReader(noise(1, 5000))})),
			"copy out":        errorOf(f.Copy(ctx, actor, storage.CopyRequest{From: storage.Ref{Bucket: bucket, Key: "live"}, Bucket: "theirs", Key: "k"})),
			"delete":          errorOf(f.Delete(ctx, actor, bucket, storage.Deletion{Key: "live"})),
			"purge":           errorOf(f.Delete(ctx, actor, bucket, storage.Deletion{Key: "live", VersionID: id})),
			"undelete":        errorOf(storagetest.Undelete(ctx, f.Store, actor, bucket, "gone")),
			"list":            errorOf(f.List(ctx, actor, query)),
			"list versions":   errorOf(f.ListVersions(ctx, actor, query, "")),
			"search":          errorOf(f.Browse(ctx, actor, storage.BrowseQuery{Bucket: bucket, Search: "l"})),
			"deleted":         errorOf(f.Deleted(ctx, actor, storage.DeletedQuery{Bucket: bucket})),
			"timeline":        errorOf(f.Timeline(ctx, actor, storage.TimelineQuery{Bucket: bucket, Key: "live"})),
			"delete folder":   errorOf(f.tryJob(actor, on(recovery.Delete, ""))),
			"undelete folder": errorOf(f.tryJob(actor, on(recovery.Undelete, ""))),
			"move out":        errorOf(f.tryJob(actor, recovery.Spec{Kind: recovery.Move, Bucket: bucket, Folders: []string{""}, ToBucket: "theirs"})),
			"start a job":     errorOf(f.start(actor, f.plan(on(recovery.Empty)))),
			"list jobs":       errorOf(f.Jobs.List(ctx, actor, bucket, "", 0)),
			"versioning":      f.SetVersioning(ctx, actor, bucket, history.Suspended),
			"delete bucket":   f.DeleteBucket(ctx, actor, bucket),
		} {
			if err != errs.AccessDenied { //nolint:errorlint // the error must say nothing more
				t.Errorf("%s by %q: got %v", name, actor.Name, err)
			}
		}
	}
	if f.usage() != before || len(f.blobFiles()) > 0 {
		t.Errorf("usage went from %+v to %+v, with files %v", before, f.usage(), f.blobFiles())
	}
}
