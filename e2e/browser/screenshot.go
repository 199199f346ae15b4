package browser

import (
	"fmt"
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

// Inspect fails if the page scrolls sideways on either screen. When
// CAIRN_TEST_SCREENSHOTS names a directory, it saves the page there, light and dark.
func (b *Browser) Inspect(name string) {
	b.t.Helper()
	for _, screen := range []Screen{Narrow, Wide} {
		b.Resize(screen)
		if width := Eval[int64](b, `document.documentElement.scrollWidth`); width > screen.width {
			b.t.Errorf("%s is %d px wide in a window of %d px", name, width, screen.width)
		}
		if dir := os.Getenv("CAIRN_TEST_SCREENSHOTS"); dir != "" {
			for _, scheme := range []string{"dark", "light"} {
				b.screenshot(scheme, filepath.Join(dir, fmt.Sprintf("%s-%s-%s.png", name, screen.name, scheme)))
			}
		}
	}
}

func (b *Browser) screenshot(scheme, path string) {
	b.t.Helper()
	Run(b, "set the colour scheme", command(emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
		Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}},
	}))
	image := Run(b, "take a screenshot", chromedp.CaptureScreenshot())
	if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
		b.t.Fatal(err)
	}
	if err := os.WriteFile(path, image, 0o600); err != nil {
		b.t.Fatal(err)
	}
}
