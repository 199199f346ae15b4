package s3_test

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

// incident is what a vandal does to a bucket after a snapshot of its files was taken.
type incident struct {
	*vandal
	site     *agingSite
	bucketID int64
	began    time.Time
	snapshot map[string]string
	// name is the bucket's, which a restore can change.
	name string
}

// checkIncidents calls check with one bucket after another, each of which has had a random history already.
func checkIncidents(t *testing.T, check func(*rapid.T, *incident)) *vandal {
	t.Parallel()
	site := newAgingSite(t, storage.DefaultSoftDelete)
	v := newVandal(site)
	v.usesSoftDeleted = true
	rapid.Check(t, func(t *rapid.T) {
		v.startBucket(t)
		earlier := []func(*rapid.T){v.delete, v.purge, v.append, v.compose, v.completeUpload, v.copy, v.put, v.setVersioning, v.undelete}
		for range rapid.IntRange(0, 8).Draw(t, "earlier changes") {
			earlier[rapid.IntRange(0, len(earlier)-1).Draw(t, "change")](t)
		}
		i := &incident{vandal: v, site: site, name: *bucket}
		i.bucketID = must.Get(site.store.Bucket(t.Context(), site.owner(), i.name))(t).ID
		i.snapshot = i.files(t)
		i.began = v.startIncident()
		check(t, i)
	})
	return v
}

func TestARollbackTakesBackWhateverAKeyDid(t *testing.T) {
	v := checkIncidents(t, func(t *rapid.T, i *incident) {
		t.Repeat(i.anyRequest())
		if rapid.Bool().Draw(t, "ends by deleting the bucket") {
			i.deleteBucket(t)
		}
		i.tidy(t)
		i.restoreIfDeleted(t, time.Time{})
		i.recover(t, recovery.Spec{Kind: recovery.Rollback, To: i.began})
		i.wantSnapshot(t, i.files(t))
	})
	v.wantSuccesses(t)
}

func TestARollbackOfOneKeysWorkTakesAllOfItBack(t *testing.T) {
	checkIncidents(t, func(t *rapid.T, i *incident) {
		// What a rule takes, and what a restore puts back, is not the key's work.
		actions := i.anyRequest()
		for _, name := range []string{"PutBucketLifecycleConfiguration", "expire", "DeleteBucket"} {
			delete(actions, name)
		}
		t.Repeat(actions)
		i.recover(t, recovery.Spec{Kind: recovery.Rollback, To: i.began, By: i.site.credential.KeyID})
		i.wantSnapshot(t, i.files(t))
	})
}

func TestAnUndeleteTakesBackDeletionsAndPurges(t *testing.T) {
	checkIncidents(t, func(t *rapid.T, i *incident) {
		// Removing a marker undeletes a file, and an undelete does not delete it again.
		undeleted := map[string]bool{}
		noteUndeleted := func(t *rapid.T) {
			for _, file := range listed(t, i.site.raw("GET", "/bucket", "")) {
				undeleted[file.Key] = i.snapshot[file.Key] == ""
			}
		}
		actions := i.onlyRemovals()
		actions[""] = noteUndeleted
		t.Repeat(actions)
		if rapid.Bool().Draw(t, "ends by deleting the bucket") {
			i.deleteBucket(t)
		}
		if !i.restoreIfDeleted(t, i.began) {
			i.recover(t, recovery.Spec{Kind: recovery.Undelete, Since: i.began})
		}
		files := i.files(t)
		maps.DeleteFunc(files, func(key, _ string) bool { return undeleted[key] })
		i.wantSnapshot(t, files)
	})
}

// files describes every file's bytes and headers. It leaves out ACLs and tags, which a request changes in place.
func (i *incident) files(t *rapid.T) map[string]string {
	files := map[string]string{}
	for _, file := range listed(t, i.site.raw("GET", "/"+i.name, "")) {
		got := i.site.raw("GET", "/"+i.name+"/"+file.Key, "")
		if got.status != http.StatusOK {
			t.Fatalf("%s is listed, but reading it gives %s", file.Key, got.body)
		}
		files[file.Key] = fmt.Sprintf("%d bytes, %x, ETag %s, %s, note %q", len(got.body), sha256.Sum256([]byte(got.body)),
			got.header.Get("ETag"), got.header.Get("Content-Type"), got.header.Get("X-Amz-Meta-Note"))
	}
	return files
}

func (i *incident) wantSnapshot(t *rapid.T, files map[string]string) {
	if diff := cmp.Diff(i.snapshot, files); diff != "" {
		t.Fatalf("the files differ from the snapshot:\n%s", diff)
	}
}

// restoreIfDeleted restores the bucket, under a new name if its own is taken, and reports whether it had to.
func (i *incident) restoreIfDeleted(t *rapid.T, since time.Time) bool {
	request := storage.RestoreRequest{ID: i.bucketID, Since: since, Timeout: jobs.UntilDone}
	preview, err := i.site.store.PreviewRestore(t.Context(), i.site.owner(), request)
	if errors.Is(err, errs.NoSuchDeletedBucket) {
		return false
	}
	must.OK(t, err)
	if preview.NameTaken {
		i.name = fmt.Sprint("restored-", i.bucketID)
		request.Name = i.name
	}
	_, job, err := i.site.store.RestoreBucket(t.Context(), i.site.owner(), request)
	must.OK(t, err)
	if job.Changed != preview.Job.Work {
		t.Fatalf("the preview counted %+v, and the restore changed %+v", preview.Job.Work, job.Changed)
	}
	return true
}

func (i *incident) recover(t *rapid.T, spec recovery.Spec) {
	spec.Bucket = i.name
	spec.Folders = []string{""}
	spec.SoftDeleted = true
	plan := must.Get(i.site.store.Jobs.Plan(t.Context(), i.site.owner(), spec, jobs.UntilDone))(t)
	job := must.Get(i.site.store.Jobs.Start(t.Context(), i.site.owner(), jobs.StartRequest{Bucket: i.name, Job: plan.ID, Timeout: jobs.UntilDone}))(t)
	if job.State != recovery.Done || job.Skipped().Files+job.Plan[recovery.Lost].Files > 0 {
		items := must.Get(i.site.store.Jobs.Items(t.Context(), i.site.owner(), jobs.ItemQuery{Bucket: i.name, Job: job.ID}))(t).Items
		t.Fatalf("the recovery is %s, and left files out: %+v", job.State, items)
	}
}

func TestRepliesAreTheSameWithSoftDeleteOnAndOff(t *testing.T) {
	t.Parallel()
	v := newVandal(newAgingSite(t, storage.DefaultSoftDelete), newAgingSite(t, 0))
	rapid.Check(t, func(t *rapid.T) {
		v.startBucket(t)
		v.startIncident()
		quota := rapid.SampledFrom([]storage.Quota{{}, {Bytes: 15_000}, {Objects: 5}}).Draw(t, "quota")
		for _, site := range v.sites {
			owner := site.owner()
			owner.Reauthenticated = true
			must.OK(t, site.store.SetQuota(t.Context(), owner, *bucket, quota))
		}
		actions := v.anyRequest()
		actions[""] = func(t *rapid.T) {
			v.send(t, "ListObjectVersions", "GET /bucket?versions&delimiter=/", "")
		}
		t.Repeat(actions)
		v.entries(t)
		v.send(t, "ListObjectsV2", "GET /bucket?list-type=2", "")
	})
	v.wantSuccesses(t)
	for _, code := range []string{"QuotaExceeded", "BucketNotEmpty", "NoSuchVersion", "NoSuchBucket"} {
		if !v.refusals[code] {
			t.Errorf("no request was refused with %s", code)
		}
	}
}
