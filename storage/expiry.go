package storage

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/expirer"
	"cairn/storage/expiry"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/valid"
)

// RulesEdit returns the expiry rules that are to replace a bucket's.
type RulesEdit func(current expiry.Rules) (expiry.Rules, error)

// SetExpiry replaces a bucket's expiry rules; none removes them.
func (s *Store) SetExpiry(ctx context.Context, actor access.Actor, name string, rules expiry.Rules) error {
	return s.EditExpiry(ctx, actor, name, func(expiry.Rules) (expiry.Rules, error) { return rules, nil })
}

// EditExpiry changes the rules under the bucket's lock. Once it returns, a rule that it removed takes nothing more.
func (s *Store) EditExpiry(ctx context.Context, actor access.Actor, name string, edit RulesEdit) error {
	return s.changeBucket(ctx, actor, access.PutLifecycleConfiguration, name, func(bucket *Bucket) (keymap.BucketEvent, error) {
		err := editRules(bucket, edit)
		return keymap.BucketEvent{Action: history.ExpirySet, Detail: nameRules(bucket.Expiry)}, err
	})
}

func nameRules(rules expiry.Rules) string {
	const named = 10
	var names []string
	for _, rule := range rules[:min(len(rules), named)] {
		names = append(names, rule.ID)
	}
	if len(rules) > named {
		names = append(names, fmt.Sprint("and ", len(rules)-named, " more"))
	}
	return "rules: " + cmp.Or(strings.Join(names, ", "), "none")
}

func editRules(bucket *Bucket, edit RulesEdit) (err error) {
	if bucket.Expiry, err = edit(slices.Clone(bucket.Expiry)); err != nil {
		return err
	}
	if bucket.MFADelete && len(bucket.Expiry) > 0 {
		return errs.RulesWithMFADelete
	}
	for _, rule := range bucket.Expiry {
		if err := checkTags(rule.Tags, maxObjectTags); err != nil {
			return err
		}
	}
	switch problem := bucket.Expiry.Check(); {
	case problem == nil:
		return nil
	case problem.Clash:
		return fmt.Errorf("%w: %w", errs.InvalidRule, problem)
	default:
		return fmt.Errorf("%w: %w", errs.InvalidArgument, problem)
	}
}

const (
	previewBatches  = 250
	previewExamples = 8
)

// ExpiryPreview is what a pass would take now.
type ExpiryPreview struct {
	Destroyed, Hidden, Uploads, Markers ExpiryTally
	// Partial is true if the bucket holds more than was looked at.
	Partial bool
}

// ExpiryTally counts things of one kind, and names the first few.
type ExpiryTally struct {
	Count, Bytes int64
	Examples     []expirer.Taken
}

// MayDestroy is false only if it is sure that nothing would be lost.
func (p ExpiryPreview) MayDestroy() bool { return p.Partial || p.Destroyed.Count+p.Uploads.Count > 0 }

// PreviewExpiry does a pass below a prefix with edited rules, and changes nothing.
func (s *Store) PreviewExpiry(ctx context.Context, actor access.Actor, name, prefix string, edit RulesEdit) (preview ExpiryPreview, err error) {
	bucket, err := s.BucketFor(ctx, actor, access.Manage, name)
	if err != nil {
		return preview, err
	}
	if err := editRules(&bucket.Bucket, edit); err != nil {
		return preview, err
	}
	if err := valid.Text(prefix); err != nil {
		return preview, err
	}
	tallies := map[expirer.Kind]*ExpiryTally{
		expirer.Destroyed: &preview.Destroyed, expirer.Hidden: &preview.Hidden, expirer.Aborted: &preview.Uploads, expirer.Reaped: &preview.Markers,
	}
	var batches int
	complete, err := s.expirer.Preview(ctx, &bucket.Bucket, prefix, func(taken []expirer.Taken) bool {
		for _, item := range taken {
			tallies[item.Kind].add(item)
		}
		batches++
		return batches < previewBatches
	})
	preview.Partial = !complete
	return preview, s.core.Explain(ctx, err)
}

func (t *ExpiryTally) add(item expirer.Taken) {
	t.Count++
	t.Bytes += item.Size
	if len(t.Examples) < previewExamples {
		t.Examples = append(t.Examples, item)
	}
}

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
