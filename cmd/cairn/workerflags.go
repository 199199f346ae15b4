package main

import (
	"errors"
	"time"

	"cairn/storage"
	"cairn/storage/typed"
)

// typedDuration is a flag that also takes days, such as 7d.
type typedDuration time.Duration

func (d *typedDuration) UnmarshalText(text []byte) error {
	duration, err := typed.Duration(string(text))
	*d = typedDuration(duration)
	return err
}

// WorkerFlags set up the background work.
type WorkerFlags struct {
	UploadExpiry  typedDuration `default:"7d" placeholder:"TIME" help:"Abort an upload that has had no new part for this long (default 7d; 0 never does)."`
	ReapEvery     typedDuration `default:"10m" placeholder:"TIME" help:"Time between the reaper's passes (default 10m)."`
	ReapThreshold int64         `default:"10000" placeholder:"N" help:"Start a pass early when this many markers are ready (default 10000)."`

	ActivityRetention typedDuration `default:"400d" placeholder:"TIME" help:"How long the activity log keeps an event (default 400d; 0 is for ever)."`
}

func (f WorkerFlags) validate() error {
	switch {
	case f.UploadExpiry != 0 && time.Duration(f.UploadExpiry) < time.Second:
		return errors.New("--upload-expiry must be at least 1s, or 0 to keep unfinished uploads")
	case time.Duration(f.ReapEvery) < time.Second || f.ReapThreshold < 1:
		return errors.New("--reap-every must be at least 1s, and --reap-threshold at least 1")
	}
	return nil
}

func (f WorkerFlags) workerConfig() storage.WorkerConfig {
	return storage.WorkerConfig{
		UploadExpiry: time.Duration(f.UploadExpiry), ReapEvery: time.Duration(f.ReapEvery), ReapThreshold: f.ReapThreshold,
		ActivityRetention: time.Duration(f.ActivityRetention),
	}
}
