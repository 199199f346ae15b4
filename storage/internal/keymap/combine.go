package keymap

import (
	"context"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// maxCombinedRows is the size above which a statement's round trip no longer counts beside its work.
const maxCombinedRows = maxSharedBatch

// later holds back plain writes that touch different rows, to send them as one
// statement. Whatever may read those rows must flush first.
func (b *batch) later(statements ...statement) {
	for _, next := range statements {
		if next.rows.Len() > 0 {
			b.heldBack = append(b.heldBack, next)
		}
	}
}

func (b *batch) flush(ctx context.Context) error {
	statements := b.heldBack
	b.heldBack = nil
	var queries combination
	var args []any
	for i, next := range statements {
		if len(statements) == 1 || len(statements) > len(queries) || next.rows.Len() > maxCombinedRows {
			return b.writeAll(ctx, statements)
		}
		queries[i] = next.query
	}
	for _, next := range statements {
		args = append(args, next.rows.Args()...)
	}
	if len(args) == 0 {
		return nil
	}
	_, err := b.db.Exec(ctx, queries.text(statements), args...)
	return err
}

// combination is the queries that go into one statement.
type combination [10]string

var (
	combinations sync.Map
	parameter    = regexp.MustCompile(`\$\d+`)
)

func (c combination) text(statements []statement) string {
	if known, found := combinations.Load(c); found {
		return known.(string)
	}
	parts, before := make([]string, len(statements)), 0
	for i, next := range statements {
		renumbered := parameter.ReplaceAllStringFunc(next.query, func(name string) string {
			number, _ := strconv.Atoi(name[1:]) // The pattern lets only digits through.
			return "$" + strconv.Itoa(before+number)
		})
		parts[i], before = "step"+strconv.Itoa(i)+" AS ("+renumbered+")", before+next.rows.Width()
	}
	text := "WITH " + strings.Join(parts, ", ") + " SELECT"
	combinations.Store(c, text)
	return text
}
