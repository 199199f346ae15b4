package preview

import (
	"bytes"
	"errors"
	"regexp"
	"time"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// frontMatter is the block of settings that site generators expect at the top of a file.
var frontMatter = regexp.MustCompile(`^---\n([\w-]+:(?s:.*?))\n---\n`)

// asMarkdown renders Markdown as GitHub does, but shows any HTML in it as text. It panics if the text passes a
// limit, which withinLimits turns into plain text: goldmark has no other way to stop.
func asMarkdown(document Document, file File, deadline time.Time) Document {
	source := []byte(frontMatter.ReplaceAllString(document.Text.Content, "~~~~~~yaml\n$1\n~~~~~~\n"))
	guard := &markdownGuard{Reader: text.NewReader(source), context: parser.NewContext(), deadline: deadline}
	const first = -1 // The lowest priority goes first.
	markdown := goldmark.New(
		goldmark.WithExtensions(
			// The default way to align a cell is an inline style, which pages forbid.
			extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute)),
			extension.TaskList, extension.Strikethrough, extension.Linkify,
		),
		goldmark.WithParserOptions(
			parser.WithParagraphTransformers(util.Prioritized(guard, first)),
			parser.WithInlineParsers(util.Prioritized(guard, first)),
		),
		goldmark.WithRendererOptions(renderer.WithNodeRenderers(util.Prioritized(newMarkdownHTML(file, deadline), first))),
	)
	tree := markdown.Parser().Parse(guard, parser.WithContext(guard.context))
	var out limitedBuffer
	if err := markdown.Renderer().Render(&out, source, tree); err != nil {
		panic(err)
	}
	document.Layout, document.HTML = AsProse, out.buffer.String()
	return document
}

// The limits on Markdown. Past them, parsing takes quadratic time, or a short text makes a huge page.
const (
	maxNesting        = 40
	maxParagraphLines = 5000
	maxMarksInBlock   = 5000
	maxMarkdownHTML   = 4 << 20
)

var errTooComplex = errors.New("the Markdown passes a limit")

// markdownGuard watches goldmark read lines, finish paragraphs and parse inline marks. It changes nothing.
type markdownGuard struct {
	text.Reader
	context  parser.Context
	deadline time.Time

	cells int
	block ast.Node
	marks int
}

func (g *markdownGuard) require(withinLimit bool) {
	if !withinLimit || time.Now().After(g.deadline) {
		panic(errTooComplex)
	}
}

func (g *markdownGuard) PeekLine() ([]byte, text.Segment) {
	g.require(len(g.context.OpenedBlocks()) <= maxNesting)
	return g.Reader.PeekLine()
}

// Transform counts the cells that a paragraph would have as a table, in which short rows are filled up.
func (g *markdownGuard) Transform(paragraph *ast.Paragraph, reader text.Reader, _ parser.Context) {
	lines, bars := paragraph.Lines(), 0
	for i := range lines.Len() {
		line := lines.At(i)
		bars = max(bars, bytes.Count(line.Value(reader.Source()), []byte("|")))
	}
	g.cells += bars * lines.Len()
	g.require(g.cells <= maxCells && lines.Len() <= maxParagraphLines)
}

func (*markdownGuard) Trigger() []byte { return []byte(" *_~[]()<`") }

func (g *markdownGuard) Parse(block ast.Node, reader text.Reader, _ parser.Context) ast.Node {
	if block != g.block {
		g.block, g.marks = block, 0
	}
	if util.IsPunct(reader.Peek()) {
		g.marks++
	}
	g.require(g.marks <= maxMarksInBlock)
	return nil
}

// limitedBuffer stops the rendering when it is full.
type limitedBuffer struct{ buffer bytes.Buffer }

func (b *limitedBuffer) Write(p []byte) (int, error) {
	if b.buffer.Len()+len(p) > maxMarkdownHTML {
		panic(errTooComplex)
	}
	return b.buffer.Write(p)
}
