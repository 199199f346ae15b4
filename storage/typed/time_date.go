package typed

import (
	"cmp"
	"strconv"
	"strings"
	"time"
)

// maxDaysAgo keeps "N days ago" within what a time can hold.
const maxDaysAgo = 100_000

// date returns the day that the parts name, as midnight in UTC. The zone of now says which day is today.
func (p *timeParts) date(now time.Time) (time.Time, error) {
	date, err := p.findDate(time.Date(now.Year(), now.Month(), now.Day(), 0, 0, 0, 0, time.UTC))
	switch {
	case err != nil:
		return date, err
	case date.Year() < 1970:
		return date, refuse("%s is before 1970", p.text)
	case p.weekday != "" && p.weekday != date.Weekday().String():
		return date, refuse("%s is a %s, not a %s", date.Format("2 Jan 2006"), date.Weekday(), p.weekday)
	}
	return date, nil
}

func (p *timeParts) findDate(today time.Time) (time.Time, error) {
	isOnCalendar := p.year+p.month+p.day != ""
	switch {
	case p.isLast && p.weekday == "":
		return today, p.notATime()
	case p.day != "" && p.month == "" && p.clock == nil && p.daysAgo+p.weekday != "":
		return today, refuse("%q is ambiguous; write the time like 5am, 5pm or 17:00", p.text)
	case isOnCalendar && (p.month == "" || p.day == "" || p.daysAgo != ""):
		return today, p.notATime()
	case isOnCalendar && p.year != "":
		return p.dateIn(digits(p.year))
	case isOnCalendar:
		return p.latestDate(today)
	case p.daysAgo != "":
		days, err := strconv.Atoi(cmp.Or(numberWords[strings.ToLower(p.daysAgo)], p.daysAgo))
		if err != nil || days > maxDaysAgo {
			return today, p.notATime()
		}
		return today.AddDate(0, 0, -days), nil
	case p.weekday != "":
		return p.latestWeekday(today)
	}
	return today, nil
}

func (p *timeParts) dateIn(year int) (time.Time, error) {
	month := time.Month(digits(p.month))
	date := time.Date(year, month, digits(p.day), 0, 0, 0, 0, time.UTC)
	if date.Month() != month {
		return date, refuse("there is no such date or time as %s", p.text)
	}
	return date, nil
}

// latestDate reads a date without a year. One that is still to come this year is last year's, but only if that is
// the nearer of the two: "24 Dec" is clear in January, and not on 23 December.
func (p *timeParts) latestDate(today time.Time) (time.Time, error) {
	date, err := p.dateIn(today.Year())
	if err != nil || !date.After(today) {
		return date, err
	}
	lastYears, err := p.dateIn(today.Year() - 1)
	if err != nil || today.Sub(lastYears) > date.Sub(today) {
		return date, refuse("%q is ambiguous, since it is still to come this year; add the year", p.text)
	}
	return lastYears, nil
}

// latestWeekday finds the named day in the week before today.
func (p *timeParts) latestWeekday(today time.Time) (time.Time, error) {
	if today.Weekday().String() == p.weekday && !p.isLast {
		return today, refuse("%s is ambiguous, since today is one; write today, or last %[1]s", p.weekday)
	}
	date := today.Add(-day)
	for date.Weekday().String() != p.weekday {
		date = date.Add(-day)
	}
	return date, nil
}
