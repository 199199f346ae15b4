package preview

import (
	"fmt"
	"strings"
	"testing"
)

func compare(before, after string) Diff { return Compare(Text{Content: before}, Text{Content: after}) }

func (l DiffLine) text(open, shut string) (text string) {
	for _, part := range l.Parts {
		if part.Marked {
			text += open + part.Text + shut
		} else {
			text += part.Text
		}
	}
	return text
}

// written gives each line a sign, and puts marked parts in brackets.
func written(diff Diff) string {
	var hunks []string
	for _, hunk := range diff.Hunks {
		var lines []string
		for _, line := range hunk {
			lines = append(lines, []string{"", "-", "+"}[line.Change]+line.text("[", "]"))
		}
		hunks = append(hunks, strings.Join(lines, "|"))
	}
	return strings.Join(hunks, " … ")
}

func TestChangedWordsAreMarked(t *testing.T) {
	for _, c := range []struct{ before, after, want string }{
		{"Check 12 hours ahead.", "Check 24 hours ahead.\n", "-Check [12] hours ahead.|+Check [24] hours ahead."},
		{"Maps,400,90", "Maps,400,180", "-Maps,400,[90]|+Maps,400,[180]"},
		{"le café noir", "le thé noir", "-le [café] noir|+le [thé] noir"},
		{"山頂へ行く", "山麓へ行く", "-山[頂]へ行く|+山[麓]へ行く"},
		{"keep it", "keep it ", "-keep it|+keep it[ ]"},
		{"one two three", "nothing is alike", "-one two three|+nothing is alike"},
		{"the old gate", "A heading\nthe new gate", "-the [old] gate|+A heading|+the [new] gate"},
		{"", "a", "+a"},
		{"a\n", "a", ""},
		{"x\n1\n2\n3\n4\n5\n6\n7\ny\n8\n9\n10\n11", "1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11", "-x|1|2|3 … 5|6|7|-y|8|9|10"},
	} {
		if got := written(compare(c.before, c.after)); got != c.want {
			t.Errorf("%q to %q: got %q, want %q", c.before, c.after, got, c.want)
		}
	}
}

func TestManyScatteredChangesAreAllFound(t *testing.T) {
	var before, after strings.Builder
	for i := range 5000 {
		fmt.Fprintln(&before, "row", i, 0)
		fmt.Fprintln(&after, "row", i, i%10/9)
	}
	if diff := compare(before.String(), after.String()); diff.Added != 500 || diff.Removed != 500 || diff.Partial {
		t.Errorf("%d added and %d removed; partial: %v", diff.Added, diff.Removed, diff.Partial)
	}
}

func TestAHugeDifferenceIsCountedButNotAllShown(t *testing.T) {
	diff := compare(strings.Repeat("a\n", 100_000), strings.Repeat("b\n", 50_000))
	if diff.Removed != 100_000 || diff.Added != 50_000 || !diff.Partial || len(diff.Hunks[0]) != maxDiffLines {
		t.Errorf("%d added and %d removed, in %d lines", diff.Added, diff.Removed, len(diff.Hunks[0]))
	}
}

func FuzzADiffTurnsOneTextIntoTheOther(f *testing.F) {
	f.Add("a b\nc\n1\n2\n3\n4\n5\n6\n7\nd", "a é\n1\n2\n3\n4\n5\n6\n7\nd\ne\n")
	f.Fuzz(func(t *testing.T, before, after string) {
		diff := compare(before, after)
		lines, next := splitLines(before), 0
		var rebuilt []string
		for _, hunk := range diff.Hunks {
			for _, line := range hunk {
				if line.Before > 0 {
					rebuilt = append(rebuilt, lines[next:line.Before-1]...)
					next = line.Before
				}
				if line.After > 0 {
					rebuilt = append(rebuilt, line.text("", ""))
				}
			}
		}
		rebuilt = append(rebuilt, lines[next:]...)
		if !diff.Partial && fmt.Sprintf("%q", rebuilt) != fmt.Sprintf("%q", splitLines(after)) {
			t.Errorf("it gives %q", rebuilt)
		}
	})
}
