//go:build audit

package main

import "cairn/e2e/browser"

func (v tour) throughPreviews() {
	v.signIn("editor")
	v.seeAt("preview-markdown", "/buckets/documents/object?key=README.md")
	v.see("preview-raw", "Raw text")
	v.see("preview-table", "Formatted", "list of walks")
	v.seeAt("preview-json", "/buckets/documents/object?key=routes/north-shore.json")
	v.seeAt("preview-code", "/buckets/documents/object?key=scripts/walking_time.py")
	v.seeAt("preview-zip", "/buckets/documents/object?key=print/for-the-printer.zip")
	v.Click(browser.Target("//summary[strong='Details']"))
	v.see("preview-details")
	v.seeAt("preview-pdf", "/buckets/documents/object?key=print/leaflet.pdf")
	v.seeAt("thumbnails", "/buckets/photos/files?prefix=Highland+trip/&layout=grid")
	v.seeAt("viewer", "/buckets/photos/object?key=Highland+trip/IMG_2.jpg")
	v.see("viewer-upright", "Next file")
	v.goTo("/buckets/photos/object?key=summit.jpg")
	v.see("compare-pictures", "Compare")
	v.goTo("/buckets/documents/object?key=handbook.md")
	v.see("compare-words", "Compare")
}
