//go:build audit

package main

import "cairn/e2e/browser"

func (v tour) sharing() {
	v.signIn("owner")
	v.goTo("/buckets/documents/files?prefix=finance/")
	v.Open("Share budget.csv")
	v.Fill("who", "e")
	v.WaitFor(".suggestions li")
	v.see("share-suggestions")
	v.send("Give access", "who", "admin")
	v.send("Create link", "password", "open sesame")
	fileLink := v.Texts(".holders .snippet")[0]
	v.send("Check", "person", "admin")
	v.see("share-file")
	v.see("share-version", "Only this version")
	v.see("share-publish", "Make public…")
	v.Open("Make public")

	v.goTo("/buckets/photos/share")
	v.see("share-folder", "Create link")
	folderLink := v.Texts(".holders .snippet")[0]
	v.seeAt("access-lists", "/buckets/documents/access")
	v.seeAt("buckets-shared", "/")
	v.seeAt("shared-with-nobody", "/shared-with-me")
	v.Follow(browser.Control("Sign out"))

	v.Visit(fileLink)
	v.see("link-password")
	v.send("Open", "password", "open sesame")
	v.see("link-file")
	v.Visit(folderLink)
	v.see("link-folder")
	v.see("link-photo", "summit.jpg")
	v.Visit(folderLink)
	v.see("link-subfolder", "coast")

	v.signIn("admin")
	v.seeAt("shared-with-me", "/shared-with-me")
}
