package e2e_test

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"cairn/e2e/browser"
	"cairn/web"
)

// openWithFiles opens a folder of a new bucket, in which each file holds its own key.
func openWithFiles(t *testing.T, folder string, keys ...string) console {
	t.Helper()
	c := openConsole(t)
	c.newBucket("papers", true)
	for _, key := range keys {
		c.putFile("papers", key, key)
	}
	c.Visit(c.server.URL + web.FilesURL("papers", folder))
	return c
}

// putMany stores files named by a number between two texts.
func (c console) putMany(before string, count int, after string) {
	c.t.Helper()
	stored := browser.Eval[int](c.Browser, fmt.Sprintf(`Promise.all(Array.from({ length: %d }, (_, i) =>
		fetch("/buckets/papers/upload?key=" + encodeURIComponent(%q + i + %q), { method: "PUT", body: "four" })
	)).then((replies) => replies.filter((reply) => reply.ok).length)`, count, before, after))
	if stored != count {
		c.t.Fatalf("%d of %d files were stored", stored, count)
	}
	c.Reload()
}

// expectBackToWork presses Back and then Forward. A form that had to be sent again would show the browser's error.
func (c console) expectBackToWork() {
	c.t.Helper()
	here := c.Address()
	c.Back()
	c.expectTrue("Back shows one of the console's pages", `document.querySelector(".shell") && !document.querySelector("[data-failure]")`)
	c.Visit(c.server.URL + here)
}

func TestFilesAreRenamedMovedAndCopiedFromTheirMenus(t *testing.T) {
	t.Parallel()
	for name, hasScripts := range map[string]bool{"with scripts": true, "without scripts": false} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			c := openWithFiles(t, "inbox/", "archive/2025/old.txt", "inbox/draft.txt", "inbox/notes.txt", "inbox/scans/page 1.txt")
			c.AllowError("status of 400")
			if !hasScripts {
				c.DisableScripts()
				c.Reload()
			}
			c.renameFromMenu(hasScripts)
			c.moveByPicker()

			c.Open("Copy report.txt", "Copy")
			c.Expect("Copied report.txt as report (copy).txt.")
			c.expectBackToWork()
			c.joinAndUndo()
			c.Open("Delete report (copy).txt")
			c.Expect("Deleted report (copy).txt.")
			c.expectRows("report.txt")
			c.expectBackToWork()
		})
	}
}

func (c console) renameFromMenu(hasScripts bool) {
	c.t.Helper()
	c.Click(browser.Control("Actions for draft.txt"))
	c.Inspect("row-menu")
	c.Open("Rename draft.txt")
	c.Inspect("rename")
	if hasScripts {
		c.Type("notes") // It replaces the name, and leaves the extension.
	} else {
		c.Fill("name", "notes.txt")
	}
	c.Loading(func() { c.Type(kb.Enter) })
	c.Expect("The name notes.txt is taken")
	c.Inspect("rename-taken")
	c.Open("Choose another name")
	c.Fill("name", "..")
	c.Open("Rename")
	c.Expect("cannot be names")
	c.Fill("name", "report.txt")
	c.Open("Rename")
	c.Expect("Renamed draft.txt to report.txt.")
	c.expectRows("scans", "notes.txt", "report.txt")
	c.expectBackToWork()
}

func (c console) moveByPicker() {
	c.t.Helper()
	c.Tick("scans", "notes.txt")
	c.Open("Move")
	c.expectTrue("the form has an address", `new URLSearchParams(location.search).get("key") === "inbox/notes.txt"`)
	const inPicker = `//*[contains(@class, "picker")]`
	c.Follow(browser.Control("papers").In(inPicker))
	c.Expect("Move 2 items")
	c.Inspect("move")
	c.Follow(browser.Control("archive").In(inPicker))
	c.Open("New folder")
	c.Fill("new-name", "2026")
	c.Inspect("move-new-folder")
	c.Loading(func() { c.Type(kb.Enter) })
	c.Expect("This is a new folder")
	c.Open("Move")
	c.Expect("Moved 2 files (37 B) to archive/2026.")
	c.expectRows("report.txt")
	c.expectBackToWork()
}

func (c console) joinAndUndo() {
	c.t.Helper()
	c.Tick("report.txt", "report (copy).txt")
	c.Open("Join files", "Sort by name")
	c.Fill("name", "both.txt")
	c.Open("Join files")
	c.Expect("Joined 2 files (30 B) into both.txt.")
	c.Open("Undo")
	c.Expect("Undid the change to both.txt.")
	c.expectBackToWork()
}

func rowNamed(name string) browser.Target { return browser.Control(name).In("//tbody") }

func TestRowsAreDraggedOntoAFolderOrTheBreadcrumb(t *testing.T) {
	t.Parallel()
	c := openWithFiles(t, "inbox/", "inbox/a.txt", "inbox/b+c\nd.txt", "inbox/e.txt", "inbox/done/z.txt")
	c.Loading(c.DragOver(rowNamed("a.txt"), rowNamed("done")))
	c.Expect("Moved a.txt to inbox/done.")
	c.Open("Undo")
	c.Expect("Put back a.txt.")

	// Neither a file nor a folder that is dragged itself takes a drop.
	c.Tick("done", "b+c[U+000A]d.txt")
	for _, name := range []string{"a.txt", "done"} {
		drop := c.DragOver(browser.Control("Select b+c[U+000A]d.txt").In("//tbody")+"/ancestor::tr", rowNamed(name))
		c.expectTrue("two rows are dragged, with nowhere to go", `document.querySelectorAll(".dragged").length === 2 && !document.querySelector(".drop-target")`)
		drop()
	}
	c.Loading(c.DragOver(rowNamed("done"), browser.Control("papers").In(`//nav[@class="breadcrumb"]`)))
	c.Expect("Moved 2 files")
	c.expectRows("a.txt", "e.txt")

	c.Open("Grid")
	c.Loading(c.DragOver(rowNamed("e.txt"), browser.Control("papers").In(`//nav[@class="breadcrumb"]`)))
	c.expectRows("a.txt")
	c.expectBackToWork()
}

func (c console) expectSelected(count, total string) {
	c.t.Helper()
	c.WaitUntil(fmt.Sprintf(`document.querySelector("[data-selected]").innerText === %q && document.querySelector("[data-selected-total]").innerText === %q`, count, total))
}

func TestALongListKeepsItsPlaceAndItsSelectionReachesAcrossPages(t *testing.T) {
	t.Parallel()
	c := openWithFiles(t, "", "keep/a.txt", "keep/b.txt", "z.txt")
	c.putMany("IMG_", 310, ".jpg")

	c.Click(browser.Control("Actions for IMG_78.jpg"))
	const place = `Math.round([...document.querySelectorAll("tbody .name")].find((e) => e.innerText === "IMG_77.jpg").getBoundingClientRect().top)`
	pointer := browser.Eval[[2]float64](c.Browser, `((box) => [box.x + box.width / 2, box.y + box.height / 2])(
		document.querySelector('[aria-label="Delete IMG_78.jpg"]').getBoundingClientRect())`)
	c.Click(browser.Control("Actions for IMG_78.jpg"))
	before := browser.Eval[int](c.Browser, place)
	c.Open("Delete IMG_78.jpg")
	c.Expect("Deleted IMG_78.jpg.")
	c.expectTrue("the list has kept its place", fmt.Sprintf(`scrollY > 0 && %s === %d`, place, before))
	c.expectTrue("no button lies under the pointer", fmt.Sprintf(`!document.elementFromPoint(%g, %g).closest("button")`, pointer[0], pointer[1]))

	c.Tick("keep")
	c.Open("Rename")
	c.Expect("Rename keep")
	c.Back()
	c.Tick("IMG_0.jpg")
	c.expectSelected("2 selected", "3 files, 24 B")
	c.Inspect("selection")
	c.Fill("q", "*.jpg")
	c.Loading(func() { c.Type(kb.Enter) })
	c.Tick("IMG_0.jpg")
	c.Click(browser.Control("Select all that match"))
	c.expectSelected("All selected", "309 files, 1.2 KiB")
	c.Tick("IMG_1.jpg") // Leaving one out ends the selection at this page.
	others := len(c.Texts("tbody .name")) - 1
	c.expectSelected(fmt.Sprint(others, " selected"), fmt.Sprint(others, " files, ", web.Size(int64(4*others))))
	c.Click(browser.Control("Select all that match"))
	c.Open("Move")
	c.Expect("only what matches “*.jpg”")
	c.Fill("to-folder", "pictures")
	c.Open("Move")
	c.Expect("Moved 309 files (1.2 KiB) to pictures.")

	c.DisableScripts()
	c.Visit(c.server.URL + web.FilesURL("papers", "pictures/"))
	c.Tick("IMG_0.jpg")
	c.Click(browser.Control("Select everything in this folder"))
	c.Open("Delete")
	c.Expect("Deleted 309 files")
	c.Visit(c.server.URL + web.FilesURL("papers", ""))
	c.expectRows("keep", "z.txt")
}

func TestAnEditorUndoesTheDeleteOfAFolder(t *testing.T) {
	t.Parallel()
	c := openWithFiles(t, "", "contracts/a.txt", "contracts/b.txt")
	if added := c.server.RunWithInput(adminPassword, "user", "add", "bob", "--email", "bob@example.com", "--password-stdin"); added.Code != 0 {
		t.Fatalf("%+v", added)
	}
	const grant = `fetch("/buckets/papers/access", { method: "POST", body: new URLSearchParams("who=bob&role=edit&opens=1") }).then((reply) => reply.ok)`
	if !browser.Eval[bool](c.Browser, grant) {
		t.Fatal("bob was not made an editor")
	}

	bob := console{Browser: browser.New(t), t: t, server: c.server}
	bob.Visit(c.server.URL + c.Address())
	bob.Fill("login", "bob")
	bob.Fill("password", adminPassword)
	bob.Open("Sign in", "Delete contracts")
	bob.Expect("Deleted the folder contracts, with 2 files")
	bob.Open("Undo")
	bob.Expect("Undeleted 2 files")
	bob.Open("contracts")
	bob.expectRows("a.txt", "b.txt")
}
