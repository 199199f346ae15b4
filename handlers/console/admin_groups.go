package console

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/storage/accounts"
	"cairn/web"
)

var groupFields = fieldsByError{
	accounts.ErrInvalidName:    "name",
	accounts.ErrGroupNameTaken: "name",
	accounts.ErrNoSuchUser:     "user",
	errNotTheName:              "confirm",
}

func (h *console) showGroups(c echo.Context) error {
	return h.renderGroups(c, http.StatusOK, web.Form{})
}

func (h *console) renderGroups(c echo.Context, status int, form web.Form) error {
	groups, next, err := h.accounts.Groups(c.Request().Context(), actorOf(c), directoryQuery(c))
	if err != nil {
		return err
	}
	return h.render(c, status, web.GroupsPage(groups, c.FormValue("q"), next, form))
}

func (h *console) addGroup(c echo.Context) error {
	group, err := h.accounts.AddGroup(c.Request().Context(), actorOf(c), c.FormValue("name"))
	if form, status, ok := formWithError(c, err, groupFields); ok {
		return h.renderGroups(c, status, form)
	}
	if err != nil {
		return err
	}
	return h.redirect(c, web.GroupURL(group.ID, ""), done("The group "+group.Name+" is added."))
}

func (h *console) showGroup(c echo.Context) error { return h.renderGroup(c, http.StatusOK, web.Form{}) }

func (h *console) renderGroup(c echo.Context, status int, form web.Form) error {
	group, err := h.accounts.GroupByID(c.Request().Context(), c.Param("id"))
	if err != nil {
		return err
	}
	query := accounts.Query{Group: group.ID, After: c.FormValue("cursor"), Limit: pageSize}
	members, next, err := h.accounts.Users(c.Request().Context(), actorOf(c), query)
	if err != nil {
		return err
	}
	return h.render(c, status, web.GroupPage(group, members, next, form))
}

// groupChanged answers a form on a group's page. If err is nil, it redirects to target with the notice.
func (h *console) groupChanged(c echo.Context, err error, target string, notice web.Notice) error {
	if err != nil {
		return h.refuseGroupChange(c, err)
	}
	return h.redirect(c, target, notice)
}

// refuseGroupChange shows the group's page again if err is about one of its fields, and otherwise returns err.
func (h *console) refuseGroupChange(c echo.Context, err error) error {
	if form, status, ok := formWithError(c, err, groupFields); ok {
		return h.renderGroup(c, status, form)
	}
	return err
}

func (h *console) renameGroup(c echo.Context) error {
	err := h.accounts.RenameGroup(c.Request().Context(), actorOf(c), c.Param("id"), c.FormValue("name"))
	return h.groupChanged(c, err, web.GroupURL(c.Param("id"), ""), done("The group is renamed."))
}

func (h *console) setMember(c echo.Context) error {
	group, leaves := c.Param("id"), ticked(c, "leave")
	user, err := h.accounts.FindUser(c.Request().Context(), c.FormValue("user"))
	if err != nil {
		return h.refuseGroupChange(c, err)
	}
	err = h.accounts.SetMember(c.Request().Context(), actorOf(c), group, user.ID, !leaves)
	notice := done(user.Name + " is in the group.")
	if leaves {
		notice = done(user.Name + " is out of the group.")
		notice.UndoURL = web.GroupURL(group, "members", "user", user.Name)
	}
	return h.groupChanged(c, err, web.GroupURL(group, ""), notice)
}

func (h *console) removeGroup(c echo.Context) error {
	group, err := h.accounts.GroupByID(c.Request().Context(), c.Param("id"))
	if err != nil {
		return err
	}
	if !sameWords(c.FormValue("confirm"), group.Name) {
		return h.refuseGroupChange(c, errNotTheName)
	}
	err = h.accounts.RemoveGroup(c.Request().Context(), actorOf(c), group.ID)
	return h.groupChanged(c, err, "/admin/groups", done("The group "+group.Name+" is removed."))
}
