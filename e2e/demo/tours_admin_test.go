//go:build audit

package main

import (
	"cairn/e2e/browser"
	"cairn/e2e/harness"
	"cairn/storage/access"
)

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
	v.inviteSomeone()
	v.linkToAnotherSite()
}

// inviteSomeone opens the link and leaves it unused, since using it would sign the admin out.
func (v tour) inviteSomeone() {
	v.goTo("/admin/users/new")
	v.Click(browser.Field("invite"))
	v.send("Add user", "name", "invited", "email", "invited@example.com")
	v.see("admin-user-without-password")
	v.see("admin-invitation", "Invite")
	v.Visit(v.Texts("#password-link pre")[0])
	v.see("set-password")
	v.AllowError("status of 403")
	v.seeAt("set-password-ended", "/set-password?token=ended")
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
