package jobs

import (
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
)

// makePrivate takes the grants to everyone from the deleted files that the batch brings back, if the job asks for that.
// The versions that it copies or reinstates lose theirs on the way.
func (b *jobBatch) makePrivate(turn *keymap.Turn) error {
	if !b.job.Private {
		return nil
	}
	revived := map[string][]string{}
	for _, item := range b.report {
		for _, step := range item.Steps {
			if step.Before.Deleted && mayExpose(item, step) {
				key := targetOf(b.job, item, step)
				revived[key.Bucket] = append(revived[key.Bucket], key.Name)
			}
		}
	}
	for bucket, keys := range revived {
		if err := change.MakePrivate(turn, b.actor, turn.Bucket(bucket), keys); err != nil {
			return err
		}
	}
	return nil
}
