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
	maxSmuggled    = maxBatchKeys * valid.MaxKeyBytes
)

func (c *call) readXML(limit int64, into any) error {
	body, err := c.readDocument(limit)
	if err != nil {
		return err
	}
	return decodeXML(body, into)
}

func checkBulk(body []byte) error {
	var tags, lastTag, disguised int
	for at := 0; at < len(body); {
		char, size := utf8.DecodeRune(body[at:])
		if char == '<' {
			tags, lastTag = tags+1, at
		} else if awkward(char) {
			disguised++
		}
		if at += size; tags > maxXMLTags || at-lastTag > maxBetweenTags || disguised > maxSmuggled {
			return s3err.MalformedXML.New("The XML has more tags or control characters, or a longer tag or text, than any request needs.")
		}
	}
	return nil
}

// decodeXML leaves the root element's name to the type of into. Most types take any, since older SDKs have their own.
func decodeXML(body []byte, into any) error {
	body, err := xmlAsUTF8(body)
	if err != nil {
		return err
	}
	if err := checkBulk(body); err != nil {
		return err
	}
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
		token = xml.CharData(unsmuggle(t))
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
