package storage_test

import (
	"bytes"
	"io"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/storagetest/must"
)

func (f *fixture) wantFilesAfterCollecting(grace time.Duration, want int) {
	f.t.Helper()
	must.Get(f.Collect(f.t.Context(), grace))(f.t)
	if got := len(f.blobFiles()); got != want {
		f.t.Errorf("%d blob files are left, want %d", got, want)
	}
}

func TestABlobIsCollectedAfterItsLastReferenceAndTheGrace(t *testing.T) {
	f := newFixture(t)
	f.switchSoftDeleteOff()
	content := string(noise(1, 10_000))
	original := f.put("a", content)
	copied := must.Get(f.Copy(t.Context(), owner, storage.CopyRequest{From: storage.Ref{Bucket: bucket, Key: "a"}, Bucket: bucket, Key: "b"}))(t)
	f.delete("a", original)
	f.wantFilesAfterCollecting(0, 1)
	f.wantContent("b", content)
	f.delete("b", copied.VersionID())
	f.wantFilesAfterCollecting(time.Hour, 1)
	f.wantFilesAfterCollecting(0, 0)
	if rows := f.count(`SELECT count(*) FROM blobs`); rows != 0 {
		t.Errorf("%d blob rows are left", rows)
	}
}

func TestARefusedUploadIsCollected(t *testing.T) {
	f := newFixture(t)
	f.put("k", "there")
	_, err := f.Put(t.Context(), owner, storage.PutRequest{
		Bucket: bucket, Key: "k", Body: bytes.NewReader(noise(1, 10_000)), Conditions: storage.Conditions{IfNoneMatch: "*"},
	})
	f.wantError(err, errs.PreconditionFailed)
	f.wantFilesAfterCollecting(0, 0)
}

func TestADownloadOutlivesAPurge(t *testing.T) {
	f := newFixture(t)
	f.switchSoftDeleteOff()
	content := noise(1, 3<<20)
	id := f.put("k", string(content))
	reader := must.Get(f.Open(t.Context(), owner, storage.Ref{Bucket: bucket, Key: "k"}))(t)
	f.delete("k", id)
	f.wantFilesAfterCollecting(0, 1)
	if !bytes.Equal(must.Get(io.ReadAll(reader))(t), content) {
		t.Error("the download gave other bytes")
	}
	must.OK(t, reader.Close())
	f.wantFilesAfterCollecting(0, 0)
}

// pausedPut starts an upload and returns once its file exists. finish ends it.
func (f *fixture) pausedPut(key string, content []byte) (finish func() error) {
	body, sender := io.Pipe()
	done := make(chan error)
	go func() {
		done <- errorOf(f.Put(f.t.Context(), owner, storage.PutRequest{Bucket: bucket, Key: key, Body: body}))
	}()
	must.Get(sender.Write(content))(f.t)
	return func() error {
		must.OK(f.t, sender.Close())
		return <-done
	}
}

func TestRenewalKeepsASlowUploadFromAnotherNodesCollector(t *testing.T) {
	f := newFixture(t)
	content := noise(1, 100_000)
	finish := f.pausedPut("k", content)
	f.sql(`UPDATE blobs SET released_at = now() - interval '1 day'`)
	must.OK(t, f.RenewPins(t.Context()))
	must.Get(f.withSecondNode()[1].Collect(t.Context(), storage.CollectionGrace))(t)
	must.OK(t, finish())
	f.wantContent("k", string(content))
}

func TestAnUploadThatWasCollectedIsNotAcknowledged(t *testing.T) {
	f := newFixture(t)
	finish := f.pausedPut("k", noise(1, 100_000))
	if collected := must.Get(f.withSecondNode()[1].Collect(t.Context(), 0))(t); collected.Blobs != 1 || len(f.blobFiles()) != 0 {
		t.Errorf("collected %+v, leaving %v", collected, f.blobFiles())
	}
	f.wantError(finish(), errs.Unavailable)
	f.wantError(errorOf(f.get("k")), errs.NoSuchKey)
}
