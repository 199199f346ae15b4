package accounts

import (
	"strings"
	"testing"
)

func TestASiteLabelIsItsNameOrElseEndsInItsTag(t *testing.T) {
	for name, want := range map[string]string{
		"east":                        "east",
		"Büro Köln":                   "Büro Köln",
		"":                            "nas 3f9a1c",
		"http://127.0.0.1:9000":       "nas 3f9a1c",
		"http://[::1]:9000":           "nas 3f9a1c",
		"http://localhost:9000":       "nas 3f9a1c",
		"https://s3.example.com:9000": "s3.example.com 3f9a1c",
		"R&D: floor 2/3?":             "R D floor 2 3 3f9a1c",
		"::":                          "3f9a1c",
		strings.Repeat("é", 100):      strings.Repeat("é", 40) + " 3f9a1c",
	} {
		if got := siteLabel(name, "3f9a1c00112233445566778899aabbcc", "nas"); got != want {
			t.Errorf("the site %q is labelled %q, want %q", name, got, want)
		}
	}
}
