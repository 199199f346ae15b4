package expiry

import (
	"slices"
	"strings"
	"time"

	"cairn/storage/history"
)

// Day is the length of a day, unless a server shortens it to try rules out.
const Day = 24 * time.Hour

// Policy is a bucket's rules, with everything else that decides when something expires.
type Policy struct {
	Rules      Rules
	Versioning history.Versioning
	// Day is the length of a day, in whole seconds.
	Day time.Duration
}

// Version is what the rules need to know of an entry.
type Version struct {
	history.Entry
	Key     string
	Tags    map[string]string
	Current bool
	// NoncurrentSince is when the version last stopped being current.
	NoncurrentSince time.Time
	// Undeleted is when the version last came back from a deletion.
	Undeleted time.Time
	// Newer counts the key's noncurrent versions that are newer than this one. Markers do not count, so reaping
	// them changes nothing.
	Newer int
}

// Due says when something expires, and by which rule. The zero value means never.
type Due struct {
	At   time.Time
	Rule string
}

// Ever reports whether some rule applies.
func (d Due) Ever() bool { return !d.At.IsZero() }

// By reports whether the expiry is due at or before now.
func (d Due) By(now time.Time) bool { return d.Ever() && !d.At.After(now) }

// Judge returns when a version expires if nothing changes.
func (p Policy) Judge(v Version) Due {
	return p.earliest(func(rule Rule) (never time.Time) {
		switch {
		case v.Marker || !rule.selects(v):
			return never
		case v.Current && rule.CurrentDays == 0:
			return rule.CurrentDate
		case v.Current && v.Undeleted.After(v.Seq.Time()):
			// Otherwise the next pass would take back what someone has just undeleted.
			return p.after(v.Undeleted, rule.CurrentDays)
		case v.Current:
			return p.after(v.Seq.Time(), rule.CurrentDays)
		case v.Newer < rule.Keep:
			return never
		default:
			return p.after(v.NoncurrentSince, rule.NoncurrentDays)
		}
	})
}

// Destroys reports whether the version's expiry destroys it, rather than only putting a delete marker on top.
func (p Policy) Destroys(v Version) bool {
	return !v.Current || v.Null && p.Versioning != history.Enabled
}

// JudgeUpload returns when an unfinished upload is aborted.
func (p Policy) JudgeUpload(key string, began time.Time) Due {
	return p.earliest(func(rule Rule) (never time.Time) {
		if !rule.ByNameAlone() || !strings.HasPrefix(key, rule.Prefix) {
			return never
		}
		return p.after(began, rule.UploadDays)
	})
}

// MarkerCutoff returns the position up to which a rule removes lone markers, and whether it removes any. As
// in S3, a rule that deletes files by age or date also removes the lone markers that have reached that age
// or date.
func (p Policy) MarkerCutoff(rule Rule, now time.Time) (cutoff history.Seq, takes bool) {
	if rule.Disabled || !rule.ByNameAlone() {
		return cutoff, false
	}
	if rule.LoneMarkers || (Due{At: rule.CurrentDate}).By(now) {
		return history.Last(now), true
	}
	day := int64(p.Day.Seconds())
	cutoffDay := max(now.Unix()/day-int64(rule.CurrentDays), 0)
	return history.First(time.Unix(cutoffDay*day, 0)), rule.CurrentDays > 0
}

func (p Policy) earliest(when func(Rule) time.Time) (due Due) {
	for _, rule := range p.Rules {
		if at := when(rule); !rule.Disabled && !at.IsZero() && (!due.Ever() || at.Before(due.At)) {
			due = Due{At: at, Rule: rule.ID}
		}
	}
	return due
}

// after adds days and rounds up to midnight UTC. It counts in seconds, since
// a Duration would overflow into the past at 292 years.
func (p Policy) after(start time.Time, days int) time.Time {
	if days == 0 || start.IsZero() {
		return time.Time{}
	}
	day := int64(p.Day.Seconds())
	return time.Unix((start.Unix()/day+int64(days)+1)*day, 0).UTC()
}

// CountNewer returns how many of the positions are newer than a given one. They must be sorted newest first.
func CountNewer(positions []history.Seq, than history.Seq) int {
	count, _ := slices.BinarySearchFunc(positions, than, func(a, b history.Seq) int { return b.Compare(a) })
	return count
}
