// Package scripting is what the command line and the S3 port have in common about
// jobs: how a recovery is asked for, and how a job is reported.
package scripting

import (
	"context"
	"fmt"
	"time"

	"cairn/storage/accounts"
	"cairn/storage/recovery"
	"cairn/storage/typed"
)

// Scope has the options that undelete and rollback share. Its fields are pointers so that an empty value, such as
// an unset shell variable, can be refused. Taking it as "not given" would widen the recovery.
type Scope struct {
	By   *string `json:"by" placeholder:"USER" help:"Only the changes of this user (name or e-mail address) or access key."`
	Zone *string `json:"zone" placeholder:"NAME" help:"Time zone of times without an offset, such as Europe/Paris. Default: this machine's."`
}

// Location returns the zone that was asked for, or fallback if none was.
func (s Scope) Location(fallback *time.Location) (*time.Location, error) {
	switch {
	case s.Zone == nil:
		return fallback, nil
	case *s.Zone == "":
		return nil, typed.Error("zone is empty; use a name such as Europe/Paris")
	}
	return typed.Zone(*s.Zone)
}

// Narrow limits a spec to the person asked for, if there is one.
func (s Scope) Narrow(ctx context.Context, people *accounts.Service, spec *recovery.Spec) (err error) {
	if s.By != nil {
		spec.By, spec.ByName, err = people.ResolvePerson(ctx, *s.By)
	}
	return err
}

// Undelete is an undelete as it was typed.
type Undelete struct {
	Since *string `json:"since" placeholder:"TIME" help:"Only what was deleted at or after this time, such as '2026-12-21 14:05' or 2h."`
	Until *string `json:"until" placeholder:"TIME" help:"Only what was deleted at or before this time."`

	SoftDeleted bool `json:"soft_deleted" help:"Also bring back soft-deleted versions: those that were purged, expired, or deleted without versioning."`
}

// Spec reads the times. Its error is a typed.Error.
func (u Undelete) Spec(now time.Time, zone *time.Location) (spec recovery.Spec, err error) {
	spec.Kind = recovery.Undelete
	spec.SoftDeleted = u.SoftDeleted
	if u.Since != nil {
		if spec.Since, err = pastTime("since", *u.Since, now, zone); err != nil {
			return spec, err
		}
	}
	if u.Until == nil {
		return spec, nil
	}
	if spec.Until, err = typed.Until(*u.Until, now, zone); err != nil {
		return spec, fmt.Errorf("until: %w", err)
	}
	if spec.Until.Before(spec.Since) {
		return spec, typed.Error(fmt.Sprintf("until (%s) is before since (%s)", typed.Echo(spec.Until, zone), typed.Echo(spec.Since, zone)))
	}
	return spec, nil
}

// Rollback is a rollback as it was typed.
type Rollback struct {
	To      string `json:"to" required:"" placeholder:"TIME" help:"The time to return to, such as '2026-12-21 14:05' or 2h."`
	KeepNew bool   `json:"keep_new" help:"Leave the files that were made since."`

	SoftDeleted bool `json:"soft_deleted" help:"Also use soft-deleted versions: those that were purged, expired, or replaced without versioning. The bucket then needs no versioning."`
}

// Spec reads the time. Its error is a typed.Error.
func (r Rollback) Spec(now time.Time, zone *time.Location) (recovery.Spec, error) {
	to, err := pastTime("to", r.To, now, zone)
	return recovery.Spec{Kind: recovery.Rollback, To: to, KeepNew: r.KeepNew, SoftDeleted: r.SoftDeleted}, err
}

// pastTime refuses the future, which mostly means a wrong zone.
func pastTime(name, text string, now time.Time, zone *time.Location) (time.Time, error) {
	at, err := typed.Time(text, now, zone)
	if err == nil && at.After(now) {
		err = typed.Error(typed.Echo(at, zone) + " is in the future")
	}
	if err != nil {
		return at, fmt.Errorf("%s: %w", name, err)
	}
	return at.In(zone), nil
}
