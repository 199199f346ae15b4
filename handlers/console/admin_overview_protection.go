package console

import (
	"github.com/labstack/echo/v4"

	"cairn/web"
)

func (h *console) setErasureProtection(c echo.Context) error {
	state := c.FormValue("protection")
	if state != "on" && state != "off" {
		return errBadForm
	}
	if err := h.store.SetErasureProtection(c.Request().Context(), actorOf(c), state == "on"); err != nil {
		return err
	}
	return h.redirect(c, web.OverviewPath, done("Protection from early erasure is "+state+"."))
}
