package browser

import (
	"os"
	"path/filepath"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

// Screen is the size of a browser's window.
type Screen struct {
	name          string
	width, height int64
}

// Every page must work on both of these.
var (
	Wide   = Screen{"wide", 1280, 760}
	Narrow = Screen{"narrow", 390, 760}
)

// Resize changes the window's size.
func (b *Browser) Resize(screen Screen) {
	b.t.Helper()
	Run(b, "resize", chromedp.EmulateViewport(screen.width, screen.height))
}

// Inspect fails if the page scrolls sideways on either screen. When CAIRN_TEST_AXE names
// axe-core's script, it also fails on any violation, in light or dark. When
// CAIRN_TEST_SCREENSHOTS names a directory, it saves the page there.
func (b *Browser) Inspect(name string) {
	b.t.Helper()
	for _, screen := range []Screen{Narrow, Wide} {
		b.Resize(screen)
		if width := Eval[int64](b, `document.documentElement.scrollWidth`); width > screen.width {
			b.t.Errorf("%s is %d px wide in a window of %d px", name, width, screen.width)
		}
		if axeScript+screenshotDir != "" {
			b.inspectIn("dark", name+"-"+screen.name+"-dark")
			b.inspectIn("light", name+"-"+screen.name+"-light")
		}
	}
}

var screenshotDir = os.Getenv("CAIRN_TEST_SCREENSHOTS")

func (b *Browser) inspectIn(scheme, view string) {
	b.t.Helper()
	b.SetScheme(scheme)
	if axeScript != "" && !b.scriptless {
		for _, violation := range b.violations(scheme == "dark") {
			b.t.Errorf("%s: %s", view, violation)
		}
	}
	if screenshotDir != "" {
		b.screenshot(filepath.Join(screenshotDir, view+".png"))
	}
}

// SetScheme chooses "light" or "dark".
func (b *Browser) SetScheme(scheme string) {
	b.t.Helper()
	Run(b, "set the colour scheme", command(emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
		Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}},
	}))
}

func (b *Browser) screenshot(path string) {
	b.t.Helper()
	image := Run(b, "take a screenshot", chromedp.FullScreenshot(100))
	if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
		b.t.Fatal(err)
	}
	if err := os.WriteFile(path, image, 0o600); err != nil {
		b.t.Fatal(err)
	}
}
