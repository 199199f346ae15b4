//go:build audit

package main

import (
	"fmt"

	"cairn/e2e/browser"
)

// throughHistory leads through what a rename and a deleted folder leave behind, in a bucket of its own.
func (v tour) throughHistory() {
	const bucket = "/buckets/letters"
	send := func(method, route, body string) {
		browser.Eval[int](v.Browser, fmt.Sprintf(`fetch(%q, { method: %q, body: new URLSearchParams(%q) }).then((reply) => reply.status)`, bucket+route, method, body))
	}
	v.signIn("owner")
	v.goTo("/new-bucket")
	v.send("Create bucket", "name", "letters")
	for i, name := range []string{"draft.txt", "draft.txt", "flyer.txt", "scrap.txt"} {
		send("PUT", "/upload?key=2026/"+name, fmt.Sprint("text=", i))
	}
	send("POST", "/move", "key=2026/draft.txt&prefix=2026/&to-bucket=letters&to-folder=2026/&to-name=final.txt")
	v.seeAt("history-timeline", bucket+"/object?key=2026/final.txt")
	v.see("history-old-name", "draft.txt")

	send("POST", "/version-access", "key=2026/flyer.txt&to=everyone&role=view&public=1")
	send("POST", "/delete", "key=2026/scrap.txt")
	send("POST", "/delete", "folder=2026/")
	v.seeAt("history-moved", bucket+"/deleted?moved=1&prefix=2026/")
	v.seeAt("history-deleted", bucket+"/deleted")
	v.see("history-question", "Undelete 2026/")
	v.see("history-preview", "See which")
}
