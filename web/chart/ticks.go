package chart

import (
	"time"

	"github.com/a-h/templ"
)

const (
	day  = 24 * time.Hour
	week = 7 * day
	// maxTicks is as many labels as fit below a narrow chart.
	maxTicks = 7
)

// roundSteps are the distances that ticks may have. Each but the last divides a day.
var roundSteps = []time.Duration{
	time.Minute, 5 * time.Minute, 10 * time.Minute, 30 * time.Minute, time.Hour, 2 * time.Hour, 4 * time.Hour, 6 * time.Hour, 12 * time.Hour, day, week,
}

// tick is a mark on the time axis, in percent from the left. Its label is centred on it.
type tick struct {
	left  float64
	label string
}

// span returns the times at the left and the right edge. The chart must have two times or more.
func (c Chart) span() (from, to time.Time) {
	return c.Times[0], c.Times[len(c.Times)-1].Add(c.Times[1].Sub(c.Times[0]))
}

func (c Chart) tickStep() time.Duration {
	from, to := c.span()
	for _, step := range roundSteps {
		if to.Sub(from) <= maxTicks*step && (!c.Days || step >= day) {
			return step
		}
	}
	return week
}

// ticks marks the round times in UTC. Weeks begin on Monday, as they do for time.Truncate.
func (c Chart) ticks() (ticks []tick) {
	if len(c.Times) < 2 {
		return nil
	}
	from, to := c.span()
	step := c.tickStep()
	for at := from.Add(step - 1).Truncate(step).UTC(); at.Before(to); at = at.Add(step) {
		mark := tick{left: 100 * float64(at.Sub(from)) / float64(to.Sub(from)), label: at.Format("15:04")}
		if at.Equal(at.Truncate(day)) {
			mark.label = at.Format("2 Jan")
		}
		if c.Days { // The date names a whole bar, so it stands below its middle.
			mark.left += c.across(0.5)
		}
		ticks = append(ticks, mark)
	}
	return ticks
}

// tickAttributes tells chartticks.js how to draw the same axis in the viewer's zone. Its times are in milliseconds.
func (c Chart) tickAttributes() templ.Attributes {
	if c.Days || len(c.Times) < 2 {
		return nil
	}
	from, to := c.span()
	return templ.Attributes{"data-from": from.UnixMilli(), "data-to": to.UnixMilli(), "data-every": c.tickStep().Milliseconds()}
}
