package s3

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
)

const (
	maxSettingsXML = 64 << 10
	// maxListXML is for the bodies that list keys or parts.
	maxListXML  = 8 << 20
	maxXMLDepth = 16
)

// readBody returns a small body, checked against any digest that came with it.
func (c *call) readBody(limit int64, digests storage.Digests) ([]byte, error) {
	tooLong := s3err.MaxMessageLengthExceeded.New("The request's body is longer than %d bytes.", limit)
	if c.signed.Length > limit {
		return nil, tooLong
	}
	if err := c.makeRoom(limit); err != nil {
		return nil, err
	}
	body, err := io.ReadAll(io.LimitReader(c.signed.Body, limit+1))
	if err != nil {
		return nil, fmt.Errorf("%w: %w", storage.ErrIncompleteUpload, err)
	}
	if int64(len(body)) > limit {
		return nil, tooLong
	}
	return body, digests.Verify(body)
}

func (c *call) readXML(limit int64, into any) error {
	digests, err := c.digests()
	if err != nil {
		return err
	}
	body, err := c.readBody(limit, digests)
	if err != nil {
		return err
	}
	return decodeXML(body, into)
}

func decodeXML(body []byte, into any) error {
	tokens := &guardedTokens{source: xml.NewDecoder(bytes.NewReader(smuggle(body)))}
	if err := xml.NewTokenDecoder(tokens).Decode(into); err != nil {
		return s3err.MalformedXML.New("The XML is not well-formed, or is not what this operation takes: %v.", err)
	}
	return nil
}

// guardedTokens bounds the depth, and gives smuggled characters back.
type guardedTokens struct {
	source *xml.Decoder
	depth  int
}

func (g *guardedTokens) Token() (xml.Token, error) {
	token, err := g.source.Token()
	switch t := token.(type) {
	case xml.StartElement:
		if g.depth++; g.depth > maxXMLDepth {
			return nil, errors.New("it is nested too deeply")
		}
	case xml.EndElement:
		g.depth--
	case xml.CharData:
		if bytes.ContainsRune(t, smuggler) {
			token = xml.CharData(smuggled.ReplaceAllFunc(t, func(match []byte) []byte {
				char, _ := strconv.ParseUint(string(match[len(match)-4:]), 16, 16)
				return utf8.AppendRune(nil, rune(char))
			}))
		}
	}
	return token, err
}

// encoding/xml refuses control characters, but a key that holds one must be
// deletable in a batch. They pass the parser as a noncharacter and four digits.
const smuggler = '\uFDD0'

var (
	smuggled   = regexp.MustCompile(`\x{FDD0}[0-9a-f]{4}`)
	references = regexp.MustCompile(`(?s)<!\[CDATA\[.*?\]\]>|&#x[0-9a-fA-F]+;|&#[0-9]+;`)
)

func smuggle(body []byte) []byte {
	awkward := func(char rune) bool { return outsideXML(char) || char == smuggler }
	disguise := func(to []byte, char rune) []byte { return fmt.Appendf(to, "%c%04x", smuggler, char) }
	var plain []byte
	for at := bytes.IndexFunc(body, awkward); at >= 0; at = bytes.IndexFunc(body, awkward) {
		char, size := utf8.DecodeRune(body[at:])
		plain, body = disguise(append(plain, body[:at]...), char), body[at+size:]
	}
	if plain = append(plain, body...); !bytes.Contains(plain, []byte("&#")) {
		return plain
	}
	return references.ReplaceAllFunc(plain, func(match []byte) []byte {
		digits, base := string(match[2:len(match)-1]), 10
		if hex, isHex := strings.CutPrefix(digits, "x"); isHex {
			digits, base = hex, 16
		}
		if char, err := strconv.ParseUint(digits, base, 16); err == nil && awkward(rune(char)) {
			return disguise(nil, rune(char))
		}
		return match
	})
}

// unknownElements catches what a request's type has no field for.
type unknownElements []struct{ XMLName xml.Name }

func (u unknownElements) refuse() error {
	if len(u) == 0 {
		return nil
	}
	return s3err.NotImplemented.New("Cairn does not implement the element %s.", u[0].XMLName.Local)
}
