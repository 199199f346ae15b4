// Package preview turns stored bytes into something that a page can show: decoded text, Markdown, tables, JSON,
// highlighted code, the listing of a ZIP, and the differences between two texts.
//
// All of its input may be hostile. The HTML that it writes runs nothing and loads nothing from elsewhere, and each
// function is bounded in time and memory.
package preview

import (
	"mime"
	"path"
	"runtime"
	"strings"
	"time"
)

// Layout says which part of a Document to show.
type Layout int

// AsText shows a document's Text, AsCode and AsProse its HTML, and AsTable its Table.
const (
	AsText Layout = iota
	AsCode
	AsProse
	AsTable
)

// Document is a text, laid out.
type Document struct {
	Text   Text
	Layout Layout
	// Format names the kind of text, such as "Markdown" or "Python". It is empty if that is not known.
	Format string
	// HTML is safe to put in a page as it is.
	HTML  string
	Table Table
	// Note says, in sentences, what is left out or why the layout is simpler than usual.
	Note string
}

// File is what is known about a text besides its content.
type File struct {
	Key, ContentType string
	Links            Links
}

// Format names the kind of text that a file's name or type suggests. It is empty for plain text.
func (f File) Format() string {
	name := strings.ToLower(path.Base(f.Key))
	if format, ok := formatsByName[name]; ok {
		return format
	}
	if format, ok := formatsByName[path.Ext(name)]; ok {
		return format
	}
	contentType, _, _ := mime.ParseMediaType(f.ContentType)
	return formatsByName[contentType]
}

// Render lays a text out as its file's format suggests. If that cannot be done, the document is plain text.
func Render(file File, text Text) Document {
	document := Document{Text: text, Format: file.Format()}
	if strings.TrimSpace(text.Content) == "" {
		return document
	}
	switch document.Format {
	case "":
		return document
	case formatMarkdown:
		return withinLimits(document, func(deadline time.Time) Document { return asMarkdown(document, file, deadline) })
	case formatCSV, formatTSV:
		return asTable(document)
	case formatJSON:
		return asJSON(document)
	default:
		return withinLimits(document, func(deadline time.Time) Document { return asCode(document, deadline) })
	}
}

const (
	// timeLimit is how long a parser may run, and how long it may wait for its turn.
	timeLimit = 2 * time.Second
	// grace is how much longer a page waits for a parser that is in the middle of a step.
	grace = time.Second
)

// parsers has an element for each parser that is running.
var parsers = make(chan struct{}, max(runtime.GOMAXPROCS(0), 2))

// withinLimits runs a parser whose time depends on more than the length of its input. It returns the plain document
// if the parser has to wait too long, runs too long, or panics. A parser keeps its place until it has really ended,
// so slow ones cannot pile up.
func withinLimits(plain Document, parse func(deadline time.Time) Document) Document {
	select {
	case parsers <- struct{}{}:
	case <-time.After(timeLimit):
		plain.Note = "The server is busy, so this is shown as plain text."
		return plain
	}
	plain.Note = tooComplex
	result := make(chan Document, 1)
	go func() {
		defer func() {
			<-parsers
			if recover() != nil {
				result <- plain
			}
		}()
		result <- parse(time.Now().Add(timeLimit))
	}()
	select {
	case document := <-result:
		return document
	case <-time.After(timeLimit + grace):
		return plain
	}
}

const tooComplex = "This file is too complex to lay out, so it is shown as plain text."
