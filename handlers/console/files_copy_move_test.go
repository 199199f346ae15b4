package console

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
)

const pickerRows = `<li><button (?:disabled )?formmethod="get" formnovalidate name="open(?:-bucket)?" value="([^"]*)"><svg`

// step presses a button in the form of a copy or a move, with the form's visible fields as they are.
func (v *visitor) step(page reply, more ...string) reply {
	v.t.Helper()
	for _, name := range []string{"to-bucket", "to-folder"} {
		more = append(more, name, page.first(`name="`+name+`" value="([^"]*)"`))
	}
	return v.submit(page, more...)
}

func (r reply) expectPicks(want ...string) reply {
	r.t.Helper()
	if got := r.all(pickerRows); !slices.Equal(got, want) {
		r.t.Fatalf("the picker lists %q, want %q", got, want)
	}
	return r
}

func TestThePickerLeadsThroughBucketsAndFolders(t *testing.T) {
	s := newSite(t)
	owner, bob := s.owner(true), s.user("bob")
	bob.post("/new-bucket", "name", "bobs")
	bob.post("/buckets/bobs/access", "who", "ada", "role", "view", "opens", "1")
	owner.post("/new-bucket", "name", "other")
	owner.uploadAll("in/a", "in/b", "archive/10/x", "archive/9/x", " odd /x")

	page := owner.post(at("move"), "prefix", "in/", "key", "in/a", "key", "in/b", "key", "in/a").expect(http.StatusOK, "Move 2 items", "no folders in here")
	if page.url.Query().Get("prefix") != "in/" {
		t.Errorf("the form was not opened by GET: %s", page.url)
	}
	owner.step(page).expect(http.StatusBadRequest, "That is where it is now")
	page = owner.step(page, "buckets", "").expectPicks("other", bucket)
	page = owner.step(page, "open-bucket", bucket).expectPicks(" odd /", "archive/", "in/")
	page = owner.step(page, "open", "archive/").expectPicks("archive/9/", "archive/10/")
	page = owner.step(page, "new-folder", "1").expect(http.StatusOK, "Name of the new folder")
	owner.step(page, "add-folder", "1", "new-name", "..").expect(http.StatusBadRequest, "cannot be names")
	page = owner.step(page, "add-folder", "1", "new-name", "2026").expect(http.StatusOK, "This is a new folder")
	owner.expectRows(at("files", "prefix", "archive/"), "9", "10")
	moved := owner.step(page).expect(http.StatusOK, "Moved 2 files (8 B) to archive/2026.")
	if moved.url.Query().Get("prefix") != "in/" {
		t.Errorf("the move led away from the list, to %s", moved.url)
	}

	// A search result goes there by itself, without the folders above it.
	page = owner.step(owner.get(at("move", "key", "archive/2026/a")), "open", " odd /")
	owner.step(page).expect(http.StatusOK, "Moved a to")
	owner.expectContent(" odd /a", "in/a")
	owner.post(at("copy"), "prefix", "archive/", "folder", "archive/9/", "to-bucket", "other").
		expect(http.StatusOK, "Copied the folder 9, with 1 file (11 B), to the top of the bucket other.")
	owner.post(at("copy"), "key", " odd /a", "to-bucket", "bobs").expect(http.StatusForbidden, "All buckets")
}

func TestThePickerPagesAndTakesALongSelection(t *testing.T) {
	owner := newSite(t).owner(true)
	var selection []string
	for i := range rowsInPicker + 1 {
		folder := fmt.Sprintf("%s %d/", strings.Repeat("long", 10), i)
		owner.upload(folder+"a", "x")
		selection = append(selection, "folder", folder)
	}
	page := owner.post(at("move"), selection[:2*rowsInPicker]...).expect(http.StatusOK, "Move 100 items")
	if page.url.RawQuery != "" || strings.Contains(page.body, `formmethod="get"`) {
		t.Error("a long selection was put in an address")
	}
	page = owner.step(page, "page", page.first(`name="page" value="([^"]*)"`))
	last := page.first(`name="open" value="([^"]*)"><svg`)
	owner.step(owner.step(page, "open", last)).expect(http.StatusOK, "Moved 100 files")
	owner.expectRows(at("files"), strings.TrimSuffix(last, "/"))
}

func TestACopyInTheSameFolderGetsAFreeName(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.uploadAll("in/a.txt", "in/b.tar.gz", "in/.env", "in/v1.2/x")
	for _, want := range []string{"a (copy).txt", "a (copy 2).txt"} {
		owner.step(owner.get(at("copy", "key", "in/a.txt"))).expect(http.StatusOK, "Copied a.txt as "+want+".")
	}
	form := owner.post(at("copy"), "prefix", "in/", "key", "in/b.tar.gz", "key", "in/.env", "folder", "in/v1.2/")
	owner.step(form).expect(http.StatusOK, "Copied 3 files")
	for copied, original := range map[string]string{"in/b (copy).tar.gz": "in/b.tar.gz", "in/.env (copy)": "in/.env", "in/v1.2 (copy)/x": "in/v1.2/x"} {
		owner.expectContent(copied, original)
	}
}

func TestAFolderCannotGoInsideItself(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.uploadAll("a/x", "ab/x")
	for _, route := range []string{"move", "copy"} {
		for _, selection := range [][]string{{"folder", "a/"}, {"all", "1"}, {"all", "1", "q", "a"}} {
			owner.post(at(route), append(selection, "to-bucket", bucket, "to-folder", "a/deep")...).expect(http.StatusBadRequest, "inside itself")
		}
	}
	owner.get(at("move", "folder", "a/")).first(`<button (disabled) [^>]*value="a/"`)
	owner.post(at("move"), "folder", "a/", "to-bucket", bucket, "to-folder", "ab").expect(http.StatusOK, "Moved the folder a")
}

func TestASelectionCanBeAllThatMatches(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.uploadAll("in/", "in/a.jpg", "in/notes.txt", "in/sub/b.jpg", "in/pictures/c.jpg", "out.jpg")
	// The ticks of the page travel along, and must not narrow or widen it.
	matching := []string{"prefix", "in/", "all", "1", "q", "*.jpg", "key", "out.jpg"}
	owner.post(at("selection"), matching...).expect(http.StatusOK, `"bytes":37,"files":3,"incomplete":false`)
	owner.post(at("selection"), "folder", "in/", "key", "out.jpg", "q", "unused").expect(http.StatusOK, `"bytes":56,"files":5`)
	if zipped := owner.post(at("zip"), matching...).body; !strings.Contains(zipped, "sub/b.jpg") || strings.Contains(zipped, "notes.txt") {
		t.Error("the ZIP does not hold just what matches")
	}

	form := owner.post(at("move"), matching...).expect(http.StatusOK, "only what matches “*.jpg” in photos/in")
	owner.step(owner.step(form, "open", "in/pictures/")).expect(http.StatusOK, "Moved 2 files (20 B) to in/pictures.")
	owner.expectRows(at("files", "prefix", "in/pictures/"), "sub", "a.jpg", "c.jpg")
	owner.post(at("delete"), matching...).expect(http.StatusOK, "Deleted 3 files")
	owner.expectRows(at("files", "prefix", "in/"), "notes.txt")
	owner.post(at("undelete"), matching...).expect(http.StatusBadRequest)

	owner.post(at("move"), "prefix", "in/", "all", "1", "to-bucket", bucket).expect(http.StatusOK, "Moved 1 file")
	owner.expectRows(at("files"), "in", "notes.txt", "out.jpg")
}

func TestNoticesNameWhatWasDone(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.uploadAll("in/report.pdf", "b", "c", "full/", "full/a", "empty/")
	deleted := owner.post(at("delete"), "key", "in/report.pdf").expect(http.StatusOK, "Deleted report.pdf.")
	again := owner.post(at("delete"), "key", "in/report.pdf").expect(http.StatusOK, "Nothing was changed: someone has already deleted or moved report.pdf.")
	if len(again.all(undoAction)) > 0 {
		t.Error("Undo is offered for nothing")
	}
	owner.post(at("delete"), "key", "in/report.pdf", "key", "b", "key", "c").expect(http.StatusOK, "Deleted 2 files (2 B). Someone had already deleted or moved 1 other.")
	owner.post(at("delete"), "folder", "full/").expect(http.StatusOK, "Deleted the folder full, with 1 file (6 B).")
	owner.post(at("delete"), "folder", "empty/").expect(http.StatusOK, "Deleted the folder empty.")
	owner.post(deleted.first(undoAction)).expect(http.StatusOK, "Undeleted report.pdf.")
	owner.post(deleted.first(undoAction)).expect(http.StatusOK, "Nothing was changed. Left alone 1 file, report.pdf: it has been changed since.")

	long := strings.Repeat("é", 500)
	owner.upload(long, "x")
	owner.post(at("rename"), "key", long, "name", long+"x").expect(http.StatusOK, "é…é").first(undoAction)
}

func TestARowsMenuHasOnlyWhatTheViewerMayDo(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	owner.uploadAll("a", "gone")
	owner.post(at("delete"), "key", "gone")
	const items = `class="menu-item[^"]*"[^>]* aria-label="([^"]*) (?:a|gone)"`
	for viewer, want := range map[*visitor]string{
		s.member(owner, "vera", "view"): "Download|Copy|History of|History of",
		s.member(owner, "ed", "edit"):   "Download|Rename|Move|Copy|History of|Delete|History of",
		owner:                           "Download|Share|Rename|Move|Copy|History of|Delete|Undelete|History of|Erase forever:",
	} {
		if got := strings.Join(viewer.get(at("files", "deleted", "1")).all(items), "|"); got != want {
			t.Errorf("the menus offer %s, want %s", got, want)
		}
	}
}
