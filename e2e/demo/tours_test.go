//go:build audit

package main

import (
	"strings"
	"time"

	"github.com/chromedp/chromedp/kb"
	"github.com/pquerna/otp/totp"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
	"cairn/handlers/console"
	"cairn/storage/access"
)

// asNewcomer sets up an empty site, and makes mistakes.
func (v tour) asNewcomer() {
	v.site = newSite(v.t, "empty", 0)
	v.site.serve()
	for _, status := range []string{"400", "401", "404"} {
		v.AllowError("status of " + status)
	}
	v.seeAt("sign-in", "/login")
	v.signIn("nobody")
	v.see("sign-in-refused")
	v.seeAt("not-found", "/nowhere")
	v.seeAt("setup", console.SetupPath(v.site.accounts.SetupToken()))
	v.send("Create account", "name", "مدير-"+strings.Repeat("管理者", 8), "email", strings.Repeat("long", 14)+"@example.com", "password", v.password)
	v.see("buckets-empty")
	v.see("new-bucket", "New bucket")
	v.send("Create bucket", "name", "My Photos")
	v.see("new-bucket-refused")
	v.send("Create bucket", "name", strings.Repeat("long", 15))
	v.see("files-empty")
	v.see("deleted-empty", "Deleted")
	v.send("Filter", "since", "03/04/2026")
	v.see("deleted-refused")
	v.see("uploads-empty", "Uploads")
	v.Open("Files")
	v.Loading(func() { v.Drop(v.localFile("تقرير (1).txt")) })
	v.see("deleted-with-undo", "Delete تقرير (1).txt")
	v.see("long-person-deleted", "Deleted")
	v.see("long-person-object", "تقرير (1).txt")
	v.see("long-person-jobs", "Recovery")
	v.see("long-person-activity", "Activity")
	v.seeAt("overview-empty", "/admin/overview")
	v.seeAt("no-such-bucket", "/buckets/missing/files")
	v.seeAt("sites-empty", "/admin/sites")
	v.seeAt("groups-empty", "/admin/groups")

	v.goTo("/account")
	v.see("enrol", "Set up a second factor")
	code, err := totp.GenerateCode(v.Texts("code")[0], time.Now())
	harness.Must(v.t, err)
	v.send("Use this second factor", "new-code", code, "current", v.password)
	v.see("recovery-codes")
	v.see("account-second-factor", "Done")
	v.Follow(browser.Control("Sign out"))
	v.signIn(strings.Repeat("LONG", 14) + "@Example.com")
	v.see("sign-in-code")
}

func (v tour) asViewer() {
	v.AllowError("status of 403")
	v.signIn("viewer")
	v.see("viewer-buckets")
	v.see("viewer-names", documents, "translations")
	v.see("viewer-right-to-left", "دليل المشي.txt")
	v.see("viewer-deleted", "Deleted")
	v.seeAt("viewer-refused", "/buckets/documents/settings")
}

func (v tour) asEditor() {
	v.signIn("editor")
	v.see("files", documents)
	v.see("new-folder", "New folder")
	v.see("object", "Cancel", "handbook.md")
	v.see("compare", "Compare")
	v.see("metadata", "Back to the timeline", "Edit metadata")
	v.Open("Files", "translations")
	v.Click(browser.Control("Select all on this page"))
	v.see("files-selected")
	v.see("move", "Move")
	v.Open("Cancel")
	v.Click(browser.Control("Select all on this page"))
	v.see("compose", "Compose")
	v.see("files-with-deleted", "Files", "Delete contracts", "Show deleted")
	v.seeAt("search", "/buckets/documents/files?q=read")
	v.seeAt("picture", "/buckets/photos/object?key=summit.jpg")
	v.see("uploads", "Uploads")
	v.seeAt("upload", "/buckets/scratch/upload")
	v.Open("Cancel")
	v.Drop(v.localFile("to-do.txt"))
	v.WaitFor("dialog[open]")
	v.see("overwrite")
	v.Type(kb.Escape)
	v.see("confirm", "Delete to-do.txt")
	v.goTo("/account")
	v.send("Create access key", "label", "<i>laptop</i>", "expires", "90 days")
	v.see("new-key")
	v.see("account", "Done")
	v.see("revoke-key", "Revoke <i>laptop</i>")
	v.seeAt("own-activity", "/account/activity")
}

func (v tour) asOwner() {
	v.signIn("owner")
	v.see("buckets")
	v.see("burst", website)
	v.see("deleted", "Deleted")
	v.see("object-deleted", "guides/coast/east-ridge.html")
	v.seeAt("markers", "/buckets/website/markers?key=guides/coast/east-ridge.html")
	v.see("activity", "Activity")
	v.see("past-prompt", "Files", "As of an earlier time")
	v.see("past", "1 hour ago")
	v.see("past-file", "index.html")
	v.undoByKeyboard()

	v.goTo("/buckets/documents/object?key=finance/budget.csv")
	v.see("version-access", "Share")
	v.see("share-link", "Create link")
	v.see("settings", "Settings")
	v.see("code", "Turn on MFA Delete")
	v.see("access", "Cancel", "Manage access")
	v.Pick("to", "everyone")
	v.see("publish", "Give access")
	v.see("empty-bucket", "Settings", "Empty bucket…")
	v.seeAt("usage", "/buckets/photos/usage")
	v.seeAt("held-removals", "/buckets/photos/held-removals")
	v.purgeAndDeleteABucket()
}

// purgeAndDeleteABucket leads through the pages of soft delete, in a bucket of its own.
func (v tour) purgeAndDeleteABucket() {
	v.goTo("/new-bucket")
	v.send("Create bucket", "name", "short-lived")
	v.Loading(func() { v.Drop(v.localFile("note.txt")) })
	v.see("purge", "note.txt", "Purge")
	v.see("deleted-soft", "Purge", "Deleted")
	v.see("job-reinstates", "Undelete all")
	v.see("object-soft-deleted", "note.txt")
	v.see("erase", "Erase forever: this version")
	v.see("period", "Settings", "Change the period")
	v.Open("Cancel")
	v.send("Delete bucket", "confirm", "short-lived")
	v.seeAt("deleted-buckets", "/deleted-buckets")
	v.see("restore-bucket", "Restore short-lived")
	v.see("deleted-bucket-activity", "Activity")
	v.see("erase-bucket", "Restore", "erase it forever")
}

// undoByKeyboard takes the mass deletion back with Tab and Enter alone.
func (v tour) undoByKeyboard() {
	press := func(names ...string) {
		for _, name := range names {
			v.TabTo(name)
			v.Loading(func() { v.Type(kb.Enter) })
		}
	}
	v.goTo("/")
	press(website, "Undo")
	v.see("recovery")
	v.Loading(func() { v.Type(kb.Enter) }) // The focus starts on Preview.
	v.see("job-preview")
	press("Disable this key")
	v.TabTo("Yes, make 144 files public")
	v.Type(" ")
	press("Undelete 144 files")
	v.WaitFor(`[data-state="done"]`)
	v.see("job-report")
	press("See the files", "moors", "west-trail.html")
	v.Expect("The west trail of the moors")
}

func (v tour) asAdmin() {
	v.signIn("admin")
	v.see("composite", logs, "fortnight.log")
	v.see("cleanup", "Settings", "Manage clean-up")
	v.see("rule", "Edit Old versions")
	v.see("rule-preview", "Preview")
	for _, page := range []string{"overview", "integrity", "activity", "webhook", "usage"} {
		v.seeAt("admin-"+page, "/admin/"+page)
	}
	v.see("admin-bucket-usage", website)
	v.seeAt("admin-reaper", "/admin/reaper")
	v.see("admin-reaper-preview", "Preview")
	v.see("admin-passes", "Back", "All passes")
	v.seeAt("admin-groups", "/admin/groups")
	v.see("admin-group", "staff")
	v.seeAt("admin-users", "/admin/users")
	v.see("admin-new-user", "Add user")
	v.see("admin-user", "Cancel", "owner")
	v.linkToAnotherSite()
}

func (v tour) linkToAnotherSite() {
	other := &script{site: newSite(v.t, "other", 0), ctx: v.t.Context()}
	key := other.addKey(newCast(other).admin, "link", access.Limits{})
	harness.Must(v.t, other.err)
	other.serve()
	v.seeAt("admin-new-link", "/admin/sites/new")
	v.send("Add link", "bucket", logs, "name", "other", "endpoint", other.s3URL(), "access_key", key.KeyID, "secret", key.Secret)
	v.see("admin-sites")
	v.see("admin-detach", "Detach "+logs)
	v.send("Detach", "confirm", logs)
}
