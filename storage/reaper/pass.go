package reaper

import (
	"context"
	"errors"
	"time"

	"cairn/storage/internal/keymap"
	"cairn/storage/worker"
)

// Name is the reaper's name among the workers.
const Name = "reaper"

// Progress is the state of a pass. A new one has only its Options.
type Progress struct {
	Options
	// In is the bucket that Cursor is in. The buckets before it are done.
	In     string `json:"in,omitempty"`
	Cursor Cursor `json:"cursor,omitzero"`
	// Left counts the markers that were old enough but kept, when the pass ended.
	Left int64 `json:"left,omitempty"`
}

// Worker runs a pass at intervals, and sooner once the number of markers that are ready exceeds by threshold what
// the last pass left.
func (r *Reaper) Worker(every time.Duration, threshold int64) worker.Worker {
	urgent := func(ctx context.Context, last *worker.Pass) (bool, error) {
		var progress Progress
		ready, err := r.ready(ctx, Options{})
		if err != nil {
			return false, err
		}
		// If the last pass's progress cannot be read, the next pass waits for its usual time.
		loaded := last.Load(&progress) == nil
		return loaded && ready-progress.Left >= threshold, nil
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

// walk reaps one bucket after another, from where progress is. However long it takes, it reaps only markers that
// existed at began.
func (r *Reaper) walk(ctx context.Context, progress *Progress, began time.Time, dryRun bool, visit func([]Found) error) error {
	backlogs, err := r.Keymap.Backlogs(ctx, began)
	if err != nil {
		return err
	}
	for _, backlog := range backlogs {
		if backlog.Name < progress.In || !progress.visits(&backlog.Bucket) {
			continue
		}
		if backlog.Name != progress.In {
			progress.In = backlog.Name
			progress.Cursor = Cursor{}
		}
		pass := BucketPass{Bucket: &backlog.Bucket, Rule: progress.rule(began), DryRun: dryRun}
		more := backlog.Ready() > 0 || progress.MinAge != nil
		for more {
			err := r.Keymap.Paced(ctx, keymap.Light, func() (err error) {
				var found []Found
				found, more, err = r.Step(ctx, pass, &progress.Cursor)
				if err != nil || !more {
					return err
				}
				return visit(found)
			})
			if err != nil {
				return err
			}
		}
	}
	return nil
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
