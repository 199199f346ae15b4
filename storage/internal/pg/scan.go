package pg

import (
	"database/sql"
	"database/sql/driver"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"cairn/storage/history"
)

// JSON is a value for a jsonb column; the empty one is NULL.
type JSON string

// Value implements driver.Valuer.
func (j JSON) Value() (driver.Value, error) {
	if j == "" {
		return nil, nil //nolint:nilnil // SQL's NULL
	}
	return string(j), nil
}

// ToJSON encodes plain data. It panics on a type that JSON cannot hold, which is a fault in the code.
func ToJSON(value any) JSON {
	encoded, err := json.Marshal(value)
	if err != nil {
		panic(err)
	}
	return JSON(encoded)
}

// ToJSONOrNull stores nothing for an empty value, to keep rows small.
func ToJSONOrNull(value any) JSON {
	encoded := ToJSON(value)
	if encoded == "null" || encoded == "{}" || encoded == "[]" {
		return ""
	}
	return encoded
}

// FromJSON scans a jsonb column into a pointer. A NULL leaves the target as it is.
func FromJSON(target any) sql.Scanner { return jsonScanner{target} }

type jsonScanner struct{ target any }

func (j jsonScanner) Scan(source any) error {
	switch encoded := source.(type) {
	case nil:
		return nil
	case []byte:
		return json.Unmarshal(encoded, j.target)
	default:
		return fmt.Errorf("cannot read %T as JSON", source)
	}
}

// Actor scans an actor. Neighbouring rows mostly have the same one, which it decodes once.
func Actor(target *history.Actor) sql.Scanner { return &actorScanner{target: target} }

type actorScanner struct {
	target  *history.Actor
	encoded string
	decoded history.Actor
}

func (s *actorScanner) Scan(source any) error {
	if encoded, _ := source.([]byte); string(encoded) != s.encoded {
		s.encoded, s.decoded = "", history.Actor{}
		if err := FromJSON(&s.decoded).Scan(source); err != nil {
			return err
		}
		s.encoded = string(encoded)
	}
	*s.target = s.decoded
	return nil
}

type nullable[T any] struct{ target *T }

// OrZero scans NULL as the zero value, for the columns of an outer join.
func OrZero[T any](target *T) sql.Scanner { return nullable[T]{target} }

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

// RowID is where PostgreSQL keeps a row, in binary form. It stays valid while the row's key is locked and unchanged.
type RowID [6]byte

// Scan reads "(page,item)", and takes NULL for a row that will not be changed.
func (id *RowID) Scan(source any) error {
	text, _ := source.([]byte)
	*id = RowID{}
	if len(text) == 0 {
		return nil
	}
	pageText, itemText, _ := strings.Cut(strings.Trim(string(text), "()"), ",")
	page, pageErr := strconv.ParseUint(pageText, 10, 32)
	item, itemErr := strconv.ParseUint(itemText, 10, 16)
	binary.BigEndian.PutUint32(id[:], uint32(page))
	binary.BigEndian.PutUint16(id[4:], uint16(item))
	return errors.Join(pageErr, itemErr)
}
