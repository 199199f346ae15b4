package storage_test

import (
	"strings"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/storagetest"
)

// lockEveryBucket takes the locks that each batch of the write path needs first.
const lockEveryBucket = `SELECT pg_advisory_xact_lock(x'6361726e'::int, id) FROM generate_series(-256, -1) id`

// callWhileLocked makes a call while a transaction holds some locks. It returns
// the type of lock that the call waited for, or "" if it ended without waiting.
func (f *fixture) callWhileLocked(locks string, call func() error) (waitedFor string, err error) {
	f.t.Helper()
	ctx := f.t.Context()
	holder, err := f.db.BeginTxx(ctx, nil)
	f.succeed(err)
	defer func() { _ = holder.Rollback() }()
	f.succeed(errorOf(holder.ExecContext(ctx, locks)))
	done := make(chan error, 1)
	go func() { done <- call() }()
	for ticks := time.Tick(5 * time.Millisecond); waitedFor == ""; {
		select {
		case err := <-done:
			return "", err
		case <-ticks:
			f.succeed(holder.GetContext(ctx, &waitedFor, `SELECT coalesce(min(locktype), '') FROM pg_locks
				WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))`))
		}
	}
	f.succeed(holder.Rollback())
	return waitedFor, <-done
}

func (f *fixture) wantRefusedWithoutLocks(name string, want error, call func() error) {
	f.t.Helper()
	waitedFor, err := f.callWhileLocked(lockEveryBucket, call)
	if waitedFor != "" {
		f.t.Errorf("%s waited for a lock", name)
	}
	f.wantError(err, want)
}

// changesBy returns the ways to change the key "k" of a bucket.
func (f *fixture) changesBy(actor access.Actor, name, versionID string) map[string]func() error {
	ctx, file := f.t.Context(), storage.Ref{Bucket: name, Key: "k"}
	upload := storage.UploadRef{Bucket: name, Key: "k", ID: versionID}
	return map[string]func() error{
		"put": func() error {
			return errorOf(f.Put(ctx, actor, storage.PutRequest{Bucket: name, Key: "k", Body: strings.NewReader("tiny")}))
		},
		"copy": func() error {
			return errorOf(f.Copy(ctx, actor, storage.CopyRequest{From: file, Bucket: name, Key: "x"}))
		},
		"start":    func() error { return errorOf(f.StartUpload(ctx, actor, storage.NewUpload{Bucket: name, Key: "k"})) },
		"complete": func() error { return errorOf(f.CompleteUpload(ctx, actor, upload, storage.Completion{})) },
		"abort":    func() error { return f.AbortUpload(ctx, actor, upload) },
		"delete":   func() error { return errorOf(f.Delete(ctx, actor, name, storage.Deletion{Key: "k"})) },
		"purge": func() error {
			return errorOf(f.Delete(ctx, actor, name, storage.Deletion{Key: "k", VersionID: versionID}))
		},
		"delete many": func() error {
			return f.DeleteMany(ctx, actor, name, []storage.Deletion{{Key: "a/k"}, {Key: "b/k"}})[1].Err
		},
		"undelete": func() error { return errorOf(storagetest.Undelete(ctx, f.Store, actor, name, "k")) },
		"tag":      func() error { return errorOf(f.SetTags(ctx, actor, file, nil)) },
		"set ACL":  func() error { return errorOf(f.SetVersionACL(ctx, actor, file, exactly())) },
		"compose": func() error {
			return errorOf(f.Compose(ctx, actor, storage.ComposeRequest{Bucket: name, Key: "x", Sources: []storage.ComposeSource{{Ref: file}}}))
		},
	}
}

// guardedBucket makes a bucket that is named after its test, and returns the id of the version at its key "k".
func (f *fixture) guardedBucket(name string) string {
	f.t.Helper()
	f.addBucket(name)
	f.put("k", tenBytes)
	copied, err := f.Copy(f.t.Context(), owner, storage.CopyRequest{From: ref("k", ""), Bucket: name, Key: "k"})
	f.succeed(err)
	return copied.VersionID()
}

func TestSomeoneWhoMayNotWriteIsRefusedWithoutALock(t *testing.T) {
	f := newFixture(t)
	versionID := f.guardedBucket("closed")
	f.succeed(f.SetBucketACL(t.Context(), owner, "closed", exactly(access.Grant{Grantee: access.User(colleague.UserID), Permission: access.CanRead, OpensFiles: true})))
	readOnly, elsewhere := owner, owner
	readOnly.Limits.ReadOnly = true
	elsewhere.Limits.Buckets = []string{bucket}
	for _, actor := range []access.Actor{{}, stranger, colleague, readOnly, elsewhere} {
		for name, change := range f.changesBy(actor, "closed", versionID) {
			f.wantRefusedWithoutLocks(name, errs.AccessDenied, change)
		}
	}
	for name, change := range f.changesBy(stranger, "missing", versionID) {
		f.wantRefusedWithoutLocks(name, errs.NoSuchBucket, change)
	}

	share, _, err := f.CreateShare(t.Context(), owner, storage.Ref{Bucket: "closed", Key: "k"}, time.Hour)
	f.succeed(err)
	f.wantRefusedWithoutLocks("revoke", errs.AccessDenied, func() error { return f.RevokeShare(t.Context(), stranger, "closed", share.ID) })
}

func TestARefusedBatchStillAnswersForEachKey(t *testing.T) {
	f := newFixture(t)
	results := f.DeleteMany(t.Context(), stranger, bucket, []storage.Deletion{{Key: "k"}, {Key: "k", VersionID: "?"}, {Key: "k", VersionID: "null"}})
	for i, want := range []error{errs.AccessDenied, errs.InvalidVersionID, errs.AccessDenied} {
		f.wantError(results[i].Err, want)
	}
}

func TestNamingAClosedSourceTakesNoLock(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	f.guardedBucket("closed-source")
	f.grant(to(stranger, access.CanWrite))
	source := storage.Ref{Bucket: "closed-source", Key: "k"}
	compose := func() error {
		return errorOf(f.Compose(ctx, stranger, storage.ComposeRequest{Bucket: bucket, Key: "x", Sources: []storage.ComposeSource{{Ref: source}}}))
	}
	f.wantRefusedWithoutLocks("compose", errs.AccessDenied, compose)
	f.wantRefusedWithoutLocks("copy", errs.AccessDenied, func() error {
		return errorOf(f.Copy(ctx, stranger, storage.CopyRequest{From: source, Bucket: bucket, Key: "x"}))
	})

	f.succeed(errorOf(f.SetVersionACL(ctx, owner, source, exactly(to(stranger, access.FullControl)))))
	f.succeed(compose())
	f.succeed(errorOf(f.SetVersionACL(ctx, stranger, source, exactly())))
}

func TestAGrantCountsAtOnceAndItsEndKeepsTheLocksFreeAgain(t *testing.T) {
	f := newFixture(t)
	versionID := f.guardedBucket("changing")
	otherNode := f.anotherNode()
	changes := f.changesBy(colleague, "changing", versionID)
	for name, change := range changes {
		f.wantError(changes["delete"](), errs.AccessDenied)
		f.succeed(otherNode.SetBucketACL(t.Context(), owner, "changing", exactly(to(colleague, access.FullControl))))
		f.succeed(changes["delete"]())
		f.succeed(otherNode.SetBucketACL(t.Context(), owner, "changing", exactly()))
		f.wantError(change(), errs.AccessDenied)
		f.wantRefusedWithoutLocks(name, errs.AccessDenied, change)
	}
}

func TestAWriterGoesToTheWritePathWithoutReadingTheBucketFirst(t *testing.T) {
	f := newFixture(t)
	changes := f.changesBy(owner, "busy", f.guardedBucket("busy"))
	f.succeed(changes["tag"]())
	for _, name := range []string{"put", "copy", "start", "tag", "set ACL", "delete", "delete many", "purge"} {
		// A query of the bucket would wait for the table, before the write path could wait for its own lock.
		waitedFor, err := f.callWhileLocked(`LOCK buckets; `+lockEveryBucket, changes[name])
		f.succeed(err)
		if waitedFor != "advisory" {
			t.Errorf("%s first waited for a lock of the type %q", name, waitedFor)
		}
	}
}
