package e2e_test

import (
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/aws/aws-sdk-go-v2/service/s3/types"

	"cairn/e2e/harness"
)

func TestBucketListShowsEveryonesBuckets(t *testing.T) {
	o := newOperatedSite(t)
	o.MustRun(addUserArgs("bob")...)
	o.wantPrinted("bucket list --json", `"buckets": []`)
	o.wantPrinted("bucket add bobs --owner bob@example.com --versioned", "for bob", "Versioning: enabled", "7 days")
	o.addBucket("gone").emptyAndDelete()
	b := o.addBucket("adas")
	b.put("a", []byte("first"))
	b.put("a", []byte("second"))
	o.wantRefused("bucket add bobs --owner ada", "already a bucket named bobs")
	o.wantRefused("bucket add other --owner eve", "no such user")

	type listed struct {
		Name, Owner, Versioning string
		Files                   int
		SoftDeletedBytes        int `json:"soft_deleted_bytes"`
	}
	got := printedJSON[struct{ Buckets []listed }](o, "bucket list").Buckets
	if want := []listed{{"adas", "ada", "off", 1, 5}, {"bobs", "bob", "enabled", 0, 0}}; !slices.Equal(got, want) {
		t.Errorf("the buckets are %+v, want %+v", got, want)
	}
	o.wantPrinted("bucket list", "7 days (default)", "1 version, 5 B")
	o.wantPrinted("bucket list --deleted", "gone")
}

type reportedRestore struct {
	Bucket    string
	Files     int
	DryRun    bool `json:"dry_run"`
	NameTaken bool `json:"name_taken"`
}

func TestADeletedBucketIsRestoredWhileTheServerIsStopped(t *testing.T) {
	o := newOperatedSite(t)
	b := o.addBucket("site", "--versioned")
	old := b.put("a", noise(1<<20))
	b.put("a", []byte("new"))
	b.put("tidied", []byte("tidied"))
	b.deleteKey("tidied", nil)
	_, err := b.PutBucketLifecycleConfiguration(t.Context(), &s3.PutBucketLifecycleConfigurationInput{
		Bucket: b.name, LifecycleConfiguration: &types.BucketLifecycleConfiguration{Rules: []types.LifecycleRule{{
			Status: types.ExpirationStatusEnabled, Filter: &types.LifecycleRuleFilter{}, Expiration: &types.LifecycleExpiration{Days: new(int32(30))},
		}}},
	})
	harness.Must(t, err)
	b.emptyAndDelete()

	o.Stop()
	wantReported(o, "bucket restore site --dry-run", reportedRestore{Bucket: "site", Files: 1, DryRun: true})
	o.wantPrinted("bucket restore site --yes", "Removed since:", "3 versions", "stays deleted", "expiry rules were switched off", "The job is done")
	o.Restart()
	b.expect("a", nil, []byte("new"))
	b.expect("a", old, noise(1<<20))
	b.expectAbsent("tidied")
	rules, err := b.GetBucketLifecycleConfiguration(t.Context(), &s3.GetBucketLifecycleConfigurationInput{Bucket: b.name})
	harness.Must(t, err)
	if rules.Rules[0].Status != types.ExpirationStatusDisabled {
		t.Errorf("the expiry rule is %s", rules.Rules[0].Status)
	}
	o.MustRun("undelete", "site", "--yes")
	b.expect("tidied", nil, []byte("tidied"))
}

func TestRestoreAsksForAnIDAFreeNameAndAnOwner(t *testing.T) {
	o := newOperatedSite(t)
	bob := o
	bob.client = o.S3Client(o.AddUserWithKey("bob"))
	o.MustRun("bucket", "add", "site", "--owner", "bob")
	bob.bucket("site").put("a", []byte("bob's"))
	bob.bucket("site").emptyAndDelete()
	o.MustRun("user", "remove", "bob")
	o.addBucket("site").put("a", []byte("ada's"))
	o.bucket("site").emptyAndDelete()
	o.addBucket("site")

	deleted := o.deletedBuckets()
	if len(deleted) != 2 || deleted[0].Owner != "ada" || deleted[1].Owner != "" || deleted[1].SoftDeleted != 1 {
		t.Fatalf("the deleted buckets are %+v", deleted)
	}
	for _, part := range []string{"ambiguous", "id in place of the name", deleted[0].ID, deleted[1].ID, "(removed)", "5 B"} {
		o.wantRefused("bucket restore site --as other --yes", part)
	}
	restoreBobs := "bucket restore " + deleted[1].ID
	wantReported(o, restoreBobs+" --dry-run", reportedRestore{Bucket: "site", Files: 1, DryRun: true, NameTaken: true})
	o.wantRefused(restoreBobs+" --yes", "--as")
	o.wantRefused(restoreBobs+" --as bobs --yes", "--owner")
	wantReported(o, restoreBobs+" --as bobs --owner ada --yes", reportedRestore{Bucket: "bobs", Files: 1})
	wantReported(o, "bucket restore site --as adas --yes", reportedRestore{Bucket: "adas", Files: 1})
	o.bucket("bobs").expect("a", nil, []byte("bob's"))
	o.bucket("adas").expect("a", nil, []byte("ada's"))
	o.bucket("site").expectAbsent("a")
}

func TestRestoreReachesBackAsFarAsSinceSays(t *testing.T) {
	o := newOperatedSite(t)
	b := o.addBucket("site")
	b.put("earlier", []byte("earlier"))
	before := time.Now().Format(time.RFC3339Nano)
	b.deleteKey("earlier", nil)
	b.put("last", []byte("last"))
	b.emptyAndDelete()

	o.wantPrinted("bucket restore site --dry-run", "leaves out 1 soft-deleted version", "--since")
	wantReported(o, "bucket restore site --yes --since "+before, reportedRestore{Bucket: "site", Files: 2})
	b.expect("earlier", nil, []byte("earlier"))
}

func TestARestoredBucketIsPublicOnlyIfSomeoneSaysSo(t *testing.T) {
	o := newOperatedSite(t)
	for _, c := range []struct {
		name, flags string
		answers     []string
		shown       string
		status      int
	}{
		{"yes-alone", "--yes", nil, "Nothing is public again", http.StatusForbidden},
		{"with-flag", "--yes --public", nil, "anyone can open it", http.StatusOK},
		{"answered-no", "", []string{"", "y"}, "Make them public again?", http.StatusForbidden},
		{"answered-yes", "", []string{"y", "y"}, "anyone can open it", http.StatusOK},
		{"backed-out", "", []string{"y", "n"}, "nothing was changed", http.StatusNotFound},
	} {
		b := o.addBucket(c.name)
		_, err := b.PutBucketAcl(t.Context(), &s3.PutBucketAclInput{Bucket: b.name, ACL: types.BucketCannedACLPublicRead})
		harness.Must(t, err)
		_, err = b.PutObject(t.Context(), &s3.PutObjectInput{Bucket: b.name, Key: new("a"), Body: strings.NewReader("a"), ACL: types.ObjectCannedACLPublicRead})
		harness.Must(t, err)
		b.emptyAndDelete()

		incident{t: t}.wantPrinted(o.atTerminal("bucket restore "+c.name+" "+c.flags, c.answers...), c.shown)
		for _, path := range []string{"/" + c.name, "/" + c.name + "/a"} {
			if status := o.anonymousStatus(path); status != c.status {
				t.Errorf("a visitor gets %d for %s, want %d", status, path, c.status)
			}
		}
	}
}
