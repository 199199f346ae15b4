package typed_test

import (
	"errors"
	"strings"
	"testing"
	"time"

	"cairn/storage/typed"
)

func expect[T comparable](t *testing.T, read func(string) (T, error), accepted map[string]T, refused map[string]string) {
	t.Helper()
	for text, want := range accepted {
		if got, err := read(text); err != nil || got != want {
			t.Errorf("%q reads as %v (error %v), want %v", text, got, err, want)
		}
	}
	for text, cause := range refused {
		got, err := read(text)
		if _, shown := errors.AsType[typed.Error](err); !shown || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q reads as %v (error %v), want a refusal with %q", text, got, err, cause)
		}
	}
}

func TestSizesWithOneMeaningAreRead(t *testing.T) {
	expect(t, typed.Size, map[string]int64{
		"10GB": 10e9, " 10\u00a0GiB ": 10 << 30, "1,5 TB": 15e11, "1.5tb": 15e11, "10G": 10 << 30, "2Mi": 2 << 20, "0": 0, "010": 10,
		"512 bytes": 512, "1,500 B": 1500, "0,500 GB": 5e8, ".5 kB": 500, "1,500,000 KB": 15e8, "1.500,5 MB": 15005e5, "1 500 GB": 15e11,
		"1500.125 kB": 1500125, "9223372036854775807": 1<<63 - 1,
	}, map[string]string{
		"1,500 GB": "write 1500 or 1.5", "1.125 GB": "write 1125 or 1.1250", "1,000 GB": "ambiguous", "": "not a size", "-1 GB": "not a size",
		"10 gigs": "not a size", "1,2,3 GB": "not a number", "1.5": "whole number", "8 EiB": "too large", "0.0001 kB": "too small", "1e3": "not a size",
	})
	expect(t, typed.Count, map[string]int64{"5000": 5000, "5,000": 5000, "5.000": 5000, "1 000 000": 1e6},
		map[string]string{"5,5": "whole number", "many": "not a number", "-1": "not a number", "": "not a number"})
}

func TestDurationsNeedAFixedUnit(t *testing.T) {
	expect(t, typed.Duration, map[string]time.Duration{
		"0": 0, "0s": 0, "90m": 90 * time.Minute, "1h30m": 90 * time.Minute, "1,5 Hours": 90 * time.Minute, "7d": 168 * time.Hour,
		"30 days": 720 * time.Hour, "1 week 1 day": 192 * time.Hour,
	}, map[string]string{
		"30": "needs a unit", "6M": "months", "1 year": "differ in length", "-1h": "not a length", "": "not a length",
		"3 fortnights": "not a unit", "999999999d": "too large", "100000d 100000d": "too long", "1,000 days": "ambiguous",
	})
}

// inZone reads times at noon, UTC, on 21 December 2026, and writes them in UTC.
func inZone(t *testing.T, name string, read func(string, time.Time, *time.Location) (time.Time, error)) func(string) (string, error) {
	zone, err := typed.Zone(name)
	if err != nil {
		t.Fatal(err)
	}
	return func(text string) (string, error) {
		instant, err := read(text, time.Date(2026, 12, 21, 12, 0, 0, 0, time.UTC), zone)
		return instant.UTC().Format("2006-01-02 15:04:05.999999"), err
	}
}

func TestTimesAreReadInTheZoneUnlessAmbiguous(t *testing.T) {
	expect(t, inZone(t, "Europe/Paris", typed.Time), map[string]string{
		"2026-12-21T14:05:06.000007Z": "2026-12-21 14:05:06.000007", "2026-12-21t14:05:00-05:00": "2026-12-21 19:05:00",
		"2026-12-21 14:05": "2026-12-21 13:05:00", "2026-07-01T14:05": "2026-07-01 12:05:00", "2026/7/1 9:05 utc": "2026-07-01 09:05:00",
		"2026-12-21": "2026-12-20 23:00:00", "90m": "2026-12-21 10:30:00", "2h ago": "2026-12-21 10:00:00", "1.5 hours Ago": "2026-12-21 10:30:00",
		"now": "2026-12-21 12:00:00", "9:30": "2026-12-21 08:30:00", "yesterday 23:00": "2026-12-20 22:00:00",
		"2026-10-25 02:30 +01:00": "2026-10-25 01:30:00", "2026-10-25 03:00": "2026-10-25 02:00:00",
	}, map[string]string{
		"03/04/2026": "day or the month", "3.4.26 14:05": "day or the month", "2026-10-25 02:30": "repeats that hour; add +02:00 for the first or +01:00",
		"2026-03-29 02:30": "skips that hour", "2026-02-30": "no such date", "2026-12-21 25:00": "no such date", "2026-12-21 14:05 IST": "abbreviations",
		"0001-01-01": "before 1970", "": "not a time", "1766000000": "not a time", "2 months ago": "differ in length",
	})
	expect(t, inZone(t, "America/Havana", typed.Time), map[string]string{"2026-03-08": "2026-03-08 05:00:00", "2026-11-01": "2026-11-01 04:00:00"}, nil)
}

func TestUntilTakesInAllOfWhatWasNamed(t *testing.T) {
	expect(t, inZone(t, "Europe/Paris", typed.Until), map[string]string{
		"2026-10-25": "2026-10-25 22:59:59.999999", "2026-12-21 14:05": "2026-12-21 13:05:59.999999", "1h": "2026-12-21 11:00:00",
		"2026-12-21T14:05:06Z": "2026-12-21 14:05:06.999999", "2026-12-21T14:05:06.000000Z": "2026-12-21 14:05:06",
	}, nil)
}

func TestEchoNamesTheInstantAndTheZone(t *testing.T) {
	expect(t, func(name string) (string, error) {
		zone, err := typed.Zone(name)
		if err != nil {
			return "", err
		}
		return typed.Echo(time.Date(2026, 12, 21, 12, 0, 0, 0, time.UTC), zone), nil
	}, map[string]string{"": "Mon 21 Dec 2026, 12:00:00 UTC", "Asia/Kolkata": "Mon 21 Dec 2026, 17:30:00 Asia/Kolkata (UTC+05:30)"},
		map[string]string{"Mars/Olympus": "unknown"})
}

func TestAFolderNeverTakesInItsNeighbours(t *testing.T) {
	expect(t, func(text string) (string, error) {
		bucket, folder, err := typed.Folder(text)
		return bucket + "|" + folder, err
	}, map[string]string{"b": "b|", "b/": "b|", " b ": "b|", "b/logs": "b|logs/", "s3://b/logs/": "b|logs/", "b//a/../ c": "b|/a/../ c/"},
		map[string]string{"": "no bucket", "/logs": "no bucket"})
}

func TestAFolderFieldIsExactOnlyWithItsFinalSlash(t *testing.T) {
	expect(t, func(text string) (string, error) { return typed.FolderField(text), nil },
		map[string]string{"": "", " ": "", " logs ": "logs/", "/logs/2026": "logs/2026/", "logs/ ": "logs/", " logs /": " logs /", "/logs/": "/logs/"}, nil)
}
