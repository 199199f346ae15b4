package console

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/typed"
	"cairn/web"
)

// saveQuota sets the quota from the form and redirects to page. If a field cannot be read, it calls showAgain
// instead. An empty field means no limit.
func (h *console) saveQuota(c echo.Context, bucket, page string, showAgain func(status int, form web.Form) error) error {
	form := newFormReader(c)
	quota := storage.Quota{Bytes: form.amount("bytes", typed.Size), Objects: form.amount("objects", typed.Count)}
	if len(form.Problems) > 0 {
		return showAgain(http.StatusBadRequest, form.Form)
	}
	if err := h.store.SetQuota(c.Request().Context(), actorOf(c), bucket, quota); err != nil {
		return err
	}
	return h.redirect(c, page, done(web.QuotaSentence(quota)))
}
