package web

import (
	"time"

	"cairn/storage"
	"cairn/storage/activity"
	"cairn/web/chart"
)

// BucketActivity is what has happened in a bucket.
type BucketActivity struct {
	Bucket  storage.BucketUsage
	Range   ChartRange
	Changes []activity.Changes
	Bursts  Bursts
	Log     Log
}

func (a BucketActivity) chart() chart.Chart {
	return chartOver(a.Changes, func(c activity.Changes) time.Time { return c.At }, "Changes "+a.Range.per, chart.Count,
		chart.Of("New files", chart.Teal, a.Changes, func(c activity.Changes) int64 { return c.Created }),
		chart.Of("Overwrites", chart.Violet, a.Changes, func(c activity.Changes) int64 { return c.Overwritten }),
		chart.Of("Deletes", chart.Amber, a.Changes, func(c activity.Changes) int64 { return c.Deleted }),
		chart.Of("Purges", chart.Red, a.Changes, func(c activity.Changes) int64 { return c.Purged }),
	)
}
