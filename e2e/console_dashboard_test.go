package e2e_test

import (
	"fmt"
	"testing"

	"github.com/dustin/go-humanize"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
)

func (c console) awaitStat(name, want string) {
	c.t.Helper()
	harness.WaitFor(c.t, name+" to show "+want, func() bool {
		shown := c.Texts(fmt.Sprintf("[data-stat=%q]", name))
		return len(shown) == 1 && shown[0] == want
	})
}

// awaitMarkers compares the page with a count of the rows themselves.
func (c console) awaitMarkers(l littered) {
	c.t.Helper()
	const (
		markers = `SELECT count(*) FROM versions m WHERE is_marker AND `
		content = `EXISTS (SELECT FROM versions WHERE bucket = m.bucket AND key = m.key AND NOT is_marker)`
		newer   = `EXISTS (SELECT FROM versions WHERE bucket = m.bucket AND key = m.key AND seq > m.seq)`
	)
	for kind, condition := range map[string]string{"guarding": content + " AND NOT " + newer, "buried": content + " AND " + newer, "lone": "NOT " + content} {
		c.awaitStat(kind, humanize.Comma(l.count(markers+condition)))
	}
}

func TestAnAdminPreviewsRunsAndWatchesTheReaperWithoutAReload(t *testing.T) {
	t.Parallel() // Most of its time is spent waiting for the next refresh.
	c := openConsole(t)
	l := litter(t, c.server).reapingAtOnce()
	c.Follow(browser.Control("Reaper"))
	browser.Eval[bool](c.Browser, `window.summary = document.querySelector("summary"), summary.click(), summary.focus(), true`)
	l.makeMarkers(2498)
	c.awaitStat("ready", "2,500")
	c.awaitMarkers(l)
	if !browser.Eval[bool](c.Browser, `document.activeElement === summary && summary.parentElement.open`) {
		t.Error("the refresh lost the focus, or closed the open table")
	}

	c.Open("Preview")
	c.Expect("A pass would reap 2,500 markers")
	c.Inspect("reaper-preview")
	release := l.holdLastKey()
	c.Open("Run now")
	c.awaitStat("progress", humanize.Comma(l.awaitHeldPass())+" markers")
	c.awaitStat("state", "Running")
	c.awaitMarkers(l)
	c.Inspect("reaper")
	release()
	c.awaitStat("state", "Idle")
	c.awaitStat("reaped", "2,500")
	c.awaitMarkers(l)

	c.Open("All passes")
	c.Inspect("passes")
	c.Follow(browser.Control("Overview"))
	c.Open("Pause: Blob collection")
	c.Expect("Worker paused: Blob collection")
	c.Inspect("overview")

	c.AllowError("net::ERR_")
	c.server.Stop()
	c.WaitFor("[data-live-stale]")
	c.server.Restart()
	c.WaitFor("body:has([data-live-stale][hidden])")
	c.awaitStat("S3 requests", "9") // Counted by the process before.
}
