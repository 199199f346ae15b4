package e2e_test

import (
	"crypto/sha256"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/google/go-cmp/cmp"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
)

const mebibyte = 1 << 20

// await waits until the page shows text.
func (c console) await(text string) {
	c.t.Helper()
	harness.WaitFor(c.t, "the page to show "+text, func() bool { return strings.Contains(c.Texts("body")[0], text) })
}

// noiseFile writes the same bytes for the same seed.
func noiseFile(t *testing.T, dir, name string, seed byte, size int64) string {
	t.Helper()
	file, err := os.Create(filepath.Join(dir, name))
	harness.Must(t, err)
	_, err = io.CopyN(file, rand.NewChaCha8([32]byte{seed}), size)
	harness.Must(t, err)
	harness.Must(t, file.Close())
	return file.Name()
}

func hashOfFile(t *testing.T, path string) []byte {
	t.Helper()
	file, err := os.Open(path)
	harness.Must(t, err)
	defer file.Close()
	hash := sha256.New()
	_, err = io.Copy(hash, file)
	harness.Must(t, err)
	return hash.Sum(nil)
}

func (c console) expectStored(path string) {
	c.t.Helper()
	saved := c.Download(browser.Control("Download " + filepath.Base(path)))
	if !cmp.Equal(hashOfFile(c.t, saved), hashOfFile(c.t, path)) {
		c.t.Fatalf("%s came back with another hash", path)
	}
}

// holdAfter lets so many more bytes through, starts an upload, and waits until all of its requests are held.
func (c console) holdAfter(g *gateway, bytes int64, start func()) {
	c.t.Helper()
	g.allowance.Store(g.passed.Load() + bytes)
	start()
	harness.WaitFor(c.t, "four parts in flight", func() bool { return g.held.Load() == 4 })
}

func (c console) pause(g *gateway, name string) {
	c.t.Helper()
	c.Click(browser.Control("Pause " + name))
	harness.WaitFor(c.t, "the parts in flight to stop", func() bool { return g.held.Load() == 0 })
	c.await("1 file paused")
}

func TestLargeUploadSurvivesAPauseAReloadAndARestart(t *testing.T) {
	t.Parallel()
	const size = 300 * mebibyte
	c := openConsole(t)
	c.newBucket("films", true)
	g := c.behindGateway(size)
	film := noiseFile(t, t.TempDir(), "film.bin", 1, size)

	c.holdAfter(g, 64*mebibyte, func() { c.Choose("#pick-files", film) })
	c.await(" left")
	if status := c.Texts("[data-jobs] p")[0]; !regexp.MustCompile(`^\d+ MiB of 300 MiB · [\d.]+ \w+/s · \d.* left$`).MatchString(status) {
		t.Errorf("the upload's status is %q", status)
	}
	c.Inspect("upload-running")
	c.pause(g, "film.bin")
	c.holdAfter(g, 64*mebibyte, func() { c.Click(browser.Control("Resume film.bin")) })
	c.pause(g, "film.bin")

	browser.Run(c.Browser, "reload", chromedp.Reload())
	c.Expect("Not finished: film.bin")
	c.Open("Uploads")
	c.Expect("128 MiB of 300 MiB")
	c.Inspect("uploads")
	c.Open("Files")
	c.holdAfter(g, 32*mebibyte, func() { c.Choose("#pick-files", film) })

	c.AllowError("status of 502")
	c.AllowError("net::ERR_")
	c.server.Kill()
	g.allowance.Store(math.MaxInt64)
	close(g.cut)
	c.await("Trying again")
	c.Loading(c.server.Restart)
	c.Expect("Uploaded 1 file (300 MiB)")
	if again := g.passed.Load() - size; again > 64*mebibyte {
		t.Errorf("%d MiB were sent twice", again/mebibyte)
	}
	c.expectStored(film)
	c.server.MustRun("check", "--deep")
}

func TestUploadsFitUnderABodyLimitAndAChangedFileStartsAgain(t *testing.T) {
	t.Parallel()
	const limit = 300_000
	c := openConsole(t)
	c.newBucket("narrow", false)
	g := c.behindGateway(limit)
	for _, expected := range []string{"status of 413", "status of 504", "net::ERR_"} {
		c.AllowError(expected)
	}
	dir := t.TempDir()
	g.loseReplyTo.Store(new("/buckets/narrow/upload/finish"))
	small := noiseFile(t, dir, "small.bin", 1, 700_001)
	c.drop(small)
	c.expectStored(small)

	draft := noiseFile(t, dir, "draft.bin", 2, 3*mebibyte)
	before, err := os.Stat(draft)
	harness.Must(t, err)
	c.holdAfter(g, mebibyte, func() { c.Drop(draft) })
	c.pause(g, "draft.bin")
	browser.Run(c.Browser, "reload", chromedp.Reload())
	harness.Must(t, os.Chtimes(noiseFile(t, dir, "draft.bin", 3, 3*mebibyte), before.ModTime(), before.ModTime()))
	g.allowance.Store(math.MaxInt64)
	c.drop(draft)
	c.expectStored(draft)

	c.holdAfter(g, mebibyte, func() { c.Drop(noiseFile(t, dir, "unwanted.bin", 4, 3*mebibyte)) })
	c.Open("Cancel unwanted.bin")
	c.Expect("Cancelled 1 upload")
	c.expectRows("draft.bin", "small.bin")
	c.Open("Uploads")
	c.Expect("No unfinished uploads")
}
