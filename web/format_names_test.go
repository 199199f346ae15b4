package web

import (
	"strings"
	"testing"
)

func TestLookalikeNamesAreSpelledApart(t *testing.T) {
	for name, want := range map[string]string{
		"caf\u00e9 menu.txt": "caf\u00e9 menu.txt",
		"cafe\u0301.txt":     "cafe\u0301.txt[NFD]",
		"\u00e9e\u0301":      "\u00e9e\u0301[U+0065 U+0301]",
		"e\u0301\u00e9":      "e\u0301[U+0065 U+0301]\u00e9",
		"\u212b":             "\u212b[U+212B]",
		"a\u200bb":           "a[U+200B]b",
		"a\u00a0b":           "a[U+00A0]b",
		"photo\u202egnp.exe": "photo[U+202E]gnp.exe",
		"line\r\nbreak":      "line[U+000D][U+000A]break",
		" edges ":            "[U+0020]edges[U+0020]",
		"報告書":                "報告書",
		"":                   "[no name]",
	} {
		if got := Spell(name); got != want {
			t.Errorf("Spell(%+q) = %+q, want %+q", name, got, want)
		}
	}
}

func TestNameMarkupAddsNoSpaceAndEscapesText(t *testing.T) {
	var html strings.Builder
	if err := keyName("<b>\u200bc").Render(t.Context(), &html); err != nil {
		t.Fatal(err)
	}
	const want = `<bdi class="name" dir="ltr">&lt;b&gt;<span class="codepoint" title="A blank or invisible character">U+200B</span>c</bdi>`
	if html.String() != want {
		t.Errorf("got %s", html.String())
	}
}

func TestKeysSplitIntoFolderAndName(t *testing.T) {
	for key, want := range map[string][2]string{
		"a": {"", "a"}, "a/": {"", "a"}, "a/b": {"a/", "b"}, "a//": {"a/", ""}, "/": {"", ""}, "/a": {"/", "a"},
	} {
		if got := [2]string{parentOf(key), BaseName(key)}; got != want {
			t.Errorf("%q splits into %q, want %q", key, got, want)
		}
	}
}

func TestARightToLeftPathKeepsItsStepsInOrder(t *testing.T) {
	for name, want := range map[string]string{
		"a/b.txt": "", "報告/書.txt": "", "א/ב 1.2/ג (2).txt": "א|/|ב 1.2|/|ג (2)|.|txt", "a//دليل": "a|/|/|دليل", "א.": "א|.", ".א": ".|א",
	} {
		if got := strings.Join(directedPieces(name), "|"); got != want {
			t.Errorf("%q is cut into %q, want %q", name, got, want)
		}
	}
}
