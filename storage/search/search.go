// Package search reads what a person types into a search field, and tests paths against it. It does no I/O.
//
// A search is some words, all of which must match, in any order, any letter case and either Unicode form:
//
//   - A plain word matches anywhere in the path.
//   - A word with * matches a whole name at the end of the path. The * stands for any characters but a slash.
//   - Text in double quotes is one plain word, with its spaces and stars.
//
// Each word becomes a regular expression that Go and PostgreSQL read alike. Neither of them backtracks on it, so
// the time to match grows only with the lengths of the search and the path.
package search

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"cairn/storage/errs"
	"cairn/storage/valid"
)

const (
	// MaxWords stays below the 32 compiled expressions that PostgreSQL keeps. With more, it would compile them again
	// for every key.
	MaxWords = 24
	// MaxStars is the most stars that a search may have.
	MaxStars = 10
)

// Query is a parsed search. Its zero value matches everything.
type Query struct {
	words []word
}

// word is one word of a search.
type word struct {
	// pieces are the texts between the stars. A plain word has one.
	pieces []string
	// compiled is the expression for a whole path.
	compiled *regexp.Regexp
}

// Phones and word processors turn straight quotes into curly ones.
var wordSyntax = regexp.MustCompile(`["“]([^"”]+)["”]|[^\s\p{Z}]+`)

// Parse reads a search. It returns an errs.Invalid error for one that is too long or is not text.
func Parse(text string) (Query, error) {
	if err := valid.Text(text); err != nil {
		return Query{}, err
	}
	if len(text) > valid.MaxKeyBytes {
		return Query{}, errs.Invalid("the search is longer than any file's name can be")
	}
	var query Query
	var stars int
	for _, found := range wordSyntax.FindAllStringSubmatch(norm.NFC.String(text), -1) {
		pieces := strings.Split(found[0], "*")
		if quoted := found[1]; quoted != "" {
			pieces = []string{quoted}
		}
		stars += len(pieces) - 1
		query.words = append(query.words, word{pieces: pieces})
	}
	if len(query.words) > MaxWords {
		return Query{}, errs.Invalid("a search can have up to %d words; leave some out, or put quotes around them", MaxWords)
	}
	if stars > MaxStars {
		return Query{}, errs.Invalid("a search can have up to %d stars", MaxStars)
	}
	for i, word := range query.words {
		query.words[i].compiled = regexp.MustCompile(word.expression(false))
	}
	return query, nil
}

// IsEmpty reports whether the search has no words.
func (q Query) IsEmpty() bool { return len(q.words) == 0 }

// Matches reports whether a file or a folder matches. The path is its key without the folder that is searched.
func (q Query) Matches(path string) bool {
	for _, word := range q.words {
		if !word.compiled.MatchString(path) {
			return false
		}
	}
	return true
}

// ExpressionsWithFolders returns regular expressions for PostgreSQL. A path matches them all if Matches is true of it,
// or of a folder that it lies in.
func (q Query) ExpressionsWithFolders() []string {
	expressions := make([]string, len(q.words))
	for i, word := range q.words {
		expressions[i] = word.expression(true)
	}
	return expressions
}

// expression matches a path that the word matches. With orBelow, it also matches the paths in a folder that does.
func (w word) expression(orBelow bool) string {
	if len(w.pieces) == 1 {
		return anySpelling(w.pieces[0])
	}
	spellings := make([]string, len(w.pieces))
	for i, piece := range w.pieces {
		spellings[i] = anySpelling(piece)
	}
	name := `(?:^|/)` + strings.Join(spellings, `[^/]*`)
	switch {
	case !orBelow:
		return name + `/?$`
	case strings.HasSuffix(w.pieces[len(w.pieces)-1], "/"):
		return name
	default:
		return name + `(?:/|$)`
	}
}

// anySpelling returns an expression for a text in which each character is composed or decomposed.
func anySpelling(text string) string {
	var expression strings.Builder
	for text != "" {
		length := norm.NFC.NextBoundaryInString(text, true)
		composed := text[:length]
		text = text[length:]
		decomposed := norm.NFD.String(composed)
		if decomposed == composed {
			expression.WriteString(anyCase(composed))
		} else {
			expression.WriteString(`(?:` + anyCase(composed) + `|` + anyCase(decomposed) + `)`)
		}
	}
	return expression.String()
}

// anyCase spells out each character's cases, since the collation of keys folds only ASCII.
// An ASCII letter matches only ASCII, and not such signs as the one for kelvins, so that ASCIIParts holds.
func anyCase(text string) string {
	var expression strings.Builder
	for _, char := range text {
		cases := []rune{char}
		for other := unicode.SimpleFold(char); other != char; other = unicode.SimpleFold(other) {
			if isASCII(other) || !isASCII(char) {
				cases = append(cases, other)
			}
		}
		if len(cases) == 1 {
			expression.WriteString(regexp.QuoteMeta(string(char)))
		} else {
			expression.WriteString(`[` + string(cases) + `]`)
		}
	}
	return expression.String()
}

// ASCIIParts returns texts that every matching path contains, once its ASCII letters are in lower case.
// Looking for them first is several times quicker than trying the expressions on every path.
func (q Query) ASCIIParts() []string {
	var parts []string
	for _, word := range q.words {
		for _, piece := range word.pieces {
			for part := range strings.FieldsFuncSeq(piece, func(char rune) bool { return !isASCII(char) }) {
				parts = append(parts, strings.ToLower(part))
			}
		}
	}
	return parts
}

func isASCII(char rune) bool { return char < utf8.RuneSelf }
