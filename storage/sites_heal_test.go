package storage_test

import (
	"bytes"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/errs"
	"cairn/storage/integrity"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

var harms = map[string]struct {
	size int
	do   func(*fixture)
}{
	"flipped":    {1<<20 + 1, func(f *fixture) { storagetest.FlipLastByte(f.t, f.blobFiles()[0]) }},
	"missing":    {5000, func(f *fixture) { must.OK(f.t, os.Remove(f.blobFiles()[0])) }},
	"in its row": {100, func(f *fixture) { f.sql(`UPDATE blobs SET data = 'x'`) }},
}

// repairWhile runs a deep check with repairs, while a primary keeps calling.
func (f *fixture) repairWhile(primary *fixture) storage.CheckReport {
	reports := make(chan storage.CheckReport, 1)
	go func() {
		reports <- must.Get(f.Check(f.t.Context(), storage.CheckOptions{Deep: true, Repair: true}))(f.t)
	}()
	for ticks := time.Tick(20 * time.Millisecond); ; {
		select {
		case report := <-reports:
			return report
		case <-ticks:
			primary.send()
		}
	}
}

func TestEitherSiteIsMendedFromTheOther(t *testing.T) {
	for name, harm := range harms {
		t.Run(name, func(t *testing.T) {
			n, primary, _ := twoSites(t)
			content := string(noise(1, harm.size))
			primary.put("k", content)
			primary.send()
			for i, site := range n.sites {
				harm.do(site)
				if report := site.repairWhile(primary); len(report.Problems) != 0 || len(report.Repaired) != 1 {
					t.Errorf("site %d reports %+v", i, report)
				}
				site.wantContent("k", content)
				if totals := must.Get(site.Stats.Overview(t.Context(), accounts.Operator))(t).Damage; totals != (storage.DamageTotals{Found: 1, Repaired: 1}) {
					t.Errorf("site %d counts %+v", i, totals)
				}
			}
		})
	}
}

func TestASecondaryBacksOffUntilItsPrimaryIsMendedFromAThirdSite(t *testing.T) {
	for name, harm := range harms {
		t.Run(name, func(t *testing.T) {
			n := newNetwork(t, 3, 0)
			n.start(bucket)
			primary, secondary, content := n.sites[0], n.sites[1], string(noise(1, harm.size))
			primary.put("k", content)
			primary.send()
			harm.do(primary)
			harm.do(secondary)
			if report := secondary.repairWhile(primary); len(report.Problems) != 1 || !strings.Contains(report.Problems[0].Detail, "the primary could not") {
				t.Errorf("the secondary reports %+v", report)
			}
			if found := primary.findings(); len(found) != 1 || found[0].FoundBy != string(integrity.ByReplication) {
				t.Fatalf("the primary has found %+v", found)
			}
			primary.runWorker(integrity.RepairName)
			primary.wantContent("k", content)
			primary.send()
			secondary.wantDamagedKeys("k")
			n.clock.step(10 * time.Second)
			primary.send()
			secondary.wantDamagedKeys()
			secondary.wantContent("k", content)
		})
	}
}

func TestDamageInANewBlobIsRecordedAndDoesNotSpread(t *testing.T) {
	for name, harm := range harms {
		t.Run(name, func(t *testing.T) {
			_, primary, secondary := twoSites(t)
			primary.switchSoftDeleteOff()
			damaged := primary.put("k", string(noise(1, harm.size)))
			harm.do(primary)
			primary.put("sound", "x")
			primary.send()
			primary.wantDamagedKeys("k")
			secondary.wantKeys("sound")
			primary.delete("k", damaged)
			must.Get(primary.Collect(t.Context(), 0))(t)
		})
	}
}

func TestACheckAtASecondaryGivesUpOnASilentPrimary(t *testing.T) {
	_, primary, secondary := twoSites(t)
	primary.put("k", "small")
	primary.send()
	harms["in its row"].do(secondary)
	secondary.config.Sites.SyncTimeout = time.Millisecond
	report := must.Get(secondary.anotherNode().Check(t.Context(), storage.CheckOptions{Deep: true, Repair: true}))(t)
	if len(report.Problems) != 1 || !strings.Contains(report.Problems[0].Detail, "waiting for the primary, "+addressOf(0)) {
		t.Errorf("the report is %+v", report)
	}
	primary.send()
	secondary.wantContent("k", "small")
}

// midway does something when a reader has come to it.
type midway func()

func (m midway) Read([]byte) (int, error) {
	m()
	return 0, io.EOF
}

// sendBlob makes a primary's call by hand, for the secondary's only blob.
func (f *fixture) sendBlob(content io.Reader) error {
	sites := must.Get(f.Bucket(f.t.Context(), owner, bucket))(f.t).Replication
	line := must.Get(json.Marshal(map[string]any{"family": sites.Family, "term": sites.Term, "blob": map[string]any{"ID": filepath.Base(f.blobFiles()[0])}}))(f.t)
	return f.ServeSite(f.t.Context(), linkKey, bucket, "put-blob", io.MultiReader(bytes.NewReader(append(line, '\n')), content), io.Discard)
}

func TestACopyOnItsWayOutlivesARepairPassAndMustMatch(t *testing.T) {
	_, primary, secondary := twoSites(t)
	content := noise(1, 3<<20)
	primary.put("k", string(content))
	primary.send()
	harms["flipped"].do(secondary)
	secondary.wantError(errorOf(secondary.get("k")), errs.Damaged)
	if err := secondary.sendBlob(bytes.NewReader(noise(2, len(content)))); !strings.Contains(err.Error(), "does not match") {
		t.Errorf("a wrong copy met with %v", err)
	}
	abandoned, longAgo := filepath.Join(secondary.blobDir, ".drafts", "abandoned"), time.Now().Add(-2*time.Hour)
	must.OK(t, os.WriteFile(abandoned, nil, 0o600))
	must.OK(t, os.Chtimes(abandoned, longAgo, longAgo))
	pass := midway(func() { secondary.runWorker(integrity.RepairName) })
	must.OK(t, secondary.sendBlob(io.MultiReader(bytes.NewReader(content[:2<<20]), pass, bytes.NewReader(content[2<<20:]))))
	secondary.wantContent("k", string(content))
	secondary.wantDamagedKeys()
	secondary.wantError(errorOf(os.Stat(abandoned)), os.ErrNotExist)
}
