package console

import (
	"github.com/labstack/echo/v4"

	"cairn/storage/accounts"
	"cairn/web"
)

var identityFields = fieldsByError{
	accounts.ErrInvalidSubject: "subject",
	accounts.ErrIdentityTaken:  "subject",
	accounts.ErrAlreadyLinked:  "",
	accounts.ErrNotLinked:      "",
	accounts.ErrOnlyWayIn:      "",
}

func (h *console) linkIdentity(c echo.Context) error {
	if h.provider == nil {
		return errNoProvider
	}
	identity := accounts.Identity{Issuer: h.provider.Issuer, Subject: c.FormValue("subject")}
	err := h.accounts.LinkIdentity(c.Request().Context(), actorOf(c), c.Param("id"), identity)
	return h.userChanged(c, err, web.UserURL(c.Param("id"), ""), "The user is linked, and can sign in with "+h.provider.Label+".")
}

func (h *console) unlinkIdentities(c echo.Context) error {
	err := h.accounts.UnlinkIdentities(c.Request().Context(), actorOf(c), c.Param("id"))
	return h.userChanged(c, err, web.UserURL(c.Param("id"), ""), "The user is unlinked.")
}
