package storage

import (
	"context"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

const (
	maxObjectTags = 10
	maxBucketTags = 50
)

func checkTags(tags map[string]string, limit int) error {
	if len(tags) > limit {
		return fmt.Errorf("%w: there can be at most %d", errs.InvalidTag, limit)
	}
	for name, value := range tags {
		switch {
		case name == "" || utf8.RuneCountInString(name) > 128:
			return fmt.Errorf("%w: a name must be 1 to 128 characters long", errs.InvalidTag)
		case utf8.RuneCountInString(value) > 256:
			return fmt.Errorf("%w: a value can be at most 256 characters long", errs.InvalidTag)
		case !utf8.ValidString(name) || !utf8.ValidString(value) || strings.ContainsFunc(name+value, unicode.IsControl):
			return fmt.Errorf("%w: it must be UTF-8 without control characters", errs.InvalidTag)
		}
	}
	return nil
}

// VersionTags describes a version to someone who may read its tags.
func (s *Store) VersionTags(ctx context.Context, actor access.Actor, name Ref) (*Object, error) {
	return s.find(ctx, actor, access.GetObjectTagging, name)
}

// SetTags replaces a version's tags in place, and returns that version.
func (s *Store) SetTags(ctx context.Context, actor access.Actor, name Ref, tags map[string]string) (*Written, error) {
	if err := checkTags(tags, maxObjectTags); err != nil {
		return nil, err
	}
	return s.amend(ctx, actor, access.PutObjectTagging, name, func(turn *keymap.Turn, key keymap.Key, version *Version) error {
		return turn.SetTags(key, version, tags)
	})
}

// DeleteTags removes a version's tags in place, and returns that version.
func (s *Store) DeleteTags(ctx context.Context, actor access.Actor, name Ref) (*Written, error) {
	return s.amend(ctx, actor, access.DeleteObjectTagging, name, func(turn *keymap.Turn, key keymap.Key, version *Version) error {
		return turn.SetTags(key, version, nil)
	})
}

// SetBucketTags replaces a bucket's tags.
func (s *Store) SetBucketTags(ctx context.Context, actor access.Actor, name string, tags map[string]string) error {
	return s.changeBucket(ctx, actor, access.PutBucketTagging, name, func(bucket *Bucket) (keymap.BucketEvent, error) {
		bucket.Tags = tags
		return keymap.BucketEvent{Action: history.BucketTagsSet}, checkTags(tags, maxBucketTags)
	})
}
