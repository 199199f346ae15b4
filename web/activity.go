package web

import (
	"time"

	"cairn/storage"
	"cairn/web/chart"
)

// BucketActivity is what has happened in a bucket.
type BucketActivity struct {
	Bucket  storage.BucketUsage
	Range   ChartRange
	Changes []storage.Changes
	Bursts  Bursts
	Log     Log
}

// ChartRange is how far back the chart of changes goes.
type ChartRange struct {
	name, label, per string
	Interval         time.Duration
	Count            int
}

var chartRanges = []ChartRange{
	{"hour", "Hour", "a minute", time.Minute, 60},
	{"day", "Day", "per half hour", 30 * time.Minute, 48},
	{"week", "Week", "per 3 hours", 3 * time.Hour, 56},
	{"month", "30 days", "per 12 hours", 12 * time.Hour, 60},
}

// ChartRangeNamed returns a day for any name that it does not know.
func ChartRangeNamed(name string) ChartRange {
	for _, r := range chartRanges {
		if r.name == name {
			return r
		}
	}
	return ChartRangeNamed("day")
}

func (a BucketActivity) chart() chart.Chart {
	c := chart.Chart{Title: "Changes " + a.Range.per, Series: []chart.Series{
		chart.Of("New files", chart.Teal, a.Changes, func(c storage.Changes) int64 { return c.Created }),
		chart.Of("Overwrites", chart.Violet, a.Changes, func(c storage.Changes) int64 { return c.Overwritten }),
		chart.Of("Deletes", chart.Amber, a.Changes, func(c storage.Changes) int64 { return c.Deleted }),
		chart.Of("Purges", chart.Red, a.Changes, func(c storage.Changes) int64 { return c.Purged }),
	}}
	for _, changes := range a.Changes {
		c.Times = append(c.Times, changes.At)
	}
	return c
}
