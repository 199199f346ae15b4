// Package chart draws values over time as SVG. Positions are percentages, so a
// chart fills any width while its text keeps its size, with no script or inline style.
package chart

import (
	"fmt"
	"slices"
	"strings"
	"time"
)

// Chart is one or more series over evenly spaced times.
type Chart struct {
	// Title says what is counted, and per what: "Requests a day".
	Title string
	Unit  Unit
	Times []time.Time
	// Days shows the times as UTC dates. Otherwise a script moves them into the viewer's zone.
	Days   bool
	Series []Series
}

// Series has a value, zero or more, for each of the chart's times.
type Series struct {
	Name   string
	Colour Colour
	Values []float64
}

// Colour is a class in chart.css.
type Colour string

// Red is only for what cannot be undone.
const (
	Teal   Colour = "teal"
	Violet Colour = "violet"
	Amber  Colour = "amber"
	Red    Colour = "red"
)

// Of makes a series from one figure of each row.
func Of[T any, N int64 | float64](name string, colour Colour, rows []T, figure func(T) N) Series {
	series := Series{Name: name, Colour: colour}
	for _, row := range rows {
		series.Values = append(series.Values, float64(figure(row)))
	}
	return series
}

// stacked adds up the first n series at one time.
func (c Chart) stacked(i, n int) (sum float64) {
	for _, series := range c.Series[:n] {
		sum += series.Values[i]
	}
	return sum
}

func (c Chart) blank() bool {
	return !slices.ContainsFunc(c.Series, func(s Series) bool { return s.total() > 0 })
}

func (c Chart) barAxis() axis {
	highest := 0.0
	for i := range c.Times {
		highest = max(highest, c.stacked(i, len(c.Series)))
	}
	return c.Unit.axis(highest)
}

func (c Chart) lineAxis() axis {
	highest := 0.0
	for _, series := range c.Series {
		highest = max(highest, slices.Max(append([]float64{0}, series.Values...)))
	}
	return c.Unit.axis(highest)
}

// across is the share of the width that a number of times takes.
func (c Chart) across(slots float64) float64 { return 100 * slots / float64(len(c.Times)) }

func percent(value float64) string { return fmt.Sprintf("%.2f%%", value) }

// bar is one series' part of a stack, in percent from the top.
type bar struct {
	colour      Colour
	top, height float64
}

// thinnest keeps a small value in sight beside a huge one.
const thinnest = 1.0

func (c Chart) bars(i int, y axis) (stack []bar) {
	top := 100.0
	for _, series := range c.Series {
		if value := series.Values[i]; value > 0 {
			height := max(100-y.position(value), thinnest)
			top -= height
			stack = append(stack, bar{series.Colour, top, height})
		}
	}
	return stack
}

func (c Chart) points(series Series, y axis) string {
	var points []string
	for i, value := range series.Values {
		points = append(points, fmt.Sprintf("%.2f,%.2f", c.across(float64(i)+0.5), y.position(value)))
	}
	if len(points) == 1 { // A line of no length is drawn as a dot.
		points = append(points, points[0])
	}
	return strings.Join(points, " ")
}

// labelled returns which times the axis names: the last, and evenly back from it.
func (c Chart) labelled() (indexes []int) {
	for i := len(c.Times) - 1; i >= 0; i -= (len(c.Times) + 4) / 5 {
		indexes = append(indexes, i)
	}
	return indexes
}

func (c Chart) label(i int) string {
	if c.Days {
		return c.Times[i].UTC().Format("2 Jan")
	}
	return c.Times[i].UTC().Format("2 Jan, 15:04 MST")
}

func (c Chart) hover(i int) string {
	text := c.label(i)
	for _, series := range c.Series {
		text += "\n" + series.Name + ": " + c.Unit.Format(series.Values[i])
	}
	return text
}

func (s Series) total() (sum float64) {
	for _, value := range s.Values {
		sum += value
	}
	return sum
}
