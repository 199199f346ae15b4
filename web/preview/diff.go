package preview

import (
	"regexp"
	"strings"

	"github.com/aymanbagabas/go-udiff/lcs"
)

const (
	contextLines = 3
	maxDiffLines = 5000
	// maxMarkedLength is the longest line, in bytes, whose changed words are marked.
	maxMarkedLength = 5000
	// maxMarkedBytes bounds the lines that are compared word by word, all together.
	maxMarkedBytes = 512 << 10
	// Package lcs gives up after about a hundred differences, and calls all the rest one change. Lines are searched
	// again where it did, up to this many times.
	lineSearches = 50
)

// Change says what became of a line.
type Change int

// The kinds of change.
const (
	Kept Change = iota
	Removed
	Added
)

// Diff is the difference between two texts.
type Diff struct {
	// Hunks are runs of changed lines, with a few kept ones around them.
	Hunks          [][]DiffLine
	Added, Removed int
	// Partial is true if there are more changes than Hunks has. The counts are complete even then.
	Partial bool
}

// DiffLine is a line of either text, or of both.
type DiffLine struct {
	Change Change
	// Before and After number the line in each text. They are 0 where it is absent.
	Before, After int
	Parts         []LinePart
}

// LinePart is a stretch of a line. It is marked if the line's counterpart in the other text lacks it.
type LinePart struct {
	Text   string
	Marked bool
}

// Compare finds the lines that differ, and the words that differ within them.
func Compare(before, after Text) Diff {
	writer := diffWriter{before: splitLines(before.Content), after: splitLines(after.Content)}
	searches := lineSearches
	for _, edit := range lineEdits(writer.before, writer.after, &searches) {
		writer.addEdit(edit)
	}
	writer.keep(min(contextLines, len(writer.before)-writer.nextBefore))
	return writer.Diff
}

func splitLines(text string) []string {
	if text == "" {
		return nil
	}
	return strings.Split(strings.TrimSuffix(text, "\n"), "\n")
}

// lineEdits searches again inside each large edit, while searches are left.
func lineEdits(before, after []string, searches *int) []lcs.Diff {
	const large = 20
	*searches--
	var edits []lcs.Diff
	for _, edit := range lcs.DiffLines(before, after) {
		removed, added := before[edit.Start:edit.End], after[edit.ReplStart:edit.ReplEnd]
		isEverything := len(removed) == len(before) && len(added) == len(after)
		if min(len(removed), len(added)) < large || isEverything || *searches <= 0 {
			edits = append(edits, edit)
			continue
		}
		for _, inner := range lineEdits(removed, added, searches) {
			edits = append(edits, lcs.Diff{
				Start: edit.Start + inner.Start, End: edit.Start + inner.End,
				ReplStart: edit.ReplStart + inner.ReplStart, ReplEnd: edit.ReplStart + inner.ReplEnd,
			})
		}
	}
	return edits
}

// diffWriter walks through both texts.
type diffWriter struct {
	Diff
	before, after         []string
	nextBefore, nextAfter int
	written, markedBytes  int
}

func (w *diffWriter) addEdit(edit lcs.Diff) {
	w.Removed += edit.End - edit.Start
	w.Added += edit.ReplEnd - edit.ReplStart
	if w.written == maxDiffLines {
		w.Partial = true
		return
	}
	w.keepUpTo(edit.Start)
	removed, added := w.markChanges(w.before[edit.Start:edit.End], w.after[edit.ReplStart:edit.ReplEnd])
	for i, parts := range removed {
		w.write(DiffLine{Change: Removed, Before: edit.Start + i + 1, Parts: parts})
	}
	for i, parts := range added {
		w.write(DiffLine{Change: Added, After: edit.ReplStart + i + 1, Parts: parts})
	}
	w.nextBefore, w.nextAfter = edit.End, edit.ReplEnd
}

// keepUpTo writes the kept lines before an edit. If there are many, it begins a new hunk and leaves some out.
func (w *diffWriter) keepUpTo(start int) {
	if len(w.Hunks) == 0 || start-w.nextBefore > 2*contextLines {
		if len(w.Hunks) > 0 {
			w.keep(contextLines)
		}
		skipped := max(start-w.nextBefore-contextLines, 0)
		w.nextBefore += skipped
		w.nextAfter += skipped
		w.Hunks = append(w.Hunks, nil)
	}
	w.keep(start - w.nextBefore)
}

func (w *diffWriter) keep(lines int) {
	if len(w.Hunks) == 0 {
		return
	}
	for range min(lines, maxDiffLines-w.written) {
		w.write(DiffLine{Before: w.nextBefore + 1, After: w.nextAfter + 1, Parts: []LinePart{{Text: w.before[w.nextBefore]}}})
		w.nextBefore++
		w.nextAfter++
	}
}

func (w *diffWriter) write(line DiffLine) {
	if w.written == maxDiffLines {
		w.Partial = true
		return
	}
	last := len(w.Hunks) - 1
	w.Hunks[last] = append(w.Hunks[last], line)
	w.written++
}

// markChanges pairs each removed line with an added one that is like it, and marks the words that differ. It returns
// at most one line more of each than a Diff can hold.
func (w *diffWriter) markChanges(removedLines, addedLines []string) (removed, added [][]LinePart) {
	const lookAhead = 4
	removed, added = unmarked(removedLines), unmarked(addedLines)
	next := 0
	for i := range removed {
		for j := next; j < min(next+lookAhead, len(added)); j++ {
			if max(len(removedLines[i]), len(addedLines[j])) > maxMarkedLength || w.markedBytes > maxMarkedBytes {
				continue
			}
			w.markedBytes += len(removedLines[i]) + len(addedLines[j])
			if before, after, alike := markWords(removedLines[i], addedLines[j]); alike {
				removed[i], added[j] = before, after
				next = j + 1
				break
			}
		}
	}
	return removed, added
}

func unmarked(lines []string) [][]LinePart {
	parts := make([][]LinePart, min(len(lines), maxDiffLines+1))
	for i := range parts {
		parts[i] = []LinePart{{Text: lines[i]}}
	}
	return parts
}

// word matches a run of letters and digits, or any one character. Chinese and Japanese have no spaces, so each of
// their characters is a word.
var word = regexp.MustCompile(`[^\PL\p{Han}\p{Hiragana}\p{Katakana}][\pL\pM\pN]*|\pN+|.\pM*`)

// markWords reports false if the lines have so little in common that marks would not help.
func markWords(beforeLine, afterLine string) (before, after []LinePart, alike bool) {
	beforeWords, afterWords := word.FindAllString(beforeLine, -1), word.FindAllString(afterLine, -1)
	var nextBefore, nextAfter int
	for _, edit := range lcs.DiffLines(beforeWords, afterWords) {
		before = appendPart(before, beforeWords[nextBefore:edit.Start], false)
		before = appendPart(before, beforeWords[edit.Start:edit.End], true)
		after = appendPart(after, afterWords[nextAfter:edit.ReplStart], false)
		after = appendPart(after, afterWords[edit.ReplStart:edit.ReplEnd], true)
		nextBefore, nextAfter = edit.End, edit.ReplEnd
	}
	before = appendPart(before, beforeWords[nextBefore:], false)
	after = appendPart(after, afterWords[nextAfter:], false)

	common := 0
	for _, part := range before {
		if !part.Marked {
			common += len(strings.TrimSpace(part.Text))
		}
	}
	shorter := min(len(strings.TrimSpace(beforeLine)), len(strings.TrimSpace(afterLine)))
	return before, after, common > 0 && 3*common >= shorter
}

func appendPart(parts []LinePart, words []string, marked bool) []LinePart {
	if len(words) == 0 {
		return parts
	}
	return append(parts, LinePart{Text: strings.Join(words, ""), Marked: marked})
}
