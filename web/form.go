package web

import (
	"maps"
	"net/url"
	"strings"

	"github.com/a-h/templ"
)

// Form is what was typed into a form, and what was wrong with it.
type Form struct {
	Values url.Values
	// Problems maps a field's name to its message; "" is the form as a whole.
	Problems map[string]string
}

// input describes a labelled text field.
type input struct {
	name, label, hint string
	attrs             templ.Attributes
}

func (f Form) valueOf(in input) string {
	if in.attrs["type"] == "password" || in.attrs["autocomplete"] == "one-time-code" {
		return ""
	}
	return f.Values.Get(in.name)
}

// withDefault fills a field in, unless something was typed there.
func (f Form) withDefault(name, value string) Form {
	values := url.Values{name: {value}}
	maps.Copy(values, f.Values)
	f.Values = values
	return f
}

// pairs returns the rows of two fields that repeat, and some empty ones to fill in.
func (f Form) pairs(nameField, valueField string, spare int) (rows [][2]string) {
	names, values := f.Values[nameField], f.Values[valueField]
	for i := range min(len(names), len(values)) {
		if names[i]+values[i] != "" {
			rows = append(rows, [2]string{names[i], values[i]})
		}
	}
	return append(rows, make([][2]string, spare)...)
}

// Browsers rewrite the line breaks in a form's values, which would turn one key
// into another. Such a value travels percent-encoded, under this suffix.
const escapedSuffix = ".escaped"

func exactAttrs(name, value string) templ.Attributes {
	if strings.ContainsAny(value, "\r\n") {
		name, value = name+escapedSuffix, url.QueryEscape(value)
	}
	return templ.Attributes{"name": name, "value": value}
}

// RestoreExact moves escaped values back under their own names.
func RestoreExact(values url.Values) error {
	restored := url.Values{}
	for field, escaped := range values {
		name, ok := strings.CutSuffix(field, escapedSuffix)
		if !ok {
			continue
		}
		for _, text := range escaped {
			value, err := url.QueryUnescape(text)
			if err != nil {
				return err
			}
			restored.Add(name, value)
		}
		delete(values, field)
	}
	for name, list := range restored {
		values[name] = append(values[name], list...)
	}
	return nil
}
