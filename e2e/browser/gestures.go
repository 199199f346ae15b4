package browser

import (
	"fmt"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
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
	Run(b, "press keys", chromedp.KeyEvent(keys))
}
