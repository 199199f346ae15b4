package web

import (
	"strings"
	"time"

	"github.com/dustin/go-humanize"
)

// Size writes a number of bytes in KiB, MiB or GiB.
func Size(bytes int64) string { return humanize.IBytes(uint64(max(bytes, 0))) }

// Count writes "1 file" or "1,200 files".
func Count[N int | int64](n N, noun string) string {
	return humanize.Comma(int64(n)) + " " + plural(int64(n), noun)
}

func plural(n int64, noun string) string {
	if n != 1 {
		return noun + "s"
	}
	return noun
}

// Files writes "12 files (3.4 MiB)".
func Files(count, bytes int64) string { return Count(count, "file") + " (" + Size(bytes) + ")" }

func relativeTime(t time.Time) string {
	if time.Since(t) < time.Minute {
		return "just now"
	}
	return humanize.Time(t)
}

func exactTime(t time.Time) string { return t.UTC().Format("2 Jan 2006, 15:04:05 MST") }

// browserName reduces a User-Agent to something that a person recognises.
func browserName(userAgent string) string {
	first := func(tokens ...string) string {
		for _, token := range tokens {
			if mark, name, _ := strings.Cut(token, "="); strings.Contains(userAgent, mark) {
				return name
			}
		}
		return ""
	}
	browser := first("Edg/=Edge", "Firefox/=Firefox", "Chrome/=Chrome", "Safari/=Safari")
	system := first("Android=Android", "iPhone=iPhone", "iPad=iPad", "Windows=Windows", "Mac OS=macOS", "Linux=Linux")
	if browser == "" || system == "" {
		return "Another program"
	}
	return browser + " on " + system
}
