package console

import (
	"archive/zip"
	"image"
	"net/http"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/tiff"

	"cairn/storage/access"
	"cairn/storage/accounts"
)

const rawLink = `href="([^"]*)"[^>]*>Raw text`

func TestEachLayoutHasItsRawTextOneClickAway(t *testing.T) {
	owner := newSite(t).owner(false)
	for key, c := range map[string]struct{ content, markup string }{
		"a.md":   {"Some *words*", `(<em>words</em>)`},
		"a.csv":  {"item;price\r\ntea;1,5", `(<td class="figure">1,5</td>)`},
		"a.json": {`{"b":1,"a":2}`, `(\{\n  <span class="hl-name">&#34;b&#34;)`},
		"a.py":   {"return <b>", `(<span class="hl-keyword">return</span> &lt;b&gt;)`},
		"a.svg":  {"<svg></svg>", `(<div class="media"><img)`},
	} {
		owner.upload(key, c.content)
		page := owner.get(at("object", "key", key)).expect(http.StatusOK)
		page.first(c.markup)
		raw := owner.get(page.first(rawLink)).expect(http.StatusOK)
		if got, want := raw.first(`(?s)<pre id="text">\n([^<]*)</pre>`), strings.ReplaceAll(c.content, "\r", ""); got != want {
			t.Errorf("the raw text of %s is %q, want %q", key, got, want)
		}
	}
	owner.upload("faulty.json", "{\n,}")
	owner.get(at("object", "key", "faulty.json")).expect(http.StatusOK, "{ ,}", "Line 2 is not valid JSON")
	owner.upload("long.csv", strings.Repeat("a,b\n", previewBytes))
	owner.get(at("object", "key", "long.csv")).expect(http.StatusOK, "Only the first 1,000 rows are shown. Download the file")
	owner.upload("program", "\x7FELF\x02\x01")
	owner.get(at("object", "key", "program")).expect(http.StatusOK, "No preview for this type of file")
}

func TestMarkdownLeadsToFilesAndFoldersInItsBucket(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.upload("docs/a.md", "[Next](b%20c.txt) [Maps](../maps) ![Map](../maps/north.png)")
	owner.upload("docs/b c.txt", "the next page")
	owner.upload("maps/north.png", blackPNG(t, 30, 20))
	page := owner.get(at("object", "key", "docs/a.md"))
	owner.get(page.first(`href="([^"]*)">Next<`)).expect(http.StatusOK, "the next page")
	owner.expectRows(page.first(`href="([^"]*)">Maps<`), "north.png")
	owner.get(page.first(`src="([^"]*)" alt="Map"`)).expectPicture(30, 20)
}

func TestAZIPIsListedAcrossBlocks(t *testing.T) {
	owner := newSite(t).owner(true)
	var file strings.Builder
	archive := zip.NewWriter(&file)
	entry, err := archive.CreateHeader(&zip.FileHeader{Name: "big/<b>.txt"})
	must(t, err)
	_, err = entry.Write(make([]byte, 1<<20-60)) // The directory then begins in one block, and ends in the next.
	must(t, err)
	must(t, archive.Close())
	owner.upload("a.zip", file.String())
	owner.get(at("object", "key", "a.zip")).expect(http.StatusOK, "ZIP · 1 item", "big/<b>.txt")
	owner.upload("a.zip", file.String()[:5000])
	owner.get(at("object", "key", "a.zip")).expect(http.StatusOK, "cannot be read as a ZIP")
}

const picturesShown = `<div class="media"><img src="([^"]*)"`

func TestATIFFIsShownByItsThumbnail(t *testing.T) {
	owner := newSite(t).owner(false)
	var file strings.Builder
	must(t, tiff.Encode(&file, image.NewGray(image.Rect(0, 0, 700, 20)), nil))
	owner.upload("scan.tif", file.String())
	owner.get(owner.get(at("object", "key", "scan.tif")).first(picturesShown)).expectPicture(700, 20)
}

func TestComparingMarksWordsShowsPicturesAndRestores(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	reader := s.member(owner, "bob", "view")
	compareURL := func(key string) string {
		return owner.get(at("object", "key", key)).first(`href="([^"]*/compare\?[^"]*)"`)
	}
	owner.upload("a.txt", "Meet at <9>, by the gate")
	owner.upload("a.txt", "Meet at <10>, by the gate")
	page := owner.get(compareURL("a.txt")).expect(http.StatusOK, "Meet at <9>, by the gate", "Version 1", "Version 2", "Current", "Restore this version")
	if got := page.all(`<(?:del|ins)>([^<]*)<`); !slices.Equal(got, []string{"9", "10"}) {
		t.Errorf("it marks %q", got)
	}
	if strings.Contains(reader.get(compareURL("a.txt")).expect(http.StatusOK).body, "Restore") {
		t.Error("someone who can only view is offered Restore")
	}

	owner.upload("a.png", blackPNG(t, 10, 20))
	owner.upload("a.png", blackPNG(t, 30, 40))
	pictures := owner.get(compareURL("a.png")).all(picturesShown)
	owner.get(pictures[0]).expectPicture(10, 20)
	owner.get(pictures[1]).expectPicture(30, 40)

	owner.upload("a.txt", "\x7FELF\x02\x01")
	owner.get(at("compare", "key", "a.txt", "from", owner.versions("a.txt")[1])).expect(http.StatusUnprocessableEntity, "download both")
}

func TestTheViewerFollowsTheFoldersOrder(t *testing.T) {
	owner := newSite(t).owner(true)
	for key, content := range map[string]string{"IMG_2": "22", "IMG_10": "1", "IMG_1": "333", "other/a": "a"} {
		owner.upload(key, content)
	}
	const next = `href="([^"]*)" title="Next file"`
	for order, want := range map[string][]string{"name": {"IMG_2", "IMG_10"}, "size": {"IMG_2", "IMG_1"}} {
		first := map[string]string{"name": "IMG_1", "size": "IMG_10"}[order]
		page := owner.get(at("object", "key", first, "sort", order)).expect(http.StatusOK, "1 of 3")
		var got []string
		for len(page.all(next)) > 0 {
			page = owner.get(page.first(next))
			got = append(got, page.url.Query().Get("key"))
		}
		if !slices.Equal(got, want) {
			t.Errorf("by %s it leads to %q, want %q", order, got, want)
		}
	}
}

func TestSomeoneWhoHasOnlyTheFileSeesItsPreviewAndNothingElse(t *testing.T) {
	s := newSite(t)
	owner, guest := s.owner(false), s.user("bob")
	bob, err := s.accounts.Authenticate(t.Context(), "bob", password, "127.0.0.1")
	must(t, err)
	owner.upload("a.md", "[Next](b.md) ![Map](map.png)")
	owner.upload("a.png", blackPNG(t, 30, 20))
	owner.upload("secret.png", blackPNG(t, 30, 20))
	for _, key := range []string{"a.md", "a.png"} {
		must(t, s.store.ShareFile(t.Context(), accounts.Operator, bucket, key, access.User(bob.ID)))
	}
	page := guest.get(at("object", "key", "a.md")).expect(http.StatusOK, "Next Map")
	if others := page.all(`(b\.md|map\.png|a\.png|Next file)`); len(others) > 0 {
		t.Errorf("the page leads to %q", others)
	}
	guest.get(guest.get(at("object", "key", "a.png")).first(picturesShown)).expectPicture(30, 20)
	guest.get(at("thumbnail", "key", "a.png")).expectPicture(30, 20)
	guest.get(at("thumbnail", "key", "secret.png")).expect(http.StatusForbidden)
}
