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

// abbreviations gives the hours east of UTC that the common abbreviations of zones can mean.
var abbreviations = map[string][]float64{
	"Z": {0}, "UTC": {0}, "GMT": {0}, "WET": {0}, "WEST": {1}, "CET": {1}, "CEST": {2}, "EET": {2}, "EEST": {3}, "MSK": {3},
	"JST": {9}, "KST": {9}, "AEST": {10}, "AEDT": {11}, "NZST": {12}, "NZDT": {13},
	"EST": {-5}, "EDT": {-4}, "MDT": {-6}, "PDT": {-7}, "AKST": {-9}, "AKDT": {-8}, "HST": {-10}, "HAST": {-10}, "HADT": {-9},
	"AST": {-4, 3}, "BST": {1, 6}, "CDT": {-5, -4}, "CST": {-6, -5, 8}, "GST": {4, -2}, "IST": {5.5, 1, 2}, "MST": {-7, 8}, "PST": {-8, 8},
}

// typedZone is the zone that a text names, or else the reader's own.
type typedZone struct {
	location *time.Location
	// abbreviation, if set, is only understood if location used it at the time.
	abbreviation string
}

// readZone understands an offset, a zone's name or both. Beside an offset, a name may be any, unless it is known
// to mean another offset.
func readZone(offset, name string, own *time.Location) (typedZone, error) {
	meanings := abbreviations[strings.ToUpper(name)]
	switch {
	case offset != "":
		seconds, err := offsetSeconds(offset)
		if err != nil {
			return typedZone{}, err
		}
		if len(meanings) > 0 && !slices.Contains(meanings, float64(seconds)/3600) {
			return typedZone{}, refuse("%s is not the offset of %s; write only one of them", offset, name)
		}
		return typedZone{location: time.FixedZone(offset, seconds)}, nil
	case strings.Contains(name, "/"):
		location, err := Zone(name)
		return typedZone{location: location}, err
	case len(meanings) == 1:
		return typedZone{location: time.FixedZone(name, int(meanings[0]*3600))}, nil
	}
	return typedZone{location: own, abbreviation: name}, nil
}

// offsetSeconds reads an offset such as +1, +01, -0330 or +5:30.
func offsetSeconds(offset string) (int, error) {
	hours, minutes, hasColon := strings.Cut(offset[1:], ":")
	if !hasColon && len(hours) > 2 {
		hours, minutes = hours[:len(hours)-2], hours[len(hours)-2:]
	}
	if digits(hours) > 24 || digits(minutes) > 59 {
		return 0, refuse("there is no such offset as %s", offset)
	}
	seconds := digits(hours)*3600 + digits(minutes)*60
	if offset[0] == '-' {
		return -seconds, nil
	}
	return seconds, nil
}

// locationAt returns the zone in which to read the time wall.
func (z typedZone) locationAt(wall time.Time) (*time.Location, error) {
	if z.abbreviation == "" {
		return z.location, nil
	}
	meanings := abbreviations[strings.ToUpper(z.abbreviation)]
	found := instants(wall, z.location)
	// The zone's own abbreviations come first: in Chicago's repeated hour, CST could also be Cuba's name for CDT's offset.
	for _, t := range found {
		if name, seconds := t.Zone(); strings.EqualFold(name, z.abbreviation) {
			return time.FixedZone(name, seconds), nil
		}
	}
	for _, t := range found {
		// The database of zones has no abbreviation for some, such as Dubai's. It gives their offset instead.
		name, seconds := t.Zone()
		if offsetShape.MatchString(name) && slices.Contains(meanings, float64(seconds)/3600) {
			return time.FixedZone(z.abbreviation, seconds), nil
		}
	}
	if len(meanings) == 0 {
		return nil, refuse("%q is not part of a time, or a zone that Cairn knows; write a zone as an offset such as +01:00, or UTC", z.abbreviation)
	}
	return nil, refuse("%s is ambiguous, since zones share their abbreviations; write an offset such as +01:00, or UTC", z.abbreviation)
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
