package released

import (
	"cmp"
	"encoding"
	"reflect"
	"strings"
)

// Fields names what encoding/json can write for a value, as in "PREFIX .links[].name string".
func Fields(prefix string, value any) []string { return fieldsOf(prefix+" ", reflect.TypeOf(value)) }

func fieldsOf(path string, t reflect.Type) []string {
	switch kind := t.Kind(); {
	case t.Implements(reflect.TypeFor[encoding.TextMarshaler]()), kind == reflect.String:
		return []string{path + " string"}
	case kind == reflect.Bool:
		return []string{path + " boolean"}
	case kind == reflect.Pointer:
		return fieldsOf(path, t.Elem())
	case kind == reflect.Slice, kind == reflect.Array:
		return fieldsOf(path+"[]", t.Elem())
	case kind == reflect.Map:
		return fieldsOf(path+".*", t.Elem())
	case kind == reflect.Struct:
		return membersOf(path, t)
	}
	return []string{path + " number"}
}

func membersOf(path string, t reflect.Type) (names []string) {
	for field := range t.Fields() {
		switch name, _, _ := strings.Cut(field.Tag.Get("json"), ","); {
		case field.Anonymous && name == "":
			names = append(names, fieldsOf(path, field.Type)...)
		case field.IsExported() && name != "-":
			names = append(names, fieldsOf(path+"."+cmp.Or(name, field.Name), field.Type)...)
		}
	}
	return names
}
