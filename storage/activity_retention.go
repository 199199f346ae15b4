package storage

import (
	"context"
	"time"

	"cairn/storage/worker"
)

// forgetBatch keeps each transaction of forgetLosses short.
const forgetBatch = 5000

func (s *Store) retentionWorker(retention time.Duration) worker.Worker {
	return worker.Worker{
		Name: "activity-retention", Title: "Activity retention", Unit: "event", Every: time.Minute,
		Run: func(ctx context.Context, pass *worker.Pass) (err error) {
			pass.Items, err = s.TrimActivity(ctx, retention)
			return err
		},
	}
}

// TrimActivity removes the records that are older than retention, and says how many: logged events,
// notes of destroyed versions, and finished jobs. A retention of 0 keeps everything.
func (s *Store) TrimActivity(ctx context.Context, retention time.Duration) (total int64, err error) {
	if retention <= 0 {
		return 0, nil
	}
	before := s.core.Now().Add(-retention).Truncate(time.Minute)
	for _, trim := range []func(context.Context, time.Time) (int64, error){s.Activity.Trim, s.forgetLosses, s.Jobs.DropFinished} {
		removed, err := trim(ctx, before)
		total += removed
		if err != nil {
			return total, err
		}
	}
	return total, nil
}

func (s *Store) forgetLosses(ctx context.Context, before time.Time) (total int64, err error) {
	for {
		removed, err := s.keymap.ForgetLosses(ctx, before, forgetBatch)
		total += removed
		if err != nil || removed == 0 {
			return total, err
		}
	}
}
