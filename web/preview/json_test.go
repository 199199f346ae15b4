package preview

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"
)

func TestJSONKeepsItsOrderAndItsDigits(t *testing.T) {
	got := render("a.json", "\xEF\xBB\xBF"+`{"z":12345678901234567890.10,"a":[1e400,{},[ ],"<b>\",:"],"z":null}`)
	want := `{
  "z": 12345678901234567890.10,
  "a": [
    1e400,
    {},
    [],
    "<b>\",:"
  ],
  "z": null
}`
	if shown(got.HTML) != want || !strings.Contains(got.HTML, `<span class="hl-name">&#34;a&#34;</span>`) {
		t.Errorf("got %s", got.HTML)
	}
}

func TestJSONMayBeASeriesOrOnlyTheStart(t *testing.T) {
	if got := shown(render("a.jsonl", "{\"a\":1}\n[]\n2 3\n").HTML); got != "{\n  \"a\": 1\n}\n[]\n2\n3" {
		t.Errorf("a series shows as %q", got)
	}
	start := Render(File{Key: "a.json"}, Text{Content: `[{"a":"cut sho`, Partial: true})
	if got := shown(start.HTML); got != "[\n  {\n    \"a\": \"cut sho" {
		t.Errorf("a start shows as %q", got)
	}
	long := render("a.json", "["+strings.Repeat("1,", 100_000)+"1]")
	if lines := strings.Count(long.HTML, "\n") + 1; lines != maxJSONLines || long.Note == "" {
		t.Errorf("a long array has %d lines and the note %q", lines, long.Note)
	}
}

func TestFaultyJSONIsShownAsWrittenAndSaysWhy(t *testing.T) {
	for content, want := range map[string]string{
		"{\n\"a\": 1,\n}":    "Line 3 is not valid",
		"{}\n{}\n\n{'a': 1}": "Line 4 is not valid",
		"[1, 2":              "ends too early",

		strings.Repeat("[", 100) + strings.Repeat("]", 100): "too deeply",
		strings.Repeat("[", 200_000):                        "too deeply",
	} {
		if got := render("a.json", content); got.Layout != AsText && shown(got.HTML) != content || !strings.Contains(got.Note, want) {
			t.Errorf("%.20q has the note %q, want %q", content, got.Note, want)
		}
	}
}

func FuzzJSONIsLaidOutAsIndentDoes(f *testing.F) {
	f.Add(`{"a":[1,{"b":"\\"},[],-0.5e3],"c":{}}`)
	f.Fuzz(func(t *testing.T, content string) {
		got := render("a.json", content)
		var want bytes.Buffer
		if json.Indent(&want, []byte(got.Text.Content), "", "  ") != nil || got.Note == tooDeep {
			return
		}
		if shown(got.HTML) != strings.TrimRight(want.String(), jsonSpace) {
			t.Errorf("got %q, want %q", shown(got.HTML), &want)
		}
	})
}
