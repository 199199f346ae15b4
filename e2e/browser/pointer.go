package browser

import "github.com/chromedp/cdproto/input"

// PointAt moves the mouse to a point of the window, given as x and y.
func (b *Browser) PointAt(point [2]float64) {
	b.t.Helper()
	Run(b, "move the mouse", command(input.DispatchMouseEvent, input.DispatchMouseEventParams{Type: "mouseMoved", X: point[0], Y: point[1]}))
}

// Touch taps a point of the window with a finger.
func (b *Browser) Touch(point [2]float64) {
	b.t.Helper()
	finger := []*input.TouchPoint{{X: point[0], Y: point[1]}}
	Run(b, "touch", command(input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: "touchStart", TouchPoints: finger}))
	Run(b, "let go", command(input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: "touchEnd", TouchPoints: finger[:0]}))
}
