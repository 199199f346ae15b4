package console

import (
	"bytes"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"cairn/web"
)

const pageSize = 300

// render builds the whole page first, so that a failure can still become an error page.
func (h *console) render(c echo.Context, status int, page templ.Component) error {
	ctx := c.Request().Context()
	if signedIn(c).SessionID != "" {
		frame, err := h.frame(c)
		if err != nil {
			return err
		}
		ctx = web.WithFrame(ctx, frame)
	}
	var html bytes.Buffer
	if err := page.Render(ctx, &html); err != nil {
		return err
	}
	return c.HTMLBlob(status, html.Bytes())
}
