package e2e_test

import (
	"slices"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"cairn/e2e/browser"
)

func (c console) expectSources(want ...string) {
	c.t.Helper()
	if got := c.Texts(".sources .name"); !slices.Equal(got, want) {
		c.t.Fatalf("the sources are %q, want %q", got, want)
	}
}

func TestThreeFilesAreOrderedAndComposed(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	c.newBucket("logs", true)
	dir := t.TempDir()
	c.drop(localFile(t, dir, "part1", "one "), localFile(t, dir, "part2", "two "), localFile(t, dir, "part10", "ten "))
	c.Tick("part1", "part10", "part2")
	c.Inspect("compose-selected")
	c.Open("Join files")
	c.Expect("12 B in all")
	c.expectSources("part1", "part2", "part10")

	c.Press(browser.Control("Move part1 down"), kb.Enter+kb.ArrowDown)
	c.expectSources("part2", "part10", "part1")
	c.Open("Sort by name")
	c.expectSources("part1", "part2", "part10")
	c.Drag(".sources li:last-child .grip", ".sources li:first-child")
	c.expectSources("part10", "part1", "part2")

	c.Fill("name", "whole.txt")
	c.Inspect("compose")
	c.Loading(func() { c.Press(browser.Field("name"), kb.Enter) })
	c.Expect("Joined 3 files (12 B) into whole.txt.")
	c.Expect("ten one two")
	c.Expect("Made from 3 files")
	c.expectBackToWork()
	c.expectSources("part10", "part1", "part2")

	c.Open("Files")
	c.drop(localFile(t, dir, "whole.txt", "and more"))
	c.Open("whole.txt")
	for _, row := range []string{"1", "2"} {
		c.Click(browser.Field("version").In(`//ol[@class="timeline"]/li[` + row + `]/div[1]`))
	}
	c.Open("Join selected versions")
	c.Fill("name", "whole.txt")
	c.Open("Join files")
	c.Expect("ten one two and more")
	c.Inspect("composite")
	c.server.MustRun("check", "--deep")
}
