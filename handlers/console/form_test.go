package console

import (
	"net/http"
	"strings"
	"testing"
)

func TestFormsForgiveSpacesLetterCaseAndUnits(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	s.user("bob")
	s.anonymous().post("/login", "login", " Bob@Example.COM ", "password", password).expect(http.StatusOK, "Buckets")
	owner.post("/new-bucket", "name", " spare ").expect(http.StatusOK, "Nothing here yet")
	owner.post(at("access"), "who", " BOB@example.com ", "role", "view").expect(http.StatusOK, "Shared with bob")
	owner.post("/account/keys", "label", " backups ", "buckets", " photos , spare", "expires", " 90 Days ").expect(http.StatusOK, "Secret key")
	for size, bytes := range map[string]string{"10GB": "10,000,000,000", " 10 GiB ": "10,737,418,240", "1,5 TB": "1,500,000,000,000"} {
		owner.post(at("usage"), "bytes", size, "objects", " 5,000 ").expect(http.StatusOK, bytes+" bytes", "5,000 versions")
	}
	owner.post(at("rule"), "id", " big ", "larger_than", "1,5 TB", "noncurrent_days", " 30 ").expect(http.StatusOK, "larger than 1500 GB")

	owner.upload("docs/a.txt", "text")
	owner.post(at("copy"), "key", "docs/a.txt", "to-bucket", " spare ", "to-folder", " /new ").expect(http.StatusOK, "Copied a.txt to new in the bucket spare")
	owner.post(at("delete"), "key", "docs/a.txt").expect(http.StatusOK, "Deleted a.txt")
	for _, person := range []string{" ADA ", " Ada@Example.com"} {
		owner.expectRows(at("deleted", "prefix", " /docs ", "by", person), "docs/a.txt")
		owner.get(at("activity", "prefix", " docs ", "by", person)).expect(http.StatusOK, "docs/a.txt")
		owner.post(at("undelete-matching"), "prefix", " /docs ", "by", person).expect(http.StatusOK, "Undelete 1 file")
		owner.post(at("recovery"), "folder", " /docs ", "by", person).expect(http.StatusOK, "Undelete 1 file")
	}
	owner.expectRows(at("deleted", "by", "Bob@Example.com"))
	const exact = "read exactly as typed, with any slash or space before it. Try docs instead."
	owner.get(at("deleted", "prefix", "/docs/")).expect(http.StatusOK, exact)
	owner.get(at("activity", "prefix", " docs/")).expect(http.StatusOK, exact)
	owner.post(at("recovery"), "folder", "/docs/").expect(http.StatusOK, exact)
	owner.post(at("recovery"), "folder", "/").expect(http.StatusOK, "For the whole bucket, leave it empty.")
}

func TestWhatIsAmbiguousIsRefusedWithItsCauseAndKept(t *testing.T) {
	owner := newSite(t).owner(true)
	for _, c := range []struct{ path, field, text, cause string }{
		{at("usage"), "bytes", "1,500 GB", "write 1500 or 1.5"},
		{at("rule", "id", "big"), "larger_than", "1,500 GB", "write 1500 or 1.5"},
		{at("reaping"), "min_age", "30", "needs a unit"},
		{at("recovery"), "since", "03/04/2026", "the day or the month"},
		{"/account/keys", "expires", "1 year", "differ in length"},
	} {
		if page := owner.post(c.path, c.field, c.text).expect(http.StatusBadRequest, c.cause); !strings.Contains(page.body, `value="`+c.text+`"`) {
			t.Errorf("%s drops what was typed", c.path)
		}
	}
}
