package e2e_test

import (
	"path/filepath"
	"testing"

	"cairn/e2e/harness"
)

type reportedErasure struct {
	Erased       int
	DryRun       bool `json:"dry_run"`
	BucketErased bool `json:"bucket_erased"`
}

func TestEraseTakesOnlyTheSoftDeletedContentThatItNames(t *testing.T) {
	o := newOperatedSite(t)
	b := o.addBucket("site", "--versioned")
	for _, key := range []string{"logs", "logs/a", "logs/b", "logs-old/a", "logs.txt"} {
		b.deleteKey(key, b.put(key, []byte(key)))
	}
	b.put("logs/live", []byte("live"))
	b.put("logs/hidden", []byte("hidden"))
	b.deleteKey("logs/hidden", nil)

	wantReported(o, "erase site --dry-run", reportedErasure{Erased: 5, DryRun: true})
	wantReported(o, "erase site/logs/ --dry-run --yes", reportedErasure{Erased: 2, DryRun: true})
	incident{t: t}.wantPrinted(o.atTerminal("erase site", "n"), "5 soft-deleted versions (34 B)", "nothing was changed")
	incident{t: t}.wantPrinted(o.atTerminal("erase site/logs.txt", "y"), `Erased for good in "site/logs.txt": 1 soft-deleted version (8 B)`)
	wantReported(o, "erase s3://site/logs --yes", reportedErasure{Erased: 3})
	o.wantPrinted("erase site/logs --yes", "Nothing is soft-deleted")
	o.wantRefused("erase stie --yes", "does not exist")

	o.MustRun("undelete", "site", "--soft-deleted", "--yes")
	b.expect("logs-old/a", nil, []byte("logs-old/a"))
	b.expect("logs/hidden", nil, []byte("hidden"))
	b.expect("logs/live", nil, []byte("live"))
	b.expectAbsent("logs/a")
	b.expectAbsent("logs")
}

func TestTheBytesAreGoneWhenEraseEnds(t *testing.T) {
	o := newOperatedSite(t, "--soft-delete-min", "1d")
	b := o.addBucket("site")
	wantBlobs := func(count int) {
		t.Helper()
		blobs, err := filepath.Glob(o.Path("blobs", "???", "*"))
		harness.Must(t, err)
		if len(blobs) != count {
			t.Errorf("the blobs are %q, want %d", blobs, count)
		}
	}
	for n, key := range []string{"while-running", "while-stopped"} {
		b.put(key, noise(1<<20+n))
		b.deleteKey(key, nil)
	}
	wantBlobs(2)
	wantReported(o, "erase site/while-running --yes", reportedErasure{Erased: 1})
	wantBlobs(1)
	o.Stop()
	wantReported(o, "erase site --yes", reportedErasure{Erased: 1})
	wantBlobs(0)
	o.MustRun("check", "--deep")
}

func TestEraseTakesADeletedBucketByItsNameOrItsID(t *testing.T) {
	o := newOperatedSite(t)
	for range 2 {
		b := o.addBucket("site")
		b.put("a", []byte("a"))
		b.put("b", []byte("b"))
		b.emptyAndDelete()
	}
	deleted := o.deletedBuckets()
	o.wantRefused("erase site --yes", deleted[1].ID)

	// The name means the bucket that has it now.
	live := o.addBucket("site")
	o.wantPrinted("erase site --yes", "Nothing is soft-deleted", "leaves out every deleted bucket")
	wantReported(o, "erase "+deleted[0].ID+"/a --yes", reportedErasure{Erased: 1})
	wantReported(o, "erase "+deleted[0].ID+" --yes", reportedErasure{Erased: 1, BucketErased: true})
	o.MustRun("bucket", "edit", "site", "--soft-delete", "0")
	live.emptyAndDelete()

	wantReported(o, "erase site --yes", reportedErasure{Erased: 2, BucketErased: true})
	o.wantRefused("bucket restore site --yes", "no such deleted bucket")
}
