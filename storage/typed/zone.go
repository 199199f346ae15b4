package typed

import (
	"slices"
	"strings"
	"time"
	_ "time/tzdata" // the viewer's zone must be known on a server without a zone database
)

// Zone finds a time zone by a name such as Europe/Paris. An empty name means UTC.
func Zone(name string) (*time.Location, error) {
	zone, err := time.LoadLocation(strings.TrimSpace(name))
	if err != nil {
		return nil, refuse("the time zone %q is unknown; use a name such as Europe/Paris", name)
	}
	return zone, nil
}

func offsetZone(offset string) (*time.Location, error) {
	if offset == "UTC" || offset == "GMT" {
		return time.UTC, nil
	}
	for _, layout := range []string{"Z07:00", "Z0700", "Z07"} {
		if t, err := time.Parse(layout, offset); err == nil {
			_, seconds := t.Zone()
			return time.FixedZone(offset, seconds), nil
		}
	}
	switch {
	case offset == "AM" || offset == "PM":
		return nil, refuse("write the time on the 24-hour clock, like 14:05")
	case strings.ContainsAny(offset, "+-"):
		return nil, refuse("there is no such offset as %s", offset)
	}
	return nil, refuse("%s is ambiguous, since zones share their abbreviations; write an offset such as +01:00, or UTC", offset)
}

// instants returns the instants at which the zone's clocks showed the time wall, oldest first. Daylight
// saving can make that none, or two.
func instants(wall time.Time, zone *time.Location) (found []time.Time) {
	for _, near := range []time.Time{wall.Add(-day), wall, wall.Add(day)} {
		_, offset := near.In(zone).Zone()
		t := wall.Add(-time.Duration(offset) * time.Second).In(zone)
		if _, actual := t.Zone(); actual == offset && !slices.ContainsFunc(found, t.Equal) {
			found = append(found, t)
		}
	}
	return found
}

func onlyInstant(wall time.Time, zone *time.Location) (time.Time, error) {
	const minute = "2006-01-02 15:04"
	found := instants(wall, zone)
	switch len(found) {
	case 0:
		return time.Time{}, refuse("%s does not exist in %s, since daylight saving skips that hour", wall.Format(minute), zone)
	case 1:
		return found[0], nil
	}
	return time.Time{}, refuse("%s happens twice in %s, since daylight saving repeats that hour; add %s for the first or %s for the second",
		wall.Format(minute), zone, found[0].Format("-07:00"), found[1].Format("-07:00"))
}

// startOfDay is midnight, or in a zone that skips midnight the moment of the jump.
func startOfDay(midnight time.Time, zone *time.Location) time.Time {
	if found := instants(midnight, zone); len(found) > 0 {
		return found[0]
	}
	_, jump := midnight.Add(-day).In(zone).ZoneBounds()
	return jump
}
