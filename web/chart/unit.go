package chart

import (
	"math"
	"time"

	"github.com/dustin/go-humanize"
)

// Unit is what a chart's values measure.
type Unit int

// The units.
const (
	Count Unit = iota
	Bytes
	Seconds
	// Rate is a count that need not be whole.
	Rate
)

// Format writes a value with its unit.
func (u Unit) Format(value float64) string {
	switch u {
	case Bytes:
		return humanize.IBytes(uint64(max(value, 0)))
	case Seconds:
		if value > 0 && value < 0.01 {
			return humanize.Ftoa(max(math.Round(value*1e4), 1)/10) + "ms"
		}
		return time.Duration(value * float64(time.Second)).Round(time.Millisecond).String()
	default:
		return humanize.Commaf(math.Round(value*100) / 100)
	}
}

// axis runs from zero to a number of round steps.
type axis struct {
	step  float64
	steps int
}

const maxSteps = 4

func (u Unit) axis(highest float64) axis {
	least, scale := 1.0, 1.0
	if (u == Seconds || u == Rate) && highest > 0 {
		least = 0.01
	}
	rough := max(highest/maxSteps, least)
	for u == Bytes && rough/scale > 500 {
		scale *= 1024
	}
	power := scale * math.Pow(10, math.Floor(math.Log10(rough/scale)))
	step := 10 * power
	for _, multiple := range []float64{5, 2, 1} {
		if multiple*power >= rough {
			step = multiple * power
		}
	}
	return axis{step: step, steps: max(int(math.Ceil(highest/step)), 1)}
}

func (a axis) value(step int) float64 { return float64(step) * a.step }

// position is in percent from the top.
func (a axis) position(value float64) float64 { return 100 - 100*value/a.value(a.steps) }
