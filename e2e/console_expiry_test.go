package e2e_test

import (
	"strings"
	"testing"
	"time"

	"cairn/e2e/browser"
)

func TestARuleIsPreviewedSavedAndCarriedOut(t *testing.T) {
	t.Parallel()
	c := openConsole(t, "--expiry-day", "1s")
	if !strings.Contains(c.server.Log(), "--expiry-day is set") {
		t.Error("the log has no warning of the short day")
	}
	c.newBucket("reports", true)
	for _, text := range []string{"a draft", "the report"} {
		c.drop(localFile(t, t.TempDir(), "report.txt", text))
	}
	c.Open("report.txt", "Delete", "Settings", "Manage clean-up", "Add a rule")
	c.Fill("id", "Old versions")
	c.Fill("noncurrent_days", "90000")
	c.Inspect("rule")
	c.Open("Preview", "Save rule")
	c.Inspect("cleanup")
	c.Open("Deleted")
	c.Expect("A manager can bring it back for 7 days after that")
	c.Inspect("deleted-expiring")
	c.Open("report.txt")
	c.Expect("Expires on")
	c.Inspect("timeline-expiring")
	c.Open("Settings", "Manage clean-up")
	c.Fill("key", "report.txt")
	c.Open("Explain its markers")
	c.Expect("It keeps the file deleted")
	c.Inspect("markers")

	c.Open("Reaping settings", "Edit Old versions")
	c.Fill("noncurrent_days", "1")
	c.Fill("keep", "1")
	c.Open("Preview")
	c.reloadUntil("removes 1 version (7 B)", func() { c.Open("Change it", "Preview") })
	c.Inspect("rule-preview")
	c.Fill("confirm", "reports")
	c.Open("Save rule")
	c.reloadUntil("This one holds 1 version", func() { c.Open("Settings") })
	c.Open("Deleted", "report.txt")
	c.Expect("the report")
}

// reloadUntil waits for something that the server does in its own time.
func (c console) reloadUntil(text string, reload func()) {
	c.t.Helper()
	for deadline := time.Now().Add(time.Minute); !strings.Contains(browser.Eval[string](c.Browser, `document.body.innerText`), text); reload() {
		if time.Now().After(deadline) {
			c.t.Fatalf("the page never showed %q", text)
		}
	}
}
