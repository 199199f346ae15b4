package console

import (
	"archive/zip"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"cairn/storage"
	"cairn/web"
)

// createLink uses the dialog of a file or a folder, and returns the link that it then shows.
func (v *visitor) createLink(key string, more ...string) string {
	v.t.Helper()
	dialog := v.formWith(v.get(web.ShareURL(bucket, key)), "Create link", append(more, "lifetime", "1 day")...)
	return dialog.expect(http.StatusOK, "The link is ready").first(sharedLinks)
}

const downloadLinks = `href="(/shared/download[^"]*)"`

func TestALinkOpensAPageWithTheLatestVersion(t *testing.T) {
	s := newSite(t)
	owner, bob, visitor := s.owner(true), s.user("bob"), s.anonymous()
	owner.upload("secret-folder/notes.md", "# First")
	link := owner.createLink("secret-folder/notes.md")
	owner.upload("secret-folder/notes.md", "# Second\n<script>alert(1)</script>")

	page := visitor.get(link).expect(http.StatusOK, "notes.md", "Second", "Shared by ada")
	for _, hidden := range []string{"secret-folder", bucket, "<script>alert"} {
		if strings.Contains(page.body, hidden) {
			t.Errorf("the page has %q", hidden)
		}
	}
	download := visitor.get(page.first(downloadLinks)).expect(http.StatusOK, "# Second")
	if !strings.HasPrefix(download.header.Get("Content-Disposition"), "attachment") || page.header.Get("Referrer-Policy") != "no-referrer" {
		t.Errorf("the page comes with %v, and the download with %v", page.header, download.header)
	}
	visitor.get(strings.Replace(link, "?", "/zip?", 1)).expect(http.StatusNotFound)

	dialog := owner.get(web.ShareURL(bucket, "secret-folder/notes.md"))
	if again := dialog.first(sharedLinks); again != link {
		t.Errorf("the dialog shows %s, want %s", again, link)
	}
	owner.post(at("access"), "who", "bob", "role", "manage", "opens", "1")
	bob.get(web.ShareURL(bucket, "secret-folder/notes.md")).expect(http.StatusOK, "Made by ada").lacks("token=")
	owner.formWith(dialog, "Revoke").expect(http.StatusOK, "The link is revoked")
	visitor.get(link).expect(http.StatusNotFound)
	visitor.get(page.first(downloadLinks)).expect(http.StatusNotFound)

	var stored string
	must(t, s.db.GetContext(t.Context(), &stored, `SELECT coalesce(string_agg(a::text, ''), '') FROM activity a`))
	if _, token, _ := strings.Cut(link, "token="); strings.Contains(stored, token) {
		t.Error("the activity log has the token")
	}
}

func TestADumpHoldsNeitherALinksTokenNorItsPassword(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	owner.upload("a.txt", "one")
	_, token, _ := strings.Cut(owner.createLink("a.txt", "password", "open sesame"), "token=")
	var row string
	must(t, s.db.GetContext(t.Context(), &row, `SELECT s::text || encode(sealed_token, 'escape') FROM shares s`))
	if strings.Contains(row, token) || strings.Contains(row, "sesame") {
		t.Errorf("the link is stored as %s", row)
	}
}

func TestALinksPasswordGuardsEveryRouteOfThatLinkAlone(t *testing.T) {
	s := newSite(t)
	owner, visitor := s.owner(true), s.anonymous()
	owner.upload("docs/a.txt", "the content")
	owner.formWith(owner.get(web.ShareURL(bucket, "docs/")), "Create link", "lifetime", "1 day", "password", "short").
		expect(http.StatusBadRequest, "6 to 256 characters")
	link, other := owner.createLink("docs/", "password", "open sesame"), owner.createLink("docs/a.txt", "password", "open sesame")

	question := visitor.get(link+"&path=a.txt").expect(http.StatusOK, "needs a password").lacks("docs")
	for _, route := range []string{"download", "content", "thumbnail", "zip"} {
		visitor.get(strings.Replace(link, "?", "/"+route+"?", 1) + "&path=a.txt").expect(http.StatusForbidden)
	}
	visitor.post(link+"&password=open+sesame").expect(http.StatusOK, "not this link's password")
	page := visitor.formWith(question, "Open", "password", "open sesame").expect(http.StatusOK, "the content")
	visitor.get(page.first(downloadLinks)).expect(http.StatusOK, "the content")
	visitor.get(other).expect(http.StatusOK, "needs a password")
	s.anonymous().get(link).expect(http.StatusOK, "needs a password")

	for range 5 {
		visitor.post(other, "password", "a guess").expect(http.StatusOK, "not this link's password")
	}
	visitor.post(other, "password", "open sesame").expect(http.StatusOK, "Too many")
}

func TestALinkToAFolderIsBrowsedPagedAndZipped(t *testing.T) {
	s := newSite(t)
	owner, visitor := s.owner(true), s.anonymous()
	want := []string{"sub"}
	for i := range pageSize {
		want = append(want, fmt.Sprint("IMG_", i))
		_, err := s.store.Put(t.Context(), s.actor("ada"), storage.PutRequest{Bucket: bucket, Key: "parent/docs/" + want[i+1], Body: strings.NewReader("x")})
		must(t, err)
	}
	for _, key := range []string{"parent/docs/sub/kept", "parent/docs/sub/deleted", "parent/docs2/beside", "parent/outside"} {
		owner.upload(key, "old")
	}
	old := owner.versions("parent/docs/sub/kept")[0]
	owner.upload("parent/docs/sub/kept", "latest")
	owner.post(at("delete"), "key", "parent/docs/sub/deleted")
	link := owner.createLink("parent/docs/")

	if got := visitor.collect(link, `aria-label="Download ([^"]*)"`); !slices.Equal(got, want) {
		t.Errorf("the link lists %q", got)
	}
	visitor.get(link).lacks("parent")
	sub := visitor.get(link+"&path=sub/").expect(http.StatusOK, "kept").lacks("deleted")
	visitor.get(sub.first(downloadLinks)+"&version="+old).expect(http.StatusOK, "latest")
	for _, path := range []string{"sub/deleted", "../outside", "../docs2/beside"} {
		visitor.get(link + "&path=" + path).expect(http.StatusNotFound)
	}
	visitor.get(link+"&path=../").expect(http.StatusOK, "This folder is empty")

	body := visitor.get(sub.first(`href="(/shared/zip[^"]*)"`)).expect(http.StatusOK).body
	archive, err := zip.NewReader(strings.NewReader(body), int64(len(body)))
	must(t, err)
	if len(archive.File) != 1 || archive.File[0].Name != "kept" {
		t.Errorf("the archive has %v", archive.File)
	}
	owner.get(at("access")).expect(http.StatusOK, "parent/docs/", "The whole folder")
}
