package typed

import (
	"regexp"
	"strconv"
	"strings"
	"time"
)

// timeParts is a typed time, split into what it says. Whatever it does not say is empty.
type timeParts struct {
	// text is all of it, for messages.
	text             string
	year, month, day string
	weekday          string
	// isLast is true of "last Monday".
	isLast bool
	// daysAgo is "0" for today and "1" for yesterday.
	daysAgo string
	clock   *clock
	// offset is like "+01:00", and zoneName like "CET" or "Europe/Paris".
	offset, zoneName string
}

// clock is a time of day. Its precision is the length of the smallest unit that was typed.
type clock struct{ sinceMidnight, precision time.Duration }

const offsetPattern = `[+-]\d\d?(?::?\d\d)?`

var (
	// isoSeparator is the T of "2026-12-21T14:05".
	isoSeparator = regexp.MustCompile(`(?i)(\d)T(\d)`)
	dashedMonth  = regexp.MustCompile(`(?i)\b(\d\d?)[-/]([a-z]{3,9})[-/](\d{4})\b`)
	// A clock needs minutes, or am or pm, to tell it from a day of the month.
	clock12Shape = regexp.MustCompile(`(?i)(?:^|[ ,])(\d\d?)(?:[:.](\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?)? ?([ap])\.?m\b\.?`)
	clock24Shape = regexp.MustCompile(`(?:^|[ ,])(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?()`)
	utcOffset    = regexp.MustCompile(`(?i)\b(?:UTC|GMT) ?(` + offsetPattern + `)\b`)
	daysAgoShape = regexp.MustCompile(`(?i)\b(\w+) days? ago\b`)

	yearFirst    = regexp.MustCompile(`^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$`)
	yearLast     = regexp.MustCompile(`^(\d\d?)[-/.](\d\d?)[-/.](\d{4})$`)
	numericDate  = regexp.MustCompile(`^\d\d?[-/.]\d\d?\b`)
	yearShape    = regexp.MustCompile(`^\d{4}$`)
	dayShape     = regexp.MustCompile(`^(\d\d?)(?:st|nd|rd|th)?$`)
	offsetShape  = regexp.MustCompile(`^` + offsetPattern + `$`)
	zoneNameLike = regexp.MustCompile(`^(z|[a-z]{2,5}|[a-z]+/[a-z][\w/+-]*)$`)
)

// punctuation turns the marks between the parts of a time into spaces, and a typographic minus into a hyphen.
var punctuation = strings.NewReplacer(",", " ", "(", " ", ")", " ", "·", " ", "−", "-", "\u200e", "", "\u200f", "")

// splitTime finds the parts of a time, in any order. It refuses a word that it does not know, and a part that is
// said twice.
func splitTime(text string) (timeParts, error) {
	parts := timeParts{text: text}
	rest := isoSeparator.ReplaceAllString(text, "$1 $2")
	rest = dashedMonth.ReplaceAllString(rest, "$1 $2 $3")
	rest, err := parts.cutClock(rest)
	if err != nil {
		return parts, err
	}
	rest = utcOffset.ReplaceAllString(punctuation.Replace(rest), "$1")
	if match := daysAgoShape.FindStringSubmatch(rest); match != nil {
		parts.daysAgo = match[1]
		rest = strings.Replace(rest, match[0], " ", 1)
	}
	for word := range strings.FieldsSeq(rest) {
		if err := parts.addWord(strings.TrimSuffix(word, ".")); err != nil {
			return parts, err
		}
	}
	if parts.clock == nil && parts.day+parts.weekday+parts.daysAgo == "" {
		return parts, parts.notATime()
	}
	return parts, nil
}

func (p *timeParts) notATime() error {
	return refuse("%q is not a time; write one like 2026-12-21 14:05, yesterday 5pm or an hour ago", p.text)
}

// cutClock reads the time of day, if text has one, and returns the rest of the text.
func (p *timeParts) cutClock(text string) (rest string, err error) {
	match := clock12Shape.FindStringSubmatch(text)
	if match == nil {
		match = clock24Shape.FindStringSubmatch(text)
	}
	if match == nil {
		return text, nil
	}
	hour, minute, second := digits(match[1]), digits(match[2]), digits(match[3])
	fraction, half := match[4], strings.ToLower(match[5])
	if hour > 23 || minute > 59 || second > 59 || half != "" && (hour == 0 || hour > 12) {
		return "", refuse("there is no such date or time as %s", p.text)
	}
	switch half {
	case "a":
		hour %= 12
	case "p":
		hour = hour%12 + 12
	}
	nanoseconds := digits((fraction + "000000000")[:9])
	p.clock = &clock{time.Duration(hour*3600+minute*60+second)*time.Second + time.Duration(nanoseconds), time.Minute}
	if fraction != "" {
		p.clock.precision = time.Microsecond
	} else if match[3] != "" {
		p.clock.precision = time.Second
	}
	return strings.Replace(text, match[0], " ", 1), nil
}

// digits returns the value of a run of digits, or 0 if there is none.
func digits(text string) int {
	value, _ := strconv.Atoi(text)
	return value
}

var namedDays = map[string]string{"today": "0", "yesterday": "1", "tomorrow": "-1"}

func (p *timeParts) addWord(word string) error {
	lower := strings.ToLower(word)
	switch {
	case lower == "at" || lower == "on" || lower == "of" || lower == "the":
		return nil
	case lower == "last":
		p.isLast = true
		return nil
	case lower == "midnight":
		return refuse("midnight is ambiguous, since a day begins and ends with it; write 00:00 or 23:59")
	case lower == "noon" && p.clock == nil:
		p.clock = &clock{12 * time.Hour, time.Minute}
		return nil
	case namedDays[lower] != "":
		return p.set(&p.daysAgo, namedDays[lower])
	case monthNamed(lower) != 0:
		return p.set(&p.month, strconv.Itoa(int(monthNamed(lower))))
	case weekdayNamed(lower) != "":
		return p.set(&p.weekday, weekdayNamed(lower))
	case yearShape.MatchString(word):
		return p.set(&p.year, word)
	case dayShape.MatchString(lower):
		return p.set(&p.day, dayShape.FindStringSubmatch(lower)[1])
	case offsetShape.MatchString(word):
		return p.set(&p.offset, word)
	case zoneNameLike.MatchString(lower):
		return p.set(&p.zoneName, word)
	}
	return p.addNumericDate(word)
}

func (p *timeParts) set(part *string, value string) error {
	if *part != "" {
		return p.notATime()
	}
	*part = value
	return nil
}

// addNumericDate reads a date that is all digits. If its year comes last, the numbers must show which is the day.
func (p *timeParts) addNumericDate(word string) error {
	if p.year+p.month+p.day != "" {
		return p.notATime()
	}
	if match := yearFirst.FindStringSubmatch(word); match != nil {
		p.year, p.month, p.day = match[1], match[2], match[3]
		return nil
	}
	match := yearLast.FindStringSubmatch(word)
	switch {
	case match != nil && (digits(match[1]) > 12 || digits(match[1]) == digits(match[2])):
		p.day, p.month, p.year = match[1], match[2], match[3]
		return nil
	case match != nil && digits(match[2]) > 12:
		p.month, p.day, p.year = match[1], match[2], match[3]
		return nil
	case numericDate.MatchString(word):
		return refuse("%q is ambiguous, since the day or the month may come first; write it like 2026-12-21 or 21 Dec 2026", p.text)
	}
	return p.notATime()
}

// abbreviates reports whether word, in lower case, is name or at least its first three letters.
func abbreviates(word, name string) bool {
	return len(word) >= 3 && strings.HasPrefix(strings.ToLower(name), word)
}

// monthNamed returns 0 for a word that is no month.
func monthNamed(word string) time.Month {
	for month := time.January; month <= time.December; month++ {
		if abbreviates(word, month.String()) {
			return month
		}
	}
	return 0
}

// weekdayNamed returns the day's full name, or "" for a word that is no day of the week.
func weekdayNamed(word string) string {
	for weekday := time.Sunday; weekday <= time.Saturday; weekday++ {
		if abbreviates(word, weekday.String()) {
			return weekday.String()
		}
	}
	return ""
}
