package e2e_test

import (
	"testing"

	"cairn/e2e/browser"
)

func TestAnOwnerRestoresABucketSetsItsPeriodAndErases(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	c.newBucket("reports", true)
	for _, text := range []string{"a draft", "the report"} {
		c.drop(localFile(t, t.TempDir(), "report.txt", text))
	}
	empty := func() {
		c.Open("Settings", "Empty bucket…")
		c.Fill("confirm", "reports")
		c.Follow(browser.Target(`//button[@id="start"]`))
		c.reloadUntil("The bucket is empty", func() { c.Open("Settings") })
	}
	empty()
	c.Inspect("settings-soft-delete")
	c.Fill("confirm", "reports")
	c.Open("Delete bucket")
	c.Inspect("buckets-deleted")
	c.Open("Restore reports", "Activity")
	c.Inspect("deleted-bucket-activity")
	c.Open("Restore")
	c.Inspect("restore-bucket")
	c.Open("Restore bucket", "report.txt")
	c.Expect("the report")

	c.Open("Settings", "Change the period")
	c.Fill("period", "30")
	c.Inspect("period")
	c.Open("Save")
	c.Expect("can be recovered for 30 days")
	empty()
	c.Open("See traffic, or set the quota")
	c.Inspect("usage-soft-deleted")
	c.Visit(c.server.URL + "/admin/usage")
	c.Inspect("admin-usage-protection")
	c.Visit(c.server.URL + "/buckets/reports/usage")
	c.Open("Erase now…")
	c.Fill("confirm", "reports")
	c.Inspect("erase")
	c.Open("Erase forever")
	c.Expect("Erased 2 versions (17 B).")
}
