package activity

import (
	"context"
	"crypto/rand"
	"time"

	"cairn/storage/burst"
)

// How many losses are looked at, either side of a step's start to find a burst, and at its end to follow one.
const (
	detectSample = 1000
	followSample = 100
)

// DetectBursts counts the new activity by minute, and finds or extends the bursts in it.
// It says how many are new. Any number of nodes may call it at once.
func (s *Service) DetectBursts(ctx context.Context) (found int64, err error) {
	err = s.queries.surveyLog(ctx, func(survey survey) error {
		workers, err := survey.authors(ctx)
		if err != nil {
			return err
		}
		for _, worker := range workers {
			if err := (watch{survey, worker, &found}).run(ctx); err != nil {
				return err
			}
		}
		return survey.countRestored(ctx)
	})
	return found, err
}

// watch is the look at one worker in one step.
type watch struct {
	survey
	worker author
	found  *int64
}

func (w watch) run(ctx context.Context) error {
	known, err := w.burstsOf(ctx, w.worker)
	if err != nil {
		return err
	}
	var current burst.Burst
	switch {
	case len(known) > 0 && known[0].TakesIn(w.worker.First.Time()):
		current, known = known[0], known[1:]
		current.Run, err = w.follow(ctx, current.Run)
	case w.worker.Lost >= burst.MinFiles:
		current.Run, err = w.detect(ctx, known)
	}
	if err != nil || current.First.IsZero() {
		return err
	}
	if current.ID == "" {
		current.ID, current.By = rand.Text(), w.worker.By
		*w.found++
	}
	if err := w.measure(ctx, w.worker.Bucket, &current); err != nil {
		return err
	}
	current.Usual = burst.IsUsual(current, known)
	return w.save(ctx, w.worker.Bucket, current)
}

func (w watch) step() burst.Span { return burst.Span{First: w.From, Last: w.To.Add(-time.Microsecond)} }

func (w watch) follow(ctx context.Context, run burst.Run) (burst.Run, error) {
	busy, err := w.work(ctx, w.worker)
	if err != nil {
		return run, err
	}
	losses, err := w.lastLosses(ctx, w.worker, w.step(), followSample)
	return run.Extend(losses, busy), err
}

// detect returns the zero run if there is no burst since the last known one.
func (w watch) detect(ctx context.Context, known []burst.Burst) (run burst.Run, err error) {
	busy, err := w.work(ctx, w.worker)
	if err != nil {
		return run, err
	}
	before := burst.Span{First: w.From.Add(-burst.Window), Last: w.From.Add(-time.Microsecond)}
	if len(known) > 0 && !known[0].Last.Before(before.First) {
		before.First = known[0].Last.Add(time.Microsecond)
	}
	earlier, err := w.lastLosses(ctx, w.worker, before, detectSample)
	if err != nil {
		return run, err
	}
	latest, err := w.firstLosses(ctx, w.worker, w.step(), detectSample)
	run, _ = burst.Detect(append(earlier, latest...), busy, w.worker.Files)
	return run, err
}
