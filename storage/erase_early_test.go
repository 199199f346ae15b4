package storage_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/activity"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/storagetest/must"
)

// inAFile is the size of content that takes two blocks in the blob directory.
const inAFile = 8192

// removal is a file that has been written, and can be purged later.
type removal func()

func (f *fixture) writeFor(actor access.Actor, name, key string, size int) removal {
	request := storage.PutRequest{Bucket: name, Key: key, Body: bytes.NewReader(noise(1, size))}
	written := must.Get(f.Put(f.t.Context(), actor, request))(f.t)
	return func() {
		must.Get(f.Delete(f.t.Context(), actor, name, storage.Deletion{Key: key, VersionID: written.VersionID()}))(f.t)
	}
}

func (f *fixture) write(key string) removal { return f.writeFor(owner, bucket, key, inAFile) }

func (f *fixture) softDeletedKeys() (keys []string) {
	must.OK(f.t, f.db.SelectContext(f.t.Context(), &keys, `SELECT key FROM soft_deleted ORDER BY key`))
	return keys
}

// wantErasedFor makes room for some bytes, and compares the keys that this erases.
func (f *fixture) wantErasedFor(bytes int64, want ...string) {
	f.t.Helper()
	before := f.softDeletedKeys()
	must.OK(f.t, f.EraseForDisk(f.t.Context(), bytes))
	after := f.softDeletedKeys()
	if erased := slices.DeleteFunc(before, func(key string) bool { return slices.Contains(after, key) }); !slices.Equal(erased, want) {
		f.t.Errorf("making room for %d bytes erased %q, want %q", bytes, erased, want)
	}
}

func TestALowDiskErasesInOrderAndNoMoreThanItNeeds(t *testing.T) {
	f := newFixtureWithBatch(t, 2)
	must.Get(f.CreateBucket(t.Context(), stranger, storage.NewBucket{Name: "theirs"}))(t)
	f.addBucket("second")
	old := []removal{f.writeFor(stranger, "theirs", "theirs", 3*inAFile/2), f.write("old-1"), f.writeFor(owner, "second", "old-2", inAFile), f.write("old-3")}
	recent := f.write("recent")
	f.runFor(2 * time.Hour)
	for _, remove := range old {
		remove()
	}
	f.runFor(25 * time.Hour)
	recent()
	for _, key := range []string{"short-1", "short-2", "short-3", "short-4"} {
		f.write(key)()
	}

	f.wantErasedFor(1, "short-1")
	f.wantErasedFor(4*inAFile, "old-1", "short-2", "short-3", "short-4")
	f.wantErasedFor(1, "old-2")
	f.wantErasedFor(1, "old-3")
	f.wantErasedFor(1<<30, "theirs")
	must.OK(t, f.SetErasureProtection(t.Context(), stranger, false))
	f.write("short-5")()
	f.wantErasedFor(1, "short-5")
	f.wantErasedFor(1, "recent")

	last := f.events(owner, activity.Query{Bucket: bucket})[0]
	if last.Action != history.ErasedEarly || last.Detail != "1 version (8.0 KiB), because the disk ran low" {
		t.Errorf("the last event is %+v", last)
	}
}

func TestOwnersWhoHaveAsMuchLoseAsMuch(t *testing.T) {
	f := newFixture(t)
	must.Get(f.CreateBucket(t.Context(), stranger, storage.NewBucket{Name: "theirs"}))(t)
	for i := range 4 {
		f.write(fmt.Sprint("ours-", i))()
		f.writeFor(stranger, "theirs", fmt.Sprint("theirs-", i), inAFile)()
	}
	f.wantErasedFor(4*inAFile, "ours-0", "ours-1", "theirs-0", "theirs-1")
}

func TestABurstProtectsWhatItRemovedUntilItIsDismissed(t *testing.T) {
	f := newFixture(t)
	var keys []string
	var files []removal
	for i := range 25 {
		keys = append(keys, fmt.Sprintf("burst-%02d", i))
		files = append(files, f.write(keys[i]))
	}
	single := f.write("single")
	f.runFor(2 * time.Hour)
	for _, remove := range files {
		remove()
	}
	f.runFor(time.Hour)
	single()
	f.runFor(2 * oneDay)

	f.withFullDisk()
	f.wantErasedFor(1<<30, "single")
	must.OK(t, f.Activity.DismissBurst(t.Context(), owner, bucket, f.bursts()[0].ID, true))
	f.wantErasedFor(1<<30, keys...)
}

func TestADeletedBucketsFilesAreProtectedForTheirWholePeriod(t *testing.T) {
	f := newFixture(t)
	old := f.write("old")
	f.runFor(2 * time.Hour)
	old()
	f.write("short")()
	f.deleteBucket()
	f.runFor(2 * oneDay)
	f.wantErasedFor(1<<30, "short")
}

func TestALowDiskLeavesWhatIsYoungerThanTheShortestPeriod(t *testing.T) {
	f := newFixture(t)
	f.protect(storage.Protection{SoftDelete: oneDay, SoftDeleteMin: time.Hour})
	must.OK(t, f.SetErasureProtection(t.Context(), stranger, false))
	long := f.write("young and long-lived")
	f.write("old")()
	f.runFor(2 * time.Hour)
	long()
	f.write("young")()
	f.wantErasedFor(1<<30, "old")
}

func TestAJumpOfTheClockEndsNoProtection(t *testing.T) {
	f := newFixture(t)
	unprotected, protected := f.write("unprotected"), f.write("protected")
	f.runFor(2 * time.Hour)
	unprotected()
	f.runFor(25 * time.Hour)
	protected()
	f.clock.step(30 * oneDay)
	f.write("short")()
	f.wantErasedFor(1<<30, "short", "unprotected")
}

func TestALowDiskLeavesWhatWouldFreeNothingThere(t *testing.T) {
	f := newFixture(t)
	f.writeFor(owner, bucket, "in a row", 100)()
	source, unused := f.write("source"), f.write("unused source")
	must.Get(f.compose("joined", "source", "source"))(t)
	whole := must.Get(f.compose("purged", "unused source", "unused source"))(t)
	source()
	unused()
	f.delete("purged", whole.VersionID())
	f.wantErasedFor(1<<30, "purged", "unused source")
}

func TestChurnInABucketWithAQuotaErasesItsOwnAndNeverStops(t *testing.T) {
	f := newUnversionedFixture(t)
	f.addBucket("other")
	f.writeFor(owner, "other", "not affected", 5000)()
	f.setQuota(bucket, storage.Quota{Bytes: 1000})
	var writers errgroup.Group
	for i := range 4 {
		writers.Go(func() (err error) {
			for n := 0; n < 25 && err == nil; n++ {
				_, err = f.tryPut(fmt.Sprint("churn-", i), noise(1, 200))
			}
			return err
		})
	}
	must.OK(t, writers.Wait())
	f.runDueWork()
	if kept := f.usage().SoftDeletedBytes; kept > 1000 || kept < 800 || !slices.Contains(f.softDeletedKeys(), "not affected") {
		t.Errorf("%d bytes are kept, of the keys %q", kept, f.softDeletedKeys())
	}
}

func TestProtectedContentAboveAQuotaStopsNewContentInThatBucket(t *testing.T) {
	f := newUnversionedFixture(t)
	f.addBucket("other")
	f.setQuota(bucket, storage.Quota{Bytes: 100})
	for _, key := range []string{"first", "second"} {
		remove := f.writeFor(owner, bucket, key, 60)
		f.runFor(2 * time.Hour)
		remove()
	}
	_, err := f.tryPut("junk", []byte("x"))
	f.wantError(err, errs.QuotaExceeded)
	if !strings.Contains(fmt.Sprint(err), "protected") {
		t.Errorf("the refusal is %q", err)
	}
	f.writeFor(owner, "other", "not affected", 1000)
	f.wantSoftDeleted(2)

	f.runFor(23 * time.Hour)
	f.put("new", "x")
	if keys := f.softDeletedKeys(); !slices.Equal(keys, []string{"second"}) {
		t.Errorf("%q are left", keys)
	}
}

func TestAQuotaBelowTheSoftDeletedBytesTakesTheRightToErase(t *testing.T) {
	f := newUnversionedFixture(t)
	f.writeFor(owner, bucket, "removed", 100)()
	must.OK(t, f.SetBucketACL(t.Context(), owner, bucket, exactly(to(colleague, access.FullControl))))
	setQuota := func(actor access.Actor, bytes int64) error {
		return f.SetQuota(t.Context(), actor, bucket, storage.Quota{Bytes: bytes})
	}
	manager, admin := colleague, stranger
	manager.Reauthenticated = true
	must.OK(t, setQuota(manager, 100))
	f.wantError(setQuota(manager, 99), errs.AccessDenied)
	f.wantError(setQuota(owner, 99), errs.SignInRequired)
	f.wantError(setQuota(admin, 99), errs.SignInRequired)

	must.OK(t, setQuota(inPerson, 98))
	must.OK(t, setQuota(owner, 99))
	admin.Reauthenticated = true
	must.OK(t, setQuota(admin, 1))
}

func TestOnlyAnAdminInPersonSwitchesTheProtection(t *testing.T) {
	f := newFixture(t)
	adminsKey := access.Actor{UserID: stranger.UserID, Admin: true, KeyID: "key"}
	for _, actor := range []access.Actor{owner, adminsKey} {
		f.wantError(f.SetErasureProtection(t.Context(), actor, false), errs.AccessDenied)
	}
	if !f.erasureStatus().Protects {
		t.Error("the protection is off")
	}
	must.OK(t, f.SetErasureProtection(t.Context(), stranger, false))
	if logged := f.count(`SELECT count(*) FROM activity WHERE action = 'set-erasure-protection' AND detail = 'off'`); logged != 1 || f.erasureStatus().Protects {
		t.Errorf("the protection is still on, or %d events were logged", logged)
	}
}
