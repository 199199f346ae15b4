package s3

import (
	"bytes"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"
)

// encoding/xml refuses control characters, but a key that holds one must be
// deletable in a batch. They pass the parser as a noncharacter and four digits.
const smuggler = '\uFDD0'

var (
	smuggled   = regexp.MustCompile(`\x{FDD0}[0-9a-f]{4}`)
	references = regexp.MustCompile(`(?s)<!\[CDATA\[.*?\]\]>|&#x[0-9a-fA-F]+;|&#[0-9]+;`)
)

func awkward(char rune) bool { return outsideXML(char) || char == smuggler }

func smuggle(body []byte) []byte {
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

func unsmuggle(text []byte) []byte {
	if !bytes.ContainsRune(text, smuggler) {
		return text
	}
	return smuggled.ReplaceAllFunc(text, func(match []byte) []byte {
		char, _ := strconv.ParseUint(string(match[len(match)-4:]), 16, 16)
		return utf8.AppendRune(nil, rune(char))
	})
}
