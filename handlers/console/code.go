package console

import (
	"errors"
	"maps"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"cairn/storage/accounts"
	"cairn/storage/errs"
	"cairn/web"
)

var errUploadNeedsCode = refusal{http.StatusForbidden, "MFA Delete guards what this would replace, and an upload cannot carry a code; enable versioning, or use another name"}

// handleWithCode gives every form MFA Delete. A handler need only return the
// store's errs.CodeRequired: the user is asked for a code, and the form is sent again with it.
// An admin's changes to accounts ask in the same way, with ErrCodeNeeded.
func (h *console) handleWithCode(c echo.Context, route Route) error {
	if route.Method == get || route.Public {
		return route.handle(h, c)
	}
	c.Request().Form.Del(web.CodeField)
	question := web.Form{Values: maps.Clone(c.Request().Form)} // as it came, whatever the handler makes of it
	if err := h.verifyCode(c); err != nil {
		if _, refused := errors.AsType[accounts.Error](err); !refused {
			return err
		}
		status, message := explain(err)
		question.Problems = map[string]string{web.CodeField: message}
		return h.askForCode(c, status, question)
	}
	switch err := route.handle(h, c); {
	case errors.Is(err, accounts.ErrCodeNeeded):
	case !errors.Is(err, errs.CodeRequired):
		return err
	case route.streams || wantsJSON(c):
		return errUploadNeedsCode
	}
	return h.askForCode(c, http.StatusOK, question)
}

// verifyCode spends the form's code, if it has one, on this request's actor.
func (h *console) verifyCode(c echo.Context) error {
	form, actor := c.Request().PostForm, actorOf(c)
	if !form.Has(web.CodeField) {
		return nil
	}
	if err := h.accounts.VerifySecondFactor(c.Request().Context(), actor.UserID, "", form.Get(web.CodeField)); err != nil {
		return err
	}
	actor.SecondFactor = true
	c.Set(actorKey, actor)
	return nil
}

func (h *console) askForCode(c echo.Context, status int, form web.Form) error {
	home := "/"
	if bucket := c.Param("bucket"); bucket != "" {
		home = web.FilesURL(bucket, "")
	} else if strings.HasPrefix(c.Path(), "/admin/users") {
		home = web.UserURL(c.Param("id"), "")
	}
	return h.render(c, status, web.CodePage(form, localAddress(form.Values.Get("back"), home)))
}
