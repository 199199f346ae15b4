package e2e_test

import (
	"testing"
	"time"
)

type reportedReach struct {
	Changed         int
	Reinstated      int  `json:"reinstated_versions"`
	MoreRecoverable bool `json:"more_recoverable"`
}

func TestAnUndeleteBringsBackPurgedVersionsOnlyWhenAsked(t *testing.T) {
	o := newOperatedSite(t)
	b := o.addBucket("site", "--versioned")
	old := b.put("a", []byte("old"))
	b.put("a", []byte("new"))
	b.put("tidied", []byte("tidied"))
	b.deleteKey("tidied", nil)
	b.purgeEveryVersion()

	o.wantPrinted("undelete site --dry-run", "More can be recovered", "Cannot be recovered without --soft-deleted")
	wantReported(o, "undelete site --yes", reportedReach{MoreRecoverable: true})
	b.expectAbsent("a")
	o.wantPrinted("undelete site --soft-deleted --dry-run", "3 versions", "Bring back history only:\n  \"tidied\": it was deleted before", "undelete again")

	o.Stop()
	job := printedJSON[reportedJob](o, "undelete site --soft-deleted --yes")
	wantReported(o, "job show "+job.Job, reportedReach{Changed: 2, Reinstated: 3})
	o.wantPrinted("job report "+job.Job+" --outcome reinstate", `"tidied","6","reinstate"`)
	o.Restart()
	b.expect("a", nil, []byte("new"))
	b.expect("a", old, []byte("old"))
	b.expectAbsent("tidied")

	wantReported(o, "undelete site --yes", reportedReach{Changed: 1})
	b.expect("tidied", nil, []byte("tidied"))
}

func TestARollbackOfSoftDeletedContentNeedsNoVersioning(t *testing.T) {
	o := newOperatedSite(t)
	b := o.addBucket("site")
	b.put("overwritten", []byte("good"))
	b.put("deleted", []byte("good"))
	rollback := "rollback site --to " + time.Now().Format(time.RFC3339Nano)
	b.put("overwritten", []byte("junk"))
	b.put("added", []byte("junk"))
	b.deleteKey("deleted", nil)

	o.wantRefused(rollback+" --yes", "--soft-deleted")
	o.wantPrinted(rollback+" --soft-deleted --dry-run", "can be brought back only for 7 days")
	job := printedJSON[reportedJob](o, rollback+" --soft-deleted --yes")
	b.expect("overwritten", nil, []byte("good"))
	b.expect("deleted", nil, []byte("good"))
	b.expectAbsent("added")

	o.MustRun("job", "undo", job.Job, "--yes")
	b.expect("overwritten", nil, []byte("junk"))
	b.expect("added", nil, []byte("junk"))
	b.expectAbsent("deleted")
}
