package storage_test

import (
	"errors"
	"fmt"
	"strings"
	"sync"
	"testing"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/recovery"
)

const tenBytes = "0123456789"

func (f *fixture) succeed(err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatal(err)
	}
}

func (f *fixture) setQuota(name string, quota storage.Quota) {
	f.t.Helper()
	f.succeed(f.SetQuota(f.t.Context(), inPerson, name, quota))
}

func (f *fixture) addBucket(name string) {
	f.t.Helper()
	f.succeed(errorOf(f.CreateBucket(f.t.Context(), owner, storage.NewBucket{Name: name, Versioned: true})))
}

func (f *fixture) suspendVersioning() {
	f.t.Helper()
	f.succeed(f.SetVersioning(f.t.Context(), owner, bucket, history.Suspended))
}

// fillFolder puts files of ten bytes each, named 0, 1 and so on.
func (f *fixture) fillFolder(folder string, files int) {
	f.t.Helper()
	for i := range files {
		f.succeed(errorOf(f.tryPut(fmt.Sprint(folder, i), []byte(tenBytes))))
	}
}

func (f *fixture) wantCharged(name string, want storage.Amount) {
	f.t.Helper()
	found, err := f.Bucket(f.t.Context(), owner, name)
	f.succeed(err)
	if got := found.Usage.Charged(); got != want {
		f.t.Errorf("%s holds %+v, want %+v", name, got, want)
	}
}

func transfer(kind recovery.Kind, folder, toBucket string) recovery.Spec {
	return recovery.Spec{Kind: kind, Bucket: bucket, Folders: []string{folder}, ToBucket: toBucket}
}

func TestAQuotaHoldsWithinAJobsBatch(t *testing.T) {
	f := newFixture(t)
	f.addBucket("small")
	f.fillFolder("from/", 10)
	for _, kind := range []recovery.Kind{recovery.Copy, recovery.Move} {
		for _, quota := range []storage.Quota{{Bytes: 30}, {Bytes: 99}, {Objects: 9}} {
			f.setQuota("small", quota)
			f.wantError(errorOf(f.tryJob(owner, transfer(kind, "from/", "small"))), errs.QuotaExceeded)
			f.wantCharged("small", storage.Amount{})
		}
	}
	f.setQuota("small", storage.Quota{Bytes: 100, Objects: 10})
	f.succeed(errorOf(f.tryJob(owner, transfer(recovery.Move, "from/", "small"))))
	f.wantCharged("small", storage.Amount{Bytes: 100, Objects: 10})
}

func TestAQuotaHoldsAgainstJobsThatRace(t *testing.T) {
	f := newFixtureWithBatch(t, 2)
	f.addBucket("small")
	f.setQuota("small", storage.Quota{Bytes: 70})
	folders := []string{"a/", "b/", "c/"}
	for _, folder := range folders {
		f.fillFolder(folder, 4)
	}
	var jobs sync.WaitGroup
	for _, folder := range folders {
		jobs.Go(func() {
			_, err := f.tryJob(owner, transfer(recovery.Copy, folder, "small"))
			if err != nil && !errors.Is(err, errs.QuotaExceeded) {
				t.Error(err)
			}
		})
	}
	jobs.Wait()
	// Three batches of 20 bytes fit, and a fourth does not.
	f.wantCharged("small", storage.Amount{Bytes: 60, Objects: 6})
}

func TestAMoveWithinABucketIsChargedForWhatItLeavesBehind(t *testing.T) {
	f := newFixture(t)
	f.fillFolder("versioned/", 2)
	f.suspendVersioning()
	f.fillFolder("null/", 3)
	for _, quota := range []storage.Quota{{Bytes: 50, Objects: 5}, {Bytes: 1, Objects: 1}} {
		f.setQuota(bucket, quota)
		f.succeed(errorOf(f.tryJob(owner, moving("null/", "moved/"))))
		f.succeed(errorOf(f.tryJob(owner, moving("moved/", "null/"))))
		f.wantError(errorOf(f.tryJob(owner, moving("versioned/", "moved/"))), errs.QuotaExceeded)
		f.wantCharged(bucket, storage.Amount{Bytes: 50, Objects: 5})
	}
}

func TestAMoveMakesNoRoomInAnotherBucket(t *testing.T) {
	f := newFixture(t)
	f.addBucket("small")
	f.setQuota("small", storage.Quota{Bytes: 9})
	f.suspendVersioning()
	f.fillFolder("from/", 1)
	f.wantError(errorOf(f.tryJob(owner, transfer(recovery.Move, "from/", "small"))), errs.QuotaExceeded)
	request := storage.ComposeRequest{Bucket: "small", Key: "k", Sources: []storage.ComposeSource{{Ref: ref("from/0", "")}}, DeleteSources: true}
	f.wantError(errorOf(f.Compose(t.Context(), owner, request)), errs.QuotaExceeded)
}

func TestAComposeIsNotChargedForTheSourcesThatItDestroys(t *testing.T) {
	f := newFixture(t)
	compose := func(key string, sources ...storage.Ref) error {
		request := storage.ComposeRequest{Bucket: bucket, Key: key, DeleteSources: true}
		for _, source := range sources {
			request.Sources = append(request.Sources, storage.ComposeSource{Ref: source})
		}
		return errorOf(f.Compose(t.Context(), owner, request))
	}
	versioned := ref("versioned", f.put("versioned", tenBytes))
	f.suspendVersioning()
	f.fillFolder("null/", 2)
	f.setQuota(bucket, storage.Quota{Bytes: 30, Objects: 3})

	// A source that is only hidden makes no room, and one that is named twice makes room once.
	f.wantError(compose("k", ref("versioned", "")), errs.QuotaExceeded)
	f.wantError(compose("k", versioned, versioned), errs.QuotaExceeded)
	f.wantError(compose("k", ref("null/0", ""), ref("null/0", history.NullID)), errs.QuotaExceeded)
	f.wantError(compose("null/0", ref("null/0", ""), ref("null/0", history.NullID)), errs.QuotaExceeded)

	f.succeed(compose("null/0", ref("null/0", history.NullID), ref("null/1", "")))
	f.succeed(compose("k", versioned, ref("null/0", "")))
	f.wantCharged(bucket, storage.Amount{Bytes: 30, Objects: 1})
}

func (f *fixture) startUpload(request storage.NewUpload) storage.UploadRef {
	f.t.Helper()
	upload, err := f.StartUpload(f.t.Context(), owner, request)
	f.succeed(err)
	return storage.UploadRef{Bucket: request.Bucket, Key: request.Key, ID: upload.ID.String()}
}

func TestAPartThatIsSentAgainIsChargedTheDifference(t *testing.T) {
	f := newFixture(t)
	f.put("source", tenBytes)
	f.addBucket("small")
	f.setQuota("small", storage.Quota{Bytes: 16})
	upload := f.startUpload(storage.NewUpload{Bucket: "small", Key: "k"})
	send := func(number, size int) error {
		return errorOf(f.PutPart(t.Context(), owner, upload, number, strings.NewReader(strings.Repeat("x", size)), storage.Digests{}))
	}
	f.succeed(send(1, 10))
	f.succeed(send(1, 10))
	f.wantError(send(2, 7), errs.QuotaExceeded)
	f.wantError(send(1, 17), errs.QuotaExceeded)
	f.succeed(send(1, 16))
	part, _, err := f.CopyPart(t.Context(), owner, upload, 1, storage.Source{Ref: ref("source", "")})
	f.succeed(err)
	f.setQuota("small", storage.Quota{Bytes: 10, Objects: 1})
	f.succeed(errorOf(f.CompleteUpload(t.Context(), owner, upload, storage.Completion{Parts: []storage.Part{part}})))
	f.wantCharged("small", storage.Amount{Bytes: 10, Objects: 1})
}

func TestReplacingANullVersionIsChargedTheDifference(t *testing.T) {
	f := newFixture(t)
	f.suspendVersioning()
	f.fillFolder("a/", 2)
	f.fillFolder("b/", 2)
	f.setQuota(bucket, storage.Quota{Bytes: 41, Objects: 4})
	copying := moving("a/", "b/")
	copying.Kind = recovery.Copy
	f.succeed(errorOf(f.tryJob(owner, copying)))
	f.succeed(errorOf(f.Copy(t.Context(), owner, storage.CopyRequest{From: ref("a/0", ""), Bucket: bucket, Key: "a/1"})))
	f.succeed(f.appendAs(owner, "a/0", 10))
	f.wantError(f.appendAs(owner, "a/0", 11), errs.QuotaExceeded)
	f.wantCharged(bucket, storage.Amount{Bytes: 41, Objects: 4})
}
