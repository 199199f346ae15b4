// Package chart draws values over time as SVG. Positions are percentages, so a
// chart fills any width while its text keeps its size, with no script or inline style. Scripts add to it: chartticks.js
// moves the time axis into the viewer's zone, and chart.js shows the values under the pointer.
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
	// Times are the starts of the periods that the values are for.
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
	// Beside begins a new stack of bars, to the right of the series before it.
	Beside bool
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

// stacks divides the series into those whose bars stand on each other.
func (c Chart) stacks() (stacks [][]Series) {
	for i, series := range c.Series {
		if i == 0 || series.Beside {
			stacks = append(stacks, nil)
		}
		stacks[len(stacks)-1] = append(stacks[len(stacks)-1], series)
	}
	return stacks
}

func (c Chart) blank() bool {
	return !slices.ContainsFunc(c.Series, func(s Series) bool { return s.total() > 0 })
}

func (c Chart) barAxis() axis {
	highest := 0.0
	for _, stack := range c.stacks() {
		for i := range c.Times {
			sum := 0.0
			for _, series := range stack {
				sum += series.Values[i]
			}
			highest = max(highest, sum)
		}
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

// bar is one series' part of a stack, in percent from the top left.
type bar struct {
	colour                   Colour
	left, width, top, height float64
}

const (
	// thinnest keeps a small value in sight beside a huge one.
	thinnest = 1.0
	// barMargin is the share of a period's width that stays empty on each side.
	barMargin = 0.12
)

func (c Chart) bars(i int, y axis) (bars []bar) {
	stacks := c.stacks()
	width := (1 - 2*barMargin) / float64(len(stacks))
	for n, stack := range stacks {
		left, top := c.across(float64(i)+barMargin+float64(n)*width), 100.0
		for _, series := range stack {
			if value := series.Values[i]; value > 0 {
				height := max(100-y.position(value), thinnest)
				top -= height
				bars = append(bars, bar{series.Colour, left, c.across(width), top, height})
			}
		}
	}
	return bars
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
