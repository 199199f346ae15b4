package browser

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"sync"

	"github.com/chromedp/chromedp"
)

// frugal keeps Chromium from starting a process for each page and for its own
// toolbar, which would take a quarter of the tests' time.
var frugal = []chromedp.ExecAllocatorOption{
	chromedp.DisableGPU, chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true),
	chromedp.Flag("in-process-gpu", true), chromedp.Flag("disable-software-rasterizer", true), chromedp.Flag("process-per-site", true),
	chromedp.Flag("disable-features", "site-per-process,Translate,BackForwardCache,RenderDocument,SpareRendererForSitePerProcess,"+
		"PreloadTopChromeWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,PaintHolding,OptimizationHints,MediaRouter"),
}

var stopChromium = func() {}

// Stop ends the Chromium that a package's tests share. Call it from TestMain, after them.
func Stop() { stopChromium() }

var startChromium = sync.OnceValues(func() (context.Context, error) {
	path, err := findChromium()
	if err != nil {
		return nil, err
	}
	options := append(slices.Concat(chromedp.DefaultExecAllocatorOptions[:], frugal), chromedp.ExecPath(path), chromedp.WSURLReadTimeout(timeout))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // Chromium refuses root otherwise
	}
	allocator, removeProfile := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, quit := chromedp.NewContext(allocator)
	stopChromium = func() {
		quit()
		removeProfile()
	}
	if err := chromedp.Do(ctx); err != nil {
		return nil, fmt.Errorf("start Chromium: %w", err)
	}
	return ctx, nil
})

func findChromium() (string, error) {
	for _, name := range []string{
		os.Getenv("CAIRN_TEST_CHROMIUM"), "chromium", "chromium-browser", "google-chrome",
		"/Applications/Chromium.app/Contents/MacOS/Chromium",
		"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
	} {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", errors.New("there is no Chromium: install it, or set CAIRN_TEST_CHROMIUM to its path")
}
