package typed

import (
	"cmp"
	"regexp"
	"strings"
	"time"
)

var (
	timeShape = regexp.MustCompile(`^(\d{4}[-/]\d\d?[-/]\d\d?|TODAY|YESTERDAY)` +
		`(?:[T ](\d\d?:\d\d)(:\d\d(?:[.,]\d{1,9})?)? ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?|[A-Z]{2,5})?)?$`)
	clockFirst = regexp.MustCompile(`^\d\d?:\d\d`)
	yearLast   = regexp.MustCompile(`^\d\d?[-/.]\d\d?\b`)
)

// Time reads an instant: RFC 3339, "2026-12-21 14:05", a date alone (its start),
// "14:05" (today), "yesterday 14:05", "now", or "90m" and "2h ago" (before now).
// A time without an offset is read in zone.
func Time(text string, now time.Time, zone *time.Location) (time.Time, error) {
	first, _, err := span(text, now, zone)
	return first, err
}

// Until is like Time, but for the end of a range: a date or a minute means its last microsecond, so that
// "until 14:05" includes 14:05:59.
func Until(text string, now time.Time, zone *time.Location) (time.Time, error) {
	_, last, err := span(text, now, zone)
	return last, err
}

// Echo writes an instant with its zone, to show someone how their input was understood.
func Echo(t time.Time, zone *time.Location) string {
	t = t.In(zone)
	name := zone.String()
	if zone == time.Local {
		name, _ = t.Zone()
	}
	if _, offset := t.Zone(); offset != 0 || name != "UTC" {
		name += t.Format(" (UTC-07:00)")
	}
	return t.Format("Mon 2 Jan 2006, 15:04:05 ") + name
}

// span returns the first and the last instant that text names.
func span(text string, now time.Time, zone *time.Location) (first, last time.Time, err error) {
	text = tidy(text)
	upper := strings.ToUpper(text)
	if clockFirst.MatchString(upper) {
		upper = "TODAY " + upper
	}
	if match := timeShape.FindStringSubmatch(upper); match != nil {
		return calendarSpan(dateOf(match[1], now.In(zone)), match[2], match[3], match[4], zone)
	}
	length := text
	if strings.HasSuffix(upper, " AGO") {
		length = text[:len(text)-len(" ago")]
	}
	switch {
	case upper == "NOW":
		return now, now, nil
	case durationShape.MatchString(length):
		ago, err := Duration(length)
		return now.Add(-ago), now.Add(-ago), err
	case yearLast.MatchString(text):
		return first, last, refuse("%q is ambiguous, since the day or the month may come first; write year, month and day, like 2026-12-21", text)
	}
	return first, last, refuse("%q is not a time; write one like 2026-12-21 14:05, 2026-12-21 or 2h ago", text)
}

func dateOf(text string, now time.Time) string {
	today := time.Date(now.Year(), now.Month(), now.Day(), 0, 0, 0, 0, time.UTC)
	switch text {
	case "TODAY":
		return today.Format(time.DateOnly)
	case "YESTERDAY":
		return today.Add(-day).Format(time.DateOnly)
	}
	return strings.ReplaceAll(text, "/", "-")
}

func calendarSpan(date, minute, second, offset string, zone *time.Location) (first, last time.Time, err error) {
	wall, err := time.Parse("2006-1-2 15:04:05", date+" "+cmp.Or(minute, "00:00")+cmp.Or(second, ":00"))
	switch {
	case err != nil:
		return first, last, refuse("there is no such date or time as %s", tidy(date+" "+minute+second))
	case wall.Year() < 1970:
		return first, last, refuse("%s is before 1970", date)
	case minute == "":
		return startOfDay(wall, zone), startOfDay(wall.Add(day), zone).Add(-time.Microsecond), nil
	}
	if offset != "" {
		if zone, err = offsetZone(offset); err != nil {
			return first, last, err
		}
	}
	first, err = onlyInstant(wall, zone)
	hasFraction := len(second) > len(":00")
	if err != nil || hasFraction {
		return first, first, err
	}
	if second == "" {
		return first, first.Add(time.Minute - time.Microsecond), nil
	}
	return first, first.Add(time.Second - time.Microsecond), nil
}
