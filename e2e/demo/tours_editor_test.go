//go:build audit

package main

import (
	"github.com/chromedp/chromedp/kb"

	"cairn/e2e/browser"
)

func (v tour) asEditor() {
	v.signIn("editor")
	v.see("files", documents)
	v.see("new-folder", "New folder")
	v.see("object", "Cancel", "handbook.md")
	v.see("compare", "Compare")
	v.see("metadata", "Back to the file", "Edit metadata")
	v.Open("Files", "translations")
	v.Click(browser.Control("Select all on this page"))
	v.see("files-selected")
	v.see("move", "Move")
	v.Open("Cancel")
	v.Click(browser.Control("Select all on this page"))
	v.see("compose", "Join files")
	v.Open("Cancel")
	v.see("files-with-deleted", "Files", "Delete contracts", "Show deleted")
	v.seeAt("search", "/buckets/documents/files?q=read")
	v.seeAt("picture", "/buckets/photos/object?key=summit.jpg")
	v.see("uploads", "Unfinished uploads")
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
