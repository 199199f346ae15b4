package typed

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

const day = 24 * time.Hour

var durationUnits = map[time.Duration][]string{
	time.Millisecond: {"ms"},
	time.Second:      {"s", "sec", "secs", "second", "seconds"},
	time.Minute:      {"m", "min", "mins", "minute", "minutes"},
	time.Hour:        {"h", "hr", "hrs", "hour", "hours"},
	day:              {"d", "day", "days"},
	7 * day:          {"w", "week", "weeks"},
}

var (
	durationTerm  = regexp.MustCompile(`([\d.,]*\d) ?([a-zA-Z]+) ?`)
	durationShape = regexp.MustCompile(`^(` + durationTerm.String() + `)+$`)
	calendarUnit  = regexp.MustCompile(`^(M|(?i:mo|months?|y|yrs?|years?))$`)
)

// Duration reads a length of time, such as 90m, 1h30m, 7d, 30 days or 0. A day is 24 hours.
func Duration(text string) (total time.Duration, err error) {
	text = tidy(text)
	switch {
	case text == "0":
		return 0, nil
	case len(readings(text)) > 0:
		return 0, refuse("%q needs a unit, as in %[1]sm, %[1]sh or %[1]s days", text)
	case !durationShape.MatchString(text):
		return 0, refuse("%q is not a length of time; write one like 90m, 12h or 30 days", text)
	}
	for _, term := range durationTerm.FindAllStringSubmatch(text, -1) {
		unit, err := durationUnit(term[2])
		if err != nil {
			return 0, err
		}
		part, err := scaled(term[1], int64(unit))
		if err != nil {
			return 0, err
		}
		if part > math.MaxInt64-int64(total) {
			return 0, refuse("%q is too long", text)
		}
		total += time.Duration(part)
	}
	return total, nil
}

func durationUnit(name string) (time.Duration, error) {
	if calendarUnit.MatchString(name) {
		return 0, refuse("months and years differ in length; write days (d), or minutes as a small m")
	}
	for unit, names := range durationUnits {
		if slices.Contains(names, strings.ToLower(name)) {
			return unit, nil
		}
	}
	return 0, refuse("%q is not a unit of time; use s, m, h, d or w", name)
}

// Period writes a length of time in the largest unit that divides it, such as "7 days" or "90 minutes".
// Duration reads it back.
func Period(length time.Duration) string {
	units := []struct {
		length time.Duration
		name   string
	}{{day, "day"}, {time.Hour, "hour"}, {time.Minute, "minute"}, {time.Second, "second"}}
	for _, unit := range units {
		switch {
		case length == unit.length:
			return "1 " + unit.name
		case length%unit.length == 0:
			return strconv.FormatInt(int64(length/unit.length), 10) + " " + unit.name + "s"
		}
	}
	return strconv.FormatInt(length.Milliseconds(), 10) + " ms"
}
