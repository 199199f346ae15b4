package expirer

import (
	"context"
	"strings"

	"cairn/storage/expiry"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// versions reads without a lock, so that a pass with nothing to do holds up no writer.
func (s sweep) versions(ctx context.Context) (taken []Taken, more bool, err error) {
	entries, err := s.nextEntries(ctx)
	if err != nil || len(entries) == 0 {
		return nil, false, err
	}
	due := s.pick(entries)
	if !s.dryRun {
		taken, err = s.expire(ctx, due)
		return taken, true, err
	}
	for _, version := range due {
		taken = append(taken, takenVersion(s.policy(), version))
	}
	return taken, true, nil
}

func (s sweep) nextEntries(ctx context.Context) ([]expiry.Version, error) {
	for _, prefix := range s.policy().Rules.Prefixes(s.prefix) {
		var below history.Seq
		if strings.HasPrefix(s.at.Key, prefix) {
			below = s.at.Seq
		} else if prefix < s.at.Key {
			continue
		}
		entries, err := s.Keymap.Aging(ctx, s.bucket.ID, keymap.Range{Prefix: prefix, After: s.at.Key, Limit: s.Batch}, below)
		if err != nil || len(entries) > 0 {
			return entries, err
		}
	}
	return nil, nil
}

// pick moves the cursor over entries and returns those that are due. Only what
// stays counts as newer, so a version that one rule takes is not one that another keeps.
func (s sweep) pick(entries []expiry.Version) (due []expiry.Version) {
	policy, now := s.policy(), s.Keymap.Clock.Now()
	for _, version := range entries {
		if version.Key != s.at.Key {
			s.at.Newer = 0
		}
		s.at.Key, s.at.Seq, version.Newer = version.Key, version.Seq, s.at.Newer
		staysNoncurrent := !version.Current && !version.Marker
		if policy.Judge(version).By(now) {
			due, staysNoncurrent = append(due, version), !policy.Destroys(version)
		}
		if staysNoncurrent {
			s.at.Newer++
		}
	}
	return due
}

func takenVersion(policy expiry.Policy, version expiry.Version) Taken {
	taken := Taken{Kind: Hidden, Key: version.Key, Seq: version.Seq, Size: version.Size}
	if policy.Destroys(version) {
		taken.Kind = Destroyed
	}
	return taken
}
