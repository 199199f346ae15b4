package web

import (
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/secure/bidirule"
	"golang.org/x/text/unicode/bidi"
	"golang.org/x/text/unicode/norm"
)

// A namePart is ordinary text, or a mark that stands for what the eye would miss.
type namePart struct {
	text string
	// meaning is set for a mark.
	meaning string
}

// nameParts spells a name so that two keys which differ only in normalisation,
// in invisible characters or in outer spaces never look the same.
func nameParts(name string) []namePart {
	if name == "" {
		return []namePart{{"no name", "Two slashes in a row, or one at the start"}}
	}
	decomposed := !norm.NFC.IsNormalString(name) && norm.NFD.IsNormalString(name)
	var parts []namePart
	for start := 0; start < len(name); {
		end := start + norm.NFC.NextBoundaryInString(name[start:], true)
		cluster := name[start:end]
		for _, r := range cluster {
			parts = appendRune(parts, r, start == 0 || end == len(name))
		}
		if !decomposed && !norm.NFC.IsNormalString(cluster) {
			parts = append(parts, namePart{codePoints(cluster), "The code points that spell this letter"})
		}
		start = end
	}
	if decomposed {
		parts = append(parts, namePart{"NFD", "This name is stored decomposed, as macOS writes it: accents are separate characters"})
	}
	return parts
}

func appendRune(parts []namePart, r rune, atEdge bool) []namePart {
	if invisible(r) || (r == ' ' && atEdge) {
		return append(parts, namePart{codePoints(string(r)), "A blank or invisible character"})
	}
	if last := len(parts) - 1; last >= 0 && parts[last].meaning == "" {
		parts[last].text += string(r)
		return parts
	}
	return append(parts, namePart{text: string(r)})
}

func invisible(r rune) bool {
	return !unicode.IsPrint(r) || unicode.In(r, unicode.Other_Default_Ignorable_Code_Point, unicode.Variation_Selector)
}

func codePoints(text string) string {
	var points []string
	for _, r := range text {
		points = append(points, fmt.Sprintf("%U", r))
	}
	return strings.Join(points, " ")
}

var pathPiece = regexp.MustCompile(`/|[^/]+`)

// directedPieces cuts a name that has right-to-left letters into its steps, its slashes and its
// extension. Each then runs its own way, while the path reads from the left as every other does.
func directedPieces(name string) []string {
	if bidirule.DirectionString(name) != bidi.RightToLeft {
		return nil
	}
	extension := path.Ext(name)
	pieces := pathPiece.FindAllString(strings.TrimSuffix(name, extension), -1)
	if extension != "" {
		pieces = append(pieces, ".", extension[1:])
	}
	return slices.DeleteFunc(pieces, func(piece string) bool { return piece == "" })
}

// Spell writes a name for a sentence or a label, with its marks in brackets.
func Spell(name string) string {
	var spelled strings.Builder
	for _, part := range nameParts(name) {
		if part.meaning != "" {
			part.text = "[" + part.text + "]"
		}
		spelled.WriteString(part.text)
	}
	return spelled.String()
}

// parentOf returns the folder that holds a key or a folder, with its final slash.
func parentOf(key string) string {
	return key[:strings.LastIndex(strings.TrimSuffix(key, "/"), "/")+1]
}

// BaseName returns the last part of a key or a folder, without a final slash.
func BaseName(key string) string { return strings.TrimSuffix(key[len(parentOf(key)):], "/") }

// ancestry returns each folder from the top down to key, and key itself.
func ancestry(key string) []string {
	if key == "" {
		return nil
	}
	return append(ancestry(parentOf(key)), key)
}
