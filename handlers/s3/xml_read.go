package s3

import (
	"bytes"
	"encoding/xml"
	"errors"
	"unicode/utf8"

	"cairn/handlers/s3/s3err"
	"cairn/storage/valid"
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
