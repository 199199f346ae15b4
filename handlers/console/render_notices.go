package console

import (
	"fmt"
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/web"
)

const (
	noticeCookie = "cairn_notice"
	// refreshHeader marks the requests of live.js, which must not use up a notice meant for another page.
	refreshHeader = "Cairn-Refresh"
)

// redirect sends the browser to a page that will show the notice once.
func (h *console) redirect(c echo.Context, target string, notice web.Notice) error {
	cookie := h.cookie(c, noticeCookie)
	cookie.Options.MaxAge = 60
	cookie.Values = map[any]any{"text": notice.Text, "tone": string(notice.Tone), "undo": notice.UndoURL}
	err := h.saveCookie(c, cookie)
	if err != nil { // A long key can make it too large, and part of a report is better than none.
		cookie.Values = map[any]any{"text": fmt.Sprintf("%.400s", notice.Text), "tone": string(notice.Tone)}
		err = h.saveCookie(c, cookie)
	}
	if err != nil {
		// The change is made, so an error page would mislead.
		h.log(c).Warn("notice dropped", "error", err)
	}
	return c.Redirect(http.StatusSeeOther, target)
}

func done(text string) web.Notice { return web.Notice{Text: text, Tone: web.Good} }

func (h *console) takeNotices(c echo.Context) ([]web.Notice, error) {
	values := h.cookie(c, noticeCookie).Values
	text, ok := values["text"].(string)
	if !ok || c.Request().Header.Get(refreshHeader) != "" {
		return nil, nil
	}
	tone, _ := values["tone"].(string)
	undo, _ := values["undo"].(string)
	return []web.Notice{{Text: text, Tone: web.Tone(tone), UndoURL: undo}}, h.dropCookie(c, noticeCookie)
}
