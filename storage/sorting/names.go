package sorting

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// compareNames gives the natural order of names. Letters follow the Unicode Collation Algorithm, without regard to
// case or accents, and a run of digits counts as one number. Names that are alike in that go by their bytes.
//
// Package collate could compare whole names, but it would take seconds for a large folder.
func compareNames(a, b string) int {
	shared := sharedStart(a, b)
	left, right := nameReader{rest: a[shared:]}, nameReader{rest: b[shared:]}
	for {
		weight := left.next()
		if order := cmp.Compare(weight, right.next()); order != 0 {
			return order
		}
		if weight == endWeight {
			return strings.Compare(a, b)
		}
	}
}

// sharedStart returns how many bytes a comparison can skip. It does not part a number, or a letter from its accents.
func sharedStart(a, b string) int {
	var length int
	shorter := min(len(a), len(b))
	for length+8 <= shorter && a[length:length+8] == b[length:length+8] {
		length += 8
	}
	for length < shorter && a[length] == b[length] {
		length++
	}
	for length > 0 && length < len(a) && !utf8.RuneStart(a[length]) {
		length--
	}
	for length > 0 {
		char, size := utf8.DecodeLastRuneInString(a[:length])
		length -= size
		if character := characterOf(char); !character.isDigit && !character.isAccent {
			break
		}
	}
	return length
}

// nameReader turns a name into weights, one at a time. A number becomes numberWeight, its length and its digits.
type nameReader struct {
	rest string
	// pending holds the further weights of a character that has several, such as ß.
	pending []int32
	// digitsLeft is how many digits of a number are still to be read, and hasLength is true once their count has been.
	digitsLeft int32
	hasLength  bool
}

func (r *nameReader) next() int32 {
	if !r.hasLength && r.digitsLeft > 0 {
		r.hasLength = true
		return r.digitsLeft
	}
	if r.digitsLeft > 0 {
		r.digitsLeft--
		return r.take().digit + 1 // 0 is endWeight.
	}
	for len(r.pending) == 0 {
		if r.rest == "" {
			return endWeight
		}
		if first, _ := firstOf(r.rest); first.isDigit {
			r.startNumber()
			return numberWeight
		}
		r.pending = r.take().weights
	}
	weight := r.pending[0]
	r.pending = r.pending[1:]
	return weight
}

// startNumber counts a number's digits, and passes over the zeros at its start.
func (r *nameReader) startNumber() {
	r.digitsLeft, r.hasLength = 0, false
	for _, char := range r.rest {
		if !characterOf(char).isDigit {
			break
		}
		r.digitsLeft++
	}
	for first, _ := firstOf(r.rest); r.digitsLeft > 1 && first.digit == 0; first, _ = firstOf(r.rest) {
		r.take()
		r.digitsLeft--
	}
}

// take reads one character. It joins a letter with the accents after it, since some such pairs are letters of their
// own, as й is.
func (r *nameReader) take() *character {
	first, size := firstOf(r.rest)
	if second, _ := firstOf(r.rest[size:]); second.isAccent {
		length := norm.NFC.NextBoundaryInString(r.rest, true)
		if joined := norm.NFC.String(r.rest[:length]); utf8.RuneCountInString(joined) == 1 {
			first, _ = firstOf(joined)
			size = length
		}
	}
	r.rest = r.rest[size:]
	return first
}

func firstOf(text string) (first *character, size int) {
	char, size := utf8.DecodeRuneInString(text)
	return characterOf(char), size
}
