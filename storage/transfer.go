package storage

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
)

// Transfer is a copy or a move of a selection.
type Transfer struct {
	Selection Selection
	// Each key has the prefix From replaced by To, and goes into ToBucket. To
	// rename one file, From is its whole key.
	From, To, ToBucket string
	// Move deletes each source in the transaction that copies it.
	Move bool
	// Consent allows the loss of what the plan counts as Destroyed.
	Consent Consent
}

// TransferPlan is what a transfer would do.
type TransferPlan struct {
	Tally
	// Replaced counts the files that exist at the destination.
	Replaced Tally
	// Destroyed counts the content that would be gone for good. A moved file
	// lives on at the destination, and is not counted.
	Destroyed Tally
}

func (t Transfer) destinationOf(key string) (string, error) {
	rest, within := strings.CutPrefix(key, t.From)
	if !within {
		return "", invalid("%q is not under %q", key, t.From)
	}
	moved := t.To + rest
	if err := CheckKey(moved); err != nil {
		return "", fmt.Errorf("%w (the new name of %q)", err, key)
	}
	if t.ToBucket == t.Selection.Bucket && t.Selection.contains(moved) {
		return "", invalid("the destination of %q lies within the selection; choose another folder or name", key)
	}
	return moved, nil
}

// PlanTransfer counts what a transfer would change, and refuses one that could not finish.
func (s *Store) PlanTransfer(ctx context.Context, actor access.Actor, t Transfer) (plan TransferPlan, err error) {
	if t.Selection, err = t.Selection.normalised(); err != nil {
		return plan, err
	}
	if _, err := s.permitted(ctx, actor, access.Write, t.ToBucket); err != nil {
		return plan, err
	}
	to, err := s.permitted(ctx, actor, access.List, t.ToBucket)
	if err != nil {
		return plan, err
	}
	from, err := s.permitted(ctx, actor, access.List, t.Selection.Bucket)
	if err != nil {
		return plan, err
	}
	err = s.eachPage(ctx, actor, t.Selection, nil, func(items []Item) (err error) {
		keys := make([]string, len(items))
		for i, item := range items {
			if keys[i], err = t.destinationOf(item.Key); err != nil {
				return err
			}
			plan.add(item.Size)
		}
		existing, err := s.keymap.Named(ctx, keymap.Live, to.ID, keys)
		if err != nil {
			return err
		}
		for _, item := range existing {
			plan.Replaced.add(item.Size)
		}
		if t.Move {
			if err := s.tallyDestroyed(ctx, from, keysOf(items), true, &plan.Destroyed); err != nil {
				return err
			}
		}
		return s.tallyDestroyed(ctx, to, keys, false, &plan.Destroyed)
	})
	return plan, err
}

// RunTransfer copies or moves a selection. It moves no bytes.
func (s *Store) RunTransfer(ctx context.Context, actor access.Actor, t Transfer) (Outcome, error) {
	plan, err := s.PlanTransfer(ctx, actor, t)
	if err != nil {
		return Outcome{}, err
	}
	if plan.Destroyed.Files > 0 && !t.Consent.Given() {
		return Outcome{}, ErrWouldDestroy
	}
	if t.Selection, err = t.Selection.normalised(); err != nil {
		return Outcome{}, err
	}
	return s.applyToEach(ctx, actor, t.Selection, nil, t.op)
}

func (t Transfer) op(actor access.Actor, item Item) (*keymap.Op, error) {
	name, err := t.destinationOf(item.Key)
	if err != nil {
		return nil, err
	}
	job, err := newCopier(actor, CopyRequest{From: Ref{Bucket: t.Selection.Bucket, Key: item.Key}, Bucket: t.ToBucket, Key: name, KeepACL: t.Move})
	if err != nil {
		return nil, err
	}
	op, source := job.op(), job.from.Key
	if t.Move {
		op.Keys = append(op.Keys, source)
	}
	op.Decide = func(turn *keymap.Turn) error {
		if current := turn.Version(job.from); current == nil || current.Seq != item.Seq {
			return errChangedMeanwhile
		}
		if err := job.decide(turn); err != nil {
			return err
		}
		if t.Move {
			if err := cmp.Or(permitDelete(turn, actor, source, item), t.Consent.permit(doomedAt(turn, source, item.Seq))); err != nil {
				return err
			}
			deleteKey(turn, actor, source, "moved to "+t.ToBucket+"/"+name)
		}
		return t.Consent.permit(doomedAt(turn, job.to.key, item.Seq))
	}
	return op, nil
}
