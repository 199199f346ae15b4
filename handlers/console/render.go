package console

import (
	"bytes"
	"net/url"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/web"
)

const (
	pageSize      = 300
	bucketsInRail = 20
)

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

func (h *console) frame(c echo.Context) (frame web.Frame, err error) {
	frame = web.Frame{User: signedIn(c).User, Here: &url.URL{Path: c.Request().URL.Path}}
	if c.Request().Method == get {
		frame.Here.RawQuery = c.Request().Form.Encode()
	}
	buckets, err := h.store.Buckets(c.Request().Context(), actorOf(c), storage.BucketQuery{Limit: bucketsInRail})
	if err != nil {
		return frame, err
	}
	frame.Actor, frame.Buckets, frame.MoreBuckets = actorOf(c), buckets.Items, buckets.Next != ""
	if frame.Owners, err = h.ownerNames(c, buckets.Items); err != nil {
		return frame, err
	}
	if frame.Jobs, err = h.unfinishedJobs(c); err != nil {
		return frame, err
	}
	if frame.Held, err = h.heldCounts(c); err != nil {
		return frame, err
	}
	frame.Notices, err = h.takeNotices(c)
	return frame, err
}
