package preview

import (
	"regexp"
	"strings"
	"unicode/utf8"
)

// NoSeparator is the separator of a table that has one column.
const NoSeparator = '\n'

// sampleRows is how many rows decide on the separator.
const sampleRows = 100

var (
	// excelHint is a first line that names the separator.
	excelHint = regexp.MustCompile(`^(?i)"?sep=([^ "\n])"?[,;\t]*\n`)
	// commaInNumber is a decimal comma, or one between thousands.
	commaInNumber = regexp.MustCompile(`(\d),(\d)`)
	// decimalColumn is a heading above numbers, of which some have a decimal comma.
	decimalColumn = regexp.MustCompile(`^[^,\n]*\pL[^,\n]*(\n+-?[\d.]+(,\d+)?)+\n*$`)
)

// findSeparator returns a text's separator, and the text without any line that names it.
func findSeparator(text, format string) (string, rune) {
	if hint := excelHint.FindStringSubmatch(text); hint != nil {
		separator, _ := utf8.DecodeRuneInString(hint[1])
		return text[len(hint[0]):], separator
	}
	if format == formatTSV && strings.Contains(text, "\t") {
		return text, '\t'
	}
	// In a tie the rarer character wins, because it is less likely to be in every row by chance.
	separator, best := NoSeparator, fit{}
	for _, candidate := range []rune{'\t', ';', '|'} {
		if found := fitOf(text, candidate); found.isPlausible() && found.beats(best) {
			separator, best = candidate, found
		}
	}
	if separator == NoSeparator && decimalColumn.MatchString(text) {
		return text, NoSeparator
	}
	commas := fitOf(text, ',')
	// A row whose only commas are inside numbers is no evidence against another separator.
	commas.split = fitOf(commaInNumber.ReplaceAllString(text, "$1.$2"), ',').split
	if separator == NoSeparator || commas.beats(best) {
		return text, ','
	}
	return text, separator
}

// A fit says how well a separator explains the first rows of a text.
type fit struct {
	// split is the share of the rows that have several cells.
	split float64
	// regular is the share that have the commonest number of cells, if that is more than one.
	regular float64
}

// isPlausible is false of a character that only happens to be in a few cells.
func (f fit) isPlausible() bool { return f.split > 1.0/3 }

func (f fit) beats(other fit) bool {
	if f.split != other.split {
		return f.split > other.split
	}
	return f.regular > other.regular
}

func fitOf(text string, separator rune) fit {
	var rows, split, regular float64
	rowsByWidth := map[int]float64{}
	for record := range records(text, separator, false) {
		rows++
		if len(record) > 1 && !cutsQuotes(record) {
			split++
			rowsByWidth[len(record)]++
			regular = max(regular, rowsByWidth[len(record)])
		}
		if rows == sampleRows {
			break
		}
	}
	if rows == 0 {
		return fit{}
	}
	return fit{split: split / rows, regular: regular / rows}
}

// cutsQuotes reports whether a record seems to have been split inside another separator's quoted cell.
func cutsQuotes(record []string) bool {
	unbalanced := 0
	for _, cell := range record {
		unbalanced += strings.Count(cell, `"`) % 2
	}
	return unbalanced >= 2
}
