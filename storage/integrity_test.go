package storage_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/google/uuid"

	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/errs"
	"cairn/storage/integrity"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
	"cairn/storage/worker"
)

// putDamaged stores a file of three blocks, flips its last byte, and returns its blob's path.
func (f *fixture) putDamaged(key string) (content []byte, path string) {
	content = noise(7, 2<<20+100)
	f.put(key, string(content))
	path = storagetest.NewestBlob(f.t, f.blobDir)
	storagetest.FlipLastByte(f.t, path)
	return content, path
}

func (f *fixture) runWorker(name string) {
	must.OK(f.t, f.OrderWorker(f.t.Context(), accounts.Operator, name, storage.RunWorker))
	must.OK(f.t, f.RunDueWork(f.t.Context()))
}

func (f *fixture) findings() []storage.Finding {
	return must.Get(f.Findings(f.t.Context(), accounts.Operator, "", 0))(f.t).Items
}

func (f *fixture) wantDamagedKeys(want ...string) {
	f.t.Helper()
	var keys []string
	for _, finding := range f.findings() {
		for _, holder := range finding.Holders {
			keys = append(keys, holder.Key)
		}
	}
	slices.Sort(keys)
	if !slices.Equal(keys, want) || len(want) == 0 && len(f.findings()) > 0 {
		f.t.Errorf("the findings name %q, want %q: %+v", keys, want, f.findings())
	}
}

func (f *fixture) scrubStatus() worker.Status {
	status, _ := must.Get(f.Stats.Overview(f.t.Context(), accounts.Operator))(f.t).Worker(integrity.ScrubName)
	return status
}

// sitesOffer stands in for other sites, each with one copy of whatever is asked for.
func (f *fixture) sitesOffer(copies ...io.Reader) {
	f.FetchBlobsWith(func(_ context.Context, _ uuid.UUID, accept func(io.Reader) error) (err error) {
		for _, offered := range copies {
			if err = accept(offered); err == nil {
				break
			}
		}
		return err
	})
}

func (f *fixture) join(key string, sources ...string) {
	request := storage.ComposeRequest{Bucket: bucket, Key: key}
	for _, source := range sources {
		request.Sources = append(request.Sources, storage.ComposeSource{Ref: storage.Ref{Bucket: bucket, Key: source}})
	}
	must.Get(f.Compose(f.t.Context(), owner, request))(f.t)
}

func TestTheScrubNamesEverythingThatHoldsDamagedBytes(t *testing.T) {
	f := newFixtureToDamage(t)
	f.put("sound", string(noise(1, 5000)))
	f.put("small", "in its row")
	f.sql(`UPDATE blobs SET data = 'in its roW' WHERE store = 'row'`)
	f.put("missing", string(noise(2, 5000)))
	must.OK(t, os.Remove(storagetest.NewestBlob(t, f.blobDir)))
	f.putDamaged("flipped")
	f.join("copy", "flipped")
	f.join("start", "sound", "sound")
	f.join("longer", "start", "flipped") // It shares a list with start, which stops short of the damage.
	upload := must.Get(f.StartUpload(t.Context(), owner, storage.NewUpload{Bucket: bucket, Key: "unfinished"}))(t)
	_, _, err := f.CopyPart(t.Context(), owner, storage.UploadRef{Bucket: bucket, Key: "unfinished", ID: upload.ID.String()}, 1,
		storage.Source{Ref: storage.Ref{Bucket: bucket, Key: "flipped"}})
	must.OK(t, err)
	f.wantDamagedKeys()

	f.runWorker(integrity.ScrubName)
	f.wantDamagedKeys("copy", "flipped", "longer", "missing", "small", "unfinished")
	if last := f.scrubStatus().Last; last.Items != 4 || last.Expected != 4 || last.Error != "" {
		t.Errorf("the pass was %+v, want four blobs read", last)
	}
	f.wantError(errorOf(f.Findings(t.Context(), owner, "", 0)), errs.AccessDenied)
}

func TestAPausedScrubGoesOnInsideABlobAndLeavesLaterOnes(t *testing.T) {
	f := newFixtureToDamage(t)
	content, _ := f.putDamaged("k")
	// An admin pauses it just after its first save, which comes before any reading.
	f.sql(`CREATE FUNCTION pause() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
			INSERT INTO workers (name, paused) VALUES ('scrub', true) ON CONFLICT (name) DO UPDATE SET paused = true; RETURN NEW; END $$;
		CREATE TRIGGER pause AFTER UPDATE ON passes FOR EACH ROW WHEN (NEW.worker = 'scrub' AND OLD.expected = 0) EXECUTE FUNCTION pause()`)
	f.config.Workers.ScrubRate = 1 << 20
	must.OK(t, f.anotherNode().RunDueWork(t.Context()))
	if pass := f.scrubStatus().Current; pass == nil || pass.Bytes != 1<<20 {
		t.Fatalf("the pass is %+v, want it paused after one block", pass)
	}
	f.put("later", "not in this pass")
	must.OK(t, f.OrderWorker(t.Context(), accounts.Operator, integrity.ScrubName, storage.ResumeWorker))
	must.OK(t, f.RunDueWork(t.Context()))
	if pass := f.scrubStatus().Last; pass.Items != 1 || pass.Bytes != int64(len(content)-100) {
		t.Errorf("the pass was %+v, want each sound block read once", pass)
	}
	f.wantDamagedKeys("k")
}

func TestDamageThatAReadMetFailsTheNextBeforeItsFirstByte(t *testing.T) {
	f := newFixtureToDamage(t)
	_, path := f.putDamaged("k")
	f.put("head", "some bytes")
	f.join("joined", "head", "k")
	limit := func(key string, length int64) error {
		reader := must.Get(f.Open(t.Context(), owner, storage.Ref{Bucket: bucket, Key: key}))(t)
		defer reader.Close()
		return reader.Limit(0, length)
	}
	f.wantError(errorOf(f.get("joined")), errs.Damaged)
	f.wantDamagedKeys("joined", "k")
	for _, key := range []string{"k", "joined"} {
		f.wantError(limit(key, 3<<20), errs.Damaged)
		f.wantError(limit(key, 2<<20), nil)
	}
	storagetest.FlipLastByte(t, path)
	f.wantError(limit("joined", 3<<20), nil)
}

func TestAnAbsentBlobDirectoryIsNotTakenForDamage(t *testing.T) {
	f := newFixture(t)
	f.put("k", string(noise(1, 5000)))
	must.OK(t, os.Rename(f.blobDir, f.blobDir+".away"))
	f.runWorker(integrity.ScrubName)
	must.OK(t, os.Rename(f.blobDir+".away", f.blobDir))
	f.wantDamagedKeys()
	if !strings.Contains(f.scrubStatus().Last.Error, "mounted") {
		t.Errorf("the pass was %+v, want it failed", f.scrubStatus().Last)
	}
}

func TestOnlyAVerifiedCopyReplacesADamagedBlob(t *testing.T) {
	for name, test := range map[string]struct {
		size   int
		damage func(*fixture)
	}{
		"flipped":        {2<<20 + 1, func(f *fixture) { storagetest.FlipLastByte(f.t, f.blobFiles()[0]) }},
		"cut short":      {2 << 20, func(f *fixture) { must.OK(t, os.Truncate(f.blobFiles()[0], 1<<20)) }},
		"directory gone": {5000, func(f *fixture) { must.OK(t, os.RemoveAll(filepath.Dir(f.blobFiles()[0]))) }},
		"in its row":     {100, func(f *fixture) { f.sql(`UPDATE blobs SET data = 'x'`) }},
	} {
		t.Run(name, func(t *testing.T) {
			f, content := newFixture(t), string(noise(3, test.size))
			f.put("k", content)
			test.damage(f)
			stored := func() (state string) {
				for _, path := range f.blobFiles() {
					state += string(must.Get(os.ReadFile(path))(t))
				}
				return state
			}
			before := stored()
			f.sitesOffer(strings.NewReader(content[1:]), strings.NewReader(content+"x"), bytes.NewReader(noise(4, test.size)),
				io.MultiReader(strings.NewReader(content[:50]), iotest.ErrReader(errors.New("the site went \x00away"))))
			report := must.Get(f.Check(t.Context(), storage.CheckOptions{Deep: true, Repair: true}))(t)
			if len(report.Problems) != 1 || !strings.Contains(report.Problems[0].Detail, "not repaired: the site went away") || stored() != before {
				t.Errorf("wrong copies changed the file, or were reported as %+v", report)
			}

			f.sitesOffer(bytes.NewReader(noise(4, test.size)), strings.NewReader(content))
			if report := must.Get(f.Check(t.Context(), storage.CheckOptions{Deep: true, Repair: true}))(t); len(report.Problems) != 0 || len(report.Repaired) != 1 {
				t.Errorf("a sound copy was reported as %+v", report)
			}
			f.wantContent("k", content)
			drafts := must.Get(filepath.Glob(filepath.Join(f.blobDir, ".drafts", "*")))(t)
			if totals := must.Get(f.Stats.Overview(t.Context(), accounts.Operator))(t).Damage; totals != (storage.DamageTotals{Found: 1, Repaired: 1}) || len(drafts) > 0 {
				t.Errorf("the totals are %+v, and the drafts %q", totals, drafts)
			}
		})
	}
}

func TestAFailedRepairWaitsLongerEachTimeAndOutlivesItsNode(t *testing.T) {
	f := newFixture(t)
	content, _ := f.putDamaged("k")
	f.wantError(errorOf(f.get("k")), errs.Damaged)
	for _, step := range []struct {
		wait     time.Duration
		attempts int
	}{{0, 1}, {5 * time.Second, 1}, {6 * time.Second, 2}, {11 * time.Second, 2}, {10 * time.Second, 3}} {
		f.clock.step(step.wait)
		must.OK(t, f.anotherNode().RunDueWork(t.Context()))
		if task := f.findings()[0]; task.Attempts != step.attempts || task.LastError != integrity.ErrNoCopy.Error() {
			t.Fatalf("after %+v the task is %+v", step, task)
		}
	}
	f.sitesOffer(bytes.NewReader(content))
	f.clock.step(time.Hour)
	must.OK(t, f.RunDueWork(t.Context()))
	f.wantContent("k", string(content))
	f.wantDamagedKeys()
}

func TestAFindingGoesWhenItsBlobIsSoundOrHeldByNothing(t *testing.T) {
	f := newFixtureToDamage(t)
	f.switchSoftDeleteOff()
	_, path := f.putDamaged("put back")
	f.putDamaged("purged")
	f.runWorker(integrity.ScrubName)
	f.wantDamagedKeys("purged", "put back")
	storagetest.FlipLastByte(t, path)
	f.delete("purged", must.Get(f.Stat(t.Context(), owner, storage.Ref{Bucket: bucket, Key: "purged"}))(t).VersionID())
	f.FetchBlobsWith(func(context.Context, uuid.UUID, func(io.Reader) error) error {
		t.Error("a copy was fetched, though none was needed")
		return nil
	})
	f.runWorker(integrity.RepairName)
	f.wantDamagedKeys()
}
