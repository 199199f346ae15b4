package web

import (
	"time"

	"cairn/web/chart"
)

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

// ChartRangeNamed returns the range with this name, or the range of a day if there is none.
func ChartRangeNamed(name string) ChartRange {
	for _, r := range chartRanges {
		if r.name == name {
			return r
		}
	}
	return ChartRangeNamed("day")
}

func chartOver[T any](rows []T, start func(T) time.Time, title string, unit chart.Unit, series ...chart.Series) chart.Chart {
	c := chart.Chart{Title: title, Unit: unit, Series: series}
	for _, row := range rows {
		c.Times = append(c.Times, start(row))
	}
	return c
}
