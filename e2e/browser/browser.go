// Package browser drives Chromium for end-to-end tests. Any step that fails,
// and any error in the browser's console, fails the test.
package browser

import (
	"context"
	"os"
	"os/exec"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/chromedp"
)

// patience bounds one step. It is only reached when a test is failing.
const patience = 90 * time.Second

// Browser is one tab of a Chromium with an empty profile.
type Browser struct {
	t   *testing.T
	ctx context.Context
	log *consoleLog
}

// fewProcesses keeps Chromium from starting a process for each page and for its own
// toolbar, which would take a quarter of the tests' time.
var fewProcesses = []chromedp.ExecAllocatorOption{
	chromedp.Flag("in-process-gpu", true), chromedp.Flag("disable-software-rasterizer", true), chromedp.Flag("process-per-site", true),
	chromedp.Flag("disable-features", "site-per-process,Translate,BackForwardCache,RenderDocument,SpareRendererForSitePerProcess,"+
		"PreloadTopChromeWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,PaintHolding,OptimizationHints,MediaRouter"),
}

// New starts Chromium, and stops it when the test ends.
func New(t *testing.T) *Browser {
	t.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(findChromium(t)), chromedp.DisableGPU, chromedp.WSURLReadTimeout(patience),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true))
	options = append(options, fewProcesses...)
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // Chromium refuses root otherwise
	}
	allocator, stopChromium := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(stopChromium)
	ctx, closeTab := chromedp.NewContext(allocator)
	t.Cleanup(closeTab)
	if err := chromedp.Do(ctx); err != nil {
		t.Fatalf("start Chromium: %v", err)
	}
	b := &Browser{t: t, ctx: ctx, log: watchConsole(ctx, t)}
	b.Resize(Wide)
	return b
}

func findChromium(t *testing.T) string {
	t.Helper()
	for _, name := range []string{
		os.Getenv("CAIRN_TEST_CHROMIUM"), "chromium", "chromium-browser", "google-chrome",
		"/Applications/Chromium.app/Contents/MacOS/Chromium",
		"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
	} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Fatal("Chromium is missing: install it, or set CAIRN_TEST_CHROMIUM to its path")
	return ""
}

// Run performs any chromedp action; what names it if it fails.
func Run[T any](b *Browser, what string, action chromedp.Action[T]) T {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	result, err := chromedp.Run(ctx, action)
	if err != nil {
		b.fail(what, err)
	}
	return result
}

// Eval returns the value of a JavaScript expression, or of the promise it makes.
func Eval[T any](b *Browser, expression string) T {
	b.t.Helper()
	return Run(b, expression, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
}

func command[P, R any](name cdp.Command[P, R], params P) chromedp.Action[R] {
	return func(ctx context.Context, target *chromedp.Target) (R, error) {
		return cdp.Call(ctx, target, name, params)
	}
}

func (b *Browser) fail(what string, err error) {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, 5*time.Second)
	defer cancel()
	page, _ := chromedp.Run(ctx, chromedp.Evaluate[string](`location.href + "\n" + document.body.innerText.slice(0, 2000)`))
	b.t.Fatalf("%s: %v\nthe browser is at %s", what, err, page)
}
