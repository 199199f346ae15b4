package search_test

import (
	"strings"
	"testing"

	"cairn/storage/search"
)

func TestMatches(t *testing.T) {
	for _, test := range []struct {
		text, path string
		want       bool
	}{
		{"", "anything", true},
		{"report 2024", "2024/Annual REPORT.pdf", true},
		{"report 2025", "2024/Annual REPORT.pdf", false},
		{"年\u3000報告", "報告/2024年.txt", true},
		{"*.jpg", "trip/beach.JPG", true},
		{"*.jpg", "trip/beach.jpg.txt", false},
		{"*.jpg", "old.jpg/notes.txt", false},
		{"IMG_*", "trip/img_2.png", true},
		{"IMG_*", "trip/old_img_2.png", false},
		{"IMG_*", "IMG_2024/", true},
		{"IMG_*/", "IMG_2024/", true},
		{"IMG_*/", "IMG_2024.jpg", false},
		{"a*z", "a/z", false},
		{"trip/*.jpg", "2024/trip/a.jpg", true},
		{"trip *.jpg", "trip/day 1/a.jpg", true},
		{"*.txt", "two\nlines.txt", true},
		{`"annual report"`, "Annual report.pdf", true},
		{`“annual report”`, "report, annual.pdf", false},
		{`"a*b"`, "a*b.txt", true},
		{`"a*b"`, "axb", false},
		{`5"`, `5" disk`, true},
		{"a.c", "abc", false},
		{`(1)[x]\+?`, `copy (1)[x]\+?`, true},
		{"CAFÉ", "cafe\u0301.txt", true},
		{"cafe\u0301", "CAFÉ.txt", true},
		{"résumé", "re\u0301sumé", true},
		{"ОТЧЁТ*", "отчёт.doc", true},
		{"한글", "\u1112\u1161\u11ab\u1100\u1173\u11af", true},
	} {
		query, err := search.Parse(test.text)
		if err != nil {
			t.Fatalf("Parse(%q): %v", test.text, err)
		}
		if got := query.Matches(test.path); got != test.want {
			t.Errorf("%q matches %q: got %v, want %v", test.text, test.path, got, test.want)
		}
	}
}

func TestSearchPastTheLimitsIsRefused(t *testing.T) {
	for _, text := range []string{
		strings.Repeat("a ", search.MaxWords+1), strings.Repeat("a*", search.MaxStars+1), strings.Repeat("a", 1025), "a\x00", "\xff",
	} {
		if _, err := search.Parse(text); err == nil {
			t.Errorf("Parse(%q) succeeded", text)
		}
	}
}
