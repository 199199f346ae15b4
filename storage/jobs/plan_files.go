package jobs

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
	"cairn/storage/valid"
)

// addStep lets a step destroy what is in its way. Content that the item carries elsewhere is no loss.
func addStep(item *recovery.Item, step recovery.Step, doomed keymap.Item, carried history.Seq) {
	if step.Destroys = doomed.Seq; !doomed.Seq.IsZero() && doomed.Seq != carried {
		item.Destroyed.Add(doomed.Size)
	}
	item.Steps = append(item.Steps, step)
}

func (p *planner) planDelete(ctx context.Context) error {
	return p.eachPage(ctx, nil, func(page []keymap.Item) error {
		doomed, err := change.WouldDestroy(ctx, p.core.Keymap, &p.bucket.Bucket, keysOf(page))
		if err != nil {
			return err
		}
		items := make([]recovery.Item, len(page))
		for i, file := range page {
			items[i] = recovery.Item{Key: file.Key, Size: file.Size, Outcome: recovery.Deleted}
			addStep(&items[i], recovery.Step{Action: recovery.Hide, Before: stateOf(file)}, doomed[file.Key], history.Seq{})
		}
		return p.add(ctx, items)
	})
}

func (p *planner) checkTransfer(ctx context.Context, toBucket string) error {
	if err := p.checkTarget(ctx, toBucket); err != nil || p.job.Kind == recovery.Copy {
		return err
	}
	return p.may(access.DeleteObject, p.bucket)
}

// checkTarget needs List too, since the plan tells what is in the way.
func (p *planner) checkTarget(ctx context.Context, name string) (err error) {
	if p.job.ToBucket = name; name != p.bucket.Name {
		if p.target, err = p.core.Bucket(ctx, name); err != nil {
			return err
		}
	}
	return cmp.Or(p.may(access.PutObject, p.target), p.may(access.ListBucket, p.target))
}

func (p *planner) destinationOf(key string) (string, error) {
	rest, within := strings.CutPrefix(key, p.job.From)
	if !within {
		return "", errs.Invalid("%q is not under %q", key, p.job.From)
	}
	moved := p.job.Into + rest
	if err := valid.Key(moved); err != nil {
		return "", fmt.Errorf("%w (the new name of %q)", err, key)
	}
	if p.target == p.bucket && p.selection.Contains(moved) {
		return "", errs.Invalid("the destination of %q lies within the selection; choose another folder or name", key)
	}
	return moved, nil
}

func (p *planner) planTransfer(ctx context.Context) error {
	return p.eachPage(ctx, nil, func(page []keymap.Item) (err error) {
		names := make([]string, len(page))
		for i, file := range page {
			if names[i], err = p.destinationOf(file.Key); err != nil {
				return err
			}
		}
		standings, err := p.keyStates(ctx, p.target, names)
		doomedThere, errThere := change.WouldDestroy(ctx, p.core.Keymap, &p.target.Bucket, names)
		doomedHere, errHere := change.WouldDestroy(ctx, p.core.Keymap, &p.bucket.Bucket, keysOf(page))
		if err := cmp.Or(err, errThere, errHere); err != nil {
			return err
		}
		items := make([]recovery.Item, len(page))
		for i, file := range page {
			there := standings[names[i]]
			items[i] = recovery.Item{Key: file.Key, Size: file.Size, Outcome: recovery.Copied, Replaces: there.Live()}
			step := recovery.Step{Action: recovery.Import, Bucket: p.target.Name, Key: names[i], Source: file.Seq, Before: there}
			if addStep(&items[i], step, doomedThere[names[i]], file.Seq); p.job.Kind == recovery.Move {
				items[i].Outcome = recovery.Moved
				addStep(&items[i], recovery.Step{Action: recovery.Hide, Before: stateOf(file)}, doomedHere[file.Key], file.Seq)
			}
		}
		return p.add(ctx, items)
	})
}

func (p *planner) planEmpty(ctx context.Context) error {
	p.selection.Folders, p.job.Folders, p.job.Keys = []string{""}, []string{""}, nil
	keys := func(within keymap.Range) ([]keymap.WholeKey, error) {
		return p.core.Keymap.WholeKeys(ctx, p.bucket.ID, within)
	}
	return inPages(ctx, p, keys, func(whole keymap.WholeKey) recovery.Item {
		return recovery.Item{
			Key: whole.Key, Size: whole.Versions.Bytes, Outcome: recovery.Purged, Destroyed: whole.Versions,
			Steps: []recovery.Step{{Action: recovery.Purge, Source: whole.Latest}},
		}
	})
}

func keysOf(items []keymap.Item) []string {
	keys := make([]string, len(items))
	for i, item := range items {
		keys[i] = item.Key
	}
	return keys
}
