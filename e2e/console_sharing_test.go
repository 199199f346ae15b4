package e2e_test

import (
	"fmt"
	"path/filepath"
	"testing"

	"cairn/e2e/browser"
)

func TestASecondUserOpensOneSharedVersionAndNoOtherUntilTheBucketIsShared(t *testing.T) {
	t.Parallel()
	owner := openConsole(t)
	added := owner.server.RunWithInput(adminPassword, "user", "add", "bob", "--email", "bob@example.com", "--password-stdin")
	if added.Code != 0 {
		t.Fatalf("%+v", added)
	}
	owner.newBucket("plans", true)
	for _, text := range []string{"the first draft", "the second draft", "the third draft"} {
		owner.drop(localFile(t, t.TempDir(), "plan.txt", text))
	}
	owner.Open("plan.txt")
	versions := browser.Eval[[]string](owner.Browser, `[...document.querySelectorAll("[data-version]")].map((e) => e.dataset.version)`)
	owner.Follow(browser.Control("Share this version").In(fmt.Sprintf("//li[@data-version=%q]", versions[1])))
	owner.Fill("who", "bob@example.com")
	owner.Open("Give access")
	address := owner.Texts(".snippet")[0]
	owner.Open("Create link")
	owner.Inspect("share-link")
	owner.Open("Done")
	owner.Fill("person", "bob")
	owner.Open("Check")
	owner.Expect("bob can open this version")
	owner.Inspect("version-access")

	bob := console{Browser: browser.New(t), t: t, server: owner.server}
	bob.AllowError("status of 403")
	bob.Visit(address)
	bob.Fill("login", "bob")
	bob.Fill("password", adminPassword)
	bob.Open("Sign in")
	bob.Expect("the second draft")
	bob.Inspect("shared-version")
	for _, other := range []string{"object?key=plan.txt", "object?key=plan.txt&version=" + versions[2], "download?key=plan.txt&version=" + versions[0], "files"} {
		bob.Visit(owner.server.URL + "/buckets/plans/" + other)
		bob.Expect("Not allowed")
	}

	owner.Open("Settings")
	owner.Inspect("settings-sharing")
	owner.Open("Manage access")
	owner.Fill("who", "@example.com")
	owner.Open("Give access")
	bob.Visit(owner.server.URL)
	bob.Inspect("shared-buckets")
	bob.Open("plans")
	bob.Inspect("shared-files")
	bob.Open("plan.txt")
	bob.Expect("the third draft")
	bob.Inspect("shared-object")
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
	c.Follow(browser.Control("Sign out"))
	c.AllowError("favicon.ico")
	for _, address := range []string{public, link} {
		c.Visit(address)
		if width := browser.Eval[int](c.Browser, `document.querySelector("img")?.naturalWidth ?? 0`); width != 150 {
			t.Errorf("%s shows an image %d px wide", address, width)
		}
	}
}
