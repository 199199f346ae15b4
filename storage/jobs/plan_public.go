package jobs

import (
	"context"
	"slices"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/recovery"
)

// This file finds the items of a plan that would make a file public, so that the preview can warn of them.

// checkPrivate refuses to bring files back private for someone who may not change the grants of other people's files.
func (p *planner) checkPrivate() error {
	switch {
	case !p.job.Private:
		return nil
	case !p.job.Kind.Recovers():
		return errs.Invalid("only an undelete, a rollback or an undo can bring files back private")
	}
	if err := p.may(access.PutObjectVersionACL, p.bucket); err != nil {
		return err
	}
	return p.may(access.PutObjectVersionACL, p.target)
}

func opensFilesToEveryone(bucket *keymap.BucketUsage) bool {
	return permit.IsPublic(&bucket.Bucket, nil)
}

// publicVersions returns, by key, the versions that their own ACL makes public whenever they are in the history of a
// key that is not deleted.
func (p *planner) publicVersions(ctx context.Context, bucket *keymap.BucketUsage, keys []string) (map[string][]keymap.Granted, error) {
	candidates, err := p.core.Keymap.GrantedToEveryone(ctx, p.reach(), bucket.ID, keys)
	if err != nil {
		return nil, err
	}
	public := map[string][]keymap.Granted{}
	for _, candidate := range candidates {
		if permit.IsPublic(&bucket.Bucket, &candidate.Version) {
			public[candidate.Key] = append(public[candidate.Key], candidate)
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
				if key := targetOf(&p.job, item, step); key.Bucket == bucket.Name && mayExpose(item, step) {
					keys = append(keys, key.Name)
					itemIndexes = append(itemIndexes, i)
				}
			}
		}
		public, err := p.publicVersions(ctx, bucket, keys)
		if err != nil {
			return err
		}
		files, err := p.publicFiles(ctx, bucket, keys)
		if err != nil {
			return err
		}
		// Every file that appears in a public bucket is public. That is no news if it comes from a public bucket
		// by a copy or a move.
		opensAll := opensFilesToEveryone(bucket) && (p.job.Kind.Recovers() || !opensFilesToEveryone(p.bucket))
		for n, i := range itemIndexes {
			key := keys[n]
			opensOwn := reopens(&p.job, items[i], key, public[key]) || publishesFile(&p.job, items[i], key, files[key])
			items[i].Public = items[i].Public || opensAll || opensOwn && !p.job.Private
		}
	}
	return nil
}

// mayExpose reports whether a step can make something readable.
func mayExpose(item recovery.Item, step recovery.Step) bool {
	if step.Action == recovery.Reinstate {
		last := item.Steps[len(item.Steps)-1].Action
		return last == recovery.Unhide || last == recovery.Revert || last == recovery.Reinstate && step.Before.Live()
	}
	return step.Action != recovery.Hide && step.Action != recovery.Purge
}

// reopens reports whether an item exposes one of a key's public versions.
func reopens(job *recovery.Job, item recovery.Item, key string, public []keymap.Granted) bool {
	for _, step := range item.Steps {
		exposed := func(version keymap.Granted) bool { return exposes(step, version) }
		if targetOf(job, item, step).Name == key && slices.ContainsFunc(public, exposed) {
			return true
		}
	}
	return false
}

// exposes is true of a step that restores or reinstates a version. It is also true of one that brings back a deleted
// key, since that revives the grants on all of the key's versions.
func exposes(step recovery.Step, version keymap.Granted) bool {
	switch {
	case step.Action == recovery.Reinstate:
		return version.SoftDeleted && !version.Seq.After(step.Source)
	case version.SoftDeleted:
		return step.Action == recovery.Revert && step.Source == version.Seq
	default:
		return step.Before.Deleted || step.Source == version.Seq
	}
}

// publicFiles returns, by key, the versions that a file share makes public whenever they are the latest.
func (p *planner) publicFiles(ctx context.Context, bucket *keymap.BucketUsage, keys []string) (map[string][]keymap.Granted, error) {
	candidates, err := p.core.Keymap.InPublicFiles(ctx, p.reach(), bucket.ID, keys)
	if err != nil {
		return nil, err
	}
	public := map[string][]keymap.Granted{}
	for _, candidate := range candidates {
		candidate.Latest = true
		if permit.IsPublic(&bucket.Bucket, &candidate.Version) {
			public[candidate.Key] = append(public[candidate.Key], candidate)
		}
	}
	return public, nil
}

// publishesFile reports whether an item gives a public file a new latest version, or brings such a file back.
func publishesFile(job *recovery.Job, item recovery.Item, key string, public []keymap.Granted) bool {
	for _, step := range item.Steps {
		decides := func(version keymap.Granted) bool {
			switch {
			case step.Action == recovery.Hide:
				return false
			case step.Action == recovery.Reinstate:
				return version.Seq == step.Source && version.Seq.After(step.Before.At)
			case step.Before.Live():
				return version.Seq == step.Before.At
			default:
				return version.Seq == step.Source && step.Action != recovery.Import
			}
		}
		if targetOf(job, item, step).Name == key && slices.ContainsFunc(public, decides) {
			return true
		}
	}
	return false
}
