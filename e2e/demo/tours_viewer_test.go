//go:build audit

package main

func (v tour) asViewer() {
	v.AllowError("status of 403")
	v.signIn("viewer")
	v.see("viewer-buckets")
	v.see("viewer-names", documents, "translations")
	v.see("viewer-right-to-left", "دليل المشي.txt")
	v.see("viewer-deleted", "Deleted")
	v.seeAt("viewer-refused", "/buckets/documents/settings")
}
