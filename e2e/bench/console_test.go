package bench_test

import (
	"crypto/sha256"
	"fmt"
	"net/url"
	"os"
	"strconv"
	"testing"

	"cairn/e2e/harness"
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/sorting"
	"cairn/web"
)

// consoleScale divides the sizes of the folders. BENCH_SCALE=100 tries the benchmark out in a few seconds.
func consoleScale(b *testing.B) int {
	text := os.Getenv("BENCH_SCALE")
	if text == "" {
		return 1
	}
	scale, err := strconv.Atoi(text)
	if err != nil || scale < 1 || scale > 100 {
		b.Fatalf("BENCH_SCALE is %q, and must be from 1 to 100", text)
	}
	return scale
}

// putShuffled stores files in no order, so that neighbours in a listing lie far apart in the table.
func (c *crowd) putShuffled(count int, key func(n int) string) {
	c.putEach(count, func(i int) string { return key(i * 7919 % count) })
}

func hashName(n int) string {
	return fmt.Sprintf("hashes/%x.bin", sha256.Sum256([]byte(strconv.Itoa(n))))
}

// fillShapes makes the folders that are hardest to list. At full scale they are:
//
//	photos/    100,000 files with numbers in their names
//	hashes/    100,000 files with long, random names
//	отчёты/    100,000 files with long names that are not ASCII
//	wide/      100,000 subfolders of one file
//	projects/  1,000 subfolders of 100 files
//	mixed/     the most subfolders that are sorted, with a file between each two
//	flat/      1,000,000 files
//	few/       20 files
func (c *crowd) fillShapes(scale int) {
	large := 100_000 / scale
	c.putShuffled(large, func(n int) string { return fmt.Sprintf("photos/IMG_%d.jpg", n) })
	c.putShuffled(large, hashName)
	c.putShuffled(large, func(n int) string {
		return fmt.Sprintf("отчёты/Квартальный отчёт о продажах и закупках № %d.pdf", n)
	})
	c.putShuffled(large, func(n int) string { return fmt.Sprintf("wide/%d/file", n) })
	c.putShuffled(large, func(n int) string { return fmt.Sprintf("projects/project %d/%d.txt", n/100, n%100) })
	c.putShuffled(2*storage.MaxSortedFolders/scale, func(n int) string { return fmt.Sprint("mixed/", n/2, []string{".txt", "/file"}[n%2]) })
	c.putShuffled(20, func(n int) string { return fmt.Sprintf("few/note %d.txt", n) })
	for i := range 10 {
		c.copyFolder("photos/", fmt.Sprintf("flat/camera%d_", i))
	}
}

// shareWithGuest adds the user "guest", and shares some photos with them one by one.
func (c *crowd) shareWithGuest(count int) {
	c.RunWithInput(password, "user", "add", "guest", "--email", "guest@example.com", "--password-stdin")
	var guest string
	harness.Must(c.b, c.db.GetContext(c.b.Context(), &guest, `SELECT id FROM users WHERE name = 'guest'`))
	for n := range count {
		harness.Must(c.b, c.store.ShareFile(c.b.Context(), operator, c.bucket, fmt.Sprintf("photos/IMG_%d.jpg", n), access.User(guest)))
	}
}

// BenchmarkConsolePages measures pages in a bucket of 1,500,000 keys. A sorted page of a folder with 100,000 files
// should take under 300 ms, and any other under 100 ms. Pages with "thorough" are loaded in the background.
func BenchmarkConsolePages(b *testing.B) {
	scale := consoleScale(b)
	c := newCrowd(b)
	c.fillShapes(scale)
	shared := 5000 / scale
	c.shareWithGuest(shared)
	c.rest()
	large := web.Count(100_000/scale, "file")

	for _, folder := range []string{"photos/", "hashes/", "отчёты/"} {
		list := "~/files?prefix=" + folder
		c.pages("sorted", list, large, list+"&order=desc", large, list+"&sort=size&order=desc", large, list+"&sort=date", large)
	}
	middle := sorting.Cursor{Entry: &sorting.Entry{Path: "IMG_500.jpg"}}
	c.pages("sorted",
		"~/files?prefix=photos/&cursor="+url.QueryEscape(middle.String()), "IMG_501.jpg",
		"~/files?prefix=photos/&layout=grid", "IMG_199.jpg",
		"~/files?prefix=photos/&deleted=1", "IMG_199.jpg",
		"~/neighbour?key=photos/IMG_9.jpg&side=next", "IMG_10.jpg",
	)
	c.pages("other folders",
		"~/files", "projects",
		"~/files?sort=size", "projects",
		"~/files?prefix=few/", "note 19.txt",
		"~/files?prefix=projects/", "project 9",
		"~/files?prefix=mixed/", "mixed%2F10%2F",
		"~/files?prefix=wide/", "wide%2F10%2F",
		"~/files?prefix=flat/", "camera0_IMG_0.jpg",
		"~/files?prefix=flat/&sort=size", "IMG_",
		"~/files?prefix=flat/&order=desc", "camera9_IMG_",
	)
	c.pages("searches",
		"~/files?q=zebra", "No names match",
		"~/files?q=зебра", "No names match",
		"~/files?q=*.jpg", "camera0_IMG_",
		"~/files?q=note+19", "few%2Fnote+19.txt",
		"~/files?prefix=few/&q=*.txt&sort=size", "20 files",
	)
	c.pages("in the background",
		"~/files?thorough=1", web.Count(1_000_000/scale, "file"),
		"~/files?q=zebra&thorough=1", "Try fewer words",
		"~/files?q=IMG_999.jpg&thorough=1", "11 files",
	)
	c.pages("files and sharing",
		"~/object?key=few/note+9.txt", "note+10.txt",
		"~/object?key=photos/IMG_9.jpg", "IMG_9.jpg",
		"~/object?key=flat/camera5_IMG_9.jpg", "IMG_9.jpg",
		"~/access", "IMG_0.jpg",
		"~/move?prefix=few/&key=few/note+9.txt", "few",
		"~/move?folder=flat/", "projects",
		"~/move?prefix=wide/&folder=wide/1/", "wide/10/",
		"~/move?prefix=flat/&key=flat/camera5_IMG_9.jpg", "flat",
	)
	c.pagesFor("guest", "with "+web.Count(shared, "file")+" shared", "/shared-with-me", "IMG_0.jpg")

	c.deleteFolder("wide/")
	c.deleteFolder("hashes/")
	c.rest()
	c.pages("200,000 deleted",
		"~/deleted", "hashes",
		"~/deleted?prefix=wide/", "wide",
		"~/deleted?q=zebra", "zebra",
		"~/files?deleted=1", "hashes",
		"~/files?prefix=wide/&deleted=1", "wide%2F10%2F",
		"~/files?prefix=hashes/&deleted=1&sort=date", large,
	)
	report("the server's peak memory", c.peakMiB(), "MiB")
}
