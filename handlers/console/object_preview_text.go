package console

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// decodedText is stored bytes made readable. The bytes themselves never change.
type decodedText struct {
	text, encoding string
}

var markedEncodings = []struct {
	mark, name string
	encoding   encoding.Encoding
}{
	{"\xEF\xBB\xBF", "UTF-8 with BOM", unicode.UTF8},
	{"\xFF\xFE", "UTF-16 LE", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{"\xFE\xFF", "UTF-16 BE", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
}

// decodeText reports false for bytes that are not text. When they are only the
// start of a file, a character cut in half at their end is dropped.
func decodeText(raw []byte, complete bool) (decodedText, bool) {
	name, scheme, body := detectEncoding(raw, complete)
	text := make([]byte, 3*len(body)) // no byte decodes to more than three
	n, _, _ := scheme.NewDecoder().Transform(text, body, complete)
	shown, strays, length := pictureControls(string(text[:n]))
	// About one in ten random bytes is a control character. A real text may have a few, left by an export, so one
	// in fifty is allowed.
	return decodedText{text: shown, encoding: name}, 50*strays <= length || strays == 1 && length > 10
}

// pictureControls replaces each control character that does not belong in text with its symbol, such as ␀. It
// returns how many it replaced, and the number of characters in all.
func pictureControls(text string) (shown string, strays, length int) {
	shown = strings.Map(func(r rune) rune {
		length++
		if isBinary(r) {
			strays++
			return '␀' + r
		}
		return r
	}, text)
	return shown, strays, length
}

func detectEncoding(raw []byte, complete bool) (name string, scheme encoding.Encoding, body []byte) {
	for _, marked := range markedEncodings {
		if body, ok := bytes.CutPrefix(raw, []byte(marked.mark)); ok {
			return marked.name, marked.encoding, body
		}
	}
	switch multibyte, invalid := surveyUTF8(raw, complete); {
	case invalid == 0:
		return "UTF-8", unicode.UTF8, raw
	case multibyte >= invalid: // legacy text seldom forms UTF-8 sequences by chance
		return "UTF-8 with invalid bytes", unicode.UTF8, raw
	default: // nothing marks a code page, so the page says that this is a guess
		return "Windows-1252 (assumed)", charmap.Windows1252, raw
	}
}

func surveyUTF8(raw []byte, complete bool) (multibyte, invalid int) {
	for len(raw) > 0 && (complete || utf8.FullRune(raw)) {
		r, size := utf8.DecodeRune(raw)
		if size > 1 {
			multibyte++
		} else if r == utf8.RuneError {
			invalid++
		}
		raw = raw[size:]
	}
	return multibyte, invalid
}

// isBinary is true of the control characters that text files do not hold. Tabs,
// line and page breaks, a DOS end mark and terminal escapes are text.
func isBinary(r rune) bool {
	return r <= 0x08 || r == 0x0B || (0x0E <= r && r <= 0x19) || (0x1C <= r && r <= 0x1F)
}
