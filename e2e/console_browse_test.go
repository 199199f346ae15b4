package e2e_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"image"
	"image/png"
	"net/http"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
	"cairn/web"
)

// openAlbum opens a bucket with a folder of files whose orders by name, by size and by date all differ.
func openAlbum(t *testing.T) console {
	t.Helper()
	c := openConsole(t)
	c.newBucket("album", true)
	var picture bytes.Buffer
	harness.Must(t, png.Encode(&picture, image.NewGray(image.Rect(0, 0, 40, 30))))
	for _, file := range [][2]string{
		{"trip/IMG_10.png", picture.String()}, {"trip/notes.txt", strings.Repeat("x", 500)}, {"trip/img_2.jpg.txt", "x"},
		{"trip/zz/b.txt", "12"}, {"trip/zz/a.txt", "1"},
	} {
		c.putFile("album", file[0], file[1])
	}
	c.Visit(c.server.URL + "/buckets/album")
	return c
}

// putFile stores a file with the browser's sign-in, and leaves the page as it is.
func (c console) putFile(bucket, key, content string) {
	c.t.Helper()
	body, err := json.Marshal([]byte(content))
	harness.Must(c.t, err)
	status := browser.Eval[int](c.Browser, fmt.Sprintf(
		`fetch(%q, { method: "PUT", body: Uint8Array.from(atob(%s), (char) => char.charCodeAt(0)) }).then((reply) => reply.status)`,
		web.BucketURL(bucket, "upload", "key", key), body))
	if status != http.StatusCreated {
		c.t.Fatalf("storing %s answers %d", key, status)
	}
}

func (c console) sortAndSearch() {
	c.t.Helper()
	c.Expect("5 files")
	c.Open("trip")
	c.expectRows("zz", "img_2.jpg.txt", "IMG_10.png", "notes.txt")
	c.Open("Size")
	c.expectRows("zz", "notes.txt", "IMG_10.png", "img_2.jpg.txt")
	c.Open("zz")
	c.expectRows("b.txt", "a.txt")
	c.Open("Size")
	c.expectRows("a.txt", "b.txt")
	c.Back()
	c.Back()
	c.expectRows("zz", "notes.txt", "IMG_10.png", "img_2.jpg.txt")

	c.Resize(browser.Narrow)
	c.Open("Oldest first")
	c.expectRows("zz", "IMG_10.png", "notes.txt", "img_2.jpg.txt")
	c.Resize(browser.Wide)

	c.Fill("q", "*.TXT img")
	c.Loading(func() { c.Press(browser.Field("q"), kb.Enter) })
	c.expectRows("img_2.jpg.txt")
	c.Fill("q", "z*")
	c.Loading(func() { c.Press(browser.Field("q"), kb.Enter) })
	c.expectRows("zz")
	c.Back()
	c.expectRows("img_2.jpg.txt")
	c.Back()
	c.Open("Grid")
	c.WaitFor(".tiled")
	c.expectRows("zz", "IMG_10.png", "notes.txt", "img_2.jpg.txt")
}

func TestAFolderIsSortedSearchedAndShownAsAGrid(t *testing.T) {
	t.Parallel()
	c := openAlbum(t)
	c.sortAndSearch()
	c.WaitUntil(`document.querySelector(".tile-picture img").naturalWidth === 40`)
	c.Tick("notes.txt", "zz")
	c.Expect("2 selected")
	c.Inspect("grid-selected")

	c.Type("/")
	c.expectTrue("/ moves the focus to the search field", `document.activeElement.name === "q"`)
	c.Fill("q", "a")
	c.Type("/b")
	c.expectTrue("/ can be typed in the field", `document.activeElement.value === "a/b"`)
	c.Back()
	if len(c.Texts(".tiled")) > 0 {
		t.Error("Back does not lead from the grid to the list")
	}
}

func TestAFolderIsSortedAndSearchedWithoutScripts(t *testing.T) {
	t.Parallel()
	c := openAlbum(t)
	c.DisableScripts()
	c.Reload()
	c.sortAndSearch()
}

func TestLargeFoldersAreCountedAfterThePage(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	c.newBucket("large", true)
	c.putFile("large", "small/a", "12345")
	// Listings read only this table, and writing so many files would take too long.
	db := c.server.OpenDatabase()
	_, err := db.ExecContext(t.Context(), `INSERT INTO live (bucket, size, seq, key, etag, owner)
		SELECT bucket, 1, seq, 'big/' || n, etag, owner FROM live, generate_series(1, 12000) n`)
	harness.Must(t, err)
	defer func() {
		_, err := db.ExecContext(t.Context(), `DELETE FROM live WHERE key LIKE 'big/%'`)
		harness.Must(t, err)
	}()
	const isCounted = `document.querySelector("#files").innerText.includes("12,000 files · 12 KiB")`
	files := c.server.URL + "/buckets/large/files"

	c.Visit(files)
	c.WaitUntil(isCounted)
	c.Expect("1 file · 5 B")
	c.Visit(files + "?sort=size")
	c.WaitUntil(isCounted)
	c.expectRows("small", "big")
	c.Back()
	c.expectRows("big", "small")

	c.DisableScripts()
	c.Visit(files)
	c.Open("Count what the large folders hold")
	c.Expect("12,000 files")
	c.Visit(files + "?sort=size")
	c.expectRows("big", "small")
	c.Open("Count them")
	c.expectRows("small", "big")
}
