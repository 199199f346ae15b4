package storage

import (
	"cmp"
	"context"
	"time"

	"github.com/google/uuid"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/integrity"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/paging"
)

// defaultScrubEvery is the time from the end of one scrub to the start of the next.
const defaultScrubEvery = 7 * 24 * time.Hour

// holdersShown is how many of a damaged blob's holders a Finding names. A check names all.
const holdersShown = 20

type (
	// DamageTotals adds up the findings.
	DamageTotals = keymap.DamageTotals
	// Holder is a version or a part that holds bytes of a damaged blob.
	Holder = keymap.Holder
)

// Finding is a damaged blob, with what it affects.
type Finding struct {
	keymap.Damage
	Holders     []Holder
	MoreHolders bool
}

func (s *Store) newIntegrity() *integrity.Service {
	return &integrity.Service{Keymap: s.keymap, Blobs: s.blobs, Log: s.log, Pin: s.pins.pin}
}

// Findings lists the damaged blobs for an admin, who thereby sees the names of the files that they affect.
func (s *Store) Findings(ctx context.Context, actor access.Actor, after string, limit int) (paging.Page[Finding], error) {
	if err := permit.Admin(actor); err != nil {
		return paging.Page[Finding]{}, err
	}
	from, err := uuid.Parse(cmp.Or(after, uuid.Nil.String()))
	if err != nil {
		return paging.Page[Finding]{}, errs.Invalid("the cursor is not valid")
	}
	limit = paging.Size(limit)
	damages, err := s.keymap.Damages(ctx, from, time.Time{}, limit+1)
	if err != nil {
		return paging.Page[Finding]{}, s.core.Explain(ctx, err)
	}
	findings := make([]Finding, len(damages))
	for i, damage := range damages {
		holders, err := s.keymap.Affected(ctx, damage.Blob, holdersShown+1)
		if err != nil {
			return paging.Page[Finding]{}, s.core.Explain(ctx, err)
		}
		findings[i] = Finding{Damage: damage, Holders: holders[:min(len(holders), holdersShown)], MoreHolders: len(holders) > holdersShown}
	}
	return paging.Cut(findings, limit, func(f Finding) string { return f.Blob.String() }), nil
}

// noteDamage records a damaged blob, and only logs a failure to do so. Its callers report the damage themselves in
// any case.
func (s *Store) noteDamage(ctx context.Context, id blob.ID, offset int64, finder integrity.Finder, cause error) {
	if err := s.integrity.Record(ctx, id, offset, finder, cause); err != nil {
		s.log.ErrorContext(ctx, "damage cannot be recorded", "blob", id, "error", err)
	}
}
