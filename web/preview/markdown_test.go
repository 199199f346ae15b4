package preview

import (
	"net/url"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"
)

func TestMarkdownIsRenderedAsOnGitHub(t *testing.T) {
	for source, want := range map[string]string{
		"*a* ~~b~~":                   "<em>a</em> <del>b</del>",
		"a|b\n-|-:\n1|x<br>y":         `<td align="right">x<br>y</td>`,
		"- [x] a\n- [ ] b":            `aria-label="Done" checked disabled> a`,
		"```py\nreturn\n```":          `<code><span class="hl-keyword">return</span>`,
		"```nothing\n<b>\n```":        "<code>&lt;b&gt;\n</code>",
		"See www.example.com":         `<a href="http://www.example.com" rel="nofollow noreferrer">`,
		"ada@example.com":             `<a href="mailto:ada@example.com"`,
		"a <b>c</b><!-- hidden -->":   "<p>a &lt;b&gt;c&lt;/b&gt;</p>",
		"<div>\nwords\n</div>":        "&lt;div&gt;\nwords\n&lt;/div&gt;",
		"---\ntitle: A\n---\nText":    `<code><span class="hl-name">title</span>`,
		"# Été 2026!\n[a](#été-2026)": `<h3 id="md-été-2026" class="level-1">Été 2026!</h3>` + "\n" + `<p><a href="#md-%C3%A9t%C3%A9-2026">`,
		"## a\n#### a\n## a":          `<h4 id="md-a-1" class="level-4">a</h4>` + "\n" + `<h3 id="md-a-2" class="level-2">`,

		"![Map](https://example.com/a.png)":      `<a href="https://example.com/a.png" rel="nofollow noreferrer">Map</a>`,
		"[![Map](https://example.com/a.png)](b)": `<a href="/page/b"><span class="unloaded" title="This picture is not loaded">Map</span></a>`,
		"![A \"map\"](pictures/a%20b.png?raw=1)": `<img src="/picture/pictures/a b.png" alt="A &#34;map&#34;"`,
	} {
		if got := render("a.md", source).HTML; !strings.Contains(got, want) {
			t.Errorf("%q gives %q, want %q", source, got, want)
		}
	}
}

func TestRelativeLinksStayInTheBucket(t *testing.T) {
	file := File{Key: "a//b/README.md", Links: testLinks}
	for destination, want := range map[string]string{
		"c.md": "/page/a//b/c.md", "./c/../d/": "/page/a//b/d/", "../c.md#Top": "/page/a//c.md#md-top", ".": "/page/a//b/",
		"../../..": "/page/", "/c.md": "/page/c.md", "/": "/page/", "/../c": "/page/c",
		"../../../../c": "", "//example.com/c": "", "?key=c": "", "": "",
	} {
		if got, _ := file.linkTo(destination); got != want {
			t.Errorf("%q leads to %q, want %q", destination, got, want)
		}
	}
	alone := Render(File{Key: "a.md"}, Text{Content: "[b](b.md) ![c](c.png)"}).HTML
	if strings.Contains(alone, "<a") || strings.Contains(alone, "<img") || shown(alone) != "b c\n" {
		t.Errorf("without links, got %q", alone)
	}
}

func TestCostlyMarkdownIsShownAsPlainText(t *testing.T) {
	for name, source := range map[string]string{
		"deep quotes":      strings.Repeat(">", 200_000),
		"deep lists":       strings.Repeat("- ", 100_000) + "a",
		"emphasis":         strings.Repeat("*a_ ", 60_000),
		"brackets":         strings.Repeat("[", 200_000),
		"open links":       strings.Repeat("[a](", 60_000),
		"open tags":        strings.Repeat("a <!--", 40_000),
		"definitions":      strings.Repeat("[a]: b\n", 30_000),
		"a sparse table":   strings.Repeat("a|", 4000) + "\n" + strings.Repeat("-|", 4000) + strings.Repeat("\na", 4000),
		"a long reference": "[a]: http://example.com/" + strings.Repeat("a", 100_000) + strings.Repeat("\n\n[a]", 20_000),
	} {
		if got := render("a.md", source); got.Layout != AsText || got.Note != tooComplex {
			t.Errorf("%s has the layout %d and the note %q", name, got.Layout, got.Note)
		}
	}
	if got := strings.Count(render("a.md", strings.Repeat("![a](a.png)\n\n", 500)).HTML, "<img"); got != maxPictures {
		t.Errorf("%d pictures are loaded", got)
	}
}

var (
	harmlessTags = strings.Fields(
		"p h3 h4 h5 h6 ul ol li blockquote hr br pre code span em strong del a img input div table thead tbody tr th td")
	harmlessAttributes = strings.Fields("class title alt loading rel start align tabindex aria-label checked disabled")
)

// isHarmless is the rule for an attribute in Markdown's HTML.
func isHarmless(name, value string) bool {
	switch name {
	case "id":
		return strings.HasPrefix(value, "md-")
	case "type":
		return value == "checkbox"
	case "src":
		return strings.HasPrefix(value, "/picture/")
	case "href":
		address, err := url.Parse(value)
		return strings.HasPrefix(value, "/page/") || strings.HasPrefix(value, "#md-") ||
			err == nil && slices.Contains([]string{"http", "https", "mailto"}, address.Scheme)
	default:
		return slices.Contains(harmlessAttributes, name)
	}
}

func FuzzMarkdownRunsAndLoadsNothing(f *testing.F) {
	for _, source := range []string{
		"<script>alert(1)</script>\n\na <img src=x onerror=alert(1)> <style>*{}</style>",
		"[a](javascript:alert(1)) [b](JaVa&#115;cript:x) [c](<java\tscript:x>) <javascript:alert(1)> [d](data:text/html,x)",
		"![a](data:image/png;base64,AA) ![b](//example.com/a.png) ![c](\\\\\\\\example.com/a.png) ![d](https://example.com/a.png)",
		"# content\n# content\n# content 1\n# \"><b>\n## a {#content onclick=x}",
		"[a](b \"\\\" onclick=x\")\n\n```\"><script>\n<script>\n```\n\n|a|\n|:-:|\n|<i>|\n\n- [x] [r]\n\n[r]: vbscript:x",
	} {
		f.Add(source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		tokens, ids := html.NewTokenizer(strings.NewReader(render("a.md", source).HTML)), map[string]bool{}
		for tokens.Next() != html.ErrorToken {
			token := tokens.Token()
			if token.Type != html.TextToken && !slices.Contains(harmlessTags, token.Data) {
				t.Errorf("it has %s", token)
			}
			for _, attribute := range token.Attr {
				if !isHarmless(attribute.Key, attribute.Val) || attribute.Key == "id" && ids[attribute.Val] {
					t.Errorf("it has %s", token)
				}
				if attribute.Key == "id" {
					ids[attribute.Val] = true
				}
			}
		}
	})
}
