package safecsv_test

import (
	"encoding/csv"
	"strings"
	"testing"

	"cairn/handlers/safecsv"
)

func TestNoCellStartsAFormulaAndAllCanBeReadBack(t *testing.T) {
	for cell, want := range map[string]string{
		"=1+1": "'=1+1", "+1": "'+1", "-1": "'-1", "@SUM(1)": "'@SUM(1)", "  =1": "'  =1", "\t1": "'\t1", "\u200b=1": "'\u200b=1", "＝1": "'＝1",
		"'quoted": "''quoted", "a=b": "a=b", "": "", "a\",\"=1\n=2": "a\",\"=1\n=2", "é;=1": "é;=1",
	} {
		var out strings.Builder
		w := safecsv.NewWriter(&out, "key", "size")
		if err := w.Write(cell, "7"); err != nil || w.Flush() != nil {
			t.Fatal(err)
		}
		rows, err := csv.NewReader(strings.NewReader(out.String())).ReadAll()
		if err != nil || len(rows) != 2 || rows[0][0] != "\ufeffkey" || rows[1][0] != want {
			t.Errorf("%q reads back as %q (error %v), want %q", cell, rows, err, want)
		}
	}
}
