package stats

import (
	"slices"
	"time"
)

// LatencyBounds are the upper ends, in seconds, of the bands in which responses are counted. Stored rows have one
// count for each band, so the bounds must not change.
var LatencyBounds = [...]float64{0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60}

// Ending is how a request ended.
type Ending int

// A request is refused for what the client sent, and fails for what the server did.
const (
	Served Ending = iota
	Refused
	Failed
)

// Responses counts what an endpoint has answered.
type Responses struct {
	Refused, Failed int64
	latencies       [len(LatencyBounds) + 1]int64
}

func (r *Responses) count(ending Ending, took time.Duration) {
	band, _ := slices.BinarySearch(LatencyBounds[:], took.Seconds())
	r.latencies[band]++
	switch ending {
	case Refused:
		r.Refused++
	case Failed:
		r.Failed++
	}
}

// Plus adds two counts.
func (r Responses) Plus(more Responses) Responses {
	r.Refused, r.Failed = r.Refused+more.Refused, r.Failed+more.Failed
	for band, count := range more.latencies {
		r.latencies[band] += count
	}
	return r
}

// Total counts every response.
func (r Responses) Total() (total int64) {
	for _, count := range r.latencies {
		total += count
	}
	return total
}

// Latency estimates the seconds within which a share of the responses, such as 0.99,
// were complete. Like Prometheus, it takes them to be spread evenly in their band.
func (r Responses) Latency(share float64) float64 {
	rank, lower := share*float64(r.Total()), 0.0
	if rank == 0 {
		return 0
	}
	for band, upper := range LatencyBounds {
		count := float64(r.latencies[band])
		if rank <= count {
			return lower + (upper-lower)*rank/count
		}
		rank -= count
		lower = upper
	}
	return lower
}
