//go:build audit

package main

import "cairn/e2e/browser"

func (v tour) asBrowser() {
	v.signIn("owner")
	v.seeAt("browse-list", "/buckets/"+documents+"/files")
	v.see("browse-by-size", "Size")
	v.Click(browser.Target(`//details[@id="order"]/summary`))
	v.Inspect("browse-orders")
	v.seeAt("browse-search", "/buckets/"+documents+"/files?q=*.csv")
	v.seeAt("browse-no-match", "/buckets/"+documents+"/files?q=zebra*")
	v.seeAt("browse-grid", "/buckets/"+documents+"/files?layout=grid&deleted=1")
	v.seeAt("browse-thumbnails", "/buckets/photos/files?layout=grid&q=*.jpg")
}
