package storage_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

func twoSites(t *testing.T) (n *network, primary, secondary *fixture) {
	n = newNetwork(t, 2, 0)
	n.start(bucket)
	return n, n.sites[0], n.sites[1]
}

func (f *fixture) send() { must.OK(f.t, f.SendChanges(f.t.Context())) }

// backUp copies the tables that hold history, and returns the way back to that copy.
func (f *fixture) backUp() (restore func()) {
	var save, load string
	for _, table := range strings.Fields(`buckets bucket_usage versions hidden soft_deleted soft_hidden live deleted backlog backlog_ages
		lost blobs tombstones links outbox`) {
		save += fmt.Sprintf(`CREATE TABLE saved_%s AS TABLE %[1]s;`, table)
		load += fmt.Sprintf(`DELETE FROM %s; INSERT INTO %[1]s TABLE saved_%[1]s;`, table)
	}
	f.sql(save)
	return func() { f.sql(`SET LOCAL session_replication_role = replica;` + load) }
}

func TestASecondaryRefusesWritesAndNamesItsPrimary(t *testing.T) {
	_, primary, secondary := twoSites(t)
	id := primary.put("k", "x")
	primary.send()
	secondary.wantContent("k", "x")
	ctx := t.Context()
	for _, err := range []error{
		errorOf(secondary.tryPut("k", nil)), errorOf(secondary.Delete(ctx, owner, bucket, storage.Deletion{Key: "k", VersionID: id})),
		errorOf(secondary.SetTags(ctx, owner, ref("k", ""), nil)), secondary.SetQuota(ctx, stranger, bucket, storage.Quota{Bytes: 1}),
		secondary.SetBucketACL(ctx, owner, bucket, exactly()), errorOf(storagetest.Undelete(ctx, secondary.Store, access.Actor{Operator: true}, bucket, "k")),
	} {
		secondary.wantError(err, errs.Secondary)
		if !strings.Contains(fmt.Sprint(err), addressOf(0)) {
			t.Errorf("%v does not name the primary", err)
		}
	}
	primary.wantError(primary.SetVersioning(ctx, owner, bucket, history.Suspended), errs.Replicated)
	otherKey := linkKey
	otherKey.KeyID = "OTHER"
	secondary.wantError(secondary.ServeSite(ctx, otherKey, bucket, "standing", strings.NewReader("{}\n"), t.Output()), errs.AccessDenied)
}

func TestGrantsReachOnlyThoseKnownAtTheOtherSite(t *testing.T) {
	_, primary, secondary := twoSites(t)
	primary.put("k", "x")
	must.Get(primary.SetVersionACL(t.Context(), owner, ref("k", ""), exactly(to(access.Actor{UserID: "known-id"}, access.CanRead), to(colleague, access.CanRead))))(t)
	primary.send()
	secondary.wantError(errorOf(secondary.read(access.Actor{UserID: "same-person-id"}, ref("k", ""))), nil)
	secondary.wantError(errorOf(secondary.read(access.Actor{UserID: "namesake-id", Name: colleague.Name}, ref("k", ""))), errs.AccessDenied)
}

func TestContentThatASiteHoldsIsNotSentAgain(t *testing.T) {
	n, primary, secondary := twoSites(t)
	must.Get(primary.tryPut("k", noise(1, 1<<20)))(t)
	primary.send()
	before := n.bytes
	must.Get(primary.Copy(t.Context(), owner, storage.CopyRequest{From: ref("k", ""), Bucket: bucket, Key: "copy"}))(t)
	for i := range 40 {
		must.Get(primary.Put(t.Context(), owner, storage.PutRequest{Bucket: bucket, Key: "k", Body: strings.NewReader("+"), AppendAt: new(int64(1<<20 + i))}))(t)
		if i%10 == 9 {
			primary.send()
		}
	}
	if extents := secondary.count(`SELECT count(*) FROM extents`); n.bytes-before > 100_000 || extents != 41 {
		t.Errorf("%d bytes were sent, and made %d extents", n.bytes-before, extents)
	}
	n.wantAgreement(bucket)
}

func TestADeleteThatOvertakesItsPutBringsThePutAlong(t *testing.T) {
	n, primary, secondary := twoSites(t)
	primary.put("k", "x")
	primary.sql(`DELETE FROM outbox`)
	primary.delete("k", "")
	primary.send()
	if usage := secondary.usage(); usage.Versions != 1 || usage.Deleted != 1 {
		t.Errorf("the secondary holds %+v", usage)
	}
	n.wantAgreement(bucket)
}

func TestAFailingKeyHoldsUpNoOther(t *testing.T) {
	_, primary, secondary := twoSites(t)
	secondary.sql(`ALTER TABLE versions ADD CONSTRAINT picky CHECK (key <> 'bad')`)
	primary.putAll("a", "bad", "c")
	primary.send()
	secondary.wantKeys("a", "c")
	if link := must.Get(primary.SitesOf(t.Context(), owner, bucket))(t).Links[0]; link.Unsent.Failing != 1 || !strings.Contains(link.Unsent.Error, "bad") {
		t.Errorf("got %+v", link)
	}
	secondary.sql(`ALTER TABLE versions DROP CONSTRAINT picky`)
	primary.send()
	secondary.wantKeys("a", "c")
	primary.clock.step(time.Second)
	primary.send()
	secondary.wantKeys("a", "bad", "c")
}

func TestASynchronousWriteWaitsForTheSecondary(t *testing.T) {
	n := newNetwork(t, 2, 0)
	primary, secondary := n.sites[0], n.sites[1]
	must.Get(primary.CreateBucket(t.Context(), owner, storage.NewBucket{Name: bucket, Versioned: true}))(t)
	must.OK(t, n.link(bucket, 0, 1, true))
	must.Get(primary.tryPut("k", noise(1, 5000)))(t)
	primary.grant(access.Grant{Grantee: access.SignedIn, Permission: access.CanRead})
	n.wantAgreement(bucket)
	n.down[addressOf(1)] = true
	primary.wantError(errorOf(primary.tryPut("late", nil)), errs.Unconfirmed)
	n.down[addressOf(1)] = false
	n.clock.step(time.Second)
	primary.send()
	secondary.wantKeys("k", "late")
}

func TestADeposedPrimaryHandsOverAndItsRemovalsWait(t *testing.T) {
	n, old, promoted := twoSites(t)
	confirmed, overruled := old.put("confirmed", "x"), old.put("overruled", "x")
	old.put("undeleted", "x")
	old.delete("undeleted", "")
	old.send()
	old.delete("confirmed", confirmed)
	old.delete("overruled", overruled)
	must.Get(storagetest.Undelete(t.Context(), old.Store, owner, bucket, "undeleted"))(t)
	old.put("unsent", "x")
	must.Get(promoted.Promote(t.Context(), linkKey, bucket))(t)
	old.send()
	old.wantError(errorOf(old.tryPut("k", nil)), errs.Secondary)
	promoted.wantKeys("confirmed", "overruled", "unsent")
	held := must.Get(promoted.HeldRemovals(t.Context(), owner, bucket, "", 0))(t).Items
	if len(held) != 3 || len(must.Get(old.SitesOf(t.Context(), owner, bucket))(t).Links) != 0 {
		t.Fatalf("these wait: %+v", held)
	}
	for _, removal := range held {
		must.OK(t, promoted.DecideRemoval(t.Context(), owner, ref(removal.Key, removal.Seq.String()), removal.Key != "overruled"))
	}
	must.OK(t, n.link(bucket, 1, 0, false))
	n.reconcile(bucket, 1)
	old.wantKeys("overruled", "undeleted", "unsent")
	n.wantAgreement(bucket)
}

func TestARowThatIsMerelyMissingIsRestored(t *testing.T) {
	n, primary, secondary := twoSites(t)
	n.reconcile(bucket, 0)
	restorePrimary, restoreSecondary := primary.backUp(), secondary.backUp()
	primary.put("k", "x")
	for _, restore := range []func(){restoreSecondary, restorePrimary} {
		primary.send()
		restore()
		if repaired := n.reconcile(bucket, 0); repaired != 1 {
			t.Errorf("repaired %d", repaired)
		}
		primary.wantContent("k", "x")
		secondary.wantContent("k", "x")
	}
}

func TestASiteFromAnOldBackupRevivesNothing(t *testing.T) {
	for restored := range 2 {
		t.Run(addressOf(restored), func(t *testing.T) {
			n, primary, _ := twoSites(t)
			purged := primary.put("purged", "secret")
			primary.put("undeleted", "x")
			primary.delete("undeleted", "")
			n.reconcile(bucket, 0)
			restore := n.sites[restored].backUp()
			primary.delete("purged", purged)
			must.Get(storagetest.Undelete(t.Context(), primary.Store, owner, bucket, "undeleted"))(t)
			n.reconcile(bucket, 0)
			kept := primary.count(`SELECT count(*) FROM tombstones`)
			n.clock.step(2 * tombstoneTTL)
			n.reconcile(bucket, 0)
			n.reconcile(bucket, 0)
			if left := n.sites[1].count(`SELECT count(*) FROM tombstones`); kept != 2 || left != 0 {
				t.Fatalf("there were %d tombstones, and are %d", kept, left)
			}
			restore()
			n.reconcile(bucket, 0)
			n.wantAgreement(bucket)
			primary.wantKeys("undeleted")
			site := n.sites[restored]
			aside := storage.Ref{Bucket: must.Get(site.Bucket(t.Context(), owner, bucket))(t).Replication.SetAside, Key: "purged"}
			if content, err := site.read(owner, aside); string(content) != "secret" {
				t.Errorf("what was set aside is %q (%v)", content, err)
			}
		})
	}
}

func TestALoneMarkerStaysUntilTheSitesAreReconciled(t *testing.T) {
	n, primary, secondary := twoSites(t)
	primary.reapWith(history.Reaping{InBand: true, Background: true})
	primary.delete("never there", "")
	primary.send()
	early := must.Get(primary.Reap(t.Context(), linkKey, storage.ReapOptions{}))(t)
	n.reconcile(bucket, 0)
	own := must.Get(secondary.Reap(t.Context(), linkKey, storage.ReapOptions{}))(t)
	late := must.Get(primary.Reap(t.Context(), linkKey, storage.ReapOptions{}))(t)
	primary.send()
	if early != 0 || own != 0 || late != 1 || secondary.usage().Markers != 0 {
		t.Errorf("reaped %d, %d and %d", early, own, late)
	}
}
