package stats

import (
	"cmp"
	"context"
	"slices"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/postgres"
	"cairn/storage/worker"
)

// BucketBacklog is a bucket that has extraneous markers.
type BucketBacklog = keymap.BucketBacklog

// StuckCommits describes the commits that have waited for too long.
type StuckCommits = postgres.StuckCommits

// Overview is the state of the whole site. It is read from counts that every write keeps.
type Overview struct {
	Usage keymap.Usage
	// Waiting counts the extraneous markers that are below their bucket's minimum age.
	Waiting int64
	// Backlogs lists the buckets that have extraneous markers, with the largest backlog first.
	Backlogs []BucketBacklog
	Workers  []worker.Status
	Damage   keymap.DamageTotals
	// Stuck is the commits that the database has not finished.
	Stuck StuckCommits
}

// Ready counts the extraneous markers that are old enough to reap, in the buckets that are reaped in the
// background.
func (o Overview) Ready() int64 { return o.Markers().Ready }

// Worker finds a worker by its name.
func (o Overview) Worker(name string) (status worker.Status, found bool) {
	if i := slices.IndexFunc(o.Workers, func(s worker.Status) bool { return s.Name == name }); i >= 0 {
		return o.Workers[i], true
	}
	return status, false
}

// Overview describes the site to an admin.
func (s *Service) Overview(ctx context.Context, actor access.Actor) (overview Overview, err error) {
	if err := permit.Admin(actor); err != nil {
		return overview, err
	}
	overview.Stuck, err = s.core.SQL.Pool().StuckCommits(ctx)
	if err != nil {
		return overview, s.core.Explain(ctx, err)
	}
	if overview.Usage, err = s.core.Keymap.TotalUsage(ctx); err != nil {
		return overview, s.core.Explain(ctx, err)
	}
	if overview.Backlogs, err = s.core.Keymap.Backlogs(ctx, s.core.Now()); err != nil {
		return overview, s.core.Explain(ctx, err)
	}
	if overview.Damage, err = s.core.Keymap.DamageTotals(ctx); err != nil {
		return overview, s.core.Explain(ctx, err)
	}
	if overview.Workers, err = s.workers(ctx); err != nil {
		return overview, s.core.Explain(ctx, err)
	}
	for _, backlog := range overview.Backlogs {
		overview.Waiting += backlog.Waiting
	}
	slices.SortStableFunc(overview.Backlogs, func(a, b BucketBacklog) int { return cmp.Compare(b.Usage.Extraneous(), a.Usage.Extraneous()) })
	return overview, nil
}
