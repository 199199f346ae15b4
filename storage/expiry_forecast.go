package storage

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/expiry"
	"cairn/storage/history"
)

// WrittenExpiry returns when a rule deletes a version that has just been stored.
func (s *Store) WrittenExpiry(written *Written) expiry.Due {
	return expiry.Policy{Rules: written.rules, Day: s.expirer.Day}.Judge(written.ForExpiry())
}

// ObjectExpiry returns when a rule deletes an object, or destroys it if it is noncurrent.
func (s *Store) ObjectExpiry(ctx context.Context, object *Object) (expiry.Due, error) {
	dues, err := s.forecast(ctx, object.Bucket, []Version{object.Version})
	return dues[object.Seq], s.core.Explain(ctx, err)
}

// forecast says when some of one key's versions expire, if nothing changes.
func (s *Store) forecast(ctx context.Context, bucket *Bucket, stored []Version) (map[history.Seq]expiry.Due, error) {
	policy := bucket.Expires(s.expirer.Day)
	if len(policy.Rules) == 0 {
		return nil, nil
	}
	versions := make([]expiry.Version, len(stored))
	depths := map[string]int{}
	for i := range stored {
		versions[i] = stored[i].ForExpiry()
		if !stored[i].Latest {
			depths[stored[i].Key] = policy.Rules.MostKept()
		}
	}
	if err := s.keymap.NoteUndeletes(ctx, bucket.ID, versions); err != nil {
		return nil, err
	}
	noncurrent, err := s.keymap.NewestNoncurrent(ctx, bucket.ID, depths)
	dues := make(map[history.Seq]expiry.Due, len(versions))
	for _, version := range versions {
		version.Newer = expiry.CountNewer(noncurrent[version.Key], version.Seq)
		dues[version.Seq] = policy.Judge(version)
	}
	return dues, err
}

// RecoverableUntil tells how long some deleted keys can still be undeleted. For each, it returns when a rule
// destroys the version that an undelete would bring back.
func (s *Store) RecoverableUntil(ctx context.Context, actor access.Actor, name string, deleted []Item) (map[string]expiry.Due, error) {
	bucket, err := s.BucketFor(ctx, actor, access.ListBucketVersions, name)
	if err != nil || len(bucket.Expiry) == 0 {
		return nil, err
	}
	keys := make([]string, len(deleted))
	for i, item := range deleted {
		keys[i] = item.Key
	}
	versions, err := s.keymap.HiddenContent(ctx, bucket.ID, keys)
	policy := bucket.Expires(s.expirer.Day)
	dues := map[string]expiry.Due{}
	for _, version := range versions {
		if due := policy.Judge(version); due.Ever() {
			dues[version.Key] = due
		}
	}
	return dues, s.core.Explain(ctx, err)
}

// UploadExpiry returns when a rule aborts an upload. The action is the one by which the actor got the upload.
func (s *Store) UploadExpiry(ctx context.Context, actor access.Actor, action access.Action, name string, upload *Upload) (expiry.Due, error) {
	bucket, err := s.BucketForKey(ctx, actor, action, name, upload.Key)
	if err != nil {
		return expiry.Due{}, err
	}
	return bucket.Expires(s.expirer.Day).JudgeUpload(upload.Key, upload.ID.Time()), nil
}
