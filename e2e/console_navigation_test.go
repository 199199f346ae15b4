package e2e_test

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"cairn/e2e/browser"
)

// withAndWithoutScripts does a task in two browsers, each on a site of its own.
func withAndWithoutScripts(t *testing.T, task func(c console)) {
	for name, hasScripts := range map[string]bool{"with scripts": true, "without scripts": false} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			c := openConsole(t)
			if !hasScripts {
				c.DisableScripts()
			}
			task(c)
		})
	}
}

func (c console) expectTrue(what, condition string) {
	c.t.Helper()
	if !browser.Eval[bool](c.Browser, "Boolean("+condition+")") {
		c.t.Fatalf("at %s it is not true that %s", c.Address(), what)
	}
}

func TestATaskOpensInADialogThatHasAnAddressAndClosesOnBack(t *testing.T) {
	t.Parallel()
	const isOpen = `document.querySelector("dialog[open]")`
	c := openConsole(t)
	c.AllowError("status of 400")
	c.newBucket("papers", true)
	list := c.Address()

	c.Open("New folder")
	c.expectTrue("the task is in a dialog", isOpen+`?.contains(document.activeElement) && location.pathname.endsWith("/new-folder")`)
	c.Inspect("dialog")
	c.Back()
	c.expectTrue("the focus is back on its button", `!`+isOpen+` && document.activeElement.innerText === "New folder"`)
	c.Forward()
	c.Loading(func() { c.Type(kb.Escape) })
	if c.Address() != list {
		t.Fatalf("Escape leads to %s", c.Address())
	}

	c.Open("New folder")
	c.Fill("name", " / ")
	c.Open("Create folder")
	c.expectTrue("the mistake is shown in the dialog", isOpen+`?.querySelector("[aria-invalid]") === document.activeElement`)
	c.Reload()
	c.expectTrue("a reload shows the task as a page", `!`+isOpen+` && document.querySelector("main [data-task]")`)
	c.Fill("name", "drafts")
	c.Open("Create folder")
	c.Back()
	c.Back()
	c.expectRows("drafts")
}

func TestAListKeepsItsPlaceAfterAChangeAndOnBack(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	c.newBucket("albums", true)
	c.drop(photos(t, 60))
	c.Open("trip")
	top := func(name string) int {
		return browser.Eval[int](c.Browser, `Math.round([...document.querySelectorAll("tbody .name")].find((e) => e.innerText === "`+name+`").getBoundingClientRect().top)`)
	}
	c.Tick("IMG_40.txt")
	before := top("IMG_39.txt")
	c.Open("Delete")
	c.expectTrue("the notice is in view", `((box) => box.top > 0 && box.bottom < innerHeight)(document.querySelector("[data-notices] .notice").getBoundingClientRect())`)
	c.Inspect("notice")
	if after := top("IMG_39.txt"); after != before {
		t.Errorf("a delete moved the row above it from %d to %d px", before, after)
	}
	c.Open("IMG_39.txt")
	c.Back()
	c.WaitUntil(`scrollY > 0`)
	if after := top("IMG_39.txt"); after != before {
		t.Errorf("Back moved the row from %d to %d px", before, after)
	}
}

func TestReloadAndBackNeverMakeASecondAccessKey(t *testing.T) {
	t.Parallel()
	withAndWithoutScripts(t, func(c console) {
		c.Follow(browser.Control("admin"))
		c.Fill("label", "laptop")
		c.Open("Create access key")
		c.Expect("aws configure")
		c.Reload()
		c.Follow(browser.Control("Buckets"))
		c.Back()
		c.Back()
		c.Reload()
		if keys := strings.Count(c.server.MustRun("user", "key", "list", "admin"), "laptop"); keys != 1 {
			c.t.Errorf("there are %d keys", keys)
		}
	})
}

func TestAFormOutlivesItsSignIn(t *testing.T) {
	t.Parallel()
	withAndWithoutScripts(t, func(c console) {
		c.newBucket("papers", true)
		c.Open("New folder")
		c.Fill("name", "tax returns")
		c.server.OpenDatabase().MustExec(`DELETE FROM sessions`)
		c.Open("Create folder")
		c.Expect("Your sign-in has ended. What you entered is kept")
		c.Inspect("sign-in-ended")
		c.Fill("login", "admin")
		c.Fill("password", adminPassword)
		c.Open("Sign in")
		c.Inspect("resume")
		c.Open("Continue", "Files")
		c.expectRows("tax returns")
	})
}

func TestAFormKeepsItsInputWhileTheServerIsAway(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	c.AllowError("ERR_CONNECTION_REFUSED")
	c.newBucket("papers", true)
	c.Open("New folder")
	c.Fill("name", "drafts")
	c.server.Stop()
	c.Open("Create folder")
	c.Expect("Cairn did not answer")
	c.Inspect("dialog-unanswered")
	c.server.Restart()
	c.Open("Create folder", "Files")
	c.expectRows("drafts")
}
