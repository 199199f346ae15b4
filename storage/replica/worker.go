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

// WorkerName is reconciliation's, among the workers.
const WorkerName = "reconciler"

const restAfterFailure = 3 * time.Second

// Worker reconciles each link in its time, and at once a new one or one whose other end was restored.
func (s *Site) Worker() worker.Worker {
	return worker.Worker{
		Name: WorkerName, Title: "Reconciling sites", Unit: "repair", Every: min(s.ReconcileEvery, time.Minute), Run: s.reconcileDue,
		Urgent: func(ctx context.Context, last *worker.Pass) (bool, error) {
			links, err := s.Keymap.Links(ctx, 0)
			return slices.ContainsFunc(links, func(link keymap.Link) bool {
				rest := time.Second
				if link.ReconcileError != "" {
					rest = restAfterFailure
				}
				return link.Error == "" && (link.Doubted || link.Reconciled.IsZero()) && s.now().Sub(*last.Finished) >= rest
			}), err
		},
	}
}

func (s *Site) reconcileDue(ctx context.Context, pass *worker.Pass) error {
	buckets, err := s.Keymap.ReplicatedBuckets(ctx)
	var failures []error
	for _, bucket := range buckets {
		if err != nil || bucket.IsSecondary() {
			continue
		}
		if err = s.reconcileBucket(ctx, &bucket.Bucket, pass); err != nil && !errors.Is(err, worker.ErrPaused) {
			failures, err = append(failures, fmt.Errorf("%s: %w", bucket.Name, err)), ctx.Err()
		}
	}
	return errors.Join(append(failures, err)...)
}

// isTimeToReconcile is also true if the last time is in the future, since the clock has been set back.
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
		due := link.Doubted || pass.Trigger == worker.OnRequest || s.isTimeToReconcile(link.Reconciled)
		if !due || link.Error != "" {
			continue
		}
		before := pass.Items
		repaired, err := s.Reconcile(ctx, link, func(repaired int64) error {
			pass.Items = before + repaired
			return pass.Save(ctx, nil)
		})
		// The link shows these itself. A failed pass would make every other link wait a minute.
		if pass.Items = before + repaired; !errors.Is(err, ErrUnreachable) && !errors.Is(err, errOutranked) {
			failures = append(failures, err)
		}
	}
	// With no other Cairn to wait for, time alone moves the horizon.
	if !slices.ContainsFunc(links, func(link keymap.Link) bool { return !link.Plain }) && s.isTimeToReconcile(bucket.Replication.Settled) {
		failures = append(failures, (&local{s, bucket}).noteReconciled(ctx, s.advanceHorizon))
	}
	return errors.Join(failures...)
}
