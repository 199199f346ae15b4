package reaper

import (
	"context"
	"errors"
	"time"

	"cairn/storage/internal/keymap"
	"cairn/storage/worker"
)

// Name is the reaper's, among the workers.
const Name = "reaper"

// Progress is the state of a pass. A new one has only its Options.
type Progress struct {
	Options
	// Bucket is the one that Cursor is in; those before it are done.
	In     string `json:"in,omitempty"`
	Cursor Cursor `json:"cursor,omitzero"`
	// Left counts the markers that were old enough but kept, when the pass ended.
	Left int64 `json:"left,omitempty"`
}

// Worker runs a pass at intervals, and sooner once threshold more markers are ready.
func (r *Reaper) Worker(every time.Duration, threshold int64) worker.Worker {
	urgent := func(ctx context.Context, last *worker.Pass) (bool, error) {
		var progress Progress
		ready, err := r.ready(ctx, Options{})
		return errors.Join(err, last.Load(&progress)) == nil && ready-progress.Left >= threshold, err
	}
	return worker.Worker{Name: Name, Title: "Reaper", Unit: "marker", Every: every, Urgent: urgent, Run: r.run}
}

func (r *Reaper) run(ctx context.Context, pass *worker.Pass) (err error) {
	var progress Progress
	if err := pass.Load(&progress); err != nil {
		return err
	}
	if progress.In == "" {
		if pass.Expected, err = r.ready(ctx, progress.Options); err != nil {
			return err
		}
	}
	err = r.walk(ctx, &progress, pass.Started, false, func(found []Found) error {
		pass.Items += int64(len(found))
		return pass.Save(ctx, progress)
	})
	if err != nil {
		return err
	}
	if progress.Left, err = r.ready(ctx, Options{}); err != nil {
		return err
	}
	return errors.Join(r.Keymap.TidyBacklog(ctx), pass.Save(ctx, progress))
}

// Preview calls visit with what a pass would reap, a batch at a time.
func (r *Reaper) Preview(ctx context.Context, options Options, visit func([]Found) error) error {
	return r.walk(ctx, &Progress{Options: options}, r.Keymap.Clock.Now(), true, visit)
}

// walk takes only markers that existed at began, however long it goes on.
func (r *Reaper) walk(ctx context.Context, progress *Progress, began time.Time, dryRun bool, visit func([]Found) error) error {
	backlogs, err := r.Keymap.Backlogs(ctx, began)
	for _, backlog := range backlogs {
		if err != nil || backlog.Name < progress.In || !progress.visits(&backlog.Bucket) {
			continue
		}
		if backlog.Name != progress.In {
			progress.In, progress.Cursor = backlog.Name, Cursor{}
		}
		sweep := Sweep{Bucket: &backlog.Bucket, Rule: progress.rule(began), DryRun: dryRun}
		for more := backlog.Ready() > 0 || progress.MinAge != nil; more && err == nil; {
			err = r.Keymap.Paced(ctx, keymap.Light, func() (err error) {
				var found []Found
				if found, more, err = r.Step(ctx, sweep, &progress.Cursor); err != nil || !more {
					return err
				}
				return visit(found)
			})
		}
	}
	return err
}

func (o Options) visits(bucket *keymap.Bucket) bool {
	return (o.Bucket == "" || o.Bucket == bucket.Name) && bucket.Reaps().Background
}

func (o Options) rule(began time.Time) func(*keymap.Bucket) (keymap.MarkerQuery, bool) {
	return func(bucket *keymap.Bucket) (keymap.MarkerQuery, bool) {
		policy := bucket.Reaps()
		if o.MinAge != nil {
			policy.MinAge = *o.MinAge
		}
		return keymap.MarkerQuery{Cutoff: policy.Cutoff(began), Keep: policy.Keep}, policy.Background
	}
}

// ready counts, without reading them, the markers that are old enough for a pass.
func (r *Reaper) ready(ctx context.Context, options Options) (ready int64, err error) {
	backlogs, err := r.Keymap.Backlogs(ctx, r.Keymap.Clock.Now())
	for _, backlog := range backlogs {
		if options.MinAge != nil {
			backlog.Waiting = 0
		}
		if options.visits(&backlog.Bucket) {
			ready += backlog.Ready()
		}
	}
	return ready, err
}
