package e2e_test

import (
	"bytes"
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
)

func TestTheConsoleExplainsTheReserve(t *testing.T) {
	t.Parallel()
	c := openConsole(t, "--disk-reserve", "1000TiB")
	c.newBucket("docs", false)
	c.AllowError("507")
	c.Drop(localFile(t, t.TempDir(), "note.txt", "a note"))
	harness.WaitFor(t, "the refusal", func() bool {
		return browser.Eval[bool](c.Browser, `document.body.innerText.includes("erase what is not needed")`)
	})
	c.Visit(c.server.URL + "/admin/overview")
	c.Expect("This node’s disk is full, and new content is refused.")
	c.Inspect("overview-disk-full")
	wantFailure(t, c.server.Run("check", "--disk-reserve", "5"), 2, "--disk-reserve")
	wantFailure(t, c.server.Run("check", "--disk-reserve", "plenty"), 2, "--disk-reserve")
}

func TestTheOverviewShowsErasureAndAnAdminSwitchesItsProtection(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	client, bucket := c.server.S3Client(c.server.AddUserWithKey("ada")), new("docs")
	_, err := client.CreateBucket(t.Context(), &s3.CreateBucketInput{Bucket: bucket})
	harness.Must(t, err)
	for range 3 {
		_, err := client.PutObject(t.Context(), &s3.PutObjectInput{Bucket: bucket, Key: new("report"), Body: bytes.NewReader(make([]byte, 1<<20))})
		harness.Must(t, err)
	}
	// This is a site that was upgraded after three days of downtime.
	c.server.Stop()
	_, err = c.server.OpenDatabase().ExecContext(t.Context(), `UPDATE erasure SET protects = NULL, seen_at = now() - interval '3 days'`)
	harness.Must(t, err)
	c.server.Restart()

	c.Visit(c.server.URL + "/admin/overview")
	c.awaitStat("soft-deleted", "2.0 MiB")
	c.awaitStat("freed", "in 7 days")
	c.Expect("Erasure is on hold until Cairn has run for another 24 hours.")
	c.Expect("Turn on protection from early erasure.")
	c.Inspect("overview-erasure")
	c.Open("Turn protection on")
	c.Expect("Protection from early erasure is on.")
	if suggestions := c.Texts("#protection-suggestion"); len(suggestions) > 0 {
		t.Errorf("the overview still says %q", suggestions)
	}
	c.Click(browser.Target(`//summary[.="Switch it off…"]`))
	c.Inspect("overview-protection")
	c.Open("Switch protection off")
	c.Expect("Protection from early erasure is off.")
}
