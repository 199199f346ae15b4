package integrity

import (
	"bytes"
	"cmp"
	"context"
	"time"

	"golang.org/x/time/rate"

	"cairn/storage/internal/blob"
	"cairn/storage/worker"
)

const (
	scrubPage = 200
	// fileCost is the least that a file is charged, since finding it costs a disk more than reading it.
	fileCost = 64 << 10
	// maxUnsaved bounds the work between two saves, and so what a crash repeats.
	maxUnsaved = 64 << 20
)

// Scrubber re-reads every blob in use, at so many bytes a second. A rate of 0 has no limit.
func (s *Service) Scrubber(every time.Duration, bytesPerSecond int64) worker.Worker {
	return worker.Worker{Name: ScrubName, Title: "Scrub", Unit: "blob", Every: every, Run: func(ctx context.Context, pass *worker.Pass) error {
		run := scrub{Service: s, pass: pass, limiter: rate.NewLimiter(rate.Inf, 0), saveEvery: maxUnsaved}
		if bytesPerSecond > 0 {
			run.limiter, run.saveEvery = rate.NewLimiter(rate.Limit(bytesPerSecond), blob.BlockSize), min(bytesPerSecond, maxUnsaved)
		}
		return run.toEnd(ctx)
	}}
}

// place is how far a scrub has come.
type place struct {
	After blob.ID `json:"after"`
	// Within, which follows After, has been read up to Offset.
	Within blob.ID `json:"within"`
	Offset int64   `json:"offset"`
	// Last ends the pass, which would otherwise chase new uploads for ever.
	Last blob.ID `json:"last"`
}

// scrub is one pass.
type scrub struct {
	*Service
	place
	pass               *worker.Pass
	limiter            *rate.Limiter
	unsaved, saveEvery int64
}

func (s *scrub) toEnd(ctx context.Context) (err error) {
	if err = s.pass.Load(&s.place); err == nil && s.Last == (blob.ID{}) {
		s.pass.Expected, s.Last, err = s.Keymap.SurveyBlobs(ctx)
	}
	for err == nil {
		var page []blob.Blob
		if page, err = s.Keymap.ReferencedBlobs(ctx, s.After, scrubPage); len(page) == 0 || err != nil {
			break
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
	return err
}

// read needs no pin: a blob that is collected meanwhile is held by nothing, and so not recorded.
func (s *scrub) read(ctx context.Context, stored blob.Blob) (err error) {
	if s.Within != stored.ID {
		s.Within, s.Offset = stored.ID, 0
	}
	least := fileCost
	if stored.Store == blob.InRow {
		least = blob.RowLimit
	}
	offset, fault := s.Blobs.Verify(ctx, stored, s.Offset, func(verified int) bool {
		s.Offset, s.pass.Bytes = s.Offset+int64(verified), s.pass.Bytes+int64(verified)
		err = s.pace(ctx, max(verified, least))
		return err == nil
	})
	if fault != nil {
		err = s.Record(ctx, stored.ID, offset, ByScrub, fault)
	}
	if err == nil {
		s.After, s.pass.Items = stored.ID, s.pass.Items+1
	}
	return err
}

// pace waits for the rate limit, and saves about once a second, which is when a pause takes hold.
func (s *scrub) pace(ctx context.Context, cost int) error {
	err := s.limiter.WaitN(ctx, cost)
	if s.unsaved += int64(cost); err != nil || s.unsaved >= s.saveEvery {
		return cmp.Or(s.save(ctx), err)
	}
	return nil
}

func (s *scrub) save(ctx context.Context) error {
	s.unsaved = 0
	return s.pass.Save(ctx, s.place)
}
