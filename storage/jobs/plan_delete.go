package jobs

import (
	"context"

	"cairn/storage/history"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
)

func (p *planner) planDelete(ctx context.Context) error {
	return p.eachPage(ctx, nil, func(page []keymap.Item) error {
		destroyed, err := change.WouldDestroy(ctx, p.core.Keymap, &p.bucket.Bucket, keysOf(page))
		if err != nil {
			return err
		}
		items := make([]recovery.Item, len(page))
		for i, file := range page {
			items[i] = recovery.Item{Key: file.Key, Size: file.Size, Outcome: recovery.Deleted}
			addStep(&items[i], recovery.Step{Action: recovery.Hide, Before: stateOf(file)}, destroyed[file.Key], history.Seq{})
		}
		return p.add(ctx, items)
	})
}
