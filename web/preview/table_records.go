package preview

import (
	"iter"
	"slices"
	"strings"
	"unicode/utf8"
)

// records splits a text as spreadsheets do, and passes over empty rows. If the text is partial, its last row is left
// out, unless it is the only one.
//
// Package csv is not used because a stray quote makes it either fail or swallow the rest of the file.
func records(text string, separator rune, partial bool) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		splitter := splitter{rest: text, separator: separator, partial: partial}
		for first := true; splitter.rest != ""; first = false {
			record, ended := splitter.record()
			if partial && !ended && !first {
				return
			}
			if slices.ContainsFunc(record, isFilled) && !yield(record) {
				return
			}
		}
	}
}

type splitter struct {
	rest      string
	separator rune
	partial   bool
}

// record returns the cells of the next row, and reports whether a line end follows it. Of the cells past those that a
// table shows, it keeps only the first that holds something.
func (s *splitter) record() (cells []string, ended bool) {
	for {
		cell := s.quoted() + s.unquoted()
		if len(cells) < maxColumns || len(cells) == maxColumns && isFilled(cell) {
			cells = append(cells, cell)
		}
		if s.rest == "" {
			return cells, false
		}
		next, size := utf8.DecodeRuneInString(s.rest)
		s.rest = s.rest[size:]
		if next == '\n' {
			return cells, true
		}
	}
}

// quoted takes the part of a cell that is in quotes. It takes nothing if the quotes do not enclose the whole cell,
// so that they are shown.
func (s *splitter) quoted() string {
	inside, opened := strings.CutPrefix(strings.TrimLeft(s.rest, " "), `"`)
	if !opened {
		return ""
	}
	end := closingQuote(inside)
	if end < 0 && s.partial {
		s.rest = ""
		return inside
	}
	if end < 0 {
		return ""
	}
	after := strings.TrimLeft(inside[end+1:], " ")
	if next, _ := utf8.DecodeRuneInString(after); after != "" && !s.endsCell(next) {
		return ""
	}
	s.rest = after
	return strings.ReplaceAll(inside[:end], `""`, `"`)
}

// closingQuote returns the index of the first quote that is not doubled, or -1.
func closingQuote(text string) int {
	for i := 0; i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		if !strings.HasPrefix(text[i:], `""`) {
			return i
		}
		i++
	}
	return -1
}

func (s *splitter) unquoted() string {
	end := strings.IndexFunc(s.rest, s.endsCell)
	if end < 0 {
		end = len(s.rest)
	}
	cell := s.rest[:end]
	s.rest = s.rest[end:]
	return cell
}

func (s *splitter) endsCell(r rune) bool { return r == s.separator || r == '\n' }
