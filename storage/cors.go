package storage

import (
	"context"
	"slices"
	"strings"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/valid"
)

const maxCORSRules = 100

// SetCORS replaces a bucket's CORS rules; none removes them.
func (s *Store) SetCORS(ctx context.Context, actor access.Actor, name string, rules []CORSRule) error {
	return s.changeBucket(ctx, actor, access.PutBucketCORS, name, func(bucket *Bucket) (keymap.BucketEvent, error) {
		bucket.CORS = rules
		return keymap.BucketEvent{Action: history.CORSSet}, checkCORS(rules)
	})
}

func checkCORS(rules []CORSRule) error {
	if len(rules) > maxCORSRules {
		return errs.Invalid("a bucket can have at most %d CORS rules", maxCORSRules)
	}
	for _, rule := range rules {
		if len(rule.Origins) == 0 || len(rule.Methods) == 0 {
			return errs.Invalid("a CORS rule needs an origin and a method")
		}
		for _, method := range rule.Methods {
			if !slices.Contains([]string{"GET", "PUT", "POST", "DELETE", "HEAD"}, method) {
				return errs.Invalid("a CORS rule cannot allow the method %q", method)
			}
		}
		for _, pattern := range slices.Concat(rule.Origins, rule.Headers, rule.ExposeHeaders, []string{rule.ID}) {
			if strings.Count(pattern, "*") > 1 || !valid.IsText(pattern) {
				return errs.Invalid("%q must be text with at most one *", pattern)
			}
		}
	}
	return nil
}

// MatchCORS returns the first rule that allows a cross-origin request, or nil.
// It needs no permission: browsers ask without credentials, and a rule grants no access.
func (s *Store) MatchCORS(ctx context.Context, name, origin, method string, headers []string) (*CORSRule, error) {
	bucket, err := s.core.Bucket(ctx, name)
	if err != nil {
		return nil, err
	}
	for _, rule := range bucket.CORS {
		refused := func(header string) bool { return !matchesAny(rule.Headers, header) }
		if matchesAny(rule.Origins, origin) && slices.Contains(rule.Methods, method) && !slices.ContainsFunc(headers, refused) {
			return &rule, nil
		}
	}
	return nil, nil
}

func matchesAny(patterns []string, text string) bool {
	text = strings.ToLower(text)
	return slices.ContainsFunc(patterns, func(pattern string) bool {
		start, end, wild := strings.Cut(strings.ToLower(pattern), "*")
		rest, starts := strings.CutPrefix(text, start)
		return starts && (rest == "" && !wild || wild && strings.HasSuffix(rest, end))
	})
}
