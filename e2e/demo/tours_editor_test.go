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
	v.Open("Cancel", "Files", "translations")
	v.Click(browser.Control("Select all on this page"))
	v.see("files-selected")
	v.see("move", "Move")
	v.see("compose", "Cancel", "Join files")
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

	v.goTo("/buckets/documents/files")
	v.Loading(func() { v.Drop(v.localFile("handbook.md")) })
	v.see("upload-report")
	v.Open("Undo the upload", "New folder")
	browser.Eval[bool](v.Browser, `fetch("/logout", { method: "POST" }).then((answer) => answer.ok)`)
	v.send("Create folder", "name", "minutes")
	v.see("sign-in-ended")
	v.send("Sign in", "login", "editor", "password", v.password)
	v.see("resume")
}
