package bench_test

import (
	"slices"
	"time"
)

// timings are how long each of some calls took.
type timings []time.Duration

func (t *timings) measure(call func()) {
	start := time.Now()
	call()
	*t = append(*t, time.Since(start))
}

// milliseconds returns a percentile: 50 is the median, and 100 the slowest.
func (t *timings) milliseconds(percentile int) float64 {
	sorted := slices.Sorted(slices.Values(*t))
	return sorted[min(len(sorted)*percentile/100, len(sorted)-1)].Seconds() * 1000
}
