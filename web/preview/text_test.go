package preview

import (
	"strings"
	"testing"
)

func TestTextIsDecodedByItsMarkOrItsBytes(t *testing.T) {
	line := strings.Repeat("word ", 10)
	for _, c := range []struct {
		raw            string
		whole          bool
		text, encoding string
	}{
		{"", true, "", "UTF-8"},
		{"café €", true, "café €", "UTF-8"},
		{"\xEF\xBB\xBFcafé", true, "café", "UTF-8 with BOM"},
		{"\xFF\xFEc\x00\xE9\x00\x3D\xD8\x00\xDE", true, "cé😀", "UTF-16 LE"},
		{"\xFE\xFF\x00c\x00\xE9", true, "cé", "UTF-16 BE"},
		{"\x93caf\xE9\x94 \x80", true, "“café” €", "Windows-1252 (assumed)"},
		{"name,city\nZoë\x00,Málaga", true, "name,city\nZoë␀,Málaga", "UTF-8"},
		{line + "\x1E" + line + "\x1E", true, line + "␞" + line + "␞", "UTF-8"},
		{"a\r\nb\rc\n\x1A", true, "a\nb\nc\n", "UTF-8"},
		{"n\x00a\x00m\x00e\x00,\x00c\x00a\x00f\x00\xE9\x00", true, "name,café", "UTF-16 LE (assumed)"},
		{"caf\xE9", true, "café", "Windows-1252 (assumed)"},
		{"café \xFF €", true, "café \uFFFD €", "UTF-8 with invalid bytes"},
		{"café \xE2\x82", false, "café ", "UTF-8"},
		{"\xFF\xFEc\x00\x3D\xD8", false, "c", "UTF-16 LE"},
	} {
		got, ok := Decode([]byte(c.raw), c.whole)
		if !ok || got != (Text{c.text, c.encoding, !c.whole}) {
			t.Errorf("%q reads as %+v (%v), want %q in %s", c.raw, got, ok, c.text, c.encoding)
		}
	}
}

func TestBinaryIsNotTakenForText(t *testing.T) {
	for _, raw := range []string{"\x7FELF\x02\x01", "a\x00b\x00", "GIF89a\x90\x01\x2C\x01\xF7 and so on", "\xFF\xFE\x00\x00a\x00\x00\x00"} {
		if got, ok := Decode([]byte(raw), true); ok {
			t.Errorf("%q reads as %+v", raw, got)
		}
	}
}
