package console

import (
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"cairn/storage/accounts"
	"cairn/web"
)

var errNotTheName = refusal{http.StatusBadRequest, "that is not the name"}

func directoryQuery(c echo.Context) accounts.Query {
	return accounts.Query{Search: c.FormValue("q"), After: c.FormValue("cursor"), Limit: pageSize}
}

func (h *console) showUsers(c echo.Context) error {
	users, next, err := h.accounts.Users(c.Request().Context(), actorOf(c), directoryQuery(c))
	if err != nil {
		return err
	}
	links, err := h.accounts.PasswordLinks(c.Request().Context(), actorOf(c), users...)
	if err != nil {
		return err
	}
	return h.render(c, http.StatusOK, web.UsersPage(users, links, c.FormValue("q"), next))
}

func (h *console) showNewUser(c echo.Context) error {
	return h.render(c, http.StatusOK, web.NewUserPage(web.Form{Values: url.Values{"invite": {"1"}}}))
}

// addUser invites the new user if the form asks for that, and gives no password.
func (h *console) addUser(c echo.Context) (err error) {
	request := accounts.NewUser{Name: c.FormValue("name"), Email: c.FormValue("email"), Password: c.FormValue("password"), Admin: ticked(c, "admin")}
	var user accounts.User
	var token string
	if ticked(c, "invite") && request.Password == "" {
		user, token, err = h.accounts.InviteUser(c.Request().Context(), actorOf(c), request)
	} else {
		user, err = h.accounts.AddUser(c.Request().Context(), actorOf(c), request)
	}
	if form, status, ok := formWithError(c, err, newUserFields); ok {
		return h.render(c, status, web.NewUserPage(form))
	}
	if err != nil {
		return err
	}
	if token != "" {
		return h.showNewPasswordLink(c, user.ID, token, user.Name+" is added. Copy their invitation link, and send it to them.")
	}
	return h.redirect(c, web.UserURL(user.ID, ""), done(user.Name+" is added."))
}

func (h *console) showUser(c echo.Context) error { return h.renderUser(c, http.StatusOK, web.Form{}) }

func (h *console) renderUser(c echo.Context, status int, form web.Form) (err error) {
	ctx := c.Request().Context()
	page := web.ManagedUser{Form: form}
	if page.User, err = h.accounts.UserByID(ctx, c.Param("id")); err != nil {
		return err
	}
	if err := h.fillPasswordLink(c, &page); err != nil {
		return err
	}
	if page.Keys, err = h.accounts.AccessKeys(ctx, page.ID); err != nil {
		return err
	}
	if page.Identities, err = h.accounts.IdentitiesOf(ctx, page.ID); err != nil {
		return err
	}
	if h.provider != nil {
		page.Issuer = h.provider.Issuer
	}
	query := accounts.Query{Member: page.ID, After: c.FormValue("cursor"), Limit: pageSize}
	if page.MemberOf, page.Next, err = h.accounts.Groups(ctx, actorOf(c), query); err != nil {
		return err
	}
	return h.render(c, status, web.UserPage(page))
}

// userChanged answers a form on a user's page. If err is nil, it redirects to target with the notice.
func (h *console) userChanged(c echo.Context, err error, target, notice string) error {
	if err != nil {
		return h.refuseUserChange(c, err)
	}
	return h.redirect(c, target, done(notice))
}

// refuseUserChange shows the user's page again if err is about one of its forms, and otherwise returns err.
func (h *console) refuseUserChange(c echo.Context, err error) error {
	for _, where := range []fieldsByError{newUserFields, identityFields, {errNotTheName: "confirm", accounts.ErrLastAdmin: "", accounts.ErrOwnsBuckets: ""}} {
		if form, status, ok := formWithError(c, err, where); ok {
			return h.renderUser(c, status, form)
		}
	}
	return err
}

// editUser changes only the fields that were sent, so that a stale page undoes nothing else.
func (h *console) editUser(c echo.Context) error {
	user, err := h.accounts.EditUser(c.Request().Context(), actorOf(c), c.Param("id"), accounts.UserEdit{
		Name: ifSent(c, "name", c.FormValue("name")), Email: ifSent(c, "email", c.FormValue("email")),
		Admin: ifSent(c, "admin", ticked(c, "admin")), Disabled: ifSent(c, "disabled", ticked(c, "disabled")),
	})
	target := web.UserURL(user.ID, "")
	if user.ID == actorOf(c).UserID && !user.Admin {
		target = "/"
	}
	return h.userChanged(c, err, target, "The change to "+user.Name+" is saved.")
}

func ifSent[T any](c echo.Context, name string, value T) *T {
	if !c.Request().Form.Has(name) {
		return nil
	}
	return &value
}

func (h *console) resetPassword(c echo.Context) error {
	err := h.accounts.ResetPassword(c.Request().Context(), actorOf(c), c.Param("id"), c.FormValue("password"))
	return h.userChanged(c, err, web.UserURL(c.Param("id"), ""), "The password is set, and the user is signed out everywhere.")
}

func (h *console) resetSecondFactor(c echo.Context) error {
	err := h.accounts.ResetSecondFactor(c.Request().Context(), actorOf(c), c.Param("id"))
	return h.userChanged(c, err, web.UserURL(c.Param("id"), ""), "Two-factor sign-in is off for this user. They can set it up again.")
}

func (h *console) removeUser(c echo.Context) error {
	user, err := h.accounts.UserByID(c.Request().Context(), c.Param("id"))
	if err != nil {
		return err
	}
	if !sameWords(c.FormValue("confirm"), user.Name) {
		return h.refuseUserChange(c, errNotTheName)
	}
	err = h.accounts.RemoveUser(c.Request().Context(), actorOf(c), user.ID)
	return h.userChanged(c, err, "/admin/users", user.Name+" is removed.")
}
