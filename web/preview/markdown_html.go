package preview

import (
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/yuin/goldmark/ast"
	gfm "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/util"
)

// maxPictures bounds the requests that one page makes.
const maxPictures = 100

// markdownHTML writes the nodes that goldmark would write unsafely, or in a way that does not fit into a page.
type markdownHTML struct {
	file     File
	deadline time.Time

	// outline has the levels of the last heading and of those that it is under.
	outline []int
	// repeats counts, for each id that is taken, the later headings that wanted it.
	repeats  map[string]int
	pictures int
	// links has an element for each link that is open: whether it was written as one.
	links []bool
}

func newMarkdownHTML(file File, deadline time.Time) *markdownHTML {
	return &markdownHTML{file: file, deadline: deadline, repeats: map[string]int{}}
}

func (m *markdownHTML) RegisterFuncs(registry renderer.NodeRendererFuncRegisterer) {
	registry.Register(ast.KindHeading, around(m.openHeading, m.closeHeading))
	registry.Register(ast.KindLink, around(m.openLink, m.closeLink))
	registry.Register(gfm.KindTable, around(openTable, closeTable))
	registry.Register(ast.KindAutoLink, whole(m.autoLink))
	registry.Register(ast.KindImage, whole(m.image))
	registry.Register(ast.KindFencedCodeBlock, whole(m.fencedCode))
	registry.Register(ast.KindCodeBlock, whole(indentedCode))
	registry.Register(ast.KindHTMLBlock, whole(htmlBlock))
	registry.Register(ast.KindRawHTML, whole(inlineHTML))
	registry.Register(gfm.KindTaskCheckBox, whole(checkBox))
}

// around writes HTML before and after a node's children.
func around[N ast.Node](before func(N, []byte) string, after func() string) renderer.NodeRendererFunc {
	return func(out util.BufWriter, source []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			_, err := out.WriteString(after())
			return ast.WalkContinue, err
		}
		_, err := out.WriteString(before(node.(N), source))
		return ast.WalkContinue, err
	}
}

// whole writes HTML in place of a node and its children.
func whole[N ast.Node](write func(N, []byte) string) renderer.NodeRendererFunc {
	return func(out util.BufWriter, source []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			return ast.WalkContinue, nil
		}
		_, err := out.WriteString(write(node.(N), source))
		return ast.WalkSkipChildren, err
	}
}

// openHeading ranks a heading below the page's h1 and the panel's h2, and skips no rank. Its class keeps its size.
func (m *markdownHTML) openHeading(heading *ast.Heading, source []byte) string {
	m.outline = slices.DeleteFunc(m.outline, func(level int) bool { return level >= heading.Level })
	m.outline = append(m.outline, heading.Level)
	id := m.uniqueID(headingPrefix + slug(plainText(heading, source)))
	return fmt.Sprintf(`<h%d id="%s" class="level-%d">`, m.rank(), html.EscapeString(id), heading.Level)
}

func (m *markdownHTML) closeHeading() string { return fmt.Sprintf("</h%d>\n", m.rank()) }

func (m *markdownHTML) rank() int { return min(2+len(m.outline), 6) }

func (m *markdownHTML) uniqueID(wanted string) string {
	id := wanted
	for {
		if _, taken := m.repeats[id]; !taken {
			m.repeats[id] = 0
			return id
		}
		m.repeats[wanted]++
		id = fmt.Sprintf("%s-%d", wanted, m.repeats[wanted])
	}
}

func (m *markdownHTML) openLink(link *ast.Link, _ []byte) string {
	return m.openLinkTo(string(util.URLEscape(link.Destination, true)))
}

// openLinkTo writes nothing if the destination is not allowed, or another link is open.
func (m *markdownHTML) openLinkTo(destination string) string {
	if time.Now().After(m.deadline) { // Many links may share one very long destination.
		panic(errTooComplex)
	}
	address, external := m.file.linkTo(destination)
	written := address != "" && !slices.Contains(m.links, true)
	m.links = append(m.links, written)
	switch {
	case !written:
		return ""
	case external:
		return `<a href="` + html.EscapeString(address) + `" rel="nofollow noreferrer">`
	default:
		return `<a href="` + html.EscapeString(address) + `">`
	}
}

func (m *markdownHTML) closeLink() string {
	last := len(m.links) - 1
	written := m.links[last]
	m.links = m.links[:last]
	if !written {
		return ""
	}
	return "</a>"
}

func (m *markdownHTML) link(destination, label string) string {
	opening := m.openLinkTo(destination)
	return opening + html.EscapeString(label) + m.closeLink()
}

func (m *markdownHTML) autoLink(link *ast.AutoLink, source []byte) string {
	destination := string(util.URLEscape(link.URL(source), false))
	if link.AutoLinkType == ast.AutoLinkEmail && !strings.HasPrefix(strings.ToLower(destination), "mailto:") {
		destination = "mailto:" + destination
	}
	return m.link(destination, string(link.Label(source)))
}

// image shows a picture from the same bucket. Any other is not loaded: its description stands in for it.
func (m *markdownHTML) image(image *ast.Image, source []byte) string {
	destination, description := string(util.URLEscape(image.Destination, true)), plainText(image, source)
	if address := m.file.pictureAt(destination); address != "" && m.pictures < maxPictures {
		m.pictures++
		return `<img src="` + html.EscapeString(address) + `" alt="` + html.EscapeString(description) + `" loading="lazy">`
	}
	if isBlank(description) {
		description = "Picture"
	}
	return `<span class="unloaded" title="This picture is not loaded">` + m.link(destination, description) + "</span>"
}

// plainText returns what a node says, without its marks.
func plainText(node ast.Node, source []byte) string {
	var said []byte
	_ = ast.Walk(node, func(child ast.Node, entering bool) (ast.WalkStatus, error) { // It returns no error.
		if text, ok := child.(*ast.Text); ok && entering {
			said = append(said, text.Value(source)...)
			if text.SoftLineBreak() {
				said = append(said, ' ')
			}
		}
		return ast.WalkContinue, nil
	})
	return html.UnescapeString(string(util.UnescapePunctuations(said)))
}

// openTable lets a wide table scroll, by keyboard too.
func openTable(*gfm.Table, []byte) string { return `<div class="scrolls" tabindex="0"><table>` + "\n" }

func closeTable() string { return "</table></div>\n" }

func (m *markdownHTML) fencedCode(block *ast.FencedCodeBlock, source []byte) string {
	code := string(block.Lines().Value(source))
	format := formatOfFence(string(block.Language(source)))
	if format == "" {
		return codeBlock(html.EscapeString(code))
	}
	highlighted, _ := highlight(format, code, m.deadline)
	return codeBlock(highlighted)
}

// fenceAliases are the usual names of languages that are neither a format's name nor one of its extensions.
var fenceAliases = map[string]string{"shell": "Bash", "golang": "Go", "csharp": "C#", "latex": "TeX", "dockerfile": "Docker"}

// formatOfFence returns the format of code that a fence names, or nothing.
func formatOfFence(language string) string {
	language = strings.ToLower(language)
	if format, ok := fenceAliases[language]; ok {
		return format
	}
	for format := range formats {
		isCode := format != formatMarkdown && format != formatCSV && format != formatTSV
		if isCode && (strings.EqualFold(format, language) || formatsByName["."+language] == format) {
			return format
		}
	}
	return ""
}

func indentedCode(block *ast.CodeBlock, source []byte) string {
	return codeBlock(html.EscapeString(string(block.Lines().Value(source))))
}

func codeBlock(code string) string { return `<pre tabindex="0"><code>` + code + "</code></pre>\n" }

var (
	htmlComment = regexp.MustCompile(`(?s)<!--.*?-->`)
	htmlBreak   = regexp.MustCompile(`^(?i)<br\s*/?>$`)
)

// htmlBlock shows HTML as text, without its comments.
func htmlBlock(block *ast.HTMLBlock, source []byte) string {
	markup := string(block.Lines().Value(source))
	if block.HasClosure() {
		markup += string(block.ClosureLine.Value(source))
	}
	markup = strings.TrimSpace(htmlComment.ReplaceAllString(markup, ""))
	if markup == "" {
		return ""
	}
	return `<p class="markup">` + html.EscapeString(markup) + "</p>\n"
}

// inlineHTML shows a tag as text. The exception is a line break, which a table's cell has no other way to ask for.
func inlineHTML(tag *ast.RawHTML, source []byte) string {
	markup := string(tag.Segments.Value(source))
	if htmlBreak.MatchString(markup) {
		return "<br>"
	}
	return html.EscapeString(htmlComment.ReplaceAllString(markup, ""))
}

func checkBox(box *gfm.TaskCheckBox, _ []byte) string {
	if box.IsChecked {
		return `<input type="checkbox" aria-label="Done" checked disabled> `
	}
	return `<input type="checkbox" aria-label="Not done" disabled> `
}
