package sorting

import (
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
)

// These weigh less than any letter. So "trip/" comes before "trip 2/", and "a.txt" before "a (copy).txt".
const (
	endWeight = iota
	slashWeight
	dotWeight
)

// numberWeight puts numbers where digits are: after punctuation, and before letters. The weights of characters are even.
var numberWeight = characterOf('0').weights[0] - 1

// character says how one character sorts.
type character struct {
	// weights are empty for a character that is ignored.
	weights []int32
	// digit is the value of a decimal digit in any script.
	digit             int32
	isDigit, isAccent bool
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
		characters[i] = character{
			weights: weightsIn(collator.KeyFromString(&buffer, string(char))),
			digit:   digitOf(char), isDigit: unicode.IsDigit(char), isAccent: unicode.Is(unicode.Mn, char),
		}
	}
	if first == 0 {
		characters['/'].weights = []int32{slashWeight}
		characters['.'].weights = []int32{dotWeight}
	}
	return &characters
}

// weightsIn reads a key of package collate. A weight there has two bytes, or three if its highest bit is set.
func weightsIn(key []byte) (weights []int32) {
	for len(key) >= 2 {
		weight, size := int32(key[0])<<8|int32(key[1]), 2
		if key[0] >= 0x80 {
			weight, size = weight<<8|int32(key[2]), 3
		}
		weights = append(weights, 2*weight)
		key = key[size:]
	}
	return weights
}

// digitOf relies on Unicode's promise that each script's digits lie in a row, from 0 to 9.
func digitOf(char rune) int32 {
	first := char
	for unicode.IsDigit(first) && unicode.IsDigit(first-1) {
		first--
	}
	return (char - first) % 10
}
