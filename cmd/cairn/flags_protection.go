package main

import (
	"errors"
	"fmt"
	"log/slog"
	"time"

	"cairn/storage"
	"cairn/storage/typed"
)

// ProtectionFlags say how the site guards against the loss of content.
type ProtectionFlags struct {
	SoftDelete    time.Duration            `default:"7d" placeholder:"TIME" help:"How long purged, overwritten and expired content, and a deleted bucket, can be brought back, unless the bucket has a period of its own. At most 365d. 0 destroys at once."`
	SoftDeleteMin time.Duration            `default:"0" placeholder:"TIME" help:"Shortest soft-delete period of any bucket. Only the erase command can destroy content sooner."`
	Versioning    storage.VersioningPolicy `default:"optional" enum:"optional,default,required" placeholder:"POLICY" help:"optional leaves versioning to whoever makes a bucket, default enables it in every new bucket, and required also refuses to suspend it."`
}

func (f ProtectionFlags) validate() error {
	if f.SoftDelete == 0 && f.SoftDeleteMin > 0 {
		return errors.New("--soft-delete 0 switches soft delete off, but --soft-delete-min requires it: leave one of them out")
	}
	return errors.Join(checkPeriod("--soft-delete", f.SoftDelete), checkPeriod("--soft-delete-min", f.SoftDeleteMin))
}

func checkPeriod(flag string, period time.Duration) error {
	if period > storage.MaxSoftDelete || period%time.Second != 0 {
		return fmt.Errorf("%s must be a whole number of seconds, from 0 to 365d", flag)
	}
	return nil
}

func (f ProtectionFlags) protection() *storage.Protection {
	return &storage.Protection{SoftDelete: f.SoftDelete, SoftDeleteMin: f.SoftDeleteMin, Versioning: f.Versioning}
}

func (f ProtectionFlags) noteRaisedPeriod() {
	if f.SoftDeleteMin > f.SoftDelete {
		slog.Info("--soft-delete-min is longer than --soft-delete, and takes its place", "period", typed.Period(f.SoftDeleteMin))
	}
}
