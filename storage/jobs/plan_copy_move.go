package jobs

import (
	"context"
	"fmt"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
	"cairn/storage/valid"
)

func (p *planner) checkTransfer(ctx context.Context, toBucket string) error {
	if err := p.checkTarget(ctx, toBucket); err != nil {
		return err
	}
	if p.job.Kind == recovery.Copy {
		return nil
	}
	return p.may(access.DeleteObject, p.bucket)
}

// checkTarget loads the bucket that the job writes to. The actor must be able to list it as well as write to it,
// because the plan reveals which files would be replaced.
func (p *planner) checkTarget(ctx context.Context, name string) (err error) {
	p.job.ToBucket = name
	if name != p.bucket.Name {
		if p.target, err = p.core.Bucket(ctx, name); err != nil {
			return err
		}
	}
	if err := p.may(access.PutObject, p.target); err != nil {
		return err
	}
	return p.may(access.ListBucket, p.target)
}

// destinationOf returns the name that a key gets in the target bucket.
func (p *planner) destinationOf(key string) (string, error) {
	moved, within := p.job.Destination(key)
	if !within {
		return "", errs.Invalid("%q is not under %q", key, p.job.From)
	}
	if err := valid.Key(moved); err != nil {
		return "", fmt.Errorf("%w (the new name of %q)", err, key)
	}
	if p.target == p.bucket && p.selection.Contains(moved) {
		return "", errs.Invalid("the destination of %q lies within the selection; choose another folder or name", key)
	}
	return moved, nil
}

// planTransfer plans a copy or a move. A move is a copy followed by a delete of the source.
func (p *planner) planTransfer(ctx context.Context) error {
	return p.eachPage(ctx, nil, func(page []keymap.Item) (err error) {
		names := make([]string, len(page))
		for i, file := range page {
			if names[i], err = p.destinationOf(file.Key); err != nil {
				return err
			}
		}
		states, err := p.keyStates(ctx, p.target, names)
		if err != nil {
			return err
		}
		destroyedAtTarget, err := change.WouldDestroy(ctx, p.core.Keymap, &p.target.Bucket, names)
		if err != nil {
			return err
		}
		destroyedAtSource, err := change.WouldDestroy(ctx, p.core.Keymap, &p.bucket.Bucket, keysOf(page))
		if err != nil {
			return err
		}
		items := make([]recovery.Item, len(page))
		for i, file := range page {
			targetState := states[names[i]]
			items[i] = recovery.Item{Key: file.Key, Size: file.Size, Outcome: recovery.Copied, Replaces: targetState.Live()}
			step := recovery.Step{Action: recovery.Import, Bucket: p.target.Name, Key: names[i], Source: file.Seq, Before: targetState}
			addStep(&items[i], step, destroyedAtTarget[names[i]], file.Seq)
			if p.job.Kind == recovery.Move {
				items[i].Outcome = recovery.Moved
				addStep(&items[i], recovery.Step{Action: recovery.Hide, Before: stateOf(file)}, destroyedAtSource[file.Key], file.Seq)
			}
		}
		return p.add(ctx, items)
	})
}
