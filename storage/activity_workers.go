package storage

import (
	"context"
	"time"

	"cairn/storage/worker"
)

// detectEvery is the least time between two looks for bursts.
const detectEvery = 2 * time.Second

func (s *Store) activityWorkers(retention time.Duration) []worker.Worker {
	now := s.keymap.Clock.Now
	return []worker.Worker{{
		Name: "bursts", Title: "Burst detection", Unit: "burst", Every: time.Minute,
		Urgent: func(ctx context.Context, last *worker.Pass) (bool, error) {
			if now().Sub(last.Started).Abs() < detectEvery {
				return false, nil
			}
			return s.keymap.HasUncounted(ctx)
		},
		Run: func(ctx context.Context, pass *worker.Pass) (err error) {
			pass.Items, err = s.DetectBursts(ctx)
			return err
		},
	}, {
		Name: "webhook", Title: "Webhook", Unit: "call", Every: time.Hour,
		Urgent: func(ctx context.Context, _ *worker.Pass) (bool, error) { return s.keymap.HasAnnouncement(ctx, now()) },
		Run: func(ctx context.Context, pass *worker.Pass) (err error) {
			pass.Items, err = s.AnnounceBursts(ctx)
			return err
		},
	}, {
		Name: "activity-retention", Title: "Activity retention", Unit: "event", Every: time.Minute,
		Run: func(ctx context.Context, pass *worker.Pass) (err error) {
			pass.Items, err = s.TrimActivity(ctx, retention)
			return err
		},
	}}
}
