package e2e_test

import (
	"testing"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
)

func TestAnAdminFailsOverInTheConsoleAndLinksBack(t *testing.T) {
	t.Parallel()
	c, east := openConsole(t, "--site-name", "west"), harness.StartPeer(t, "east")
	west := &harness.Peer{Server: c.server, Name: "west", Proxy: harness.NewProxy(t, c.server.S3URL)}
	west.Key = reportOf[harness.Key](t, c.server, "user", "key", "add", "admin")
	old := newSDKBucket(t, east.Client, "archive")
	old.put("notes.txt", []byte("Kept at both sites."))
	purged := old.put("scans/2026/contract-with-a-rather-long-name.pdf", noise(50_000))
	east.MustLink("archive", west)
	east.Reconcile("archive")
	c.Visit(c.server.URL + "/buckets/archive/files")
	c.Expect("Make changes at its primary, east")
	c.Inspect("sites-secondary")

	west.Proxy.SetRule(harness.Always(harness.Drop))
	old.remove("scans/2026/contract-with-a-rather-long-name.pdf", purged)
	c.Follow(browser.Control("Sites"))
	c.Open("Promote archive")
	c.Inspect("sites-promote")
	c.Fill("confirm", "archive")
	c.Open("Promote", "Add a link to archive")
	c.Fill("name", "east")
	c.Fill("endpoint", east.Proxy.URL)
	c.Fill("access_key", east.Key.ID)
	c.Fill("secret", east.Key.Secret)
	c.Inspect("sites-new-link")
	west.Proxy.Repair()
	c.Open("Add link")
	c.awaitStat("state-east", "Up to date")
	c.Expect("1 removal")
	c.Inspect("sites")

	c.Visit(c.server.URL + "/buckets/archive/object?key=notes.txt")
	c.Inspect("sites-version")
	c.Open("Review")
	c.Inspect("sites-held")
	c.Open("Overrule all")
	c.Expect("No removal is waiting")
	harness.WaitFor(t, "the version to return to east", func() bool {
		lines, _ := old.entries()
		return len(lines) == 2
	})
	old.expect("scans/2026/contract-with-a-rather-long-name.pdf", nil, noise(50_000))
}
