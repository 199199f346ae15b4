package e2e_test

import (
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"cairn/e2e/browser"
	"cairn/web"
)

// sendForm posts a form with the browser's sign-in, and leaves the page as it is.
func (c console) sendForm(route string, pairs ...string) {
	c.t.Helper()
	form := url.Values{}
	for pair := range slices.Chunk(pairs, 2) {
		form.Add(pair[0], pair[1])
	}
	status := browser.Eval[int](c.Browser, fmt.Sprintf(`fetch(%q, { method: "POST", body: new URLSearchParams(%q) }).then((reply) => reply.status)`,
		web.BucketURL("papers", route), form.Encode()))
	if status != http.StatusOK {
		c.t.Fatalf("%s answers %d", route, status)
	}
}

func (c console) expectTimeline(want ...string) {
	c.t.Helper()
	if got := c.Texts(".moment-title strong"); !slices.Equal(got, want) {
		c.t.Fatalf("the timeline has %q, want %q", got, want)
	}
}

func TestARenamedFileIsFollowedAndItsFolderUndeleted(t *testing.T) {
	t.Parallel()
	withAndWithoutScripts(t, func(c console) {
		c.newBucket("papers", true)
		for _, content := range []string{"Dear Sir", "Dear Ms Lee", "Dear Dr Lee,\nThank you."} {
			c.putFile("papers", "letters/draft.txt", content)
		}
		for _, key := range []string{"letters/2025/reply.txt", "letters/flyer.txt", "letters/scrap.txt", "budget.csv"} {
			c.putFile("papers", key, "some text")
		}
		c.sendForm("move", "key", "letters/draft.txt", "prefix", "letters/", "to-bucket", "papers", "to-folder", "letters/", "to-name", "thank-you.txt")
		c.followARename()

		c.sendForm("version-access", "key", "letters/flyer.txt", "to", "everyone", "role", "view", "public", "1")
		c.sendForm("delete", "key", "letters/scrap.txt")
		c.sendForm("delete", "folder", "letters/")
		c.sendForm("delete", "key", "budget.csv")
		c.undeleteAFolder()
	})
}

func (c console) followARename() {
	c.t.Helper()
	c.Visit(c.server.URL + web.ObjectURL("papers", "letters/thank-you.txt", ""))
	c.expectTimeline("Version 4", "Version 3", "Version 2", "Version 1")
	c.Follow(browser.Control("draft.txt").In(`//ol[@class="timeline"]`))
	c.Expect("This file was renamed to thank-you.txt")
	c.expectTimeline("Renamed", "Version 3", "Version 2", "Version 1")
	c.Inspect("old-name")
	c.Back()
	c.Follow(browser.Control("Restore this version").In(`//ol[@class="timeline"]/li[4]`))
	c.Expect("Restored from version 1")
	c.Expect("Dear Sir")
	c.Inspect("timeline")
	c.Open("Purge")
	c.Expect("It is version 5")
	c.Back()
	c.expectTimeline("Version 5", "Version 4", "Version 3", "Version 2", "Version 1")
}

func (c console) undeleteAFolder() {
	c.t.Helper()
	c.Visit(c.server.URL + web.BucketURL("papers", "deleted"))
	c.expectRows("budget.csv", "letters/")
	c.Inspect("deleted")
	c.Open("letters/")
	c.Expect("letters/scrap.txt")
	c.Open("Moved or renamed")
	c.Expect("Renamed to thank-you.txt")
	c.Inspect("moved")
	c.Back()
	c.Back()
	c.Fill("q", "FLY*")
	c.Loading(func() { c.Type(kb.Enter) })
	c.expectRows("letters/flyer.txt")
	c.Back()

	c.Open("Undelete letters/")
	c.Expect("This brings back 3 files")
	c.Inspect("undelete-question")
	c.Follow(browser.Control("Undelete").In(`//*[@data-task]`))
	c.Inspect("public-or-private")
	c.Open("Bring back as private")
	c.Expect("Undeleted 3 files")
	c.expectRows("budget.csv", "letters/scrap.txt")
	c.Back()
	c.expectTrue("Back shows one of the console's pages", `document.querySelector(".shell") && !document.querySelector("[data-failure]")`)
}
