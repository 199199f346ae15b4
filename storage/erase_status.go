package storage

import (
	"context"
	"fmt"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
)

// This file shows an admin the state of erasure, and lets them switch the protection from early erasure.

type (
	// ErasureReason says why versions were erased.
	ErasureReason = keymap.ErasureReason
	// ErasedTotal is all that has been erased for one reason.
	ErasedTotal = keymap.ErasedTotal
)

// The reasons.
const (
	PeriodEnded = keymap.PeriodEnded
	OnRequest   = keymap.OnRequest
	LowDisk     = keymap.LowDisk
	OverQuota   = keymap.OverQuota
)

// ErasureStatus is the state of erasure at the whole site.
type ErasureStatus struct {
	keymap.ErasureState
	// First and Last are when the first and the last period end. They are zero if nothing is soft-deleted.
	First, Last time.Time
	// Erased has no entry for a reason that has never occurred.
	Erased map[ErasureReason]ErasedTotal
}

// ErasureStatus describes erasure to an admin.
func (s *Store) ErasureStatus(ctx context.Context, actor access.Actor) (status ErasureStatus, err error) {
	if err := permit.Admin(actor); err != nil {
		return status, err
	}
	if status.ErasureState, err = s.keymap.ErasureState(ctx); err != nil {
		return status, s.core.Explain(ctx, err)
	}
	if status.First, status.Last, err = s.keymap.ErasureTimes(ctx); err != nil {
		return status, s.core.Explain(ctx, err)
	}
	totals, err := s.keymap.ErasedTotals(ctx)
	status.Erased = map[ErasureReason]ErasedTotal{}
	for _, total := range totals {
		status.Erased[total.Reason] = total
	}
	return status, s.core.Explain(ctx, err)
}

// crowdedShare is the share of a disk's capacity, as its divisor, below which the room that is left or can be made
// is worth a warning.
const crowdedShare = 5

// erasable divides the soft-deleted bytes by whether a low disk may erase them.
type erasable struct{ may, mayNot int64 }

// Crowding describes a disk that is filling with content which may not be erased early.
type Crowding struct {
	// Protected counts the bytes of that content, and Left the room that there is or that erasure can make.
	Protected, Left int64
}

// Crowding returns nil unless protected content takes room that one of this node's disks will soon need.
func (s *Store) Crowding(ctx context.Context, actor access.Actor) (*Crowding, error) {
	if err := permit.Admin(actor); err != nil {
		return nil, err
	}
	for _, disk := range s.reserve.measure() {
		room := max(disk.Room(), 0)
		enough := disk.capacity() / crowdedShare
		if room > enough {
			continue
		}
		bytes, err := s.erasable.get(func() (erasable, error) { return s.countErasable(ctx) })
		if err != nil {
			return nil, s.core.Explain(ctx, err)
		}
		// A little protected content on a disk that is full of other things is not the cause.
		left := room + bytes.may
		if (left <= enough || disk.Full()) && bytes.mayNot > left/10 {
			return &Crowding{Protected: bytes.mayNot, Left: left}, nil
		}
	}
	return nil, nil
}

func (s *Store) countErasable(ctx context.Context) (erasable, error) {
	e, err := s.eraserForDisk(ctx, keymap.Scarce{})
	if err != nil {
		return erasable{}, err
	}
	sum, err := s.keymap.SumRanges(ctx, e.rangesUpTo(e.lastTier()))
	bytes := erasable{may: sum.Bytes, mayNot: -sum.Bytes}
	for _, bucket := range e.buckets {
		bytes.mayNot += bucket.Usage.SoftDeletedBytes
	}
	return bytes, err
}

// SetErasureProtection says whether a low disk or an exceeded quota leaves protected content alone. No access key
// may, since switching it off lets junk push that content out.
func (s *Store) SetErasureProtection(ctx context.Context, actor access.Actor, protects bool) error {
	if err := permit.Admin(actor); err != nil {
		return err
	}
	if actor.KeyID != "" {
		return fmt.Errorf("%w: only an admin in the console can switch this protection", errs.AccessDenied)
	}
	event := keymap.BucketEvent{Action: history.ErasureProtectionSet, Detail: "off"}
	if protects {
		event.Detail = "on"
	}
	defer s.erasable.forget()
	s.db.MakeRoom(ctx)
	return s.core.Explain(ctx, s.keymap.SetErasureProtection(ctx, actor, protects, event))
}
