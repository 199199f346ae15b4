package storage

import (
	"context"
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
	"cairn/storage/paging"
	"cairn/storage/valid"
)

// Search returns the keys under the query's prefix, at any depth, whose rest
// contains text, in any letter case and either Unicode normalisation.
func (s *Store) Search(ctx context.Context, actor access.Actor, query ListQuery, text string) (paging.Page[Item], error) {
	if err := valid.Text(text); err != nil {
		return paging.Page[Item]{}, err
	}
	if len(text) > valid.MaxKeyBytes {
		return paging.Page[Item]{}, errs.Invalid("the search is longer than any key")
	}
	if !query.AsOf.IsZero() {
		return paging.Page[Item]{}, errs.Invalid("the past can be browsed, but not searched")
	}
	query.Delimiter = ""
	pattern := anyCase(text)
	for _, form := range []norm.Form{norm.NFC, norm.NFD} {
		if spelling := form.String(text); spelling != text {
			pattern += "|" + anyCase(spelling)
		}
	}
	return s.listIndexes(ctx, actor, query, query.indexes(), func(index keymap.Index, bucket int64, within keymap.Range) ([]Item, error) {
		return s.keymap.Search(ctx, index, bucket, within, pattern)
	})
}

// anyCase spells out each character's cases for a PostgreSQL regular expression,
// since the keys' collation folds only ASCII.
func anyCase(text string) string {
	var pattern strings.Builder
	for _, char := range text {
		fmt.Fprintf(&pattern, `[\U%08X`, char)
		for other := unicode.SimpleFold(char); other != char; other = unicode.SimpleFold(other) {
			fmt.Fprintf(&pattern, `\U%08X`, other)
		}
		pattern.WriteByte(']')
	}
	return pattern.String()
}
