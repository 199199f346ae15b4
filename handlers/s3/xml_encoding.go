package s3

import (
	"bytes"
	"regexp"
	"strings"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"cairn/handlers/s3/s3err"
)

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
