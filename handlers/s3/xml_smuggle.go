package s3

import (
	"bytes"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"
)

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
