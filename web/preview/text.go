package preview

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// Text is stored bytes made readable. The bytes themselves never change.
type Text struct {
	// Content has a line feed for every kind of line end.
	Content  string
	Encoding string
	// Partial is true if Content is only the start of the file.
	Partial bool
}

var (
	utf16LE = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	utf16BE = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)

	lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")
)

var markedEncodings = []struct {
	mark, name string
	encoding   encoding.Encoding
}{
	{"\xEF\xBB\xBF", "UTF-8 with BOM", unicode.UTF8},
	{"\xFF\xFE", "UTF-16 LE", utf16LE},
	{"\xFE\xFF", "UTF-16 BE", utf16BE},
}

// Decode reports false for bytes that are not text. When they are only the
// start of a file, a character cut in half at their end is dropped.
func Decode(raw []byte, complete bool) (Text, bool) {
	name, scheme, body := detectEncoding(raw, complete)
	text := make([]byte, 3*len(body)) // no byte decodes to more than three
	n, _, _ := scheme.NewDecoder().Transform(text, body, complete)
	shown, strays, length := pictureControls(string(text[:n]))
	shown = strings.TrimSuffix(lineEnds.Replace(shown), "\x1A") // DOS ends a file with this mark.
	// About one in ten random bytes is a control character. A real text may have a few, left by an export, so one
	// in fifty is allowed.
	return Text{Content: shown, Encoding: name, Partial: !complete}, 50*strays <= length || strays == 1 && length > 10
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
	case isMostlyZero(raw, 1):
		return "UTF-16 LE (assumed)", utf16LE, raw
	case isMostlyZero(raw, 0):
		return "UTF-16 BE (assumed)", utf16BE, raw
	case invalid == 0:
		return "UTF-8", unicode.UTF8, raw
	case multibyte >= invalid: // legacy text seldom forms UTF-8 sequences by chance
		return "UTF-8 with invalid bytes", unicode.UTF8, raw
	default: // nothing marks a code page, so the page says that this is a guess
		return "Windows-1252 (assumed)", charmap.Windows1252, raw
	}
}

// isMostlyZero reports whether most pairs of bytes have their only zero at an offset, as Latin letters in UTF-16 do.
func isMostlyZero(raw []byte, offset int) bool {
	const fewestPairs = 8
	pairs, matches := len(raw)/2, 0
	for i := range pairs {
		if raw[2*i+offset] == 0 && raw[2*i+1-offset] != 0 {
			matches++
		}
	}
	return pairs >= fewestPairs && 3*matches >= 2*pairs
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

// shorten cuts a text that has more than length characters, and marks the cut.
func shorten(text string, length int) string {
	if utf8.RuneCountInString(text) <= length {
		return text
	}
	return string([]rune(text)[:length]) + "…"
}
