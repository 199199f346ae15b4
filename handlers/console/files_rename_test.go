package console

import (
	"net/http"
	"strings"
	"testing"

	"cairn/web"
)

func (v *visitor) uploadAll(keys ...string) {
	v.t.Helper()
	for _, key := range keys {
		content := key
		if strings.HasSuffix(key, "/") {
			content = ""
		}
		v.upload(key, content)
	}
}

func TestRenameFillsInTheOldNameAndOffersUndo(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.uploadAll("in/report.pdf", "in/old/", "in/old/a", "in/older")
	form := owner.get(owner.get(at("files", "prefix", "in/")).first(`href="([^"]*)" aria-label="Rename report.pdf"`))
	form.first(`name="name" value="(report.pdf)"[^>]* data-extension="\.pdf"`)
	renamed := owner.submit(form, "name", " Report.PDF ").expect(http.StatusOK, "Renamed report.pdf to Report.PDF.")
	owner.expectContent("in/Report.PDF", "in/report.pdf")
	owner.post(renamed.first(undoAction)).expect(http.StatusOK, "Put back report.pdf.")

	owner.post(at("rename"), "folder", "in/old/", "name", "new").expect(http.StatusOK, "Renamed old to new.")
	owner.post(at("rename"), "folder", "in/new/", "name", "new ").expect(http.StatusOK, "new keeps its name")
	owner.post(at("rename"), "folder", "in/old/", "name", "new").expect(http.StatusOK, "already deleted or moved old")
	owner.expectRows(at("files", "prefix", "in/"), "new", "older", "report.pdf")

	onItsPage := owner.post(at("rename"), "key", "in/older", "name", "oldest", "back", web.ObjectURL(bucket, "in/older", ""))
	if got := onItsPage.url.RequestURI(); got != web.ObjectURL(bucket, "in/oldest", "") {
		t.Errorf("a rename from the file's page led to %s", got)
	}
}

func TestRenameAsksBeforeItReplacesOrMerges(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.uploadAll("a", "b", "x/", "x/both", "x/mine", "y/", "y/both", "y/theirs", "z/other")
	question := owner.post(at("rename"), "key", "a", "name", "b").expect(http.StatusOK, "The name b is taken")
	owner.expectContent("b", "b")
	owner.get(question.first(`href="([^"]*)" autofocus`)).first(`name="name" value="(b)"`)
	owner.submit(question).expect(http.StatusOK, "Renamed a to b. That replaced 1 file")
	owner.expectContent("b", "a")

	owner.post(at("rename"), "folder", "x/", "name", "z").expect(http.StatusOK, "none is replaced")
	question = owner.post(at("rename"), "folder", "x/", "name", "y").expect(http.StatusOK, "That replaces 1 file")
	// The answer covers only what the question counted.
	owner.upload("y/mine", "written since")
	owner.submit(question).expect(http.StatusOK, "Left alone 1 file, mine: it changed meanwhile")
	owner.expectContent("y/both", "x/both")
	owner.expectContent("y/mine", "written since")
}

func TestNoFormMakesAnUnfitName(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.uploadAll("a", "d/a")
	forms := map[string]func(name string) reply{
		"rename a file":   func(name string) reply { return owner.post(at("rename"), "key", "a", "name", name) },
		"rename a folder": func(name string) reply { return owner.post(at("rename"), "folder", "d/", "name", name) },
		"new folder":      func(name string) reply { return owner.post(at("new-folder"), "name", name) },
		"join":            func(name string) reply { return owner.post(at("compose"), "key", "a", "compose", "1", "name", name) },
	}
	for _, field := range []string{"to-folder", "to-name", "new-name"} {
		forms[field] = func(name string) reply { return owner.post(at("copy"), "key", "a", "to-bucket", bucket, field, name) }
	}
	for form, send := range forms {
		for _, name := range []string{".", "..", " .. ", "x/../y", "x/./y", "x//y", "x/ /y", "tab\tbed", "nul\x00", "\xff", strings.Repeat("n", 1025)} {
			if answer := send(name); answer.status != http.StatusBadRequest || !strings.Contains(answer.body, `aria-invalid="true"`) {
				t.Errorf("%s, %.20q: status %d, or no field is marked", form, name, answer.status)
			}
		}
	}
	forms["rename a file"]("x/y").expect(http.StatusBadRequest, "cannot have a slash")
	forms["rename a file"]("  ").expect(http.StatusBadRequest, "Type a name")
	owner.expectRows(at("files"), "d", "a")

	// What a client has made stays usable.
	owner.uploadAll("odd/../a")
	forms["to-folder"]("odd/..").expect(http.StatusOK, "Copied a")
	owner.post(at("rename"), "folder", "odd/../", "name", "even").expect(http.StatusOK, "Renamed .. to even")
	forms["new folder"]("d").expect(http.StatusOK, "exists already")
}
