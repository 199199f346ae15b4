package jobs

import (
	"context"

	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
)

// planEmpty plans the purge of every key in the bucket, whatever was selected. Each key is purged only up to the
// entry that is its latest now, so what is written after the plan survives.
func (p *planner) planEmpty(ctx context.Context) error {
	p.selection.Folders = []string{""}
	p.job.Folders = []string{""}
	p.job.Keys = nil
	keys := func(within keymap.Range) ([]keymap.KeySummary, error) {
		return p.core.Keymap.KeySummaries(ctx, p.bucket.ID, within)
	}
	return inPages(ctx, p, keys, func(key keymap.KeySummary) recovery.Item {
		return recovery.Item{
			Key: key.Key, Size: key.Versions.Bytes, Outcome: recovery.Purged, Destroyed: key.Versions,
			Steps: []recovery.Step{{Action: recovery.Purge, Source: key.Latest}},
		}
	})
}
