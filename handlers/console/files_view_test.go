package console

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/storagetest"
)

const previousPage = `rel="prev" href="([^"]*)"`

func TestASubfolderIsOnTheFirstPageAndPreviousLeadsBack(t *testing.T) {
	owner := newSite(t).owner(true)
	want := []string{"zz"}
	for i := range 450 {
		want = append(want, fmt.Sprintf("IMG_%d.jpg", i))
		owner.upload(want[i+1], "x")
	}
	owner.upload("zz/a", "12345")
	owner.expectRows(at("files"), want...)

	first := owner.get(at("files")).expect(http.StatusOK, "1 folder, 450 files · showing 1–200", "1 file · 5 B")
	second := owner.get(first.first(nextPage)).expect(http.StatusOK, "showing 201–400")
	back := owner.get(second.first(previousPage))
	if got := back.all(rowLabels); !slices.Equal(got, want[:filesPerPage]) || len(back.all(previousPage)) > 0 {
		t.Errorf("Previous leads to %q", got)
	}
}

func TestTheViewCarriesOverToSubfoldersFilesAndSearches(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.upload("trip/small.txt", "1")
	owner.upload("trip/tall.txt", "12345")
	top := owner.get(at("files", "sort", "size", "order", "desc", "layout", "grid"))
	inside := top.first(`href="([^"]*prefix=trip[^"]*)"`)
	owner.expectRows(inside, "tall.txt", "small.txt")
	page := owner.get(inside)
	page.first(`class="(table tiled)"`)
	if link := page.first(`href="([^"]*/object\?[^"]*)"`); link != at("object", "key", "trip/tall.txt", "sort", "size", "order", "desc", "layout", "grid") {
		t.Errorf("a file's link is %s", link)
	}
	if fields := strings.Join(page.hidden(), " "); !strings.Contains(fields, "sort size order desc layout grid") {
		t.Errorf("the search form has the fields %s", fields)
	}
}

func TestTheNeighbourRouteFollowsTheOrder(t *testing.T) {
	owner := newSite(t).owner(true)
	for _, key := range []string{"f10", "f2", "f3"} {
		owner.upload(key, "x")
	}
	if page := owner.get(at("neighbour", "key", "f3", "side", "previous", "order", "desc")); page.url.RequestURI() != at("object", "key", "f10", "order", "desc") {
		t.Errorf("the file before f3 is at %s", page.url)
	}
	owner.get(at("neighbour", "key", "f10", "side", "next")).expect(http.StatusOK, "No file comes after this one")
}

func TestBadOrdersSearchesAndCursorsAreExplained(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.upload("d/a", "x")
	owner.upload("d/b", "x")
	owner.get(at("files", "sort", "colour")).expect(http.StatusBadRequest, "name, size or date")
	owner.get(at("files", "q", strings.Repeat("*a", 50))).expect(http.StatusBadRequest, "up to 10 stars")
	owner.get(at("files", "cursor", "after:1:\xff")).expect(http.StatusBadRequest)
	owner.get(at("files", "prefix", "d/", "cursor", "after:0:z")).expect(http.StatusOK, "Nothing more here", "Previous page")
	owner.expectRows(at("files", "prefix", "d/", "cursor", "d/a"), "b") // The first release's cursors were keys.
}

func TestABucketsBareAddressLeadsToItsFiles(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.upload("a", "x")
	owner.expectRows("/buckets/"+bucket, "a")
	owner.expectRows("/buckets/"+bucket+"/", "a")
	owner.get("/buckets/absent").expect(http.StatusNotFound)
}

func TestOnlyAPublicFileHasTheBadge(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	owner.upload("open.txt", "x")
	owner.upload("private.txt", "x")
	must(t, s.store.ShareFile(t.Context(), access.Actor{Operator: true}, bucket, "open.txt", access.Everyone))
	page := owner.get(at("files")).expect(http.StatusOK, "open.txt Public")
	if badges := page.all(`(?s)<tbody>.*(Public).*Public.*</tbody>`); len(badges) > 0 {
		t.Error("the private file has a badge too")
	}
}

func TestAFoldersReadmeIsShownBelowItsList(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.upload("d/README.md", "Read **this** first")
	owner.get(at("files", "prefix", "d/")).expect(http.StatusOK, "Read this first")
	if page := owner.get(at("files", "prefix", "d/", "q", "read")); strings.Contains(page.body, "<strong>this") {
		t.Error("a search shows the README")
	}
}

func TestAFolderThatIsTooLargeSaysWhichOrdersItHas(t *testing.T) {
	s := openSite(t, storagetest.OpenUnchecked)
	owner := s.owner(true)
	owner.upload("a", "x")
	// Listings read only this table, and writing so many files would take too long.
	_, err := s.db.ExecContext(t.Context(), `INSERT INTO live (bucket, size, seq, key, etag, owner)
		SELECT bucket, 1, seq, 'wide/' || n || '/file', etag, owner FROM live, generate_series(0, $1) n`, storage.MaxSortedFolders)
	must(t, err)
	page := owner.get(at("files", "prefix", "wide/", "sort", "size")).expect(http.StatusOK, "too large to sort by size or date")
	if got := page.all(`id="sort-by-(\w+)"`); !slices.Equal(got, []string{"name"}) {
		t.Errorf("the headings sort by %q", got)
	}
	if first := owner.get(page.first(`id="sort-by-name"[^>]* href="([^"]*)"`)).first(rowLabels); first != "999" {
		t.Errorf("reversed, the list begins with %s", first)
	}
}
