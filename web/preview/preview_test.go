package preview

import (
	"html"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"
)

// render lays out the whole of a file.
func render(key, content string) Document {
	text, _ := Decode([]byte(content), true)
	return Render(File{Key: key, Links: testLinks}, text)
}

var testLinks = Links{
	Page:    func(key string) string { return "/page/" + key },
	Picture: func(key string) string { return "/picture/" + key },
}

var tags = regexp.MustCompile(`<[^>]*>`)

// shown returns the text that a browser would show for HTML.
func shown(markup string) string { return html.UnescapeString(tags.ReplaceAllString(markup, "")) }

func TestTheNameDecidesTheFormatAndThenTheType(t *testing.T) {
	for _, c := range []struct{ key, contentType, want string }{
		{"a/NOTES.MD", "", "Markdown"},
		{"export.csv", "application/vnd.ms-excel", "CSV"},
		{"main.ts", "video/mp2t", "TypeScript"},
		{"build/Makefile", "text/plain", "Makefile"},
		{"data", "application/json; charset=utf-8", "JSON"},
		{"notes.txt", "text/plain", ""},
	} {
		if got := (File{Key: c.key, ContentType: c.contentType}).Format(); got != c.want {
			t.Errorf("%s of type %q is %q, want %q", c.key, c.contentType, got, c.want)
		}
	}
}

func TestCodeIsHighlightedAndEscaped(t *testing.T) {
	got := render("a.py", "# <b>\r\nreturn \"x\" + 1")
	want := `<span class="hl-comment"># &lt;b&gt;</span>` + "\n" +
		`<span class="hl-keyword">return</span> <span class="hl-string">&#34;x&#34;</span> + <span class="hl-number">1</span>`
	if got.Layout != AsCode || got.HTML != want || got.Note != "" {
		t.Errorf("got %+v", got)
	}
}

func TestEveryLanguageHasALexerThatCanBeStopped(t *testing.T) {
	const code = "if (a < 1) { say(\"<b>\", 'é') } # end\n\n\t// x = [1, 2]"
	for format := range formats {
		if formatOfFence(format) == "" {
			continue // It is not code.
		}
		// Other kinds of lexer read the whole text before they return the first token.
		if lexer, ok := lexers.Get(format).(*chroma.RegexLexer); !ok {
			t.Errorf("%s has the lexer %T", format, lexer)
			continue
		}
		if got, whole := highlight(format, code, time.Now().Add(time.Hour)); shown(got) != code || !whole {
			t.Errorf("%s shows %q, all highlighted: %v", format, shown(got), whole)
		}
	}
}

func TestHighlightingStopsButTheTextGoesOn(t *testing.T) {
	code := "var a\n" + strings.Repeat("var b;", 1000) + "\nvar c\n"
	got := render("a.js", code)
	if shown(got.HTML) != code || strings.Count(got.HTML, classKeyword) != 1 || got.Note == "" {
		t.Errorf("with a long line, the note is %q and the HTML %.200s", got.Note, got.HTML)
	}
	if late, whole := highlight("JavaScript", "var a\nvar b\n", time.Time{}); late != "var a\nvar b\n" || whole {
		t.Errorf("past the deadline, got %q", late)
	}
}

func TestAParserThatPanicsLeavesPlainText(t *testing.T) {
	for range cap(parsers) + 1 { // Each gives its place back.
		got := withinLimits(Document{Text: Text{Content: "a"}}, func(time.Time) Document { panic("unknown state") })
		if got.Layout != AsText || got.Text.Content != "a" || got.Note != tooComplex {
			t.Errorf("got %+v", got)
		}
	}
}

func FuzzHighlightingKeepsTheText(f *testing.F) {
	for _, key := range []string{"a.py", "a.html", "a.sh", "a.rb", "a.pl", "a.yaml", "a.ts", "a.go", "a.php", "Dockerfile", "Makefile"} {
		f.Add(key, "x = \"a${b}\" <<E /* c\n<script>'d</script>\nE\n")
	}
	f.Fuzz(func(t *testing.T, key, code string) {
		got := render(key, code)
		if got.Layout == AsCode && got.Format != formatJSON && shown(got.HTML) != got.Text.Content {
			t.Errorf("it shows %q", shown(got.HTML))
		}
	})
}
