package main

import (
	"errors"
	"log/slog"
	"strings"
	"time"

	"cairn/storage"
	"cairn/storage/expiry"
	"cairn/storage/typed"
)

// typedDuration is a flag that also takes days, such as 7d.
type typedDuration time.Duration

func (d *typedDuration) UnmarshalText(text []byte) error {
	duration, err := typed.Duration(string(text))
	*d = typedDuration(duration)
	return err
}

// typedSize is a flag in bytes, such as 32MiB.
type typedSize int64

func (s *typedSize) UnmarshalText(text []byte) error {
	size, err := typed.Size(strings.TrimSuffix(string(text), "/s"))
	*s = typedSize(size)
	return err
}

// minScrubRate catches a number that was meant as megabytes.
const minScrubRate = 100_000

// WorkerFlags set up the background work.
type WorkerFlags struct {
	UploadExpiry  typedDuration `default:"7d" placeholder:"TIME" help:"Abort an upload that has had no new part for this long (default 7d; 0 never does)."`
	ReapEvery     typedDuration `default:"10m" placeholder:"TIME" help:"Time between the reaper's passes (default 10m)."`
	ExpiryDay     typedDuration `default:"24h" placeholder:"TIME" help:"Length of a day in the expiry rules of every bucket (default 24h). Shorten it only to try rules out on data that you can lose."`
	ReapThreshold int64         `default:"10000" placeholder:"N" help:"Start a pass early when this many markers are ready (default 10000)."`

	ScrubEvery typedDuration `default:"7d" placeholder:"TIME" help:"Time from the end of one scrub, which re-reads every stored byte, to the next (default 7d)."`
	ScrubRate  typedSize     `default:"32MiB" placeholder:"SIZE" help:"Most that the scrub reads in a second (default 32MiB; 0 has no limit)."`

	ActivityRetention typedDuration `default:"400d" placeholder:"TIME" help:"How long the activity log keeps an event (default 400d; 0 is for ever)."`
}

func (f WorkerFlags) validate() error {
	switch day := time.Duration(f.ExpiryDay); {
	case f.UploadExpiry != 0 && time.Duration(f.UploadExpiry) < time.Second:
		return errors.New("--upload-expiry must be at least 1s, or 0 to keep unfinished uploads")
	case day < time.Second || day > expiry.Day || day%time.Second != 0:
		return errors.New("--expiry-day must be a whole number of seconds, from 1s to 24h")
	case time.Duration(f.ScrubEvery) < time.Second:
		return errors.New("--scrub-every must be at least 1s; to stop scrubbing, pause it under Admin > Integrity")
	case f.ScrubRate != 0 && f.ScrubRate < minScrubRate:
		return errors.New("--scrub-rate must be at least 100kB, or 0 for no limit; give it a unit, as in 32MiB")
	case time.Duration(f.ReapEvery) < time.Second || f.ReapThreshold < 1:
		return errors.New("--reap-every must be at least 1s, and --reap-threshold at least 1")
	}
	return nil
}

func (f WorkerFlags) workerConfig() storage.WorkerConfig {
	return storage.WorkerConfig{ExpiryDay: time.Duration(f.ExpiryDay),
		UploadExpiry: time.Duration(f.UploadExpiry), ReapEvery: time.Duration(f.ReapEvery), ReapThreshold: f.ReapThreshold,
		ActivityRetention: time.Duration(f.ActivityRetention), ScrubEvery: time.Duration(f.ScrubEvery), ScrubRate: int64(f.ScrubRate),
	}
}

func (f WorkerFlags) warnOfShortDay() {
	if day := time.Duration(f.ExpiryDay); day != expiry.Day {
		slog.Warn("--expiry-day is set: the expiry rules of every bucket will destroy data early", "day", day)
	}
}
