package storage_test

import (
	"strings"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

var largeContent = string(noise(1, 5000))

// purgedAtTwoSites purges three files, of which one is a composite of two versions, over a synchronous link.
// The secondary keeps them for 30 days. It also returns a time just before the purge.
func purgedAtTwoSites(t *testing.T) (n *network, primary, secondary *fixture, before time.Time) {
	n = newNetwork(t, 2, 0)
	primary, secondary = n.sites[0], n.sites[1]
	must.Get(primary.CreateBucket(t.Context(), owner, storage.NewBucket{Name: bucket, Versioned: true}))(t)
	must.OK(t, n.link(bucket, 0, 1, true))
	must.OK(t, secondary.SetSoftDelete(t.Context(), inPerson, bucket, new(30*24*time.Hour)))
	primary.put("large", largeContent)
	primary.put("log", "one")
	must.Get(primary.Put(t.Context(), owner, storage.PutRequest{Bucket: bucket, Key: "log", Body: strings.NewReader(" two"), AppendAt: new(int64(3))}))(t)
	primary.put("old", "old")
	primary.delete("old", "")
	before = n.clock.step(time.Minute)
	primary.purgeAll()
	return n, primary, secondary, before
}

func (f *fixture) wantPurgedFilesBack() {
	f.t.Helper()
	must.Get(f.Collect(f.t.Context(), 0))(f.t)
	f.wantKeys("large", "log")
	f.wantContent("large", largeContent)
	f.wantContent("log", "one two")
	f.wantSoftDeleted(0)
	if versions := f.usage().Versions; versions != 4 {
		f.t.Errorf("there are %d versions, want 4", versions)
	}
}

func TestEachSiteKeepsAPurgedVersionForItsOwnPeriod(t *testing.T) {
	n, primary, secondary, before := purgedAtTwoSites(t)
	n.reconcile(bucket, 0)
	for site, want := range map[*fixture]time.Duration{primary: storage.DefaultSoftDelete, secondary: 30 * 24 * time.Hour} {
		site.wantKeys()
		site.wantSoftDeleted(4)
		for _, file := range must.Get(site.Deleted(t.Context(), owner, storage.DeletedQuery{Bucket: bucket, SoftDeleted: true}))(t).Items {
			if keptFor := file.EraseAt.Sub(before).Round(time.Hour); keptFor != want || (file.Cause == storage.ByPurge) != (site == primary) {
				t.Errorf("%s was removed by %q and is kept for %v, want %v", file.Key, file.Cause, keptFor, want)
			}
		}
	}
}

func TestAnUndeleteAtThePrimaryLeavesNoDuplicateAtTheSecondary(t *testing.T) {
	n, primary, secondary, _ := purgedAtTwoSites(t)
	secondary.wantError(errorOf(secondary.tryJob(owner, softly(on(recovery.Undelete, "")))), errs.Secondary)
	primary.runJob(softly(on(recovery.Undelete, "")))
	primary.send()
	secondary.wantPurgedFilesBack()
	if repaired := n.reconcile(bucket, 0); repaired != 0 {
		t.Errorf("the reconciliation made %d repairs", repaired)
	}
	primary.wantPurgedFilesBack()
	secondary.wantPurgedFilesBack()
	n.wantAgreement(bucket)
}

func TestAPromotedSecondaryRecoversWhatThePrimaryErased(t *testing.T) {
	for name, spec := range map[string]func(before time.Time) recovery.Spec{
		"undelete": func(time.Time) recovery.Spec { return on(recovery.Undelete, "") },
		"rollback": func(before time.Time) recovery.Spec { return rollbackTo(before, "") },
	} {
		t.Run(name, func(t *testing.T) {
			n, primary, secondary, before := purgedAtTwoSites(t)
			must.Get(primary.Erase(t.Context(), inPerson, storage.Erasure{Bucket: bucket}))(t)
			must.Get(primary.Collect(t.Context(), 0))(t)
			n.reconcile(bucket, 0)
			primary.wantSoftDeleted(0)
			secondary.wantSoftDeleted(4)

			must.Get(secondary.Promote(t.Context(), linkKey, bucket))(t)
			secondary.runJob(softly(spec(before)))
			secondary.wantPurgedFilesBack()
			must.OK(t, n.link(bucket, 1, 0, false))
			n.reconcile(bucket, 1)
			primary.wantPurgedFilesBack()
			n.wantAgreement(bucket)
		})
	}
}

func TestASecondaryForgetsADeletionThatThePrimaryUndeleted(t *testing.T) {
	n, primary, secondary := twoSites(t)
	primary.put("a", "a")
	primary.delete("a", "")
	primary.send()
	for range 2 {
		primary.runJob(on(recovery.Empty, ""))
		primary.send()
		primary.runJob(softly(on(recovery.Undelete, "")))
		primary.send()
	}
	secondary.wantKeys("a")
	undeleted := n.clock.step(time.Minute)
	primary.purgeAll()
	primary.send()
	must.Get(secondary.Promote(t.Context(), linkKey, bucket))(t)
	secondary.runJob(softly(rollbackTo(undeleted, "")))
	secondary.wantKeys("a")
}
