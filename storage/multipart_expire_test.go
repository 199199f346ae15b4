package storage_test

import (
	"bytes"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/storagetest/must"
)

func (f *fixture) resume(key string, size int64) storage.UploadRef {
	upload := must.Get(f.ResumeUpload(f.t.Context(), owner, storage.NewUpload{Bucket: bucket, Key: key, FileSize: size}))(f.t)
	return storage.UploadRef{Bucket: bucket, Key: key, ID: upload.ID.String()}
}

func (f *fixture) sendPart(ref storage.UploadRef, number int) {
	must.Get(f.PutPart(f.t.Context(), owner, ref, number, bytes.NewReader(noise(1, 9000)), storage.Digests{}))(f.t)
}

func TestOnlyUploadsWithoutARecentPartExpire(t *testing.T) {
	f := newFixture(t)
	abandoned, slow := f.resume("abandoned", 99_000), f.resume("slow", 99_000)
	f.resume("never-fed", 1)
	f.sendPart(abandoned, 1)
	f.sendPart(slow, 1)
	f.clock.step(2 * time.Hour)
	f.sendPart(slow, 2)
	f.resume("young", 1)
	if count := must.Get(f.ExpireUploads(t.Context(), time.Hour))(t); count != 2 {
		t.Errorf("%d uploads expired, want 2", count)
	}
	first := must.Get(f.UnfinishedUploads(t.Context(), owner, bucket, "", 1))(t)
	second := must.Get(f.UnfinishedUploads(t.Context(), owner, bucket, first.Next, 1))(t)
	if first.Items[0].Key != "slow" || first.Items[0].Bytes != 18_000 || second.Items[0].Key != "young" || second.Next != "" {
		t.Errorf("what is left is %+v and %+v", first, second)
	}
	f.wantFilesAfterCollecting(0, 2)
}

func TestOnlyAnUploadOfTheSameSizeIsResumed(t *testing.T) {
	f := newFixture(t)
	other := must.Get(f.StartUpload(t.Context(), owner, storage.NewUpload{Bucket: bucket, Key: "k"}))(t)
	first := f.resume("k", 100)
	if again := f.resume("k", 100); again != first || first.ID == other.ID.String() {
		t.Errorf("resumed %v and then %v, beside a client's %v", first, again, other.ID)
	}
	f.resume("k", 101)
	f.wantError(errorOf(f.Upload(t.Context(), owner, first)), errs.NoSuchUpload)
	if left := must.Get(f.UnfinishedUploads(t.Context(), owner, bucket, "", 0))(t).Items; len(left) != 2 || left[0].ID != other.ID {
		t.Errorf("the uploads are %+v", left)
	}
	f.wantError(errorOf(f.ResumeUpload(t.Context(), stranger, storage.NewUpload{Bucket: bucket, Key: "k", FileSize: 101})), errs.AccessDenied)
}

func TestAWriterSeesAndResumesOnlyTheirOwnUploads(t *testing.T) {
	f := newFixture(t)
	f.grant(to(colleague, access.CanRead), to(colleague, access.CanWrite))
	f.resume("a", 100)
	f.resume("b", 100)
	owners := f.resume("c", 100)
	theirs := must.Get(f.ResumeUpload(t.Context(), colleague, storage.NewUpload{Bucket: bucket, Key: "c", FileSize: 100}))(t)
	seen := must.Get(f.UnfinishedUploads(t.Context(), colleague, bucket, "", 1))(t)
	if theirs.ID.String() == owners.ID || len(seen.Items) != 1 || seen.Items[0].ID != theirs.ID || seen.Next != "" {
		t.Errorf("they resumed %v and see %+v", theirs.ID, seen)
	}
	if all := must.Get(f.UnfinishedUploads(t.Context(), owner, bucket, "", 0))(t).Items; len(all) != 4 {
		t.Errorf("the owner sees %+v", all)
	}
}
