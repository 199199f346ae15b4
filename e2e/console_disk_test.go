package e2e_test

import (
	"testing"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
)

func TestTheConsoleExplainsTheReserve(t *testing.T) {
	t.Parallel()
	c := openConsole(t, "--disk-reserve", "1000TiB")
	c.newBucket("docs", false)
	c.AllowError("507")
	c.Drop(localFile(t, t.TempDir(), "note.txt", "a note"))
	harness.WaitFor(t, "the refusal", func() bool {
		return browser.Eval[bool](c.Browser, `document.body.innerText.includes("erase what is not needed")`)
	})
	c.Visit(c.server.URL + "/admin/overview")
	c.Expect("This node’s disk is full, and new content is refused.")
	c.Inspect("overview-disk-full")
	wantFailure(t, c.server.Run("check", "--disk-reserve", "5"), 2, "--disk-reserve")
	wantFailure(t, c.server.Run("check", "--disk-reserve", "plenty"), 2, "--disk-reserve")
}
