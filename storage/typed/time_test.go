package typed_test

import (
	"testing"
	"time"

	"cairn/storage/typed"
)

// In these tests it is noon, UTC, on Monday 21 December 2026.

func TestTimesThatPagesAndProgramsShowAreReadBack(t *testing.T) {
	accepted := map[string]string{}
	for _, text := range []string{
		"Dec 18, 2026, 09:07:24 UTC", "18 Dec 2026, 09:07:24 UTC", "Dec 18, 2026, 9:07:24\u202fAM UTC", "December 18, 2026 at 10:07:24\u202fAM GMT+1",
		"18 Dec 2026, 10:07:24 CET", "Dec 18, 2026, 04:07:24 EST", "18 Dec 2026, 14:37:24 GMT+5:30", "18 Dec 2026, 06:07:24 UTC−3",
		"18.12.2026, 10:07:24", "12/18/2026, 10:07:24 AM", "2026/12/18 18:07:24 JST", "18-Dec-2026 10:07:24", "18 Dec, 10:07:24",
		"Fri, 18 Dec 2026 09:07:24 GMT", "Fri Dec 18 09:07:24 UTC 2026", "2026-12-18 09:07:24 +0000 UTC", "2026-12-18 14:37:24 +0530 IST",
		"Fri 18 Dec 2026, 14:37:24 Asia/Kolkata (UTC+05:30)", "2026-12-18 04:07:24 America/New_York", "2026-12-18T09:07:24,0Z",
	} {
		accepted[text] = "2026-12-18 09:07:24"
	}
	expect(t, inZone(t, "Europe/Paris", typed.Time), accepted, nil)
}

func TestTimesAreReadAsPeopleSayThem(t *testing.T) {
	expect(t, inZone(t, "Europe/Paris", typed.Time), map[string]string{
		"an hour ago": "2026-12-21 11:00:00", "Half an hour ago": "2026-12-21 11:30:00", "two days ago": "2026-12-19 12:00:00",
		"a week ago": "2026-12-14 12:00:00", "1 hour and ten minutes ago": "2026-12-21 10:50:00", "just now": "2026-12-21 12:00:00",
		"yesterday 5pm": "2026-12-20 16:00:00", "Yesterday at 5:30 P.M.": "2026-12-20 16:30:00", "5.30pm yesterday": "2026-12-20 16:30:00",
		"9am": "2026-12-21 08:00:00", "12am": "2026-12-20 23:00:00", "12:15 pm": "2026-12-21 11:15:00", "noon": "2026-12-21 11:00:00",
		"3 days ago at 9am": "2026-12-18 08:00:00", "Friday 17:00": "2026-12-18 16:00:00", "last Monday": "2026-12-13 23:00:00",
		"1st of March": "2026-02-28 23:00:00", "Sept. 3rd, 2025": "2025-09-02 22:00:00", "21 Dec": "2026-12-20 23:00:00",
		"05/05/2026": "2026-05-04 22:00:00", "18 Dec 2026 UTC": "2026-12-18 00:00:00", "5pm Dec 18": "2026-12-18 16:00:00",
	}, map[string]string{
		"yesterday 5": "5am, 5pm", "Monday": "today is one", "yesterday midnight": "begins and ends", "25 Dec": "add the year",
		"18/12/26": "day or the month", "12/11": "day or the month", "Tue 18 Dec 2026": "a Friday, not a Tuesday", "13pm": "no such date",
		"31 Nov 2026": "no such date", "13/13/2026": "no such date", "18 Dec 26": "not a time", "Dec 2026": "not a time", "last week": "not a time",
		"9:00 10:00": "not a time", "today yesterday": "not a time", "14:05 +01:00 UTC": "only one of them", "14:05 +25": "no such offset",
		"14:05 CST": "abbreviations", "14:05 XYZ": "zone that Cairn knows", "14:05 Mars/Olympus": "unknown", "a month ago": "differ in length",
		"in 5 minutes": "not a time", "99999999999999 days ago 9am": "not a time", "14:055": "not a time",
	})
}

func TestADateWithoutAYearMayBeLastYears(t *testing.T) {
	got, err := typed.Time("24 Dec, 09:08", time.Date(2027, 1, 2, 0, 0, 0, 0, time.UTC), time.UTC)
	if want := time.Date(2026, 12, 24, 9, 8, 0, 0, time.UTC); err != nil || !got.Equal(want) {
		t.Errorf("got %v (error %v), want %v", got, err, want)
	}
}

func TestASharedAbbreviationIsReadInTheZoneThatUsesIt(t *testing.T) {
	for zone, accepted := range map[string]map[string]string{
		"Asia/Kolkata":    {"2026-12-18 14:30 IST": "2026-12-18 09:00:00"},
		"Asia/Dubai":      {"2026-12-18 13:00 GST": "2026-12-18 09:00:00"},
		"Asia/Shanghai":   {"2026-12-18 17:00 CST": "2026-12-18 09:00:00"},
		"Europe/London":   {"2026-07-01 10:00 BST": "2026-07-01 09:00:00"},
		"America/Chicago": {"2026-11-01 01:30 CDT": "2026-11-01 06:30:00", "2026-11-01 01:30 CST": "2026-11-01 07:30:00"},
	} {
		expect(t, inZone(t, zone, typed.Time), accepted, nil)
	}
}

func TestUntilAnHourOnTheClockTakesInItsFirstMinute(t *testing.T) {
	expect(t, inZone(t, "UTC", typed.Until), map[string]string{"yesterday 5pm": "2026-12-20 17:00:59.999999", "Friday": "2026-12-18 23:59:59.999999"}, nil)
}

func TestADateThatMayBeInTheFutureNeedsItsYear(t *testing.T) {
	expect(t, func(text string) (string, error) {
		date, err := typed.Date(text)
		return date.Format(time.RFC3339), err
	}, map[string]string{"2031-01-31": "2031-01-31T00:00:00Z", "Jan 31, 2031": "2031-01-31T00:00:00Z", "31.1.2031": "2031-01-31T00:00:00Z"},
		map[string]string{"31 Jan": "with its year", "2031-01-31 14:00": "with its year", "1/2/2031": "day or the month", "2031-02-30": "no such date"})
}
