package console

import (
	"errors"
	"net/http"
	"net/url"
	"strings"

	"github.com/labstack/echo/v4"

	"cairn/storage/accounts"
)

const keptPagePath = "/answer"

// answersBrowserForm reports whether the browser would keep this request's POST in its history, and offer to send it
// again on Back or reload. The console's own scripts, and other programs, do not ask for HTML by name.
func answersBrowserForm(c echo.Context) bool {
	return c.Request().Method == post && strings.HasPrefix(c.Request().Header.Get(echo.HeaderAccept), echo.MIMETextHTML)
}

// sendKept keeps the page that answers a form, and redirects the browser to it.
func (h *console) sendKept(c echo.Context, page accounts.KeptPage) error {
	token, err := h.accounts.KeepPage(c.Request().Context(), signedIn(c).SessionID, page)
	if err != nil {
		// The answer matters more than the browser's history.
		h.log(c).Warn("page not kept", "error", err)
		return c.HTML(page.Status, page.HTML)
	}
	query := url.Values{"id": {token}, "back": {cameFrom(c)}}
	return c.Redirect(http.StatusSeeOther, keptPagePath+"?"+query.Encode())
}

// showKept serves a kept page. Once it has expired, it leads to the page on which its form was begun.
func (h *console) showKept(c echo.Context) error {
	page, err := h.accounts.OpenKeptPage(c.Request().Context(), signedIn(c).SessionID, c.FormValue("id"))
	if errors.Is(err, accounts.ErrNoKeptPage) {
		return c.Redirect(http.StatusSeeOther, localAddress(c.FormValue("back"), "/"))
	}
	if err != nil {
		return err
	}
	return c.HTML(page.Status, page.HTML)
}

// cameFrom returns the console's page from which the request was made, passing over any kept page.
func cameFrom(c echo.Context) string {
	referrer, err := url.Parse(c.Request().Referer())
	if err != nil {
		return "/"
	}
	if referrer.Path == keptPagePath {
		return localAddress(referrer.Query().Get("back"), "/")
	}
	return localAddress(referrer.RequestURI(), "/")
}
