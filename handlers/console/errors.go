package console

import (
	"errors"
	"net/http"
	"net/url"
	"strings"

	"github.com/labstack/echo/v4"

	"cairn/storage/accounts"
	"cairn/storage/errs"
	"cairn/web"
)

// showError is the one place where a handler's error becomes a reply.
func (h *console) showError(err error, c echo.Context) {
	status, message := explain(err)
	if status >= http.StatusInternalServerError && c.Request().Context().Err() == nil {
		h.log(c).Error("request failed", "error", err)
	}
	if c.Response().Committed {
		// Break the connection, or the client would take half a download for all of it.
		panic(http.ErrAbortHandler)
	}
	resetHeaders(c.Response().Header())
	switch {
	case wantsJSON(c):
		err = c.JSON(status, map[string]string{"message": message})
	case errors.Is(err, accounts.ErrNoSession):
		err = c.Redirect(http.StatusSeeOther, signInAddress(c.Request()))
	default:
		err = h.renderFailure(c, err, status, message)
	}
	if err != nil && !c.Response().Committed {
		// With nothing written, net/http would answer 200.
		_ = c.String(status, message)
	}
}

func wantsJSON(c echo.Context) bool {
	return strings.HasPrefix(c.Request().Header.Get(echo.HeaderAccept), echo.MIMEApplicationJSON)
}

func (h *console) renderFailure(c echo.Context, cause error, status int, message string) error {
	failure := web.Failure{Title: failureTitles[status], Message: message}
	switch {
	case errors.Is(cause, errs.Unconfirmed):
		failure.Title = "No other site has confirmed this"
	case errors.Is(cause, errs.BlobsUnavailable):
		failure.Title = "Cairn cannot reach its blob store"
	case failure.Title == "":
		failure.Title = "That did not work"
	}
	if status >= http.StatusInternalServerError {
		failure.RequestID = requestID(c)
		c.Set(signInKey, nil) // the frame needs the database, which may be the trouble
	}
	return h.render(c, status, web.ErrorPage(failure))
}

var failureTitles = map[int]string{
	http.StatusForbidden:           "Not allowed",
	http.StatusNotFound:            "Not found",
	http.StatusInternalServerError: "Something went wrong",
	http.StatusServiceUnavailable:  "Cairn is waiting for its database",
	http.StatusInsufficientStorage: "The disk is full",
}

func signInAddress(request *http.Request) string {
	if request.Method != get || request.URL.Path == "/" {
		return "/login"
	}
	return "/login?next=" + url.QueryEscape(request.URL.RequestURI())
}
