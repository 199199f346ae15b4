package keymap

import (
	"database/sql"
	"database/sql/driver"
	"encoding/json"
	"fmt"

	"cairn/storage/history"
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

// actorField scans an actor. Neighbouring rows mostly have the same one, which it decodes once.
func actorField(target *history.Actor) sql.Scanner { return &actorScanner{target: target} }

type actorScanner struct {
	target  *history.Actor
	encoded string
	decoded history.Actor
}

func (s *actorScanner) Scan(source any) error {
	if encoded, _ := source.([]byte); string(encoded) != s.encoded {
		s.encoded, s.decoded = "", history.Actor{}
		if err := (fromJSON{&s.decoded}).Scan(source); err != nil {
			return err
		}
		s.encoded = string(encoded)
	}
	*s.target = s.decoded
	return nil
}

type nullable[T any] struct{ target *T }

// orZero scans NULL as the zero value, for the columns of an outer join.
func orZero[T any](target *T) sql.Scanner { return nullable[T]{target} }

func (n nullable[T]) Scan(source any) error {
	if value, direct := source.(T); direct || source == nil {
		*n.target = value
		return nil
	}
	var value sql.Null[T]
	err := value.Scan(source)
	*n.target = value.V
	return err
}
