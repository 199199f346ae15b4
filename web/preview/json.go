package preview

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"
)

const (
	maxJSONDepth = 40
	maxJSONLines = 20_000
	jsonSpace    = " \t\n"

	tooDeep = "This JSON is nested too deeply to lay out, so it is shown as it was written."
)

// asJSON changes only the space between tokens, so keys keep their order and numbers their digits. Unlike
// json.Indent, it can lay out the start of a long file.
func asJSON(document Document) Document {
	if problem := jsonProblem(document.Text); problem != "" {
		// Comments, NaN and commas at the end are common, and do not stop the highlighting.
		highlighted := withinLimits(document, func(deadline time.Time) Document { return asCode(document, deadline) })
		highlighted.Note = problem
		return highlighted
	}
	var layout jsonLayout
	rest := strings.Trim(document.Text.Content, jsonSpace)
	for rest != "" && layout.lines < maxJSONLines-1 {
		token := rest[:jsonTokenLength(rest)]
		rest = strings.TrimLeft(rest[len(token):], jsonSpace)
		layout.add(token, rest)
		if layout.depth > maxJSONDepth {
			document.Note = tooDeep
			return document
		}
	}
	document.Layout, document.HTML = AsCode, layout.html()
	if rest != "" {
		document.Note = "Only the start is laid out."
	}
	return document
}

// jsonProblem returns nothing for a series of JSON values, or for the start of one if the text is partial.
func jsonProblem(text Text) string {
	decoder := json.NewDecoder(strings.NewReader(text.Content))
	for {
		start := decoder.InputOffset()
		err := decoder.Decode(new(json.RawMessage))
		switch {
		case err == nil:
			continue
		case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF) && text.Partial:
			return ""
		case errors.Is(err, io.ErrUnexpectedEOF):
			return "This JSON ends too early, so it is shown as it was written."
		}
		// A decoder's offsets are not exact after its first value, so the faulty value is read again by itself.
		syntax, _ := errors.AsType[*json.SyntaxError](json.Unmarshal([]byte(text.Content[start:]), new(json.RawMessage)))
		if syntax == nil || strings.Contains(syntax.Error(), "max depth") {
			return tooDeep
		}
		line := 1 + strings.Count(text.Content[:start+max(syntax.Offset-1, 0)], "\n")
		return fmt.Sprintf("Line %d is not valid JSON, so the file is shown as it was written.", line)
	}
}

// jsonTokenLength measures the token at the start of valid JSON, which may be cut short.
func jsonTokenLength(text string) int {
	if text[0] != '"' {
		if end := strings.IndexAny(text, `{}[],:"`+jsonSpace); end >= 0 {
			return max(end, 1)
		}
		return len(text)
	}
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '"':
			return i + 1
		}
	}
	return len(text)
}

// jsonLayout puts each member and each element on a line of its own.
type jsonLayout struct {
	spans
	depth, lines int
}

// add writes a token. The text after it decides whether the line ends.
func (l *jsonLayout) add(token, after string) {
	closes := strings.HasPrefix(after, "}") || strings.HasPrefix(after, "]")
	switch token {
	case "{", "[":
		l.spans.add("", token)
		l.depth++
		if !closes {
			l.newLine(l.depth)
		}
		return
	case ",":
		l.spans.add("", token)
		l.newLine(l.depth)
		return
	case ":":
		l.spans.add("", ": ")
		return
	case "}", "]":
		l.spans.add("", token)
		l.depth--
	default:
		l.spans.add(jsonClass(token, after), token)
	}
	if closes {
		l.newLine(l.depth - 1)
	} else if l.depth == 0 && after != "" {
		l.newLine(0)
	}
}

func (l *jsonLayout) newLine(depth int) {
	l.spans.add("", "\n"+strings.Repeat("  ", depth))
	l.lines++
}

func jsonClass(token, after string) string {
	switch {
	case strings.HasPrefix(after, ":"):
		return className
	case token[0] == '"':
		return classString
	default:
		return classNumber
	}
}
