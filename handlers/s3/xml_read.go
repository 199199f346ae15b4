package s3

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"cairn/handlers/s3/s3err"
	"cairn/storage/valid"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

const (
	maxSettingsXML = 64 << 10
	// maxListXML is for the bodies that list keys or parts.
	maxListXML  = 8 << 20
	maxXMLDepth = 16
	// The fullest requests stay within these. Without them, a body could take thirty times its length to parse.
	maxXMLTags     = 200_000
	maxBetweenTags = 64 << 10
	maxEscaped     = maxBatchKeys * valid.MaxKeyBytes
)

func (c *call) readXML(limit int64, into any) error {
	body, err := c.readDocument(limit)
	if err != nil {
		return err
	}
	return decodeXML(body, into)
}

// checkBulk refuses a document that would take far more memory to parse than any real request.
func checkBulk(body []byte) error {
	var tags, lastTag, escaped int
	for at := 0; at < len(body); {
		char, size := utf8.DecodeRune(body[at:])
		if char == '<' {
			tags++
			lastTag = at
		} else if needsEscape(char) {
			escaped++
		}
		at += size
		if tags > maxXMLTags || at-lastTag > maxBetweenTags || escaped > maxEscaped {
			return s3err.MalformedXML.New("The XML has more tags or control characters, or a longer tag or text, than any request needs.")
		}
	}
	return nil
}

// decodeXML parses a request's body. The root element's name is checked only if the type of into has an XMLName
// tag. Most types have none, since older SDKs use names of their own.
func decodeXML(body []byte, into any) error {
	body, err := xmlAsUTF8(body)
	if err != nil {
		return err
	}
	if err := checkBulk(body); err != nil {
		return err
	}
	tokens := &guardedTokens{source: xml.NewDecoder(bytes.NewReader(escapeControls(body)))}
	if err := xml.NewTokenDecoder(tokens).Decode(into); err != nil {
		return s3err.MalformedXML.New("The XML is not well-formed, or is not what this operation takes: %v.", err)
	}
	return nil
}

// guardedTokens bounds the depth, and restores the characters that escapeControls replaced.
type guardedTokens struct {
	source *xml.Decoder
	depth  int
}

func (g *guardedTokens) Token() (xml.Token, error) {
	token, err := g.source.Token()
	switch t := token.(type) {
	case xml.StartElement:
		g.depth++
		if g.depth > maxXMLDepth {
			return nil, errors.New("it is nested too deeply")
		}
	case xml.EndElement:
		g.depth--
	case xml.CharData:
		token = xml.CharData(restoreControls(t))
	}
	return token, err
}

// unknownElements catches what a request's type has no field for.
type unknownElements []struct{ XMLName xml.Name }

func (u unknownElements) refuse() error {
	if len(u) == 0 {
		return nil
	}
	return s3err.NotImplemented.New("Cairn does not implement the element %s.", u[0].XMLName.Local)
}

var (
	xmlDeclaration   = regexp.MustCompile(`^\s*<\?xml\s[^>]*\?>`)
	declaredEncoding = regexp.MustCompile(`encoding\s*=\s*["']([^"']*)["']`)
)

// xmlAsUTF8 converts a document to UTF-8 and removes its declaration, because encoding/xml takes no other encoding.
func xmlAsUTF8(body []byte) ([]byte, error) {
	if bytes.HasPrefix(body, []byte("\xff\xfe")) || bytes.HasPrefix(body, []byte("\xfe\xff")) {
		text, err := unicode.UTF16(unicode.BigEndian, unicode.ExpectBOM).NewDecoder().Bytes(body)
		return text[len(xmlDeclaration.Find(text)):], err
	}
	body = bytes.TrimPrefix(body, []byte("\ufeff"))
	declaration := xmlDeclaration.Find(body)
	content := body[len(declaration):]
	declared := declaredEncoding.FindSubmatch(declaration)
	if declared == nil {
		return content, nil
	}
	switch name := strings.ToLower(string(declared[1])); name {
	// A declaration that could be read byte by byte is not really in UTF-16, though .NET often says so.
	case "", "utf-8", "utf8", "us-ascii", "ascii", "utf-16":
		return content, nil
	case "iso-8859-1", "latin1":
		return charmap.ISO8859_1.NewDecoder().Bytes(content)
	case "windows-1252":
		return charmap.Windows1252.NewDecoder().Bytes(content)
	default:
		return nil, s3err.MalformedXML.New("Cairn cannot read XML in the encoding %.40q. Use UTF-8.", name)
	}
}

// encoding/xml refuses control characters, but a key that holds one must be deletable in a batch. So each is
// replaced before parsing by escapeMark, a Unicode noncharacter, and four hexadecimal digits, and restored
// afterwards.
const escapeMark = '\uFDD0'

var (
	escapedControl = regexp.MustCompile(`\x{FDD0}[0-9a-f]{4}`)
	references     = regexp.MustCompile(`(?s)<!\[CDATA\[.*?\]\]>|&#x[0-9a-fA-F]+;|&#[0-9]+;`)
)

func needsEscape(char rune) bool { return outsideXML(char) || char == escapeMark }

func escapeControls(body []byte) []byte {
	escape := func(to []byte, char rune) []byte { return fmt.Appendf(to, "%c%04x", escapeMark, char) }
	var plain []byte
	for at := bytes.IndexFunc(body, needsEscape); at >= 0; at = bytes.IndexFunc(body, needsEscape) {
		char, size := utf8.DecodeRune(body[at:])
		plain = escape(append(plain, body[:at]...), char)
		body = body[at+size:]
	}
	plain = append(plain, body...)
	if !bytes.Contains(plain, []byte("&#")) {
		return plain
	}
	return references.ReplaceAllFunc(plain, func(match []byte) []byte {
		digits, base := string(match[2:len(match)-1]), 10
		if hex, isHex := strings.CutPrefix(digits, "x"); isHex {
			digits, base = hex, 16
		}
		if char, err := strconv.ParseUint(digits, base, 16); err == nil && needsEscape(rune(char)) {
			return escape(nil, rune(char))
		}
		return match
	})
}

func restoreControls(text []byte) []byte {
	if !bytes.ContainsRune(text, escapeMark) {
		return text
	}
	return escapedControl.ReplaceAllFunc(text, func(match []byte) []byte {
		char, _ := strconv.ParseUint(string(match[len(match)-4:]), 16, 16)
		return utf8.AppendRune(nil, rune(char))
	})
}
