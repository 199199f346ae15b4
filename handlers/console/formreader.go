package console

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"cairn/storage/typed"
	"cairn/web"
)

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
		if err == nil && (count < least || count > most) {
			err = fmt.Errorf("write a number from %d to %d, or leave it empty", least, most)
		}
		return count, err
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

// date gives midnight UTC, or zero for an empty field.
func (f formReader) date(name string) time.Time {
	date, err := time.Parse(time.DateOnly, f.text(name))
	if err != nil && f.text(name) != "" {
		f.Problems[name] = "Write the date like 2031-01-31."
	}
	return date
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
