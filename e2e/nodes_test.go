package e2e_test

import (
	"bytes"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/aws/aws-sdk-go-v2/service/s3/types"

	"cairn/e2e/harness"
	"cairn/storage"
)

// twoNodes have a data directory each, and share a database, a blob directory and a key file.
func twoNodes(t *testing.T, databaseURL string) (one, two *harness.Server) {
	shared := harness.TempDir(t)
	start := func() *harness.Server {
		site, _ := absentSite(t)
		site.Env = []string{"CAIRN_DATABASE_URL=" + databaseURL, "CAIRN_BLOB_DIR=" + filepath.Join(shared, "blobs"), "CAIRN_KEY_FILE=" + filepath.Join(shared, "key")}
		return site.Serve()
	}
	return start(), start()
}

func TestSignInsAndUploadsMoveBetweenNodes(t *testing.T) {
	t.Parallel()
	one, two := twoNodes(t, harness.NewSite(t).OpenDatabase().URL)
	browser := &http.Client{Transport: http.DefaultTransport}
	link, err := url.Parse(one.SetupLink)
	harness.Must(t, err)
	form := url.Values{"token": link.Query()["token"], "name": {"grace"}, "email": {"grace@example.com"}, "password": {"a long enough password"}}
	setUp := plainRequest(t, browser, http.MethodPost, two.URL+"/setup", form.Encode(), "Content-Type", "application/x-www-form-urlencoded")
	cookies := strings.Join(setUp.header.Values("Set-Cookie"), "; ")
	if page := plainRequest(t, browser, http.MethodGet, one.URL+"/account", "", "Cookie", cookies); !strings.Contains(page.body, "grace@example.com") {
		t.Errorf("one node does not know the sign-in that its link led to on the other: %d", page.status)
	}

	key := one.AddUserWithKey("ada")
	first := newSDKBucket(t, one.S3Client(key), "files")
	second, content := first.on(two, key), noise(5<<20+9)
	upload, err := first.CreateMultipartUpload(t.Context(), &s3.CreateMultipartUploadInput{Bucket: first.name, Key: new("k")})
	harness.Must(t, err)
	var done types.CompletedMultipartUpload
	for i, b := range []sdkBucket{first, second} {
		number, body := new(int32(i+1)), bytes.NewReader(content[i*5<<20:min((i+1)*5<<20, len(content))])
		part, err := b.UploadPart(t.Context(), &s3.UploadPartInput{Bucket: b.name, Key: new("k"), UploadId: upload.UploadId, PartNumber: number, Body: body})
		harness.Must(t, err)
		done.Parts = append(done.Parts, types.CompletedPart{PartNumber: number, ETag: part.ETag})
	}
	one.Kill()
	_, err = second.CompleteMultipartUpload(t.Context(), &s3.CompleteMultipartUploadInput{Bucket: first.name, Key: new("k"), UploadId: upload.UploadId, MultipartUpload: &done})
	harness.Must(t, err)
	second.expect("k", nil, content)

	wantFailure(t, one.Run("check", "--blob-dir", one.Path("own")), 1, "is missing or empty")
	wantFailure(t, one.Run("check", "--key-file", one.Path("own.key")), 1, "is missing")
	harness.Must(t, os.WriteFile(one.Path("own.key"), []byte(strings.Repeat("ab", 32)), 0o600))
	wantFailure(t, one.Run("check", "--key-file", one.Path("own.key")), 1, "the same --key-file")
	one.MustRun("check", "--key-file", one.Path("own.key"), "--accept-new-key")
}

func TestAnotherNodeTakesOverTheJobOfOneThatDies(t *testing.T) {
	t.Parallel()
	const files = storage.DefaultBatch + 50
	db := harness.NewSite(t).OpenDatabase()
	one, two := twoNodes(t, db.URL)
	key := one.AddUserWithKey("ada")
	i := incident{one, t, key, newSDKBucket(t, one.S3Client(key), *incidentBucket).Client}
	plan := i.job("rollback", "site", "--to", i.wreck(files), "--dry-run")
	two.Stop() // So that every worker is on the node that dies.
	i.killDuringSecondBatch(db, plan.Job, two.Restart)
	i.Server, i.client = two, two.S3Client(key)
	i.wantEachKeyRestoredOnce(db, plan.Job, files)
}

func TestTwoNodesRideOutThePromotionOfAStandby(t *testing.T) {
	t.Parallel()
	database := harness.StartReplicated(t)
	one, two := twoNodes(t, database.URL)
	key := one.AddUserWithKey("ada")
	first := newSDKBucket(t, one.S3Client(key), "files")
	buckets := []sdkBucket{first, first.on(two, key)}
	var ledgers [2]ledger
	var writers []func()
	for i := range 6 {
		writers = append(writers, func() {
			if _, _, err := ledgers[i%2].write(buckets[i%2]); err != nil {
				if !strings.Contains(err.Error(), "StatusCode: 503") && !strings.Contains(err.Error(), "while saving") {
					t.Errorf("a write failed with something other than an outage: %v", err)
				}
				harness.WaitFor(t, "the node to be ready", func() bool { return one.Status("/readyz") == http.StatusOK })
			}
		})
	}
	stop := keepDoing(t, writers...)
	ledgers[0].awaitMore(t, 30)
	ledgers[1].awaitMore(t, 30)
	database.CrashPrimary()
	waitForStatus(t, two, "/readyz", http.StatusServiceUnavailable)
	database.Promote()
	ledgers[0].awaitMore(t, 30)
	ledgers[1].awaitMore(t, 30)
	stop()
	for i := range ledgers {
		for id, entry := range ledgers[i].snapshot() {
			buckets[1-i].expect(entry.key, &id, noise(entry.size))
		}
	}
	two.MustRun("check", "--deep")
}
