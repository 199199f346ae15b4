// Package browser drives Chromium for end-to-end tests. Any step that fails,
// and any error in the browser's console, fails the test.
package browser

import (
	"context"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/css"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
)

// timeout bounds one step. It is only reached when a test is failing.
const timeout = 90 * time.Second

// Browser is one window of Chromium.
type Browser struct {
	t   *testing.T
	ctx context.Context
	log *consoleLog
	// scriptless pages run no timer, and so no axe-core.
	scriptless bool
}

// New opens a window that shares no cookie with any other, and closes it when the test ends.
func New(t *testing.T) *Browser {
	t.Helper()
	chromium, err := startChromium()
	if err != nil {
		t.Fatal(err)
	}
	ctx, closeWindow := chromedp.NewContext(chromium, chromedp.WithNewBrowserContext())
	t.Cleanup(closeWindow)
	if err := chromedp.Do(ctx); err != nil {
		t.Fatalf("open a window: %v", err)
	}
	b := &Browser{t: t, ctx: ctx, log: watchConsole(ctx, t)}
	// Nothing here listens to these, and their reports double the cost of a page.
	Run(b, "stop reports of style sheets", command(css.Disable, cdp.Empty{}))
	Run(b, "stop reports of requests", command(network.Disable, cdp.Empty{}))
	Run(b, "keep the focus", command(emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true}))
	b.Resize(Wide)
	return b
}

// Run performs any chromedp action; what names it if it fails.
func Run[T any](b *Browser, what string, action chromedp.Action[T]) T {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, timeout)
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
