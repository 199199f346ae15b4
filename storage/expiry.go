package storage

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/expiry"
	"cairn/storage/history"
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
