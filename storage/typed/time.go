package typed

import (
	"regexp"
	"strings"
	"time"
)

// Time reads an instant, in any of these forms:
//
//   - a date with or without a time: "2026-12-21 14:05", "Dec 21, 2026, 2:05 pm UTC", RFC 3339;
//   - a day near now: "14:05" (today), "yesterday 5pm", "Monday noon", "21 Dec", "3 days ago at 9:00";
//   - a length of time before now: "now", "90m", "2h ago", "an hour ago".
//
// A date alone means its start. A time that names no zone is read in zone.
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

// Date reads a day that may lie in the future, and so needs its year. It returns that day's midnight in UTC.
func Date(text string) (time.Time, error) {
	parts, err := splitTime(tidy(text))
	if err != nil {
		return time.Time{}, err
	}
	if parts.year == "" || parts.clock != nil || parts.daysAgo != "" {
		return time.Time{}, refuse("%q is not a date with its year; write one like 2031-01-31 or 31 Jan 2031", parts.text)
	}
	return parts.date(time.Time{})
}

// Echo writes an instant with its zone, to show someone how their input was understood. Time reads it back.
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
	if length, ok := lengthAgo(text); ok {
		ago, err := Duration(length)
		return now.Add(-ago), now.Add(-ago), err
	}
	parts, err := splitTime(text)
	if err != nil {
		return first, last, err
	}
	named, err := readZone(parts.offset, parts.zoneName, zone)
	if err != nil {
		return first, last, err
	}
	midnight, err := parts.date(now.In(zone))
	if err != nil {
		return first, last, err
	}
	if parts.clock == nil {
		location, err := named.locationAt(midnight)
		if err != nil {
			return first, last, err
		}
		return startOfDay(midnight, location), startOfDay(midnight.Add(day), location).Add(-time.Microsecond), nil
	}
	wall := midnight.Add(parts.clock.sinceMidnight)
	location, err := named.locationAt(wall)
	if err != nil {
		return first, last, err
	}
	first, err = onlyInstant(wall, location)
	return first, first.Add(parts.clock.precision - time.Microsecond), err
}

var (
	nowShape   = regexp.MustCompile(`(?i)^(just |right )?now$`)
	agoSuffix  = regexp.MustCompile(`(?i) ago$`)
	halfAnHour = regexp.MustCompile(`(?i)\bhalf an hour\b`)
	// notALength finds what looks like a number with a unit, but is part of a date or a time, as in "5pm" or "21 Dec".
	notALength = regexp.MustCompile(`(?i)\d ?([ap]m|st|nd|rd|th|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)`)
)

var numberWords = map[string]string{
	"a": "1", "an": "1", "one": "1", "two": "2", "three": "3", "four": "4", "five": "5", "six": "6", "seven": "7", "eight": "8",
	"nine": "9", "ten": "10", "eleven": "11", "twelve": "12", "fifteen": "15", "twenty": "20", "thirty": "30",
}

// lengthAgo turns a text such as "an hour and ten minutes ago" into one that Duration reads. It reports whether
// the text is a length of time at all.
func lengthAgo(text string) (length string, ok bool) {
	if nowShape.MatchString(text) {
		return "0", true
	}
	text = agoSuffix.ReplaceAllString(text, "")
	text = halfAnHour.ReplaceAllString(text, "30 minutes")
	var words []string
	for word := range strings.FieldsSeq(text) {
		if digits, isNumber := numberWords[strings.ToLower(word)]; isNumber {
			words = append(words, digits)
		} else if !strings.EqualFold(word, "and") {
			words = append(words, strings.TrimSuffix(word, ","))
		}
	}
	length = strings.Join(words, " ")
	return length, durationShape.MatchString(length) && !notALength.MatchString(length)
}
