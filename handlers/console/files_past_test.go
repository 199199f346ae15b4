package console

import (
	"archive/zip"
	"fmt"
	"io/fs"
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"
)

func TestThePastIsBrowsedAndDownloadedAsItStood(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.upload("docs/changed.txt", "first draft")
	owner.upload("docs/gone/a.txt", "since deleted")
	then := instantNow()
	owner.upload("docs/changed.txt", "second draft")
	owner.upload("docs/new.txt", "new")
	owner.post(at("delete"), "folder", "docs/gone/")

	page := owner.get(at("past", "prefix", "docs/", "at", then, "zone", "Asia/Tokyo")).expect(http.StatusOK, "Asia/Tokyo (UTC+09:00)")
	owner.expectRows(page.url.RequestURI(), "gone", "changed.txt")
	owner.expectRows(page.first(`href="([^"]*past\?[^"]*gone[^"]*)"`), "a.txt")
	owner.get(page.first(`href="([^"]*past\?[^"]*changed[^"]*)"`)).expect(http.StatusOK, "first draft")
	owner.get(page.first(`href="([^"]*download\?[^"]*)"`)).expect(http.StatusOK, "first draft")
	owner.get(at("past", "key", "docs/new.txt", "at", then)).expect(http.StatusNotFound, "no such file at that time")

	body := owner.post(page.first(`action="([^"]*zip[^"]*)"`), "key", "docs/changed.txt", "folder", "docs/gone/").body
	archive, err := zip.NewReader(strings.NewReader(body), int64(len(body)))
	must(t, err)
	for name, want := range map[string]string{"changed.txt": "first draft", "gone/a.txt": "since deleted"} {
		if got, err := fs.ReadFile(archive, name); string(got) != want {
			t.Errorf("%s holds %q (%v), want %q", name, got, err, want)
		}
	}
	owner.post(at("delete"), "key", "docs/changed.txt", "at", then).expect(http.StatusBadRequest, "view of the past")
	owner.post(page.first(`href="([^"]*recovery\?[^"]*)"`)).expect(http.StatusOK, "Roll back 3 files")
}

func TestAPastViewIsPinnedAndSaysWhenItIsIncomplete(t *testing.T) {
	owner := newSiteWithoutSoftDelete(t).owner(true)
	owner.upload("a.txt", "one")
	then := instantNow()
	owner.upload("a.txt", "two")
	if strings.Contains(owner.get(at("past", "at", then)).body, "incomplete") {
		t.Error("a whole view is called incomplete")
	}
	owner.post(at("purge"), "key", "a.txt", "version", owner.versions("a.txt")[1], "confirm", bucket)
	owner.get(at("past", "at", then)).expect(http.StatusOK, "This view is incomplete")
	owner.get(at("past", "at", "03/04/2026")).expect(http.StatusBadRequest, "ambiguous")
	for _, preset := range owner.get(at("past")).all(`name="preset" value="([^"]*)"`) {
		if page := owner.get(at("past", "preset", preset)+"&at=").expect(http.StatusOK, "Nothing was here then"); strings.Contains(page.url.RawQuery, "ago") {
			t.Errorf("%s would drift", page.url)
		}
	}
}

func TestAViewerGetsNoDeletedFileOutOfThePast(t *testing.T) {
	s := newSite(t)
	owner, bob := s.owner(true), s.user("bob")
	owner.post(at("access"), "who", "bob", "role", "view", "opens", "1")
	owner.upload("a.txt", "stays")
	owner.upload("b.txt", "withdrawn")
	then := instantNow()
	owner.post(at("delete"), "key", "b.txt")
	bob.get(at("past", "key", "a.txt", "at", then)).expect(http.StatusOK, "stays")
	bob.get(at("past", "key", "b.txt", "at", then)).expect(http.StatusForbidden, "the file is deleted")
	bob.get(at("zip", "all", "1", "at", then)).expect(http.StatusForbidden, "“b.txt”, but not open it")
}

func TestThePastViewOffersTheMomentsAtWhichThingsChanged(t *testing.T) {
	s := newSite(t)
	owner, key := s.owner(true), s.keyOf("ada", "nightly sync")
	bob := s.member(owner, "bob", "view")
	for i := range momentsInPage {
		owner.upload("site/notes.txt", fmt.Sprint("draft ", i))
	}
	for _, name := range []string{"site/0", "site/1", "elsewhere"} {
		s.put(key, name, "text")
	}
	s.deleteSite(key, 2)

	page := owner.get(at("past", "prefix", "site/")).expect(http.StatusOK, "nightly sync (ada’s access key) deleted 2 files", "ada updated notes.txt")
	moments := page.all(`name="moment" value="([^"]*)"`)
	owner.expectRows(at("past", "prefix", "site/", "at", "now", "moment", moments[0]), "0", "1", "notes.txt")
	owner.expectRows(at("past", "prefix", "site/", "at", "now", "moment", moments[1]), "notes.txt")
	owner.get(page.first(`href="([^"]*)">Older changes`)).expect(http.StatusOK, "ada added notes.txt", "Newest changes")

	if seen := bob.get(at("past", "prefix", "site/")).expect(http.StatusOK, "ada (access key) deleted 2 files"); strings.Contains(seen.body, "nightly") {
		t.Error("a viewer sees the key's label")
	}
}

func TestAPastFolderIsSortedUnlessItIsTooLarge(t *testing.T) {
	s := newSite(t)
	owner, ada := s.owner(true), s.actor("ada")
	add := func(from, to int) (names []string) {
		var writers sync.WaitGroup
		for i := from; i < to; i++ {
			names = append(names, fmt.Sprint("IMG_", i))
			writers.Go(func() { s.put(ada, fmt.Sprint("IMG_", i), "") })
		}
		writers.Wait()
		return names
	}
	owner.upload("zz/a", "")
	names := append([]string{"zz"}, add(0, pageSize+10)...)
	owner.expectRows(at("past", "at", instantNow()), names...)

	names = append(names, add(pageSize+10, maxSortedInPast)...)
	slices.Sort(names)
	owner.get(at("past", "at", instantNow())).expect(http.StatusOK, "is not sorted")
	owner.expectRows(at("past", "at", instantNow()), names...)
}
