package expirer

import (
	"context"
	"strings"

	"cairn/storage/expiry"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// versions expires those of the next entries that are due. It looks for them without a lock, so that a pass with
// nothing to do delays no writer.
func (s bucketPass) versions(ctx context.Context) (taken []Taken, more bool, err error) {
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

// nextEntries returns the entries after the cursor, from the first of the rules' prefixes that has any left.
func (s bucketPass) nextEntries(ctx context.Context) ([]expiry.Version, error) {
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

// pick moves the cursor over entries and returns those that are due. Only versions that stay are counted as newer,
// so a version that one rule destroys does not use up a place among those that another rule keeps.
func (s bucketPass) pick(entries []expiry.Version) (due []expiry.Version) {
	policy, now := s.policy(), s.Keymap.Clock.Now()
	for _, version := range entries {
		if version.Key != s.at.Key {
			s.at.Newer = 0
		}
		s.at.Key, s.at.Seq = version.Key, version.Seq
		version.Newer = s.at.Newer
		staysNoncurrent := !version.Current && !version.Marker
		if policy.Judge(version).By(now) {
			due = append(due, version)
			staysNoncurrent = !policy.Destroys(version)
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
