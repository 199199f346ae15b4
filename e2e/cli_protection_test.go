package e2e_test

import (
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/aws/aws-sdk-go-v2/service/s3/types"

	"cairn/e2e/harness"
)

type reportedProtection struct {
	Versioning string
	Seconds    int  `json:"soft_delete_seconds"`
	OwnPeriod  bool `json:"own_period"`
}

const secondsInADay = 24 * 60 * 60

func TestCommandsUseTheProtectionThatTheServerLastRanWith(t *testing.T) {
	t.Parallel()
	site := usedSite(t)
	o := operatedSite{Server: &harness.Server{Site: site}, t: t}
	wantReported(o, "bucket add never-served --owner ada", reportedProtection{"off", 7 * secondsInADay, false})

	site.Env = []string{"CAIRN_SOFT_DELETE=2s", "CAIRN_VERSIONING=default"}
	site.Serve().Stop()
	site.Env = []string{"CAIRN_SOFT_DELETE=9d", "CAIRN_VERSIONING=optional"}
	wantReported(o, "bucket add served --owner ada", reportedProtection{"enabled", 2, false})

	site.Env = []string{"CAIRN_SOFT_DELETE_MIN=30d"}
	site.Serve().Stop()
	wantReported(o, "bucket add raised --owner ada", reportedProtection{"off", 30 * secondsInADay, false})
	o.wantRefused("bucket edit raised --soft-delete 29d", "at least 30 days")
}

func TestWithoutSoftDeleteARemovalIsFinal(t *testing.T) {
	o := newOperatedSite(t, "--soft-delete", "0", "--versioning", "required")
	b := o.addBucket("site")
	_, err := b.PutBucketVersioning(t.Context(), &s3.PutBucketVersioningInput{
		Bucket: b.name, VersioningConfiguration: &types.VersioningConfiguration{Status: types.BucketVersioningStatusSuspended},
	})
	wantS3Error(t, err, "InvalidBucketState")

	b.deleteKey("a", b.put("a", []byte("a")))
	wantReported(o, "undelete site --soft-deleted --yes", struct{ Changed, Lost int }{0, 1})
	b.emptyAndDelete()
	o.wantRefused("bucket restore site --yes", "no such deleted bucket")
}

func TestABucketsOwnPeriodTakesEffectInARunningServer(t *testing.T) {
	o := newOperatedSite(t)
	b := o.addBucket("site")
	b.put("a", []byte("first"))
	b.put("a", []byte("second"))
	o.wantPrinted("bucket edit site --soft-delete 0", "destroyed for good", "keeps the period that it had")
	b.put("a", []byte("third"))
	wantReported(o, "erase site --dry-run", reportedErasure{Erased: 1, DryRun: true})

	wantReported(o, "bucket edit site --soft-delete 30d", reportedProtection{"off", 30 * secondsInADay, true})
	wantReported(o, "bucket edit site --soft-delete default", reportedProtection{"off", 7 * secondsInADay, false})
	b.put("a", []byte("fourth"))
	wantReported(o, "erase site --dry-run", reportedErasure{Erased: 2, DryRun: true})
	o.wantRefused("bucket edit stie --soft-delete 1d", "does not exist")
}

func TestMistakenSoftDeleteCommandsAreWrongCalls(t *testing.T) {
	t.Parallel()
	site, _ := absentSite(t)
	site.Env = []string{"CAIRN_SOFT_DELETE=1d", "CAIRN_OWNER=ada"} // The bucket commands must not read these.
	for cause, args := range map[string][]string{
		"--soft-delete must be":     {"serve", "--soft-delete", "366d"},
		"--soft-delete-min must be": {"serve", "--soft-delete-min", "1500ms"},
		"leave one of them out":     {"serve", "--soft-delete", "0", "--soft-delete-min", "1h"},
		"--versioning must be":      {"serve", "--versioning", "always"},
		"--yes":                     {"erase", "site"},
		"name a bucket":             {"erase", "", "--yes"},
		"names no bucket":           {"erase", "/logs", "--yes"},
		"--owner":                   {"bucket", "add", "site"},
		"lower-case":                {"bucket", "add", "Site", "--owner", "ada"},
		"say what to change":        {"bucket", "edit", "site"},
		"needs a unit":              {"bucket", "edit", "site", "--soft-delete", "7"},
		"not a length of time":      {"bucket", "edit", "site", "--soft-delete", ""},
		"from 0 to 365d":            {"bucket", "edit", "site", "--soft-delete", "53w"},
		"no terminal":               {"bucket", "restore", "site"},
		"the name is empty":         {"bucket", "restore", "site", "--as", "", "--yes"},
		"3 to 63":                   {"bucket", "restore", "site", "--as", "x", "--yes"},
		"in the future":             {"bucket", "restore", "site", "--since", "2999-01-01", "--yes"},
	} {
		wantFailure(t, site.Run(args...), 2, cause)
	}
}
