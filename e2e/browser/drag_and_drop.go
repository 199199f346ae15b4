package browser

import (
	"fmt"

	"github.com/chromedp/cdproto/input"
)

// DragOver begins the browser's own drag and drop on one element, and holds it over another. It returns the way to let go.
func (b *Browser) DragOver(from, to Target) (drop func()) {
	b.t.Helper()
	middleOf := func(target Target) [2]float64 {
		return Eval[[2]float64](b, fmt.Sprintf(
			`((box) => [box.x + box.width / 2, box.y + box.height / 2])(%s.getBoundingClientRect())`, target.element()))
	}
	mouse := func(event input.DispatchMouseEventType, x, y float64) {
		Run(b, "drag "+string(from), command(input.DispatchMouseEvent, input.DispatchMouseEventParams{Type: event, X: x, Y: y, Button: "left", ClickCount: 1}))
	}
	start, end := middleOf(from), middleOf(to)
	mouse("mousePressed", start[0], start[1])
	// The first move begins the drag, the second enters the element, and the third moves over it.
	mouse("mouseMoved", start[0]+8, start[1])
	mouse("mouseMoved", end[0]+1, end[1])
	mouse("mouseMoved", end[0], end[1])
	return func() { mouse("mouseReleased", end[0], end[1]) }
}
