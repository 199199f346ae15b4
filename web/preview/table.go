package preview

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"
)

const (
	maxRows       = 1000
	maxColumns    = 100
	maxCells      = 30_000
	maxCellLength = 1000
	maxTitles     = 10
)

// Table is a CSV or TSV file. Its header and its rows have one cell for each column.
type Table struct {
	// Titles are the lines above the header.
	Titles []string
	// Header is nil if the first row holds only numbers.
	Header []string
	Rows   [][]string
	// Numeric says of each column whether it holds only numbers.
	Numeric []bool
	// Separator is what the file has between its cells.
	Separator rune
}

func asTable(document Document) Document {
	content, separator := findSeparator(document.Text.Content, document.Format)
	var rows [][]string
	var cut tableCut
	columns := 0
	for record := range records(content, separator, document.Text.Partial) {
		for isBlank(record[len(record)-1]) { // Some programs end every row with a separator.
			record = record[:len(record)-1]
		}
		cut.columns = cut.columns || len(record) > maxColumns
		record = record[:min(len(record), maxColumns)]
		if len(rows) > maxRows || len(rows)*max(columns, len(record)) >= maxCells {
			cut.rows = true
			break
		}
		for i, cell := range record {
			record[i] = shorten(cell, maxCellLength)
			cut.cells = cut.cells || record[i] != cell
		}
		rows = append(rows, record)
		columns = max(columns, len(record))
	}
	if len(rows) == 0 {
		return document
	}
	document.Layout = AsTable
	document.Table = newTable(rows, columns, separator)
	document.Note = cut.note(document.Table)
	return document
}

// tableCut says what a table leaves out.
type tableCut struct{ rows, columns, cells bool }

func (c tableCut) note(table Table) string {
	var sentences []string
	if c.rows {
		sentences = append(sentences, fmt.Sprintf("Only the first %s rows are shown.", humanize.Comma(int64(len(table.Rows)))))
	}
	if c.columns {
		sentences = append(sentences, fmt.Sprintf("Only the first %d columns are shown.", maxColumns))
	}
	if c.cells {
		sentences = append(sentences, "Very long cells are cut short.")
	}
	return strings.Join(sentences, " ")
}

func newTable(rows [][]string, columns int, separator rune) Table {
	table := Table{Separator: separator}
	for i, row := range rows {
		rows[i] = append(row, make([]string, columns-len(row))...)
	}
	if first := slices.IndexFunc(rows, hasSeveralCells); 0 < first && first <= maxTitles && first < len(rows)-1 {
		for _, row := range rows[:first] {
			table.Titles = append(table.Titles, row[0])
		}
		rows = rows[first:]
	}
	if slices.ContainsFunc(rows[0], isWords) {
		table.Header, rows = rows[0], rows[1:]
	}
	table.Rows = rows
	for column := range columns {
		hasWords := slices.ContainsFunc(rows, func(row []string) bool { return isWords(row[column]) })
		hasValues := slices.ContainsFunc(rows, func(row []string) bool { return !isBlank(row[column]) })
		table.Numeric = append(table.Numeric, hasValues && !hasWords)
	}
	return table
}

func hasSeveralCells(row []string) bool { return slices.ContainsFunc(row[1:], isFilled) }

func isBlank(cell string) bool { return strings.TrimSpace(cell) == "" }

func isFilled(cell string) bool { return !isBlank(cell) }

// number matches amounts however their digits are grouped. It only decides on alignment: cells are shown as written.
var number = regexp.MustCompile(`^[-+−(]?\p{Sc}?\p{Zs}?[-−]?[.,]?\d[\d.,'’\p{Zs}]*([eE][-+]?\d+)?[%\p{Sc})]?$`)

func isWords(cell string) bool { return isFilled(cell) && !number.MatchString(strings.TrimSpace(cell)) }
