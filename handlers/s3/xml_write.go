package s3

import (
	"fmt"
	"net/http"
	"strconv"
	"time"
	"unicode/utf8"
)

// document builds a reply. encoding/xml will not do: it replaces the control
// characters that keys may hold, and so would name other keys.
type document struct {
	root string
	body []byte
}

const xmlHeader = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"

func newDocument(root string) *document {
	return &document{root: root, body: []byte(xmlHeader + "<" + root + ` xmlns="http://s3.amazonaws.com/doc/2006-03-01/">`)}
}

// newBareDocument has no namespace, like S3's errors.
func newBareDocument(root string) *document {
	return &document{root: root, body: []byte(xmlHeader + "<" + root + ">")}
}

func (x *document) open(name string)  { x.body = append(append(append(x.body, '<'), name...), '>') }
func (x *document) close(name string) { x.body = append(append(append(x.body, "</"...), name...), '>') }

func (x *document) element(name string, content func()) {
	x.open(name)
	content()
	x.close(name)
}

func (x *document) escape(text string) {
	plain := 0
	for plain < len(text) && isPlainASCII(text[plain]) {
		plain++
	}
	x.body = append(x.body, text[:plain]...)
	for _, char := range text[plain:] {
		switch {
		case char == '&':
			x.body = append(x.body, "&amp;"...)
		case char == '<':
			x.body = append(x.body, "&lt;"...)
		case char == '>':
			x.body = append(x.body, "&gt;"...)
		case char < ' ' || outsideXML(char):
			x.body = fmt.Appendf(x.body, "&#x%x;", char)
		default:
			x.body = utf8.AppendRune(x.body, char)
		}
	}
}

// isPlainASCII is true of the characters that most texts consist of, which can be copied as they are.
func isPlainASCII(char byte) bool {
	return char >= ' ' && char < utf8.RuneSelf && char != '&' && char != '<' && char != '>'
}

// outsideXML reports the characters that XML 1.0 lacks. Like S3, Cairn writes them as references anyway.
func outsideXML(char rune) bool {
	return char < ' ' && char != '\t' && char != '\n' && char != '\r' || char == 0xFFFE || char == 0xFFFF
}

func (x *document) text(name, value string) { x.element(name, func() { x.escape(value) }) }

func (x *document) optional(name, value string) {
	if value != "" {
		x.text(name, value)
	}
}

func (x *document) each(name string, values []string) {
	for _, value := range values {
		x.text(name, value)
	}
}

func (x *document) number(name string, value int64) {
	x.element(name, func() { x.body = strconv.AppendInt(x.body, value, 10) })
}

func (x *document) flag(name string, value bool) { x.text(name, strconv.FormatBool(value)) }

func (x *document) time(name string, value time.Time) {
	x.element(name, func() { x.body = value.UTC().AppendFormat(x.body, "2006-01-02T15:04:05.000Z") })
}

// lastModified writes whole seconds, so that the time equals the header Last-Modified, which sync tools compare it with.
func (x *document) lastModified(value time.Time) { x.time("LastModified", value.Truncate(time.Second)) }

func (x *document) etag(value string) { x.text("ETag", quoted(value)) }

func quoted(etag string) string { return `"` + etag + `"` }

func (c *call) reply(x *document) error {
	c.send(http.StatusOK, x)
	return nil
}

func (c *call) send(status int, x *document) {
	x.close(x.root)
	c.set("Content-Type", "application/xml")
	c.set("Content-Length", strconv.Itoa(len(x.body)))
	c.w.WriteHeader(status)
	_, _ = c.w.Write(x.body) // Nothing is left to tell a client that has gone.
}
