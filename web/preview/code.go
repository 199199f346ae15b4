package preview

import (
	"html"
	"strings"
	"time"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"
)

// longestCodeLine keeps minified code from the lexers, some of whose patterns backtrack along a line.
const longestCodeLine = 2000

func asCode(document Document, deadline time.Time) Document {
	code, whole := highlight(document.Format, document.Text.Content, deadline)
	document.Layout, document.HTML = AsCode, code
	if !whole {
		document.Note = "Not all of this file is highlighted."
	}
	return document
}

// highlight returns code as HTML, and reports whether it coloured all of it. It stops colouring at a very long line
// or at the deadline.
func highlight(format, code string, deadline time.Time) (string, bool) {
	var out spans
	rest := code
	tokens, err := lexers.Get(format).Tokenise(nil, beforeLongLine(code))
	for err == nil && time.Now().Before(deadline) {
		token := tokens()
		// Checking against the code means that a faulty lexer cannot change what is shown.
		if token == chroma.EOF || !strings.HasPrefix(rest, token.Value) {
			break
		}
		out.add(classOf(token.Type), token.Value)
		rest = rest[len(token.Value):]
	}
	out.add("", rest)
	return out.html(), !strings.Contains(strings.TrimSpace(rest), "\n") && len(rest) <= longestCodeLine
}

func beforeLongLine(code string) string {
	length := 0
	for line := range strings.Lines(code) {
		if len(line) > longestCodeLine {
			break
		}
		length += len(line)
	}
	return code[:length]
}

// The classes of highlighted text, which static/css/preview.css colours.
const (
	classKeyword = "hl-keyword"
	classString  = "hl-string"
	classNumber  = "hl-number"
	classComment = "hl-comment"
	className    = "hl-name"
)

// classes has chroma's types, subcategories and categories of token. The most exact one applies.
var classes = map[chroma.TokenType]string{
	chroma.Keyword:         classKeyword,
	chroma.OperatorWord:    classKeyword,
	chroma.CommentPreproc:  classKeyword,
	chroma.GenericDeleted:  classKeyword,
	chroma.LiteralString:   classString,
	chroma.GenericInserted: classString,
	chroma.LiteralNumber:   classNumber,
	chroma.LiteralDate:     classNumber,
	chroma.KeywordConstant: classNumber,
	chroma.NameConstant:    classNumber,
	chroma.NameAttribute:   classNumber,
	chroma.Comment:         classComment,
	chroma.NameTag:         className,
	chroma.NameFunction:    className,
	chroma.NameClass:       className,
	chroma.NameBuiltin:     className,
	chroma.NameDecorator:   className,
	chroma.GenericHeading:  className,

	chroma.GenericSubheading: className,
}

func classOf(token chroma.TokenType) string {
	for _, kind := range []chroma.TokenType{token, token.SubCategory(), token.Category()} {
		if class, ok := classes[kind]; ok {
			return class
		}
	}
	return ""
}

// spans writes escaped text, with one element for each run of a class.
type spans struct {
	out   strings.Builder
	class string
}

func (s *spans) add(class, text string) {
	if class != s.class && s.class != "" {
		s.out.WriteString("</span>")
	}
	if class != s.class && class != "" {
		s.out.WriteString(`<span class="` + class + `">`)
	}
	s.class = class
	s.out.WriteString(html.EscapeString(text))
}

func (s *spans) html() string {
	s.add("", "")
	return s.out.String()
}
