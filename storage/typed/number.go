package typed

import (
	"math/big"
	"regexp"
	"strings"
)

// numberShapes are the ways to write a number, each with its decimal mark.
var numberShapes = []struct {
	shape *regexp.Regexp
	mark  string
}{
	{regexp.MustCompile(`^(\d*|[1-9]\d{0,2}([, _']\d{3})+)(\.\d+)?$`), "."},
	{regexp.MustCompile(`^(\d*|[1-9]\d{0,2}([. _']\d{3})+)(,\d+)?$`), ","},
}

// readings returns each value that text can mean: "1,500" has two.
func readings(text string) (values []*big.Rat) {
	for _, form := range numberShapes {
		if text == "" || !form.shape.MatchString(text) {
			continue
		}
		whole, fraction, _ := strings.Cut(text, form.mark)
		value, _ := new(big.Rat).SetString("0" + digitsOf(whole) + "." + fraction + "0")
		if len(values) == 0 || values[0].Cmp(value) != 0 {
			values = append(values, value)
		}
	}
	return values
}

func digitsOf(text string) string {
	return strings.Map(func(r rune) rune {
		if r < '0' || r > '9' {
			return -1
		}
		return r
	}, text)
}

// scaled reads a number and multiplies it by unit, rounding down.
func scaled(number string, unit int64) (int64, error) {
	values := readings(number)
	switch {
	case len(values) == 0:
		return 0, refuse("%q is not a number", number)
	case len(values) > 1 && unit > 1:
		fraction := strings.TrimSuffix(strings.TrimRight(strings.ReplaceAll(number, ",", "."), "0"), ".")
		if len(fraction) == len(number) {
			fraction += "0"
		}
		return 0, refuse("%q is ambiguous, since %q can mark thousands or decimals; write %s or %s",
			number, strings.Trim(number, "0123456789"), digitsOf(number), fraction)
	case len(values) > 1: // The smallest unit has no fractions, so the mark is for thousands.
		return scaled(digitsOf(number), 1)
	case unit == 1 && !values[0].IsInt():
		return 0, refuse("%q is not a whole number", number)
	}
	total := values[0].Mul(values[0], big.NewRat(unit, 1))
	whole := new(big.Int).Quo(total.Num(), total.Denom())
	switch {
	case !whole.IsInt64():
		return 0, refuse("%q is too large", number)
	case whole.Sign() == 0 && total.Sign() != 0: // Zero often means "no limit".
		return 0, refuse("%q is too small", number)
	}
	return whole.Int64(), nil
}

// Count reads a whole number, such as 5000, 5,000 or 5 000.
func Count(text string) (int64, error) { return scaled(tidy(text), 1) }

var sizeShape = regexp.MustCompile(`(?i)^([\d.,][\d.,_' ]*?) ?(?:([kmgtpe])(i?b?)|b|bytes?)?$`)

// Size reads a number of bytes, such as 10GB, 10 GiB or 1,5 TB. GB is a power
// of 1,000; GiB, and G alone, are powers of 1,024.
func Size(text string) (int64, error) {
	match := sizeShape.FindStringSubmatch(strings.ToLower(tidy(text)))
	if match == nil {
		return 0, refuse("%q is not a size; write one like 500 MB or 10 GiB", text)
	}
	unit, base := int64(1), int64(1024)
	if match[3] == "b" {
		base = 1000
	}
	if match[2] != "" {
		for range strings.Index("kmgtpe", match[2]) + 1 {
			unit *= base
		}
	}
	return scaled(match[1], unit)
}
