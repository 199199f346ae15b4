// Package safecsv writes CSV that a spreadsheet opens as text, never as formulas.
package safecsv

import (
	"bufio"
	"io"
	"strings"
	"unicode"
)

// ContentType is the media type of a Writer's output.
const ContentType = "text/csv; charset=utf-8"

// Writer buffers its rows: call Flush after the last.
type Writer struct{ out *bufio.Writer }

// NewWriter writes a byte order mark, without which Excel does not read UTF-8, and then the column names.
func NewWriter(w io.Writer, columns ...string) *Writer {
	writer := &Writer{out: bufio.NewWriter(w)}
	_, _ = writer.out.WriteString("\ufeff" + strings.Join(columns, ",") + "\r\n") // bufio keeps the error
	return writer
}

// Write adds a row. It quotes every cell, which encoding/csv cannot, so that a
// spreadsheet that also splits at semicolons or tabs finds no cell within a cell.
func (w *Writer) Write(cells ...string) error {
	quoted := make([]string, len(cells))
	for i, cell := range cells {
		quoted[i] = `"` + strings.ReplaceAll(defuse(cell), `"`, `""`) + `"`
	}
	_, err := w.out.WriteString(strings.Join(quoted, ",") + "\r\n")
	return err
}

// Flush writes what is buffered.
func (w *Writer) Flush() error { return w.out.Flush() }

// defuse puts an apostrophe before what could start a formula. A cell that
// starts with one gets another, so that removing one always gives the original.
func defuse(cell string) string {
	for _, r := range cell {
		if strings.ContainsRune("=+-@＝＋－＠'\t\r\n", r) {
			return "'" + cell
		}
		if !unicode.IsSpace(r) && unicode.IsGraphic(r) {
			break
		}
	}
	return cell
}
