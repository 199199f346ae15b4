package web

import (
	"math"
	"time"

	"cairn/storage/stats"
	"cairn/web/chart"
)

// endpointView selects the figures of one endpoint: S3 or the console.
type endpointView struct {
	name   string
	colour chart.Colour
	of     func(stats.Load) stats.Responses
}

var endpointViews = []endpointView{
	{"S3", chart.Teal, func(l stats.Load) stats.Responses { return l.S3 }},
	{"Console", chart.Violet, func(l stats.Load) stats.Responses { return l.Console }},
}

func (e endpointView) rate(load stats.Load) float64 {
	rate := float64(e.of(load).Total()) / max(load.Length.Seconds(), 1)
	if rate >= 10 {
		return math.Round(rate)
	}
	return rate
}

// withoutYoungPeriod leaves out the last period if it has only just begun. Nodes have yet to save most of its
// requests, so its rate would dip.
func withoutYoungPeriod(loads []stats.Load) []stats.Load {
	if last := len(loads) - 1; loads[last].Length < 30*time.Second {
		return loads[:last]
	}
	return loads
}

func (e endpointView) failed(load stats.Load) int64 { return e.of(load).Failed }

func loadStart(load stats.Load) time.Time { return load.Start }

func endpointsChart[N int64 | float64](loads []stats.Load, title string, unit chart.Unit, figure func(endpointView, stats.Load) N) chart.Chart {
	c := chartOver(loads, loadStart, title, unit)
	for _, endpoint := range endpointViews {
		c.Series = append(c.Series, chart.Of(endpoint.name, endpoint.colour, loads, func(l stats.Load) N { return figure(endpoint, l) }))
	}
	return c
}

func (e endpointView) latencyChart(loads []stats.Load) chart.Chart {
	return chartOver(loads, loadStart, e.name+" latency", chart.Seconds,
		chart.Of("Median", e.colour, loads, func(l stats.Load) float64 { return e.of(l).Latency(0.5) }),
		chart.Of("99th percentile", chart.Amber, loads, func(l stats.Load) float64 { return e.of(l).Latency(0.99) }))
}

func periodStart(period stats.Period) time.Time { return period.Start }

// flowChart puts the markers that were reaped beside those that were made.
func (r ReaperView) flowChart() chart.Chart {
	background := chart.Of("Reaped in the background", chart.Teal, r.Trend, func(p stats.Period) int64 { return p.Flow.ReapedInBackground })
	background.Beside = true
	return chartOver(r.Trend, periodStart, "Markers made and reaped "+r.Range.per, chart.Count,
		chart.Of("Made", chart.Amber, r.Trend, func(p stats.Period) int64 { return p.Flow.MarkersMade }),
		background,
		chart.Of("Reaped during writes", chart.Violet, r.Trend, func(p stats.Period) int64 { return p.Flow.ReapedInBand }))
}

func (r ReaperView) backlogChart() chart.Chart {
	return chartOver(r.Trend, periodStart, "Backlog", chart.Count,
		chart.Of("Markers to clear away", chart.Amber, r.Trend, func(p stats.Period) int64 { return p.Backlog }))
}

func (r ReaperView) freedChart() chart.Chart {
	return chartOver(r.Trend, periodStart, "Disk space freed "+r.Range.per, chart.Bytes,
		chart.Of("Freed", chart.Teal, r.Trend, func(p stats.Period) int64 { return p.Flow.BytesFreed }))
}
