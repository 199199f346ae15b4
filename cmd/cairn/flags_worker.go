package main

import (
	"errors"
	"log/slog"
	"time"

	"cairn/storage"
	"cairn/storage/expiry"
)

// minScrubRate catches a number that was meant as megabytes.
const minScrubRate = 100_000

// WorkerFlags set up the background work.
type WorkerFlags struct {
	UploadExpiry  time.Duration `default:"7d" placeholder:"TIME" help:"Abort an upload that has had no new part for this long. 0 never does."`
	ReapEvery     time.Duration `default:"10m" placeholder:"TIME" help:"Time between the reaper's passes."`
	ExpiryDay     time.Duration `default:"24h" placeholder:"TIME" help:"Length of a day in the expiry rules of every bucket. Shorten it only to try rules out on data that you can lose."`
	ReapThreshold int64         `default:"10000" placeholder:"N" help:"Start a pass early when this many markers are ready."`

	ScrubEvery time.Duration `default:"7d" placeholder:"TIME" help:"Time from the end of one scrub, which re-reads every stored byte, to the next."`
	ScrubRate  byteRate      `default:"32MiB" placeholder:"SIZE" help:"Most that the scrub reads in a second. 0 is no limit."`

	ActivityRetention time.Duration `default:"400d" placeholder:"TIME" help:"How long the activity log keeps an event. 0 is for ever."`
}

func (f WorkerFlags) validate() error {
	switch {
	case f.UploadExpiry != 0 && f.UploadExpiry < time.Second:
		return errors.New("--upload-expiry must be at least 1s, or 0 to keep unfinished uploads")
	case f.ExpiryDay < time.Second || f.ExpiryDay > expiry.Day || f.ExpiryDay%time.Second != 0:
		return errors.New("--expiry-day must be a whole number of seconds, from 1s to 24h")
	case f.ScrubEvery < time.Second:
		return errors.New("--scrub-every must be at least 1s; to stop scrubbing, pause it under Admin > Integrity")
	case f.ScrubRate != 0 && f.ScrubRate < minScrubRate:
		return errors.New("--scrub-rate must be at least 100kB, or 0 for no limit; give it a unit, as in 32MiB")
	case f.ReapEvery < time.Second || f.ReapThreshold < 1:
		return errors.New("--reap-every must be at least 1s, and --reap-threshold at least 1")
	}
	return nil
}

func (f WorkerFlags) workerConfig() storage.WorkerConfig {
	return storage.WorkerConfig{
		ExpiryDay: f.ExpiryDay, UploadExpiry: f.UploadExpiry, ReapEvery: f.ReapEvery, ReapThreshold: f.ReapThreshold,
		ActivityRetention: f.ActivityRetention, ScrubEvery: f.ScrubEvery, ScrubRate: int64(f.ScrubRate),
	}
}

func (f WorkerFlags) warnOfShortDay() {
	if f.ExpiryDay != expiry.Day {
		slog.Warn("--expiry-day is set: the expiry rules of every bucket will remove data early", "day", f.ExpiryDay)
	}
}
