package web

import (
	"strconv"
	"strings"

	"github.com/aymanbagabas/go-udiff"
)

// A diffLine has a number on each side where it appears.
type diffLine struct {
	before, after string
	class, sign   string
	text          string
}

// Diff is the difference between two texts, in hunks.
type Diff struct {
	hunks          [][]diffLine
	added, removed int
}

// NewDiff compares line by line, and takes every system's line ends as equal.
func NewDiff(before, after string) (Diff, error) {
	before, after = Preview{Text: before}.lines()+"\n", Preview{Text: after}.lines()+"\n"
	unified, err := udiff.ToUnifiedDiff("", "", before, udiff.Lines(before, after), udiff.DefaultContextLines)
	var diff Diff
	for _, hunk := range unified.Hunks {
		diff.addHunk(hunk)
	}
	return diff, err
}

func (d *Diff) addHunk(hunk *udiff.Hunk) {
	before, after := hunk.FromLine, hunk.FromLine+d.added-d.removed
	var lines []diffLine
	for _, change := range hunk.Lines {
		line := diffLine{text: strings.TrimSuffix(change.Content, "\n")}
		switch change.Kind {
		case udiff.Insert:
			line.class, line.sign = "added", "+"
			d.added++
		case udiff.Delete:
			line.class, line.sign = "removed", "−"
			d.removed++
		case udiff.Equal:
		}
		if change.Kind != udiff.Insert {
			line.before = strconv.Itoa(before)
			before++
		}
		if change.Kind != udiff.Delete {
			line.after = strconv.Itoa(after)
			after++
		}
		lines = append(lines, line)
	}
	d.hunks = append(d.hunks, lines)
}
