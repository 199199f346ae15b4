package jobs

import (
	"context"
	"slices"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/recovery"
)

// This file finds the items of a plan that would make a file public, so that the preview can warn of them.

func opensFilesToEveryone(bucket *keymap.BucketUsage) bool {
	return permit.IsPublic(&bucket.Bucket, nil)
}

// publicVersions returns, by key, the versions that their own ACL makes public whenever the key is not deleted.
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

// warnOfPublic sets Public on the items that would let everyone read something that they cannot read now.
func (p *planner) warnOfPublic(ctx context.Context, items []recovery.Item) error {
	for _, bucket := range slices.Compact([]*keymap.BucketUsage{p.bucket, p.target}) {
		var keys []string
		var itemIndexes []int
		for i, item := range items {
			for _, step := range item.Steps {
				if key := targetOf(&p.job, item, step); key.Bucket == bucket.Name && step.Action != recovery.Hide && step.Action != recovery.Purge {
					keys = append(keys, key.Name)
					itemIndexes = append(itemIndexes, i)
				}
			}
		}
		public, err := p.publicVersions(ctx, bucket, keys)
		if err != nil {
			return err
		}
		// Every file that appears in a public bucket is public. That is no news if it comes from a public bucket
		// by a copy or a move.
		opensAll := opensFilesToEveryone(bucket) && (p.job.Kind.Recovers() || !opensFilesToEveryone(p.bucket))
		for n, i := range itemIndexes {
			items[i].Public = items[i].Public || opensAll || reopens(&p.job, items[i], keys[n], public[keys[n]])
		}
	}
	return nil
}

// reopens reports whether an item exposes one of a key's public versions. It does if it restores that version, or
// if it brings back a deleted key, since that revives the grants on all of the key's versions.
func reopens(job *recovery.Job, item recovery.Item, key string, public []history.Seq) bool {
	return len(public) > 0 && slices.ContainsFunc(item.Steps, func(step recovery.Step) bool {
		return targetOf(job, item, step).Name == key && (step.Before.Deleted || slices.Contains(public, step.Source))
	})
}
