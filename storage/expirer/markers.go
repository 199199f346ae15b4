package expirer

import (
	"context"

	"cairn/storage/internal/keymap"
	"cairn/storage/reaper"
)

// markers has the reaper take lone markers, for one rule after another.
func (s bucketPass) markers(ctx context.Context) (taken []Taken, more bool, err error) {
	rules := s.policy().Rules
	for ; s.at.Rule < len(rules); s.at.nextRule() {
		rule := rules[s.at.Rule]
		prefix, overlap := rule.Within(s.prefix)
		if !overlap {
			continue
		}
		pass := reaper.BucketPass{
			Bucket:   s.bucket,
			Prefix:   prefix,
			Rule:     s.markerRule(rule.ID, rule.Prefix),
			OnlyLone: true,
			DryRun:   s.dryRun,
			By:       new(actorFor(rule.ID)),
		}
		found, more, err := s.Step(ctx, pass, &s.at.Markers)
		for _, marker := range found {
			taken = append(taken, Taken{Kind: Reaped, Key: marker.Key, Seq: marker.Marker.Seq})
		}
		if more || err != nil {
			return taken, more, err
		}
	}
	return nil, false, nil
}

func (c *cursor) nextRule() {
	c.Rule++
	c.Markers = reaper.Cursor{}
}

// markerRule turns an expiry rule into a rule for the reaper. That ends the reaper's pass once the expiry rule has
// been removed, or its prefix has changed.
func (s bucketPass) markerRule(id, prefix string) func(*keymap.Bucket) (keymap.MarkerQuery, bool) {
	return func(bucket *keymap.Bucket) (query keymap.MarkerQuery, takes bool) {
		if s.dryRun {
			bucket = s.bucket // The rules of a preview are not saved.
		}
		policy := bucket.Expires(s.Day)
		if i := policy.Rules.Index(id); i >= 0 && policy.Rules[i].Prefix == prefix {
			query.Cutoff, takes = policy.MarkerCutoff(policy.Rules[i], s.Keymap.Clock.Now())
		}
		return query, takes
	}
}
