package e2e_test

import (
	"bytes"
	"fmt"
	"image"
	"image/jpeg"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"cairn/e2e/harness"
	"cairn/web"
)

// blackJPEG returns a picture that a test can know by its width.
func blackJPEG(t *testing.T, width int) string {
	t.Helper()
	var file bytes.Buffer
	harness.Must(t, jpeg.Encode(&file, image.NewGray(image.Rect(0, 0, width, 40)), nil))
	return file.String()
}

// awaitPictures waits until the pictures that a selector finds have loaded with these widths, such as "10,20".
func (c console) awaitPictures(selector, widths string) {
	c.t.Helper()
	c.WaitUntil(fmt.Sprintf(`[...document.querySelectorAll(%q)].map((img) => img.naturalWidth).join() === %q`, selector, widths))
}

func TestTheViewerStepsThroughAFolderOfPhotos(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	c.newBucket("album", true)
	for _, n := range []int{1, 2, 10} {
		c.putFile("album", fmt.Sprintf("trip/IMG_%d.jpg", n), blackJPEG(t, 100+n))
	}
	c.putFile("album", "trip/IMG_11.jpg", blackJPEG(t, 111)[:200])
	grid := c.server.URL + web.BucketURL("album", "files", "prefix", "trip/", "layout", "grid")
	c.Visit(grid)
	c.awaitPictures("main img", "101,102,110,240") // The last is the icon, and is no error in the browser's console.

	c.Open("IMG_1.jpg")
	c.Type(kb.ArrowLeft) // There is nothing before the first.
	c.Loading(func() { c.Type(kb.ArrowRight) })
	c.Loading(func() { c.Type(kb.ArrowRight) })
	c.Expect("3 of 4")
	c.awaitPictures(".media img", "110")
	c.Inspect("viewer")
	c.Back()
	c.awaitPictures(".media img", "102")
	c.Loading(func() { c.Type(kb.ArrowLeft) })
	c.Expect("1 of 4")

	c.DisableScripts()
	c.Visit(grid)
	c.Open("IMG_2.jpg", "Next file", "Previous file", "Previous file")
	c.Expect("1 of 4")
	c.Back()
	c.Expect("2 of 4")
	c.Open("trip")
	c.expectTrue("the way back leads to the grid", `location.search.includes("layout=grid")`)
}

func TestMarkdownIsReadAndComparedAndLoadsNothingFromElsewhere(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	c.newBucket("notes", true)
	c.putFile("notes", "map.jpg", blackJPEG(t, 50))
	c.putFile("notes", "prices.csv", "item;price\r\nth\xE9;1,50\r\n")
	// If any of the last three lines took effect, the page's policy would report it in the browser's console.
	const readme = "# Plan\n\nMeet at %s. See the [prices](prices.csv).\n\n![Map](map.jpg)\n\n| a |\n|--:|\n| 1 |\n\n" +
		"![Far](http://127.0.0.1:1/a.png)\n\n<script>document.title = 'ran'</script>\n\n<p style='color: red'>Red</p>\n"
	c.putFile("notes", "README.md", fmt.Sprintf(readme, "nine"))
	c.putFile("notes", "README.md", fmt.Sprintf(readme, "ten"))

	task := func(current, other string) {
		c.Visit(c.server.URL + web.FilesURL("notes", ""))
		c.Expect("Meet at " + current)
		c.Open("prices")
		c.Expect("item price 1 thé 1,50")
		c.Open("Raw text")
		c.Expect("item;price thé;1,50")
		c.Back()
		c.Back()
		c.Open("README.md")
		c.expectTrue("only the bucket's picture is shown", `document.querySelectorAll(".markdown img").length === 1`)
		c.Open("Compare")
		c.expectTrue("the changed word is marked", fmt.Sprintf(`document.querySelector("ins").textContent === %q`, current))
		c.Open("Restore this version")
		c.Expect("Meet at " + other)
		c.Back()
		c.Expect("1 line added, 1 removed")
	}
	task("ten", "nine")
	c.Inspect("compare-words")
	c.DisableScripts()
	task("nine", "ten")
}
