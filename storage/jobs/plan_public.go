package jobs

import (
	"context"
	"slices"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/recovery"
)

func opensFilesToEveryone(bucket *keymap.BucketUsage) bool {
	return permit.IsPublic(&bucket.Bucket, nil)
}

// publicVersions returns, by key, the versions with a grant of their own that would be public if their key was not deleted.
func (p *planner) publicVersions(ctx context.Context, bucket *keymap.BucketUsage, keys []string) (map[string][]history.Seq, error) {
	candidates, err := p.core.Keymap.GrantedToEveryone(ctx, bucket.ID, keys)
	if err != nil {
		return nil, err
	}
	public := map[string][]history.Seq{}
	for _, version := range candidates {
		if permit.IsPublic(&bucket.Bucket, &version) {
			public[version.Key] = append(public[version.Key], version.Seq)
		}
	}
	return public, nil
}

// warnOfPublic marks the items that open something to everyone. Bringing back a
// deleted key also brings back the grants on all of its versions.
func (p *planner) warnOfPublic(ctx context.Context, items []recovery.Item) error {
	for _, bucket := range slices.Compact([]*keymap.BucketUsage{p.bucket, p.target}) {
		var keys []string
		var opening []int
		for i, item := range items {
			for _, step := range item.Steps {
				if key := targetOf(&p.job, item, step); key.Bucket == bucket.Name && step.Action != recovery.Hide && step.Action != recovery.Purge {
					keys, opening = append(keys, key.Name), append(opening, i)
				}
			}
		}
		public, err := p.publicVersions(ctx, bucket, keys)
		if err != nil {
			return err
		}
		open := opensFilesToEveryone(bucket) && (p.job.Kind.Recovers() || !opensFilesToEveryone(p.bucket))
		for n, i := range opening {
			items[i].Public = items[i].Public || open || reopens(&p.job, items[i], keys[n], public[keys[n]])
		}
	}
	return nil
}

func reopens(job *recovery.Job, item recovery.Item, key string, public []history.Seq) bool {
	return len(public) > 0 && slices.ContainsFunc(item.Steps, func(step recovery.Step) bool {
		return targetOf(job, item, step).Name == key && (step.Before.Deleted || slices.Contains(public, step.Source))
	})
}
