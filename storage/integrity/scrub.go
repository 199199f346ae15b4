package integrity

import (
	"bytes"
	"context"
	"time"

	"golang.org/x/time/rate"

	"cairn/storage/internal/blob"
	"cairn/storage/worker"
)

const (
	scrubPage = 200
	// fileCost is the fewest bytes that a file counts for against the rate limit, since finding a small file
	// costs a disk more than reading it.
	fileCost = 64 << 10
	// maxUnsaved bounds the work between two saves, and so what a crash repeats.
	maxUnsaved = 64 << 20
)

// Scrubber returns the worker that re-reads every blob in use. If bytesPerSecond is 0, its rate has no limit.
func (s *Service) Scrubber(every time.Duration, bytesPerSecond int64) worker.Worker {
	return worker.Worker{Name: ScrubName, Title: "Scrub", Unit: "blob", Every: every, Run: func(ctx context.Context, pass *worker.Pass) error {
		run := scrub{Service: s, pass: pass, limiter: rate.NewLimiter(rate.Inf, 0), saveEvery: maxUnsaved}
		if bytesPerSecond > 0 {
			run.limiter = rate.NewLimiter(rate.Limit(bytesPerSecond), blob.BlockSize)
			run.saveEvery = min(bytesPerSecond, maxUnsaved)
		}
		return run.toEnd(ctx)
	}}
}

// cursor is how far a scrub has come. It is saved with the pass.
type cursor struct {
	// After is the last blob that was read to its end.
	After blob.ID `json:"after"`
	// Within is the next blob, which has been read up to Offset.
	Within blob.ID `json:"within"`
	Offset int64   `json:"offset"`
	// Last is the newest blob when the pass began. The pass ends there, or it would chase new uploads for ever.
	Last blob.ID `json:"last"`
}

// scrub is one pass.
type scrub struct {
	*Service
	cursor
	pass               *worker.Pass
	limiter            *rate.Limiter
	unsaved, saveEvery int64
}

func (s *scrub) toEnd(ctx context.Context) (err error) {
	if err := s.pass.Load(&s.cursor); err != nil {
		return err
	}
	if s.Last == (blob.ID{}) {
		s.pass.Expected, s.Last, err = s.Keymap.SurveyBlobs(ctx)
		if err != nil {
			return err
		}
	}
	for {
		page, err := s.Keymap.ReferencedBlobs(ctx, s.After, scrubPage)
		if err != nil || len(page) == 0 {
			return err
		}
		if err := s.save(ctx); err != nil {
			return err
		}
		for _, stored := range page {
			if bytes.Compare(stored.ID[:], s.Last[:]) > 0 {
				return nil
			}
			if err := s.read(ctx, stored); err != nil {
				return err
			}
		}
	}
}

// read verifies one blob, and records any damage. It need not pin the blob: if the collector removes it
// meanwhile, nothing refers to it, and damage to such a blob is not recorded.
func (s *scrub) read(ctx context.Context, stored blob.Blob) (err error) {
	if s.Within != stored.ID {
		s.Within = stored.ID
		s.Offset = 0
	}
	least := fileCost
	if stored.Store == blob.InRow {
		least = blob.RowLimit
	}
	offset, fault := s.Blobs.Verify(ctx, stored, s.Offset, func(verified int) bool {
		s.Offset += int64(verified)
		s.pass.Bytes += int64(verified)
		err = s.pace(ctx, max(verified, least))
		return err == nil
	})
	if fault != nil {
		err = s.Record(ctx, stored.ID, offset, ByScrub, fault)
	}
	if err != nil {
		return err
	}
	s.After = stored.ID
	s.pass.Items++
	return nil
}

// pace waits for the rate limit. It saves the cursor about once a second, which is also when the scrub
// notices that it has been paused, and when the wait is interrupted.
func (s *scrub) pace(ctx context.Context, cost int) error {
	waitErr := s.limiter.WaitN(ctx, cost)
	s.unsaved += int64(cost)
	if waitErr == nil && s.unsaved < s.saveEvery {
		return nil
	}
	if err := s.save(ctx); err != nil {
		return err
	}
	return waitErr
}

func (s *scrub) save(ctx context.Context) error {
	s.unsaved = 0
	return s.pass.Save(ctx, s.cursor)
}
