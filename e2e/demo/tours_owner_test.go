//go:build audit

package main

import (
	"github.com/chromedp/chromedp/kb"
)

func (v tour) asOwner() {
	v.signIn("owner")
	v.see("buckets")
	v.see("burst", website)
	v.see("deleted", "Deleted")
	v.see("object-deleted", "guides/", "guides/coast/", "guides/coast/east-ridge.html")
	v.seeAt("markers", "/buckets/website/markers?key=guides/coast/east-ridge.html")
	v.see("activity", "Activity")
	v.see("recovery", "Recovery")
	v.see("past-prompt", "Files", "View an earlier date")
	v.see("past", "1 hour ago")
	v.see("past-file", "index.html")
	v.undoByKeyboard()

	v.goTo("/buckets/documents/files")
	v.see("settings", "Settings")
	v.see("code", "Turn on MFA Delete")
	v.see("access", "Cancel", "Manage access")
	v.Pick("to", "everyone")
	v.see("publish", "Give access")
	v.see("empty-bucket", "Cancel", "Settings", "Empty bucket…")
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
	v.see("erase", "Erase forever")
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
