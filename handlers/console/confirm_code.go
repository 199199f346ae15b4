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

// handleWithCode runs a route's handler, and asks for a code from the user's second factor if the request needs
// one. A handler only has to return errs.CodeRequired (MFA Delete) or accounts.ErrCodeNeeded (an admin's change to
// an account). The user then gets a page that sends the same form again with a code.
func (h *console) handleWithCode(c echo.Context, route Route) error {
	if route.Method == get || route.Public {
		return route.handle(h, c)
	}
	c.Request().Form.Del(web.CodeField)
	// The form is copied as it came, because the handler may change it.
	question := web.Form{Values: maps.Clone(c.Request().Form)}
	if err := h.verifyCode(c); err != nil {
		if _, refused := errors.AsType[accounts.Error](err); !refused {
			return err
		}
		status, message := explain(err)
		question.Problems = map[string]string{web.CodeField: message}
		return h.askForCode(c, status, question)
	}
	err := route.handle(h, c)
	if errors.Is(err, accounts.ErrCodeNeeded) {
		return h.askForCode(c, http.StatusOK, question)
	}
	if !errors.Is(err, errs.CodeRequired) {
		return err
	}
	if route.streams || wantsJSON(c) {
		return errUploadNeedsCode
	}
	return h.askForCode(c, http.StatusOK, question)
}

// verifyCode checks the form's code, if it has one, and marks this request's actor as having given it. A code
// works only once.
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
