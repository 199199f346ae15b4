package storage_test

import (
	"errors"
	"fmt"
	"strings"
	"sync"
	"testing"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

// These tests cannot choose who wins, so they accept each order. The fixture's deep check then finds any count or
// reference that a race has left wrong.

const raceRounds = 8

// race runs calls at once, and returns their errors.
func race(calls ...func() error) []error {
	failures := make([]error, len(calls))
	var running sync.WaitGroup
	for i, call := range calls {
		running.Go(func() { failures[i] = call() })
	}
	running.Wait()
	return failures
}

// putAndPurge makes soft-deleted versions, three for each of ten keys, and returns their number.
func (f *fixture) putAndPurge() int64 {
	for i := range 30 {
		f.put(fmt.Sprint(i%10), "content")
	}
	f.purgeAll()
	return f.usage().SoftDeleted
}

func TestAVersionIsEitherErasedOrUndeleted(t *testing.T) {
	f := newFixtureWithBatch(t, 7)
	for range raceRounds {
		purged := f.putAndPurge()
		plan := f.plan(softly(on(recovery.Undelete, "")))
		var erased storage.Erased
		must.OK(t, errors.Join(race(
			func() error { return errorOf(f.start(owner, plan)) },
			func() (err error) {
				erased, err = f.Erase(t.Context(), inPerson, storage.Erasure{Bucket: bucket})
				return err
			},
		)...))
		if usage := f.usage(); usage.Versions+erased.Versions.Files != purged || usage.SoftDeleted != 0 {
			t.Fatalf("of %d versions, %d were erased, and the usage is %+v", purged, erased.Versions.Files, usage)
		}
		must.Get(f.Collect(t.Context(), 0))(t)
		for _, key := range f.keys() {
			f.wantContent(key, "content")
		}
	}
}

// The other transaction takes two rows in the order of an undelete, which is the opposite of an erasure's.
func TestAnErasureGoesOnAfterADeadlock(t *testing.T) {
	f := newFixture(t)
	f.put("a", "older")
	f.put("a", "newer")
	f.purgeAll()
	other := must.Get(f.db.BeginTx(t.Context(), nil))(t)
	defer func() { _ = other.Rollback() }()
	must.Get(other.ExecContext(t.Context(), `SET LOCAL deadlock_timeout = '1h'; SELECT FROM soft_deleted ORDER BY seq DESC LIMIT 1 FOR KEY SHARE`))(t)
	must.OK(t, errors.Join(race(
		func() error { return errorOf(f.Erase(t.Context(), inPerson, storage.Erasure{Bucket: bucket})) },
		func() error {
			for f.count(`SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`) == 0 {
				continue
			}
			_, err := other.ExecContext(t.Context(), `SELECT FROM soft_deleted FOR KEY SHARE`)
			return errors.Join(err, other.Rollback())
		},
	)...))
	f.wantSoftDeleted(0)
}

func TestACopyOfASoftDeletedCompositeIsWholeOrRefusedWhileThatIsErased(t *testing.T) {
	f := newFixture(t)
	for round := range raceRounds {
		f.put("log", largeContent)
		appended := must.Get(f.Put(t.Context(), owner, storage.PutRequest{
			Bucket: bucket, Key: "log", Body: strings.NewReader(largeContent), AppendAt: new(int64(len(largeContent))),
		}))(t)
		f.purgeAll()
		request := storage.CopyRequest{From: ref("log", appended.VersionID()), Bucket: bucket, Key: fmt.Sprint("copy ", round)}
		request.From.OrSoftDeleted = true
		failures := race(
			func() error { return errorOf(f.Copy(t.Context(), owner, request)) },
			func() error {
				_, err := f.Erase(t.Context(), inPerson, storage.Erasure{Bucket: bucket})
				return errors.Join(err, errorOf(f.Collect(t.Context(), 0)))
			},
		)
		must.OK(t, failures[1])
		must.Get(f.Collect(t.Context(), 0))(t)
		if failures[0] != nil {
			f.wantError(failures[0], errs.NoSuchVersion)
			continue
		}
		f.wantContent(request.Key, largeContent+largeContent)
	}
}

func TestABucketIsEitherErasedOrRestored(t *testing.T) {
	f := newFixtureWithBatch(t, 7)
	for range raceRounds {
		purged := f.putAndPurge()
		id := f.deleteBucket()
		var erased storage.Erased
		failures := race(
			func() error { return f.restore(storage.RestoreRequest{ID: id, Timeout: jobs.UntilDone}) },
			func() (err error) {
				erased, err = f.Erase(t.Context(), inPerson, storage.Erasure{DeletedBucket: id})
				return err
			},
		)
		if failures[1] != nil {
			f.wantError(failures[1], errs.NoSuchDeletedBucket)
		}
		if erased.Bucket {
			f.wantError(failures[0], errs.NoSuchDeletedBucket)
			must.Get(f.CreateBucket(t.Context(), owner, storage.NewBucket{Name: bucket, Versioned: true}))(t)
		} else {
			must.OK(t, failures[0])
		}
		if usage := f.usage(); usage.Versions+usage.SoftDeleted+erased.Versions.Files != purged {
			t.Fatalf("of %d versions, %d were erased, and the usage is %+v", purged, erased.Versions.Files, usage)
		}
	}
}

func TestOnlyOneOfTwoRestoresSucceeds(t *testing.T) {
	f := newFixture(t)
	purged := f.putAndPurge()
	id := f.deleteBucket()
	names := []string{"first", "second"}
	failures := race(
		func() error {
			return f.restore(storage.RestoreRequest{ID: id, Name: names[0], Timeout: jobs.UntilDone})
		},
		func() error {
			return f.restore(storage.RestoreRequest{ID: id, Name: names[1], Timeout: jobs.UntilDone})
		},
	)
	winner := 0
	if failures[0] != nil {
		winner = 1
	}
	must.OK(t, failures[winner])
	f.wantError(failures[1-winner], errs.NoSuchDeletedBucket)
	f.wantError(errorOf(f.Bucket(t.Context(), owner, names[1-winner])), errs.NoSuchBucket)
	if usage := must.Get(f.Bucket(t.Context(), owner, names[winner]))(t).Usage; usage.Versions != purged {
		t.Errorf("the restored bucket holds %+v, want %d versions", usage, purged)
	}
}
