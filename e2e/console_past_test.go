package e2e_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
)

// clientOfKey returns a client that signs with a new key of the admin's.
func (c console) clientOfKey(label string) *s3.Client {
	var key harness.Key
	harness.Must(c.t, json.Unmarshal([]byte(c.server.MustRun("user", "key", "add", "admin", "--label", label, "--json")), &key))
	return c.server.S3Client(key)
}

func (c console) putWithKey(client *s3.Client, bucket string, keys ...string) {
	for _, key := range keys {
		_, err := client.PutObject(c.t.Context(), &s3.PutObjectInput{Bucket: &bucket, Key: &key, Body: strings.NewReader("text")})
		harness.Must(c.t, err)
	}
}

func TestAMassDeletionIsFoundInThePastAndUndoneFromItsNotice(t *testing.T) {
	t.Parallel()
	withAndWithoutScripts(t, func(c console) {
		c.newBucket("photos", true)
		files := c.Address()
		var names []string
		for i := range 12 {
			names = append(names, fmt.Sprintf("IMG_%d.jpg", i+1))
		}
		c.putWithKey(c.clientOfKey("camera"), "photos", append(names, "zz/notes.txt")...)
		sync := c.clientOfKey("nightly sync")
		for _, name := range names {
			_, err := sync.DeleteObject(c.t.Context(), &s3.DeleteObjectInput{Bucket: new("photos"), Key: &name})
			harness.Must(c.t, err)
		}

		c.Open("View an earlier date", "Just before nightly sync (admin’s access key) deleted 12 files")
		c.Expect("Showing this folder as it was on")
		c.expectRows(append([]string{"zz"}, names...)...)
		c.Back()
		c.Fill("at", "yesterday 5pm")
		c.Open("Show")
		c.Expect(", 17:00:00")

		harness.WaitFor(c.t, "the whole burst to be noticed", func() bool {
			c.Visit(c.server.URL + files)
			return strings.Contains(strings.Join(c.Texts(".burst"), ""), "deleted 12 files")
		})
		c.Open("Undo")
		c.Expect("Undo the 12 deletions made by nightly sync")
		c.Back()
		c.Open("Undo", "Go back")
		if c.Address() != files {
			c.t.Fatalf("Go back leads to %s", c.Address())
		}
		c.Open("Undo")
		c.startJob()
		c.Expect("Undeleted 12 files")
	})
}

func TestATimeIsPickedFromACalendar(t *testing.T) {
	t.Parallel()
	withAndWithoutScripts(t, func(c console) {
		c.newBucket("papers", true)
		c.Open("Activity")
		if browser.Eval[bool](c.Browser, `matchMedia("(scripting: enabled)").matches`) {
			c.Click(browser.Control("Pick from a calendar: From"))
			c.expectTrue("the calendar is open", `document.querySelector(".time-picker").matches(":open")`)
		}
		// The calendar is no part of the page, so this does what it would.
		browser.Eval[bool](c.Browser, `((picker) => (picker.value = "2026-01-02T03:04", picker.dispatchEvent(new Event("input"))))(document.querySelector(".time-picker"))`)
		c.Loading(func() { browser.Eval[bool](c.Browser, `document.querySelector("#log").requestSubmit(), true`) })
		c.Expect("From Fri 2 Jan 2026, 03:04:00")
		c.expectTrue("the field shows the time", `document.querySelector("#since").value === "2026-01-02 03:04"`)
		c.Back()
		c.Expect("Pick a time")
	})
}

func TestATimeThatAPageShowsCanBeTypedInAnyZoneAndLanguage(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	c.newBucket("papers", true)
	for zone, language := range map[string]string{"America/Chicago": "en-US", "Asia/Dubai": "ar-AE", "Europe/Berlin": "de-DE", "Australia/Adelaide": "en-AU"} {
		c.SetZone(zone)
		c.SetLanguage(language)
		c.Visit(c.server.URL + "/buckets/papers/activity")
		shown := browser.Eval[[2]string](c.Browser, `((time) => [time.title, time.dateTime])(document.querySelector("tbody time"))`)
		c.Fill("since", shown[0])
		c.Open("Filter")
		instant, err := time.Parse(time.RFC3339, shown[1])
		harness.Must(t, err)
		location, err := time.LoadLocation(zone)
		harness.Must(t, err)
		c.Expect(instant.In(location).Format("From Mon 2 Jan 2006, 15:04:05 ") + zone)
	}
}
