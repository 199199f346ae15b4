//go:build audit

package main

import "cairn/e2e/browser"

// asOrganiser leaves the files as it found them, for the tours that follow.
func (v tour) asOrganiser() {
	v.AllowError("status of 400")
	v.signIn("editor")
	v.Open(documents)
	v.Click(browser.Control("Actions for handbook.md"))
	v.see("row-menu")
	v.see("rename", "Rename handbook.md")
	v.send("Rename", "name", "..")
	v.Inspect("rename-refused")
	v.Open("Cancel", "Rename translations")
	v.send("Rename", "name", "routes")
	v.Inspect("rename-merge")
	v.Open("Cancel")

	v.see("copy", "Copy handbook.md")
	v.see("picker-buckets", "All buckets")
	v.see("picker-new-folder", documents, "New folder")
	v.Open("Cancel")
	v.Tick("translations", "handbook.md")
	v.see("picker", "Move")
	v.send("Move", "to-folder", "translations/old")
	v.Inspect("picker-refused")
	v.send("Move", "to-folder", "archive/2026")
	v.see("moved")
	v.Open("Undo")
	v.Tick("translations")
	v.see("join", "Join files")
}
