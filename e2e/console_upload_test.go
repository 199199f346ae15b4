package e2e_test

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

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

	c.Reload()
	c.Expect("An upload was cut short, and film.bin did not arrive.")
	c.Open("Unfinished uploads")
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
	c.Expect("Uploaded film.bin (300 MiB)")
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
	c.Reload()
	harness.Must(t, os.Chtimes(noiseFile(t, dir, "draft.bin", 3, 3*mebibyte), before.ModTime(), before.ModTime()))
	g.allowance.Store(math.MaxInt64)
	c.drop(draft)
	c.expectStored(draft)

	c.holdAfter(g, mebibyte, func() { c.Drop(noiseFile(t, dir, "unwanted.bin", 4, 3*mebibyte)) })
	c.Open("Cancel unwanted.bin")
	c.Expect("Cancelled unwanted.bin.")
	c.expectRows("draft.bin", "small.bin")
	if tabs := c.Texts(".tabs a"); slices.Contains(tabs, "Unfinished uploads") {
		t.Errorf("the tabs are %q, though no upload is unfinished", tabs)
	}
}

// photos writes a folder of small files, and returns its path.
func photos(t *testing.T, count int) string {
	dir := filepath.Join(t.TempDir(), "trip")
	for i := range count {
		localFile(t, dir, fmt.Sprintf("IMG_%d.txt", i), fmt.Sprintf("photo %04d", i))
	}
	return dir
}

func TestAnUploadGoesOnWhileThePersonBrowses(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	c.newBucket("albums", true)
	c.drop(localFile(t, t.TempDir(), "note.txt", "a note"))
	g := c.behindGateway(mebibyte)

	c.holdAfter(g, 100, func() { c.Drop(photos(t, 30)) })
	c.Open("note.txt")
	c.Download(browser.Control("Download"))
	c.Open("Settings")
	c.Back()
	c.Follow(browser.Control("Buckets"))
	c.Expect("Uploading: 10 of 30 files")
	c.Inspect("upload-elsewhere")

	close(g.gate)
	c.await("Uploaded 30 files (300 B).")
	c.Follow(browser.Control("albums").In("//*[@data-reports]"))
	c.Open("trip")
	if rows := c.Texts("tbody .name"); len(rows) != 30 {
		t.Errorf("%d of 30 files arrived", len(rows))
	}
}

func TestAnUploadThatWasCutShortNamesWhatIsMissingAndSkipsTheRest(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	c.newBucket("albums", true)
	g := c.behindGateway(mebibyte)
	trip := photos(t, 30)
	c.holdAfter(g, 100, func() { c.Drop(trip) })
	c.await("Uploading: 10 of 30 files")
	c.LeaveAnyway(c.Reload)
	c.Expect("An upload was cut short, and 20 of 30 files did not arrive.")
	c.Click(browser.Control("Missing: 20 files"))
	c.Inspect("upload-cut-short")
	missing := c.Texts("[data-reports] ol li")
	c.Open("trip")
	if all := slices.Concat(missing, c.Texts("tbody .name")); len(all) != 30 || slices.Contains(missing, "trip/"+all[29]) {
		t.Errorf("the missing and the stored files are %q", all)
	}
	c.Back()

	g.allowance.Store(math.MaxInt64)
	c.drop(trip)
	c.Expect("Uploaded 20 files (200 B). Skipped 10 files, already here and unchanged.")
	if sent := g.passed.Load(); sent != 300 {
		t.Errorf("%d bytes were sent for 300", sent)
	}
}

// withOwnChecksum ends text with its CRC32C. All such files of one size have the same CRC32C.
func withOwnChecksum(text string) string {
	return string(binary.LittleEndian.AppendUint32([]byte(text), crc32.Checksum([]byte(text), crc32.MakeTable(crc32.Castagnoli))))
}

func TestAnUploadSaysWhatItReplacedSkipsWhatIsIdenticalAndIsUndone(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	for _, isSecure := range []bool{true, false} {
		c.newBucket(fmt.Sprintf("secure-%t", isSecure), isSecure)
		browser.Eval[bool](c.Browser, fmt.Sprintf(`Reflect.defineProperty(window, "isSecureContext", { value: %t })`, isSecure))
		dir := t.TempDir()
		same := noiseFile(t, dir, "same.bin", 1, 9*mebibyte)
		c.drop(same, localFile(t, dir, "plan.txt", withOwnChecksum("the first plan")))
		before := noiseFile(t, t.TempDir(), "plan.txt", 0, 0)
		harness.Must(t, os.Rename(filepath.Join(dir, "plan.txt"), before))

		c.Loading(func() {
			c.Drop(same, localFile(t, dir, "plan.txt", withOwnChecksum("the other plan")), localFile(t, dir, "new.txt", "new"))
			if !isSecure { // This bucket keeps no versions.
				c.await("would replace 1 file (18 B)")
				c.Click(browser.Control("Replace"))
			}
		})
		c.Expect("Uploaded 2 files (21 B). That replaced plan.txt. Skipped same.bin, already here and unchanged.")
		c.Inspect("upload-report")
		c.expectStored(filepath.Join(dir, "plan.txt"))

		c.Open("Undo the upload")
		c.expectRows("plan.txt", "same.bin")
		c.expectStored(before)
	}
}
