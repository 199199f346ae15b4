package keymap

import (
	"context"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// maxCombinedRows is the size above which a statement is sent by itself, since its round trip costs little beside
// its work.
const maxCombinedRows = maxSharedBatch

// queue keeps statements for the next flush, which sends them as one. They must change different rows, because the
// parts of one statement do not see each other's changes. Whatever may read those rows must call flush first.
func (b *batch) queue(statements ...statement) {
	for _, next := range statements {
		if next.rows.Len() > 0 {
			b.queued = append(b.queued, next)
		}
	}
}

// flush sends the queued statements. It combines them unless there is only one, there are too many, or one is
// large.
func (b *batch) flush(ctx context.Context) error {
	statements := b.queued
	b.queued = nil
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
	// combinations caches the text of each combination.
	combinations sync.Map
	parameter    = regexp.MustCompile(`\$\d+`)
)

// text returns "WITH step0 AS (...), step1 AS (...) SELECT", with the parameters renumbered to follow one another.
func (c combination) text(statements []statement) string {
	if known, found := combinations.Load(c); found {
		return known.(string)
	}
	parts := make([]string, len(statements))
	before := 0 // The number of parameters in the earlier statements.
	for i, next := range statements {
		renumbered := parameter.ReplaceAllStringFunc(next.query, func(name string) string {
			number, _ := strconv.Atoi(name[1:]) // The pattern lets only digits through.
			return "$" + strconv.Itoa(before+number)
		})
		parts[i] = "step" + strconv.Itoa(i) + " AS (" + renumbered + ")"
		before += next.rows.Width()
	}
	text := "WITH " + strings.Join(parts, ", ") + " SELECT"
	combinations.Store(c, text)
	return text
}
