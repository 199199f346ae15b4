package browser

import (
	"errors"
	"fmt"
	"strings"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// Drag moves the mouse, with its button down, from the middle of one element to the top of another.
func (b *Browser) Drag(from, to string) {
	b.t.Helper()
	at := func(selector string, depth float64) [2]float64 {
		return Eval[[2]float64](b, fmt.Sprintf(
			`((box) => [box.x + box.width / 2, box.y + box.height * %g])(document.querySelector(%q).getBoundingClientRect())`, depth, selector))
	}
	mouse := func(event input.DispatchMouseEventType, point [2]float64) {
		Run(b, "drag "+from, command(input.DispatchMouseEvent, input.DispatchMouseEventParams{Type: event, X: point[0], Y: point[1], Button: "left"}))
	}
	start, end := at(from, 0.5), at(to, 0)
	mouse("mousePressed", start)
	mouse("mouseMoved", end)
	mouse("mouseReleased", end)
}

// Press gives an element the focus, and presses keys, as package kb names them.
func (b *Browser) Press(target Target, keys string) {
	b.t.Helper()
	Run(b, "focus "+string(target), chromedp.Focus(target.first(), chromedp.NodeVisible))
	b.Type(keys)
}

// focused names the element that has the focus, and says whether that can be seen.
const focused = `((e, box = e.getBoundingClientRect()) => ({
	name: (e.ariaLabel || e.labels?.[0]?.innerText || e.innerText).trim(),
	seen: e === document.body || getComputedStyle(e).outlineStyle !== "none" && box.width > 8 && box.bottom > 0 && box.top < innerHeight,
}))(document.activeElement)`

// TabTo presses Tab until the control with this name has the focus. It fails at any stop where the focus cannot be seen.
func (b *Browser) TabTo(name string) {
	b.t.Helper()
	for range 200 {
		b.Type(kb.Tab)
		stop := Eval[struct {
			Name string `json:"name"`
			Seen bool   `json:"seen"`
		}](b, focused)
		if !stop.Seen {
			b.fail("tab to "+name, fmt.Errorf("the focus on %q cannot be seen", stop.Name))
		}
		if first, _, _ := strings.Cut(stop.Name, "\n"); first == name {
			return
		}
	}
	b.fail("tab to "+name, errors.New("the focus never gets there"))
}

// Type presses keys, wherever the focus is.
func (b *Browser) Type(keys string) {
	b.t.Helper()
	Run(b, "press keys", chromedp.KeyEvent(keys))
}
