package console

import (
	"errors"
	"net/http"
	"net/url"
	"strings"

	"github.com/labstack/echo/v4"

	"cairn/web"
)

// maxFormBytes is enough for a selection of a full page of the longest keys, each escaped twice.
const maxFormBytes = 4 << 20

var (
	errBadForm      = refusal{http.StatusBadRequest, "the address or the form is damaged; go back, reload the page and try again"}
	errFormTooLarge = refusal{http.StatusRequestEntityTooLarge, "the form is too large; select fewer items"}
)

// parseInput gathers the query and the form, which handlers then read with c.FormValue.
func parseInput(c echo.Context, route Route) (err error) {
	request := c.Request()
	if route.streams {
		request.Form, err = url.ParseQuery(request.URL.RawQuery)
	} else {
		request.Body = http.MaxBytesReader(c.Response(), request.Body, maxFormBytes)
		err = request.ParseForm()
	}
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return errFormTooLarge
	}
	if err != nil || web.RestoreExact(request.Form) != nil {
		return errBadForm
	}
	return nil
}

func ticked(c echo.Context, name string) bool { return c.FormValue(name) == "1" }

// typedForm returns the request's own values, to show them again.
func typedForm(c echo.Context) web.Form { return web.Form{Values: c.Request().Form} }

// sameWords ignores spacing, which a page does not show faithfully.
func sameWords(a, b string) bool {
	return strings.Join(strings.Fields(a), " ") == strings.Join(strings.Fields(b), " ")
}
