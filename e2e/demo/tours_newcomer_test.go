//go:build audit

package main

import (
	"strings"
	"time"

	"github.com/pquerna/otp/totp"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
	"cairn/handlers/console"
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
	v.seeAt("uploads-empty", "/buckets/"+strings.Repeat("long", 15)+"/uploads")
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
	v.see("enrol", "Set up two-factor sign-in")
	code, err := totp.GenerateCode(v.Texts("code")[0], time.Now())
	harness.Must(v.t, err)
	v.send("Turn on", "new-code", code, "current", v.password)
	v.see("recovery-codes")
	v.see("account-second-factor", "Done")
	v.Follow(browser.Control("Sign out"))
	v.signIn(strings.Repeat("LONG", 14) + "@Example.com")
	v.see("sign-in-code")
}
