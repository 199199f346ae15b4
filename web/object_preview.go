package web

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"cairn/web/preview"
)

// PreviewKind says how content is shown.
type PreviewKind int

// HTML is shown as text, and SVG as an image, so neither runs.
const (
	NoPreview PreviewKind = iota
	TextPreview
	ImagePreview
	AudioPreview
	VideoPreview
	PDFPreview
	ArchivePreview
	// ConvertedPreview is for a picture that browsers cannot show, such as a TIFF. Its large thumbnail stands in.
	ConvertedPreview
)

// PreviewURLs are the addresses that a preview needs.
type PreviewURLs struct {
	// Page is the page that shows the preview.
	Page string
	// Content serves the file inline, and Thumbnail its thumbnail.
	Content, Thumbnail string
	// Links leads from Markdown to other files. It is zero where the viewer has only this one.
	Links preview.Links
}

// Preview is a version's content as a page shows it.
type Preview struct {
	Kind PreviewKind
	Key  string
	Size int64
	URLs PreviewURLs

	Document preview.Document
	// TextBytes is how much of the file is read for Document.
	TextBytes int64
	// HasRaw is true if the file can be shown both laid out and as raw text, and Raw if the latter was asked for.
	HasRaw, Raw bool

	Archive preview.Archive
	// Problem says why the content could not be read.
	Problem string
}

// Readme is the file that describes a folder.
type Readme struct {
	Key, URL string
	Document preview.Document
}

// IsPicture reports whether the preview is one.
func (p Preview) IsPicture() bool { return p.Kind == ImagePreview || p.Kind == ConvertedPreview }

func (p Preview) pictureURL() string {
	if p.Kind == ConvertedPreview {
		return LargeThumbnailURL(p.URLs.Thumbnail)
	}
	return p.URLs.Content
}

func (p Preview) name() string { return Spell(BaseName(p.Key)) }

// summary reads like "CSV · semicolons · UTF-8 · 12 KiB".
func (p Preview) summary() string {
	facts := []string{p.Document.Format, separatorNames[p.Document.Table.Separator], p.Document.Text.Encoding, Size(p.Size)}
	if p.Kind == ArchivePreview {
		facts = []string{"ZIP", Count(p.Archive.Total, "item"), Size(p.Size)}
	}
	return strings.Join(slices.DeleteFunc(facts, func(fact string) bool { return fact == "" }), " · ")
}

var separatorNames = map[rune]string{',': "commas", ';': "semicolons", '\t': "tabs", '|': "bars"}

// leftOut says what the preview does not show.
func (p Preview) leftOut() string {
	switch shown := int64(len(p.Archive.Entries)); {
	case shown < p.Archive.Total:
		return "Only the first " + Count(shown, "item") + " are shown. Download the file to see the rest."
	case p.Document.Text.Partial && p.Document.Layout == preview.AsTable && p.Document.Note != "":
		return p.Document.Note + " Download the file to read the rest."
	case p.Document.Text.Partial:
		return strings.TrimSpace(p.Document.Note + " This is the first " + Size(p.TextBytes) + ". Download the file to read the rest.")
	default:
		return p.Document.Note
	}
}

// withParameter sets one parameter of a local address, or removes it if the value is empty.
func withParameter(address, name, value string) string {
	parsed, err := url.Parse(address)
	if err != nil {
		return address
	}
	return withQuery(*parsed, name, value)
}

// lineNumbers returns a line with its number for each line of a text, or of the HTML that highlights it.
func lineNumbers(text string) string {
	var numbers []byte
	// The last line end may be inside an element.
	lines := strings.Count(strings.TrimSuffix(strings.TrimSuffix(text, "</span>"), "\n"), "\n") + 1
	for n := range lines {
		numbers = append(strconv.AppendInt(numbers, int64(n+1), 10), '\n')
	}
	return string(numbers)
}
