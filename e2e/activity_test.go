package e2e_test

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
)

func TestAWreckOverS3IsAnnouncedNoticedAndItsKeyDisabled(t *testing.T) {
	t.Parallel()
	c, announced := openConsole(t, "--activity-retention", "30 days"), make(chan string, 10)
	receiver := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		announced <- string(body)
	}))
	defer receiver.Close()
	c.Visit(c.server.URL + "/admin/webhook")
	c.Fill("url", receiver.URL)
	c.Open("Save")
	c.Inspect("webhook")

	c.newBucket("www", true)
	var key harness.Key
	harness.Must(t, json.Unmarshal([]byte(c.server.MustRun("user", "key", "add", "admin", "--label", "ci-deploy", "--json")), &key))
	client := c.server.S3Client(key)
	for i := range 30 {
		_, err := client.PutObject(t.Context(), &s3.PutObjectInput{Bucket: new("www"), Key: new(fmt.Sprintf("site/page-%d.html", i)), Body: strings.NewReader("<p>Hello")})
		harness.Must(t, err)
	}
	for i := range 20 {
		_, err := client.DeleteObject(t.Context(), &s3.DeleteObjectInput{Bucket: new("www"), Key: new(fmt.Sprintf("site/page-%d.html", i))})
		harness.Must(t, err)
	}
	harness.WaitFor(t, "the webhook's call", func() bool { return len(announced) > 0 })
	if message := <-announced; !strings.Contains(message, key.ID) {
		t.Errorf("the announcement %s does not name the key", message)
	}
	c.SetZone("Asia/Kolkata")
	harness.WaitFor(t, "the whole burst to be noticed", func() bool {
		c.Visit(c.server.URL + "/buckets/www/files")
		return strings.Contains(strings.Join(c.Texts(".burst"), ""), "ci-deploy (admin) deleted 20 files under site/")
	})
	c.Inspect("burst-notice")
	c.Open("Disable this key")
	if listBuckets(t, client) == nil {
		t.Error("the disabled key still works")
	}

	c.Open("Activity")
	c.Inspect("activity")
	c.Fill("since", "2h ago")
	c.Open("Filter")
	c.Expect("(UTC+05:30)")
	if labels := browser.Eval[string](c.Browser, `document.querySelector(".chart tbody").textContent`); strings.Contains(labels, "UTC") {
		t.Errorf("the chart is not in the viewer's zone: %s", labels)
	}
	c.Open("Settings", "See traffic, or set the quota")
	c.Fill("objects", "32")
	c.Open("Save quota")
	c.Expect("30 of 32 versions")
	c.Inspect("usage")
	for _, page := range []string{"usage", "activity"} {
		c.Visit(c.server.URL + "/admin/" + page)
		c.Inspect("admin-" + page)
	}
}
