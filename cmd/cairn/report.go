package main

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/dustin/go-humanize"
)

const timeInTables = time.DateTime + " MST"

// Reporting holds the flag of every command that reports.
type Reporting struct {
	JSON bool `help:"Print the result as JSON."`
}

// report prints a result for programs or for people.
func (r Reporting) report(result any, text string) error {
	if !r.JSON {
		_, err := fmt.Print(text)
		return err
	}
	encoder := json.NewEncoder(os.Stdout)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false) // A URL can then be copied as it stands.
	return encoder.Encode(result)
}

// removal reports the name of what was removed.
type removal struct {
	Removed string `json:"removed"`
}

// inColumns lines up rows of cells.
func inColumns(rows [][]string) string {
	var text strings.Builder
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		fmt.Fprintln(table, strings.Join(row, "\t"))
	}
	_ = table.Flush() // A strings.Builder cannot fail.
	return text.String()
}

// countOf writes a number with its noun, as in "1 file" and "1,200 files".
func countOf(n int64, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return humanize.Comma(n) + " " + noun + "s"
}

func sizeOf(bytes int64) string { return humanize.IBytes(uint64(bytes)) }
