package storage

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"cairn/storage/access"
	"cairn/storage/expirer"
	"cairn/storage/expiry"
	"cairn/storage/internal/keymap"
)

// RulesEdit returns the expiry rules that are to replace a bucket's.
type RulesEdit func(current expiry.Rules) (expiry.Rules, error)

// SetExpiry replaces a bucket's expiry rules; none removes them.
func (s *Store) SetExpiry(ctx context.Context, actor access.Actor, name string, rules expiry.Rules) error {
	return s.EditExpiry(ctx, actor, name, func(expiry.Rules) (expiry.Rules, error) { return rules, nil })
}

// EditExpiry changes the rules under the bucket's lock. Once it returns, a rule that it removed takes nothing more.
func (s *Store) EditExpiry(ctx context.Context, actor access.Actor, name string, edit RulesEdit) error {
	return s.changeBucket(ctx, actor, access.Configure, name, func(bucket *Bucket) (keymap.BucketEvent, error) {
		err := editRules(bucket, edit)
		return keymap.BucketEvent{Action: "set-expiry", Detail: nameRules(bucket.Expiry)}, err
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
		return ErrRulesWithMFADelete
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
		return fmt.Errorf("%w: %w", ErrInvalidRule, problem)
	default:
		return fmt.Errorf("%w: %w", ErrInvalidArgument, problem)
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
	if err := checkText(prefix); err != nil {
		return preview, err
	}
	tallies := map[expirer.Kind]*ExpiryTally{
		expirer.Destroyed: &preview.Destroyed, expirer.Hidden: &preview.Hidden, expirer.Aborted: &preview.Uploads, expirer.Reaped: &preview.Markers,
	}
	var batches int
	whole, err := s.expirer.Preview(ctx, &bucket.Bucket, prefix, func(taken []expirer.Taken) bool {
		for _, item := range taken {
			tallies[item.Kind].add(item)
		}
		batches++
		return batches < previewBatches
	})
	preview.Partial = !whole
	return preview, s.explain(ctx, err)
}

func (t *ExpiryTally) add(item expirer.Taken) {
	if t.Count, t.Bytes = t.Count+1, t.Bytes+item.Size; len(t.Examples) < previewExamples {
		t.Examples = append(t.Examples, item)
	}
}
