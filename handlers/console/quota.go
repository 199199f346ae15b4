package console

import (
	"strings"

	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/typed"
	"cairn/web"
)

// saveQuota goes back to the page, or shows its form again with what is wrong.
func (h *console) saveQuota(c echo.Context, bucket, page string, showAgain func(status int, form web.Form) error) error {
	quota, field, err := typedQuota(c)
	if err != nil {
		form, status, _ := blame(c, err, fields{err: field})
		return showAgain(status, form)
	}
	if err := h.store.SetQuota(c.Request().Context(), actorOf(c), bucket, quota); err != nil {
		return err
	}
	return h.redirect(c, page, done(web.QuotaSentence(quota)))
}

// typedQuota names the field at fault along with its error. An empty field is no limit.
func typedQuota(c echo.Context) (quota storage.Quota, field string, err error) {
	if text := strings.TrimSpace(c.FormValue("bytes")); text != "" {
		if quota.Bytes, err = typed.Size(text); err != nil {
			return quota, "bytes", err
		}
	}
	if text := strings.TrimSpace(c.FormValue("objects")); text != "" {
		quota.Objects, err = typed.Count(text)
	}
	return quota, "objects", err
}
