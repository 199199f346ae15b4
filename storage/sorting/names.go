package sorting

import (
	"encoding/binary"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"
)

// weightsOf returns bytes that sort in the natural order of names. Letters follow the Unicode Collation Algorithm,
// without regard to case or accents, and a run of digits counts as one number.
//
// Package collate could weigh whole names, but it would take most of a second for a large folder. So it is asked
// only once about each character.
func weightsOf(path string) []byte {
	weights := make([]byte, 0, 2*len(path)+8)
	// number is where the count of the present number's digits lies in weights, or 0 outside a number.
	var number int
	for _, char := range norm.NFC.String(path) {
		character := characterOf(char)
		if character.digit < 0 {
			number = 0
			weights = append(weights, character.weights...)
			continue
		}
		if number == 0 {
			weights = append(weights, characterOf('0').weights...)
			number = len(weights)
			weights = append(weights, 0, 0)
		}
		// A number with more digits is larger. Zeros at its start do not count.
		if digits := binary.BigEndian.Uint16(weights[number:]); digits > 0 || character.digit > 0 {
			binary.BigEndian.PutUint16(weights[number:], digits+1)
			weights = append(weights, byte(character.digit))
		}
	}
	return weights
}

// character says how one character sorts.
type character struct {
	weights string
	// digit is the value of a decimal digit in any script, or -1.
	digit int8
}

const blockSize = 256

// blocks holds the characters that have been needed, with their neighbours.
var blocks [(utf8.MaxRune + 1) / blockSize]struct {
	once       sync.Once
	characters *[blockSize]character
}

func characterOf(char rune) *character {
	block := &blocks[char/blockSize]
	block.once.Do(func() { block.characters = weighBlock(char - char%blockSize) })
	return &block.characters[char%blockSize]
}

func weighBlock(first rune) *[blockSize]character {
	collator := collate.New(language.Und, collate.Loose)
	var buffer collate.Buffer
	var characters [blockSize]character
	for i := range characters {
		char := first + rune(i)
		characters[i] = character{weights: string(collator.KeyFromString(&buffer, string(char))), digit: digitOf(char)}
	}
	if first == 0 {
		// These sort below all others, so that "trip/" comes before "trip 2/", and "a.txt" before "a (copy).txt".
		characters['/'].weights = "\x00\x01"
		characters['.'].weights = "\x00\x02"
	}
	return &characters
}

// digitOf relies on Unicode's promise that each script's digits lie in a row, from 0 to 9.
func digitOf(char rune) int8 {
	if !unicode.IsDigit(char) {
		return -1
	}
	first := char
	for unicode.IsDigit(first - 1) {
		first--
	}
	return int8((char - first) % 10)
}
