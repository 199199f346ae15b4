package storage

import (
	"cmp"
	"context"
	"slices"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/paging"
	"cairn/storage/postgres"
	"cairn/storage/worker"
)

// BucketBacklog is a bucket that has extraneous markers.
type BucketBacklog = keymap.BucketBacklog

// StuckCommits describes the commits that have waited for too long.
type StuckCommits = postgres.StuckCommits

// Overview is the state of the whole site. It is read from counts that every write keeps.
type Overview struct {
	Usage Usage
	// Waiting counts the extraneous markers that are below their bucket's minimum age.
	Waiting int64
	// Backlogs has the largest first.
	Backlogs []BucketBacklog
	Workers  []worker.Status
	Damage   DamageTotals
	// Stuck is the commits that the database has not finished.
	Stuck StuckCommits
}

// Ready counts the extraneous markers that are old enough, in the buckets that a pass visits.
func (o Overview) Ready() (ready int64) {
	for _, backlog := range o.Backlogs {
		if backlog.Reaps().Background {
			ready += backlog.Ready()
		}
	}
	return ready
}

// Worker finds a worker by its name.
func (o Overview) Worker(name string) (status worker.Status, found bool) {
	if i := slices.IndexFunc(o.Workers, func(s worker.Status) bool { return s.Name == name }); i >= 0 {
		return o.Workers[i], true
	}
	return status, false
}

// Overview describes the site to an admin.
func (s *Store) Overview(ctx context.Context, actor access.Actor) (overview Overview, err error) {
	if err := permit.Admin(actor); err != nil {
		return overview, err
	}
	overview.Stuck, err = s.db.Pool.StuckCommits(ctx)
	if err != nil {
		return overview, s.core.Explain(ctx, err)
	}
	if overview.Usage, err = s.keymap.TotalUsage(ctx); err == nil {
		overview.Backlogs, err = s.keymap.Backlogs(ctx, s.keymap.Clock.Now())
	}
	if err == nil {
		overview.Damage, err = s.keymap.DamageTotals(ctx)
	}
	if err == nil {
		overview.Workers, err = s.runner.Statuses(ctx)
	}
	for _, backlog := range overview.Backlogs {
		overview.Waiting += backlog.Waiting
	}
	slices.SortStableFunc(overview.Backlogs, func(a, b BucketBacklog) int { return cmp.Compare(b.Usage.Extraneous(), a.Usage.Extraneous()) })
	return overview, s.core.Explain(ctx, err)
}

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
func (s *Store) Trend(ctx context.Context, actor access.Actor, step time.Duration, count int) ([]Period, error) {
	if err := permit.Admin(actor); err != nil {
		return nil, err
	}
	if step < time.Minute || count < 1 || count > paging.Max {
		return nil, errs.Invalid("a trend has 1 to %d steps of a minute or more", paging.Max)
	}
	samples, err := s.keymap.SamplesAt(ctx, s.keymap.Clock.Now().Truncate(step).Add(-time.Duration(count-1)*step), step, count)
	if err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	present, err := s.keymap.TotalUsage(ctx)
	samples = append(samples, keymap.Sample{Usage: present})
	periods := make([]Period, count)
	for i := range periods {
		end := samples[i+1].Usage
		periods[i] = Period{Start: samples[i].At, Flow: end.Flow.Since(samples[i].Usage.Flow), Backlog: end.Extraneous()}
	}
	return periods, s.core.Explain(ctx, err)
}

const samplesKept = 32 * 24 * time.Hour

// sample files the totals under the start of the present minute, if they are the first in it.
// As the most frequent routine pass, it also corrects the times that a wrong clock has left.
func (s *Store) sample(ctx context.Context, _ *worker.Pass) error {
	if err := s.keymap.CorrectFutureTimes(ctx); err != nil {
		return err
	}
	usage, err := s.keymap.TotalUsage(ctx)
	if err != nil {
		return err
	}
	now := s.keymap.Clock.Now()
	return s.keymap.AddSample(ctx, keymap.Sample{At: now.Truncate(time.Minute), Usage: usage}, now.Add(-samplesKept))
}
