package preview

import (
	"slices"
	"strings"
	"testing"
)

// drawn writes a table with its titles in brackets, its header before a colon, and a slash between rows.
func drawn(table Table) string {
	var out string
	for _, title := range table.Titles {
		out += "[" + title + "] "
	}
	if table.Header != nil {
		out += strings.Join(table.Header, "·") + ": "
	}
	var rows []string
	for _, row := range table.Rows {
		rows = append(rows, strings.Join(row, "·"))
	}
	return out + strings.Join(rows, " / ")
}

func TestCSVReadsAsPeopleSaveIt(t *testing.T) {
	for name, c := range map[string]struct{ content, want string }{
		"commas":                 {"a,b\n1,2\n", "a·b: 1·2"},
		"semicolons":             {"a;b\r\n1;2", "a·b: 1·2"},
		"tabs":                   {"a\tb\r1\t2\r", "a·b: 1·2"},
		"bars":                   {"a|b\n1|2\n", "a·b: 1·2"},
		"Excel's hint":           {"\xEF\xBB\xBFsep=^\r\na^b\r\n1,5^2;3\r\n", "a·b: 1,5·2;3"},
		"UTF-16":                 {"\xFF\xFE\xE9\x00\t\x00b\x00\r\x00\n\x001\x00\t\x002\x00", "é·b: 1·2"},
		"Windows-1252":           {"caf\xE9;prix\nth\xE9;3 \x80\n", "café·prix: thé·3 €"},
		"quotes":                 {"a,b\r\n\"x\r\ny\",\"say \"\"hi\"\", then\"\r\n", "a·b: x\ny·say \"hi\", then"},
		"spaces round quotes":    {"a,b\n1, \"x, y\" \n", "a·b: 1·x, y"},
		"stray quotes":           {"a,b\n5\" nail,1\n\"Hi\" she said,2\n\"open,3\nlast,4\n", "a·b: 5\" nail·1 / \"Hi\" she said·2 / \"open·3 / last·4"},
		"ragged rows":            {"a,b\n1\n1,2,3\n", "a·b·: 1·· / 1·2·3"},
		"a separator at the end": {"a;b;\n1;2;\n", "a·b: 1·2"},
		"empty rows":             {"\na,b\n\n1,2\n,\n3,4\n\n", "a·b: 1·2 / 3·4"},
		"title rows":             {"Sales, 2026;\nBy shop\n\na;b\nx;1,5\n", "[Sales, 2026] [By shop] a·b: x·1,5"},
		"unnamed index":          {",a\n0,x\n", "·a: 0·x"},

		"decimal commas":            {"a;b\n1,5;2,5\n3,5;4\n", "a·b: 1,5·2,5 / 3,5·4"},
		"decimal commas, no header": {"1,5;2,5\n3,5;4,5\n", "1,5·2,5 / 3,5·4,5"},
		"decimal commas, ragged":    {"a;b;c\nx;1,5\ny;2,5;z\nw;3,5\n", "a·b·c: x·1,5· / y·2,5·z / w·3,5·"},
		"decimal commas, alone":     {"price\n1,5\n2\n", "price: 1,5 / 2"},
		"commas in every row":       {"last, first;age\nLee, Ann;31\n", "last, first·age: Lee, Ann·31"},
		"semicolons in cells":       {"name,tags\nx,a;b;c\ny,d;e;f\n", "name·tags: x·a;b;c / y·d;e;f"},
		"semicolons in quotes":      {"x,\"a;b\"\ny,\"c;d\"\n", "x·a;b: y·c;d"},
		"numbers and then a list":   {"1,2,a|b\n3,4,c|d\n5,6,e\n", "1·2·a|b: 3·4·c|d / 5·6·e"},
		"one column":                {"note\nstop; look\ngo\nwait\n", "note: stop; look / go / wait"},
	} {
		if got := drawn(render("a.csv", c.content).Table); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestColumnsOfAmountsAreNumeric(t *testing.T) {
	got := render("a.tsv", "a\tb\tc\td\n-1.234,5\t$12\t2026-01-02\t\n7 %x\t\t3\t\n").Table.Numeric
	if want := []bool{false, true, false, false}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestATableSaysWhatItLeavesOut(t *testing.T) {
	for content, want := range map[string]string{
		strings.Repeat("a,b\n", 1001):                                "",
		strings.Repeat("a,b\n", 1002):                                "Only the first 1,000 rows are shown.",
		strings.Repeat("a,", 100_000):                                "Only the first 100 columns are shown.",
		strings.Repeat("a,", 99) + "a" + strings.Repeat("\nb", 5000): "Only the first 299 rows are shown.",
		"a,b\n" + strings.Repeat("é", 100_000):                       "Very long cells are cut short.",
	} {
		if got := render("a.csv", content).Note; got != want {
			t.Errorf("%.20q has the note %q, want %q", content, got, want)
		}
	}
}

func TestTheCutRowOfALongFileIsLeftOut(t *testing.T) {
	for _, content := range []string{"a,b\n1,2\n3,4", "a,b\n1,2\n3,\"x\ny"} {
		if got := drawn(Render(File{Key: "a.csv"}, Text{Content: content, Partial: true}).Table); got != "a·b: 1·2" {
			t.Errorf("%q shows as %q", content, got)
		}
	}
}

func FuzzATableIsRectangular(f *testing.F) {
	f.Add("sep=;\ntitle\na;\"b\n\"\"\";c\n1,5\n")
	f.Fuzz(func(t *testing.T, content string) {
		table := render("a.csv", content).Table
		for _, row := range table.Rows {
			if len(row) != len(table.Numeric) || table.Header != nil && len(row) != len(table.Header) {
				t.Errorf("got %+v", table)
			}
		}
	})
}
