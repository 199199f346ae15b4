package console

import (
	"net/http"
	"strings"
	"testing"

	"cairn/storage/storagetest"
)

func TestHeadIsAnsweredAsGetIsAndAFormsAddressSaysWhatItIs(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	owner.upload("a.txt", "text")
	s.anonymous().do(http.MethodHead, "/login", "").expect(http.StatusOK)
	s.anonymous().staying().do(http.MethodHead, at("download", "key", "a.txt"), "").expect(http.StatusSeeOther)
	if length := owner.do(http.MethodHead, at("download", "key", "a.txt"), "").expect(http.StatusOK).header.Get("Content-Length"); length != "4" {
		t.Errorf("the length is %q", length)
	}
	owner.get(at("delete")).expect(http.StatusMethodNotAllowed, "one step of a form")
	for _, name := range []string{"%00", "%FF", "a%2Fb"} {
		owner.get("/buckets/" + name + "/files").expect(http.StatusNotFound)
	}
}

func TestAChangeIsReportedEvenIfItsUndoDoesNotFitInACookie(t *testing.T) {
	owner, key := newSite(t).owner(true), strings.Repeat("é", 512)
	owner.upload(key, "first")
	owner.upload(key, "second")
	owner.post(at("restore"), "key", key, "version", owner.versions(key)[1]).expect(http.StatusOK, "Restored version")
}

func TestOneBrowserStaysSignedInToTwoSitesOnOneHost(t *testing.T) {
	east, west := newSite(t).user("ada"), openNamedSite(t, "west", storagetest.Open)
	west.user("bob")
	there := &visitor{t: t, base: west.url, client: east.client}
	there.post("/login", "login", "bob", "password", password)
	there.get("/account").expect(http.StatusOK, "bob@example.com")
	east.get("/account").expect(http.StatusOK, "ada@example.com")
}

func TestListsAreCompressedAndPagesWithSecretsAreNot(t *testing.T) {
	owner := newSite(t).owner(true)
	for path, want := range map[string]string{at("files"): "gzip", at("files", "sort", "colour"): "", at("access"): "", "/account/second-factor": ""} {
		if got := owner.do(get, path, "", "Accept-Encoding", "gzip").header.Get("Content-Encoding"); got != want {
			t.Errorf("%s is encoded as %q, want %q", path, got, want)
		}
	}
}
