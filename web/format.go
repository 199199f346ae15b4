package web

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/dustin/go-humanize"

	"cairn/storage/expiry"
)

// Size writes a number of bytes in KiB, MiB or GiB.
func Size(bytes int64) string { return humanize.IBytes(uint64(max(bytes, 0))) }

// Count writes "1 file" or "1,200 files".
func Count[N int | int64](n N, noun string) string {
	return number(int64(n)) + " " + plural(int64(n), noun)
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
	switch age := time.Since(t); {
	case age < time.Minute:
		return "just now"
	case age >= expiry.Day && age < 60*expiry.Day: // In weeks, neighbours in a timeline would look alike.
		return Count(int64(age/expiry.Day), "day") + " ago"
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

// exactSize is the shortest way to write a size that reads back the same.
func exactSize(bytes int64) string {
	shortest, unit := bytes, "B"
	for base, suffix := range map[int64]string{1000: "B", 1024: "iB"} {
		for n, power := bytes, 0; n > 0 && n%base == 0; power++ {
			n /= base
			if n < shortest {
				shortest, unit = n, "KMGTPE"[power:power+1]+suffix
			}
		}
	}
	return strconv.FormatInt(shortest, 10) + " " + unit
}

func exactDuration(duration time.Duration) string {
	if duration == 0 {
		return "0"
	}
	names := []string{"day", "hour", "minute", "second"}
	for i, unit := range []time.Duration{expiry.Day, time.Hour, time.Minute, time.Second} {
		if duration%unit == 0 {
			return strings.ReplaceAll(Count(int64(duration/unit), names[i]), ",", "")
		}
	}
	return fmt.Sprint(duration.Milliseconds(), "ms")
}

// number writes "1,200".
func number(n int64) string { return humanize.Comma(n) }
