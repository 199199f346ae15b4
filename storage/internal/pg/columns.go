package pg

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/google/uuid"
	"github.com/lib/pq/oid"

	"cairn/storage/history"
)

// Columns turns rows into one array for each column, for unnest. It writes PostgreSQL's
// binary form, which pq.Array cannot: parsing text was a sixth of the server's work on a write.
type Columns struct {
	arrays []array
	count  int
}

// array is one column. Its encoded form has room for a header, and then each element's length and bytes.
type array struct {
	element oid.Oid
	encoded []byte
	first   ActorJSON
}

// ActorJSON is an actor in JSON. An actor that is the same as the first in its column is sent as NULL,
// so that PostgreSQL parses it only once. The statement must put the first in the place of each NULL.
type ActorJSON JSON

const (
	arrayHeaderSize = 20
	nullLength      = 0xffffffff
	jsonbVersion    = 1
)

var postgresEpoch = time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC).UnixMicro()

// Add appends a row. Integers become bigint. Zero ids, positions and times, and nil bytes, become NULL.
func (c *Columns) Add(values ...any) {
	c.count++
	if c.count == 1 {
		c.arrays = make([]array, len(values))
	}
	for i, value := range values {
		c.arrays[i].add(value)
	}
}

// Len returns the number of rows.
func (c *Columns) Len() int { return c.count }

// Width returns the number of columns.
func (c *Columns) Width() int { return len(c.arrays) }

// Args returns a statement's parameters: one array for each column, followed by more.
func (c *Columns) Args(more ...any) []any {
	args := make([]any, len(c.arrays), len(c.arrays)+len(more))
	for i, column := range c.arrays {
		args[i] = column.parameter(c.count)
	}
	return append(args, more...)
}

func (a *array) parameter(count int) any {
	if a.element == 0 { // Only text can leave the type to the statement.
		return "{NULL" + strings.Repeat(",NULL", count-1) + "}"
	}
	const dimensions, mayHaveNulls, lowerBound = 1, 1, 1
	header := a.encoded[:0]
	for _, field := range []uint32{dimensions, mayHaveNulls, uint32(a.element), uint32(count), lowerBound} {
		header = binary.BigEndian.AppendUint32(header, field)
	}
	return a.encoded
}

func (a *array) add(value any) {
	if a.encoded == nil {
		a.encoded = make([]byte, arrayHeaderSize, 256)
	}
	switch v := value.(type) {
	case nil:
		a.addNull()
	case string:
		a.encoded = append(a.begin(oid.T_text, len(v)), v...)
	case bool:
		a.addBool(v)
	case int:
		a.addInteger(oid.T_int8, int64(v))
	case int64:
		a.addInteger(oid.T_int8, v)
	case history.Seq:
		a.addBytes(oid.T_uuid, v[:], v.IsZero())
	case uuid.UUID:
		a.addBytes(oid.T_uuid, v[:], v == uuid.Nil)
	case []byte:
		a.addBytes(oid.T_bytea, v, v == nil)
	case time.Time:
		a.addTime(v)
	case JSON:
		a.addJSON(v)
	case ActorJSON:
		a.addActor(v)
	case RowID:
		a.addBytes(oid.T_tid, v[:], false)
	default:
		panic(fmt.Sprintf("pg: no array form for %T", value))
	}
}

// begin starts an element. It doubles the room, where append would add only a quarter.
func (a *array) begin(element oid.Oid, length int) []byte {
	a.element = element
	if cap(a.encoded)-len(a.encoded) < length+4 {
		a.encoded = slices.Grow(a.encoded, len(a.encoded)+length+4)
	}
	return binary.BigEndian.AppendUint32(a.encoded, uint32(length))
}

func (a *array) addNull() { a.encoded = binary.BigEndian.AppendUint32(a.encoded, nullLength) }

func (a *array) addBool(value bool) {
	var encoded byte
	if value {
		encoded = 1
	}
	a.encoded = append(a.begin(oid.T_bool, 1), encoded)
}

func (a *array) addInteger(element oid.Oid, value int64) {
	a.encoded = binary.BigEndian.AppendUint64(a.begin(element, 8), uint64(value))
}

func (a *array) addBytes(element oid.Oid, value []byte, null bool) {
	if null {
		a.addNull()
		return
	}
	a.encoded = append(a.begin(element, len(value)), value...)
}

func (a *array) addTime(value time.Time) {
	if value.IsZero() {
		a.addNull()
		return
	}
	a.addInteger(oid.T_timestamptz, value.Round(time.Microsecond).UnixMicro()-postgresEpoch)
}

func (a *array) addJSON(value JSON) {
	if value == "" {
		a.addNull()
		return
	}
	a.encoded = append(append(a.begin(oid.T_jsonb, 1+len(value)), jsonbVersion), value...)
}

func (a *array) addActor(value ActorJSON) {
	if value == a.first {
		a.addNull()
		return
	}
	a.first = cmp.Or(a.first, value)
	a.addJSON(JSON(value))
}

// InsertInto makes the statement that adds Columns to a table. It takes each column's name and type,
// and the type of an ActorJSON is "actor". The arrays are unnested in the select list, because
// PostgreSQL would store the rows of an unnest in FROM before it used them.
func InsertInto(table, namesAndTypes string) string {
	var names, sources, values []string
	for pair := range slices.Chunk(strings.Fields(strings.ReplaceAll(namesAndTypes, ",", "")), 2) {
		name, value := pair[0], pair[0]
		parameter := "$" + strconv.Itoa(len(names)+1) + "::" + strings.Replace(pair[1], "actor", "jsonb", 1) + "[]"
		if pair[1] == "actor" {
			value = "coalesce(" + name + ", (" + parameter + ")[1])"
		}
		names = append(names, name)
		sources = append(sources, "unnest("+parameter+") AS "+name)
		values = append(values, value)
	}
	return fmt.Sprintf("INSERT INTO %s (%s) SELECT %s FROM (SELECT %s) n", table, strings.Join(names, ", "), strings.Join(values, ", "), strings.Join(sources, ", "))
}
