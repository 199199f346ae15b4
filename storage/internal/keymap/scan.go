package keymap

import (
	"database/sql"
	"database/sql/driver"
	"encoding/json"
	"fmt"
)

// jsonText is a value for a jsonb column; the empty one is NULL.
type jsonText string

func (j jsonText) Value() (driver.Value, error) {
	if j == "" {
		return nil, nil //nolint:nilnil // SQL's NULL
	}
	return string(j), nil
}

// toJSON encodes one of this package's plain data types, which cannot fail.
func toJSON(value any) jsonText {
	encoded, err := json.Marshal(value)
	if err != nil {
		panic(err)
	}
	return jsonText(encoded)
}

// toJSONOrNull stores nothing for an empty value, to keep rows small.
func toJSONOrNull(value any) jsonText {
	encoded := toJSON(value)
	if encoded == "null" || encoded == "{}" || encoded == "[]" {
		return ""
	}
	return encoded
}

// fromJSON scans a jsonb column into a pointer, leaving it alone for NULL.
type fromJSON struct{ target any }

func (j fromJSON) Scan(source any) error {
	switch encoded := source.(type) {
	case nil:
		return nil
	case []byte:
		return json.Unmarshal(encoded, j.target)
	default:
		return fmt.Errorf("cannot read %T as JSON", source)
	}
}

type nullable[T any] struct{ target *T }

// orZero scans NULL as the zero value, for the columns of an outer join.
func orZero[T any](target *T) sql.Scanner { return nullable[T]{target} }

func (n nullable[T]) Scan(source any) error {
	if value, direct := source.(T); direct {
		*n.target = value
		return nil
	}
	var value sql.Null[T]
	err := value.Scan(source)
	*n.target = value.V
	return err
}
