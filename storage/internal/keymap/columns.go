package keymap

import (
	"encoding/hex"
	"fmt"
	"strconv"
	"time"

	"github.com/google/uuid"

	"cairn/storage/history"
)

// columns turns rows into one array literal for each column, for unnest. It is
// on the path of every write, where pq.Array's reflection and copying would show.
type columns struct {
	arrays [][]byte
	count  int
}

// add appends a row. Zero ids, positions and times, and nil bytes, become NULL.
func (c *columns) add(values ...any) {
	separator := byte(',')
	if c.count == 0 {
		c.arrays, separator = make([][]byte, len(values)), '{'
	}
	c.count++
	for i, value := range values {
		c.arrays[i] = appendElement(append(c.arrays[i], separator), value)
	}
}

func (c *columns) args(more ...any) []any {
	args := make([]any, len(c.arrays), len(c.arrays)+len(more))
	for i, array := range c.arrays {
		args[i] = string(append(array, '}'))
	}
	return append(args, more...)
}

func appendElement(to []byte, value any) []byte {
	switch v := value.(type) {
	case nil:
	case string:
		return appendQuoted(to, v)
	case bool:
		return strconv.AppendBool(to, v)
	case int:
		return strconv.AppendInt(to, int64(v), 10)
	case int64:
		return strconv.AppendInt(to, v, 10)
	case history.Seq:
		if !v.IsZero() {
			return hex.AppendEncode(to, v[:])
		}
	case uuid.UUID:
		if v != uuid.Nil {
			return hex.AppendEncode(to, v[:])
		}
	case time.Time:
		if !v.IsZero() {
			return v.UTC().AppendFormat(to, time.RFC3339Nano)
		}
	case jsonText:
		if v != "" {
			return appendQuoted(to, string(v))
		}
	case []byte:
		if v != nil {
			return hex.AppendEncode(append(to, `\\x`...), v)
		}
	default:
		panic(fmt.Sprintf("keymap: no array form for %T", value))
	}
	return append(to, "NULL"...)
}

func appendQuoted(to []byte, text string) []byte {
	to = append(to, '"')
	for i := range len(text) {
		if text[i] == '"' || text[i] == '\\' {
			to = append(to, '\\')
		}
		to = append(to, text[i])
	}
	return append(to, '"')
}
