package stats

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/paging"
	"cairn/storage/worker"
)

// Flow counts what has happened.
type Flow = keymap.Flow

// Period is one step of a trend.
type Period struct {
	Start time.Time
	// Flow is what happened during it, and Backlog the extraneous markers at its end.
	Flow    Flow
	Backlog int64
}

// Trend returns the last count periods of a step, which is a whole number of minutes. The last is still running.
func (s *Service) Trend(ctx context.Context, actor access.Actor, step time.Duration, count int) ([]Period, error) {
	if err := permit.Admin(actor); err != nil {
		return nil, err
	}
	if step < time.Minute || count < 1 || count > paging.Max {
		return nil, errs.Invalid("a trend has 1 to %d steps of a minute or more", paging.Max)
	}
	samples, err := s.queries.samplesAt(ctx, s.core.Now().Truncate(step).Add(-time.Duration(count-1)*step), step, count)
	if err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	present, err := s.core.Keymap.TotalUsage(ctx)
	samples = append(samples, sample{Usage: present})
	periods := make([]Period, count)
	for i := range periods {
		end := samples[i+1].Usage
		periods[i] = Period{Start: samples[i].At, Flow: end.Flow.Since(samples[i].Usage.Flow), Backlog: end.Extraneous()}
	}
	return periods, s.core.Explain(ctx, err)
}

const samplesKept = 32 * 24 * time.Hour

// takeSample files the totals under the start of the present minute, if they are the first in it.
// As the most frequent routine pass, it also corrects the times that a wrong clock has left.
func (s *Service) takeSample(ctx context.Context, _ *worker.Pass) error {
	if err := s.core.Keymap.CorrectFutureTimes(ctx); err != nil {
		return err
	}
	usage, err := s.core.Keymap.TotalUsage(ctx)
	if err != nil {
		return err
	}
	now := s.core.Now()
	return s.queries.addSample(ctx, sample{At: now.Truncate(time.Minute), Usage: usage}, now.Add(-samplesKept))
}
