package console

import (
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"cairn/storage/typed"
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

// formReader reads typed values, and notes each one that is wrong beside its field.
type formReader struct{ web.Form }

func newFormReader(c echo.Context) formReader {
	return formReader{web.Form{Values: c.Request().Form, Problems: map[string]string{}}}
}

func (f formReader) text(name string) string { return strings.TrimSpace(f.Values.Get(name)) }

func (f formReader) note(name string, err error) {
	if err != nil {
		f.Problems[name] = sentence(err.Error())
	}
}

// amount gives 0 for an empty field.
func (f formReader) amount(name string, read func(string) (int64, error)) int64 {
	if f.text(name) == "" {
		return 0
	}
	amount, err := read(f.text(name))
	f.note(name, err)
	return amount
}

func (f formReader) count(name string, least, most int64) int {
	return int(f.amount(name, func(text string) (int64, error) {
		count, err := typed.Count(text)
		if err != nil {
			return count, err
		}
		if count < least || count > most {
			return count, fmt.Errorf("write a number from %d to %d, or leave it empty", least, most)
		}
		return count, nil
	}))
}

// size gives nil for an empty field.
func (f formReader) size(name string) *int64 {
	if f.text(name) == "" {
		return nil
	}
	return new(f.amount(name, typed.Size))
}

func (f formReader) duration(name string) time.Duration {
	duration, err := typed.Duration(f.text(name))
	f.note(name, err)
	return duration
}

// fieldsByError names the form field beside which each error is shown. "" is the form as a whole.
type fieldsByError map[error]string

// formWithError returns the submitted form with err's message beside the field that it is about, and the status to
// show it with. ok is false if err is nil or is not listed.
func formWithError(c echo.Context, err error, where fieldsByError) (form web.Form, status int, ok bool) {
	for cause, field := range where {
		if errors.Is(err, cause) {
			status, message := explain(err)
			return web.Form{Values: c.Request().Form, Problems: map[string]string{field: message}}, status, true
		}
	}
	return web.Form{}, 0, false
}
