package browser

import (
	"context"
	"sync"
	"time"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// Loading runs steps, then waits for the page that they lead to. That page may be loaded, or be shown in place of
// this one or in a dialog by static/js/navigation.js.
func (b *Browser) Loading(steps func()) {
	b.t.Helper()
	// A page that is loaded has no such variable.
	Eval[chromedp.Void](b, `window.awaitsPage = true; addEventListener("cairn:shown", () => { window.awaitsPage = false; }, { once: true })`)
	steps()
	b.WaitUntil(`!window.awaitsPage && document.readyState === "complete" && !("loading" in document.documentElement.dataset)`)
}

// WaitUntil waits until a JavaScript expression is true, on this page or one that replaces it.
func (b *Browser) WaitUntil(condition string) {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, timeout)
	defer cancel()
	poll := time.NewTicker(20 * time.Millisecond)
	defer poll.Stop()
	for {
		// An error means that the page was being replaced.
		if isTrue, err := chromedp.Run(ctx, chromedp.Evaluate[bool]("Boolean("+condition+")")); err == nil && isTrue {
			return
		}
		select {
		case <-poll.C:
		case <-ctx.Done():
			b.fail("wait until "+condition, ctx.Err())
		}
	}
}

// Back presses the browser's Back button, and waits for the page.
func (b *Browser) Back() {
	b.t.Helper()
	b.traverse("back")
}

// Forward presses the browser's Forward button, and waits for the page.
func (b *Browser) Forward() {
	b.t.Helper()
	b.traverse("forward")
}

func (b *Browser) traverse(direction string) {
	b.t.Helper()
	b.Loading(func() { Eval[chromedp.Void](b, "history."+direction+"()") })
	if Eval[string](b, `location.protocol`) == "chrome-error:" {
		b.t.Fatalf("going %s shows the browser's own error page: %s", direction, b.Texts("body")[0])
	}
}

// Reload presses the browser's Reload button, and waits for the page.
func (b *Browser) Reload() {
	b.t.Helper()
	Run(b, "reload", chromedp.Reload())
}

// Address returns the path and the query in the address bar.
func (b *Browser) Address() string {
	b.t.Helper()
	return Eval[string](b, `location.pathname + location.search`)
}

// LeaveAnyway runs steps that make the browser ask whether to leave the page, and agrees.
func (b *Browser) LeaveAnyway(steps func()) {
	b.t.Helper()
	ctx, stop := context.WithCancel(b.ctx)
	questions := chromedp.Events(ctx, page.JavascriptDialogOpening)
	var answerer sync.WaitGroup
	answerer.Go(func() {
		for _, err := range questions {
			if err != nil {
				return
			}
			_, _ = chromedp.Run(ctx, command(page.HandleJavaScriptDialog, page.HandleJavaScriptDialogParams{Accept: true}))
		}
	})
	defer answerer.Wait()
	defer stop()
	steps()
}
