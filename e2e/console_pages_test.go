package e2e_test

import (
	"encoding/base64"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
)

func TestAwkwardNamesAreToldApartSelectedAndUndone(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	c.Inspect("buckets-empty")
	c.newBucket("names", true)
	c.Inspect("files-empty")
	long := strings.Repeat("quarterly-report-", 9) + ".txt"
	// Made by the page, since some file systems would merge or refuse these names.
	browser.Eval[bool](c.Browser, `Promise.all(["caf\u00e9", "cafe\u0301", "a\nb", "<img src=x>", "تقرير.txt", "報告書.txt", "`+long+`"].map(
		(key) => fetch("upload?" + new URLSearchParams({ key }), { method: "PUT", body: key }))).then(() => true)`)
	c.Open("Files")
	all := []string{"<img src=x>", "aU+000Ab", "cafe\u0301NFD", "caf\u00e9", long, "تقرير.txt", "報告書.txt"}
	c.expectRows(all...)

	c.Tick("a[U+000A]b", "cafe\u0301[NFD]")
	c.Expect("2 selected")
	c.Inspect("files-selected")
	c.Open("Delete")
	c.expectRows(all[0], all[3], all[4], all[5], all[6])
	c.Open("Undo")
	c.expectRows(all...)

	c.Click(browser.Control("Select all on this page"))
	c.Open("Move")
	c.Inspect("move")
	c.Fill("to-folder", "archive")
	c.Open("Move", "archive")
	c.expectRows(all...)
	c.Open(long)
	c.Inspect("object-long-name")
	c.Open("Edit metadata")
	c.Inspect("metadata")
}

// recordVideo has the browser film a canvas 320 px wide.
func recordVideo(t *testing.T, b *browser.Browser) string {
	t.Helper()
	video, err := base64.StdEncoding.DecodeString(browser.Eval[string](b, `(async () => {
		const canvas = Object.assign(document.createElement("canvas"), { width: 320, height: 180 });
		const pen = Object.assign(canvas.getContext("2d"), { fillStyle: "teal" });
		const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: "video/webm" });
		const painting = setInterval(() => pen.fillRect(0, 0, 320, 180), 20);
		const chunks = [];
		recorder.ondataavailable = ({ data }) => {
			if (chunks.push(data) === 5) recorder.stop();
		};
		recorder.start(100);
		await new Promise((resolve) => (recorder.onstop = resolve));
		clearInterval(painting);
		return btoa(Array.from(new Uint8Array(await new Blob(chunks).arrayBuffer()), (byte) => String.fromCharCode(byte)).join(""));
	})()`))
	harness.Must(t, err)
	return string(video)
}

func TestPreviewsShowContentAndRunNone(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	c.SetZone("Asia/Tokyo")
	c.newBucket("previews", true)
	dir := t.TempDir()
	c.drop(localFile(t, dir, "clip.webm", recordVideo(t, c.Browser)))
	const attack = `<script>document.documentElement.setAttribute("ran", "yes")</script>`
	c.drop(filepath.Join(goSource(t, "image"), "testdata", "video-001.png"),
		localFile(t, dir, "page.html", "<h1>Hello</h1>\n"+attack),
		localFile(t, dir, "logo.svg", `<svg xmlns="http://www.w3.org/2000/svg" width="90" height="90"><circle cx="45" cy="45" r="40"/>`+attack+`</svg>`),
		localFile(t, dir, "silence.wav", "RIFF\x64\x1f\x00\x00WAVEfmt \x10\x00\x00\x00\x01\x00\x01\x00\x40\x1f\x00\x00\x40\x1f\x00\x00\x01\x00\x08\x00data\x40\x1f\x00\x00"+strings.Repeat("\x80", 8000)))
	c.drop(localFile(t, dir, "page.html", "<h1>Goodbye</h1>\n"+attack),
		localFile(t, dir, "print.pdf", string(browser.Run(c.Browser, "print", chromedp.PrintToPDF()))))

	for name, shown := range map[string]string{
		"page.html":     `document.querySelector("#text").textContent.includes("<script>")`,
		"video-001.png": `document.querySelector(".media img").naturalWidth === 150`,
		"logo.svg":      `document.querySelector(".media img").naturalWidth === 90`,
		"print.pdf":     `document.querySelector("iframe").contentDocument?.contentType === "application/pdf"`,
		"clip.webm":     `document.querySelector("video").videoWidth === 320`,
		"silence.wav":   `document.querySelector("audio").duration === 1`,
	} {
		c.Open("Files", name)
		harness.WaitFor(t, "the preview of "+name, func() bool { return browser.Eval[bool](c.Browser, shown) })
		c.Inspect("preview-" + name)
	}
	c.Click(browser.Target(`//summary[strong="Details"]`))
	c.Expect("GMT+9")
	c.Open("Files", "page.html", "Compare")
	c.Expect("1 line added, 1 removed")
	c.Inspect("compare")

	c.AllowError("Blocked script execution")
	c.AllowError("favicon.ico")
	c.Visit(c.server.URL + "/buckets/previews/content?key=logo.svg")
	if browser.Eval[bool](c.Browser, `document.documentElement.hasAttribute("ran")`) {
		t.Error("a script in an SVG ran")
	}
}

func TestUploadAsksBeforeDestroyingAndSurvivesARestart(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	c.newBucket("scratch", false)
	dir := t.TempDir()
	c.drop(localFile(t, dir, "a.txt", "first"))

	c.Drop(localFile(t, dir, "a.txt", "first draft"))
	c.WaitFor("dialog[open]")
	c.Expect("would replace 1 file (5 B) of the same name. Those who manage the bucket can bring back what is removed for 7 days.")
	c.Inspect("overwrite-recoverable")
	c.Open("Replace")

	c.turnOffSoftDelete()
	c.Drop(localFile(t, dir, "a.txt", "second"), localFile(t, dir, "b.txt", "new"))
	c.WaitFor("dialog[open]")
	c.Expect("would destroy 1 file (11 B)")
	c.Inspect("overwrite")
	c.Open("Skip those files", "a.txt")
	c.Expect("first draft")

	c.Open("Files")
	c.Drop(filepath.Join(dir, "a.txt"))
	c.WaitFor("dialog[open]")
	c.Fill("confirm", "scratch")
	c.server.Stop()
	c.AllowError("ERR_CONNECTION_REFUSED")
	c.Click(browser.Control("Replace"))
	c.await("Trying again")
	c.Inspect("upload-retrying")
	c.Loading(c.server.Restart)
	c.Open("a.txt")
	c.Expect("second")
}

func TestConsoleWorksWithoutScripts(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	c.DisableScripts()
	c.newBucket("plain", true)
	dir := filepath.Join(t.TempDir(), "letters")
	localFile(t, dir, "drafts/one.txt", "Dear reader")
	c.Open("Upload")
	c.Inspect("upload")
	c.Choose("#tree", dir)
	c.Open("Upload", "letters", "drafts")
	c.Tick("one.txt")
	c.Open("Delete")
	c.expectRows()
	c.Open("Undo", "one.txt")
	saved, err := os.ReadFile(c.Download(browser.Control("Download")))
	if err != nil || string(saved) != "Dear reader" {
		t.Errorf("downloaded %q, %v", saved, err)
	}
	c.Open("Purge")
	c.Inspect("purge")
	c.Open("Purge")
	c.Expect("Purged version 1")
	c.Open("Undo")
	c.Expect("Dear reader")

	c.Follow(browser.Control("Sign out"))
	c.Visit(c.server.URL + "/account")
	c.Inspect("sign-in")
	c.Fill("login", "Admin@Example.com")
	c.Fill("password", adminPassword)
	c.Open("Sign in")
	c.Expect("This browser")
	c.Inspect("account")
	c.Follow(browser.Control("Buckets"))
	c.Inspect("buckets")
}
