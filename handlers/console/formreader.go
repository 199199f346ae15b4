package console

import (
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

// count gives 0 for an empty field.
func (f formReader) count(name string, least, most int64) int {
	if f.text(name) == "" {
		return 0
	}
	count, err := typed.Count(f.text(name))
	if err == nil && (count < least || count > most) {
		err = fmt.Errorf("write a number from %d to %d, or leave it empty", least, most)
	}
	f.note(name, err)
	return int(count)
}

// size gives nil for an empty field.
func (f formReader) size(name string) *int64 {
	if f.text(name) == "" {
		return nil
	}
	size, err := typed.Size(f.text(name))
	f.note(name, err)
	return &size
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
