package e2e_test

import (
	"os"
	"strings"
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
)

const storeMetricsToken = "a-token-for-the-stores"

var tooLargeForARow = strings.Repeat("x", 10_000)

// consoleWithAFile has one file, whose bytes are in the blob store. It returns the file's download address.
func consoleWithAFile(t *testing.T, flags ...string) (c console, download string) {
	c = openConsole(t, append(flags, "--metrics-token", storeMetricsToken)...)
	c.newBucket("docs", false)
	c.drop(localFile(t, t.TempDir(), "report.bin", tooLargeForARow))
	c.Open("report.bin")
	return c, browser.Eval[string](c.Browser, `document.querySelector('a[href*="download"]').href`)
}

func (c console) wantMetric(start, end string) {
	c.t.Helper()
	_, metrics := scrape(c.t, c.server, storeMetricsToken)
	for line := range strings.Lines(metrics) {
		if strings.HasPrefix(line, start) && strings.HasSuffix(line, end+"\n") {
			return
		}
	}
	c.t.Errorf("the metrics lack %s…%s", start, end)
}

func (c console) wantOutageNamed(download, onOverview, onErrorPage string) {
	c.t.Helper()
	c.wantMetric("cairn_blob_store_up{", " 0")
	c.Visit(c.server.URL + "/admin/overview")
	c.Expect(onOverview)
	c.Inspect("store-away-overview")
	c.AllowError("503")
	c.Visit(download)
	c.Expect("Cairn cannot reach its blob store")
	c.Expect(onErrorPage)
	c.Inspect("store-away-error")
	if status := c.server.Status("/readyz"); status != 200 {
		c.t.Errorf("/readyz gave %d, which would hide the console behind a load balancer", status)
	}
}

func TestABlobDiskThatIsNotMountedIsNamedAndLeftAlone(t *testing.T) {
	t.Parallel()
	c, download := consoleWithAFile(t)
	writer := newSDKBucket(t, c.server.S3Client(c.server.AddUserWithKey("ada")), "more")
	c.wantMetric(`cairn_blob_store_up{store="dir"}`, " 1")
	blobs := c.server.Path("blobs")
	harness.Must(t, os.Rename(blobs, blobs+".away"))
	harness.Must(t, os.Mkdir(blobs, 0o700))

	c.wantOutageNamed(download, "cannot reach the blob directory "+blobs, "the blob directory, whose disk may not be mounted")
	_, err := writer.PutObject(t.Context(), &s3.PutObjectInput{Bucket: writer.name, Key: new("new"), Body: strings.NewReader(tooLargeForARow)})
	wantS3Error(t, err, "ServiceUnavailable")

	harness.Must(t, os.Remove(blobs)) // This fails if anything was written into the mount point.
	harness.Must(t, os.Rename(blobs+".away", blobs))
	c.wantMetric(`cairn_blob_store_up{store="dir"}`, " 1")
	c.wantMetric("cairn_blobs_found_damaged_total", " 0")
	c.server.MustRun("check", "--deep")
}

func TestAnS3StoreThatIsDownIsNamed(t *testing.T) {
	t.Parallel()
	store := harness.StartBlobStore(t)
	c, download := consoleWithAFile(t, "--blob-url", store.URLOf("site"), "--blob-access-key", store.Key.ID, "--blob-secret-key", store.Key.Secret)
	store.Stop()
	c.wantOutageNamed(download, "cannot reach the S3 blob store at "+store.URLOf("site"), "an S3 blob store, which may be down")
	store.Restart()
	harness.WaitFor(t, "the store to be up", func() bool {
		_, metrics := scrape(t, c.server, storeMetricsToken)
		_, line, _ := strings.Cut(metrics, "cairn_blob_store_up{")
		line, _, _ = strings.Cut(line, "\n")
		return strings.HasSuffix(line, " 1")
	})
	c.wantMetric("cairn_blobs_found_damaged_total", " 0")
}
