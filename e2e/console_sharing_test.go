package e2e_test

import (
	"fmt"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"cairn/e2e/browser"
)

// addColleague adds the user bob, and returns a second browser in which he is signed in.
func (c console) addColleague() console {
	c.t.Helper()
	added := c.server.RunWithInput(adminPassword, "user", "add", "bob", "--email", "bob@example.com", "--password-stdin")
	if added.Code != 0 {
		c.t.Fatalf("%+v", added)
	}
	bob := console{Browser: browser.New(c.t), t: c.t, server: c.server}
	bob.Visit(c.server.URL)
	bob.Fill("login", "bob")
	bob.Fill("password", adminPassword)
	bob.Open("Sign in")
	return bob
}

// uploadByForm adds a file to a folder of the bucket "plans", in a way that needs no script.
func (c console) uploadByForm(folder, name, content string) {
	c.t.Helper()
	c.Visit(c.server.URL + "/buckets/plans/upload?prefix=" + folder)
	c.Choose("#files", localFile(c.t, c.t.TempDir(), name, content))
	c.Open("Upload")
}

func TestAColleagueAlwaysGetsTheLatestVersionUntilItIsRevoked(t *testing.T) {
	withAndWithoutScripts(t, func(owner console) {
		bob := owner.addColleague()
		bob.AllowError("status of 403")
		owner.newBucket("plans", true)
		owner.uploadByForm("", "plan.txt", "the first draft")
		owner.Open("Share plan.txt")
		owner.Fill("who", "bob@example.com")
		owner.Open("Give access")
		owner.Expect("Always the latest version")
		owner.Inspect("share")
		owner.Back()
		owner.Expect("plan.txt")

		owner.uploadByForm("", "plan.txt", "the second draft")
		bob.Follow(browser.Control("Shared with me"))
		bob.Inspect("shared-with-me")
		bob.Open("plan.txt")
		bob.Expect("the second draft")

		owner.Open("Settings", "Manage access", "Revoke bob from plan.txt")
		owner.Expect("No file is public or shared")
		owner.Back()
		bob.Reload()
		bob.Expect("Not allowed")
	})
}

func TestANameIsPickedFromSuggestionsAndGivenOneVersion(t *testing.T) {
	t.Parallel()
	owner := openConsole(t)
	bob := owner.addColleague()
	owner.newBucket("plans", true)
	for _, text := range []string{"the first draft", "the second draft", "the third draft"} {
		owner.drop(localFile(t, t.TempDir(), "plan.txt", text))
	}
	owner.Open("plan.txt")
	versions := browser.Eval[[]string](owner.Browser, `[...document.querySelectorAll("[data-version]")].map((e) => e.dataset.version)`)
	owner.Follow(browser.Control("Share this version").In(fmt.Sprintf("//li[@data-version=%q]", versions[1])))
	owner.Fill("who", "b")
	owner.WaitFor(".suggestions li")
	owner.Type(kb.Escape)
	owner.expectTrue("Escape closes only the suggestions", `document.querySelector("dialog[open] .suggestions").hidden`)
	owner.Fill("who", "bo")
	owner.WaitFor(".suggestions li")
	owner.Type(kb.ArrowDown)
	// Type would send the key's character too, even though the page has cancelled the key.
	owner.expectTrue("Enter fills in the name and does not send the form", `
		!document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", cancelable: true })) &&
		document.activeElement.value === "bob"`)
	owner.Open("Give access")
	address := owner.Texts(".address .snippet")[0]
	owner.Fill("person", "bob")
	owner.Open("Check")
	owner.Expect("bob can open this version")

	bob.AllowError("status of 403")
	bob.Visit(address)
	bob.Expect("the second draft")
	bob.Inspect("shared-version")
	for _, other := range []string{"object?key=plan.txt", "object?key=plan.txt&version=" + versions[2], "download?key=plan.txt&version=" + versions[0], "files"} {
		bob.Visit(owner.server.URL + "/buckets/plans/" + other)
		bob.Expect("Not allowed")
	}

	owner.Back()
	owner.Open("Settings", "Manage access")
	owner.Fill("who", "@example.com")
	owner.Open("Give access")
	bob.Visit(owner.server.URL + "/shared-with-me")
	bob.Open("plans", "plan.txt")
	bob.Expect("the third draft")
}

func TestALinkToAFolderAsksForItsPasswordAndCanBeCopiedAgain(t *testing.T) {
	withAndWithoutScripts(t, func(c console) {
		c.newBucket("plans", true)
		c.uploadByForm("docs/", "plan.txt", "the plan")
		c.Visit(c.server.URL + "/buckets/plans/files")
		c.Open("Share docs")
		c.Fill("password", "open sesame")
		c.Open("Create link")
		link := c.Texts(".holders .snippet")[0]
		c.Back()
		c.Forward()
		c.Expect(link)
		c.Visit(c.server.URL)
		c.Follow(browser.Control("Sign out"))

		c.Visit(link)
		c.Fill("password", "a wrong guess")
		c.Open("Open")
		c.Expect("not this link's password")
		c.Fill("password", "open sesame")
		c.Open("Open", "plan.txt")
		c.Expect("the plan")
		c.Inspect("link-file")
		c.Back()
		c.Expect("Download as ZIP")
		c.Back()
		c.Expect("docs")
	})
}

func TestAPublicBucketOpensInABrowserWithNoCredentials(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	c.newBucket("gallery", true)
	c.drop(filepath.Join(goSource(t, "image"), "testdata", "video-001.png"))
	c.Open("Settings", "Turn on MFA Delete")
	c.Inspect("code")
	c.Open("Cancel", "Manage access")
	c.Pick("to", "everyone")
	c.Open("Give access")
	c.Inspect("publish")
	c.Open("Make public")
	c.Inspect("bucket-access")
	c.Open("Files", "video-001.png")
	c.Inspect("public-object")
	c.Open("Share")
	public := c.Texts(".snippet")[0]
	c.Open("Create link")
	link := c.Texts(".snippet")[0]
	c.Back()
	c.Follow(browser.Control("Sign out"))
	c.AllowError("favicon.ico")
	for _, address := range []string{public, link} {
		c.Visit(address)
		if !browser.Eval[bool](c.Browser, `[...document.images].some((image) => image.naturalWidth === 150 && !image.closest(".brand"))`) {
			t.Errorf("%s does not show the image", address)
		}
	}
}
