package replica

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"cairn/storage/internal/keymap"
	"cairn/storage/worker"
)

// WorkerName is the name of the background worker that reconciles links.
const WorkerName = "reconciler"

// These are the least time between the end of a pass and an urgent one.
const (
	restBetweenPasses = time.Second
	restAfterFailure  = 3 * time.Second
)

// Worker reconciles each link at regular intervals. It reconciles a new link at once, and likewise one whose other end was restored.
func (s *Site) Worker() worker.Worker {
	return worker.Worker{
		Name: WorkerName, Title: "Reconciling sites", Unit: "repair", Every: min(s.ReconcileEvery, time.Minute),
		Run: s.reconcileDue, Urgent: s.hasUrgentLink,
	}
}

func (s *Site) hasUrgentLink(ctx context.Context, last *worker.Pass) (bool, error) {
	links, err := s.Keymap.Links(ctx, allBuckets)
	if err != nil {
		return false, err
	}
	return slices.ContainsFunc(links, func(link keymap.Link) bool {
		rest := restBetweenPasses
		if link.ReconcileError != "" {
			rest = restAfterFailure
		}
		return link.Error == "" && (link.NeedsReconcile || link.Reconciled.IsZero()) && s.now().Sub(*last.Finished) >= rest
	}), nil
}

// reconcileDue is one pass. A bucket that fails does not keep the others from being reconciled.
func (s *Site) reconcileDue(ctx context.Context, pass *worker.Pass) error {
	buckets, err := s.Keymap.ReplicatedBuckets(ctx)
	if err != nil {
		return err
	}
	var failures []error
	for _, bucket := range buckets {
		if bucket.IsSecondary() {
			continue
		}
		err := s.reconcileBucket(ctx, &bucket.Bucket, pass)
		if err == nil {
			continue
		}
		if errors.Is(err, worker.ErrPaused) {
			return errors.Join(append(failures, err)...)
		}
		failures = append(failures, fmt.Errorf("%s: %w", bucket.Name, err))
		if ctx.Err() != nil {
			return errors.Join(append(failures, ctx.Err())...)
		}
	}
	return errors.Join(failures...)
}

// isTimeToReconcile is also true if the last time is in the future, which means that the clock has been set back.
func (s *Site) isTimeToReconcile(last time.Time) bool {
	age := s.now().Sub(last)
	return age >= s.ReconcileEvery || age < -keymap.ClockTolerance
}

func (s *Site) reconcileBucket(ctx context.Context, bucket *keymap.Bucket, pass *worker.Pass) error {
	links, err := s.Keymap.Links(ctx, bucket.ID)
	if err != nil {
		return err
	}
	var failures []error
	for _, link := range links {
		due := link.NeedsReconcile || pass.Trigger == worker.OnRequest || s.isTimeToReconcile(link.Reconciled)
		if !due || link.Error != "" {
			continue
		}
		before := pass.Items
		repaired, err := s.Reconcile(ctx, link, func(repaired int64) error {
			pass.Items = before + repaired
			return pass.Save(ctx, nil)
		})
		pass.Items = before + repaired
		// These two errors do not fail the pass, which would make every other link wait a minute. The link's own status shows them.
		if !errors.Is(err, ErrUnreachable) && !errors.Is(err, errOutranked) {
			failures = append(failures, err)
		}
	}
	// With no other Cairn to wait for, time alone moves the horizon.
	linkedToCairn := slices.ContainsFunc(links, func(link keymap.Link) bool { return !link.Plain })
	if !linkedToCairn && s.isTimeToReconcile(bucket.Replication.CaughtUp) {
		here := &local{s, bucket}
		failures = append(failures, here.changeHorizon(ctx, s.advanceHorizon))
	}
	return errors.Join(failures...)
}
