package storage

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
)

const (
	maxObjectTags = 10
	maxBucketTags = 50
)

func checkTags(tags map[string]string, limit int) error {
	if len(tags) > limit {
		return fmt.Errorf("%w: there can be at most %d", ErrInvalidTag, limit)
	}
	for name, value := range tags {
		switch {
		case name == "" || utf8.RuneCountInString(name) > 128:
			return fmt.Errorf("%w: a name must be 1 to 128 characters long", ErrInvalidTag)
		case utf8.RuneCountInString(value) > 256:
			return fmt.Errorf("%w: a value can be at most 256 characters long", ErrInvalidTag)
		case !utf8.ValidString(name) || !utf8.ValidString(value) || strings.ContainsFunc(name+value, unicode.IsControl):
			return fmt.Errorf("%w: it must be UTF-8 without control characters", ErrInvalidTag)
		}
	}
	return nil
}

// SetTags replaces a version's tags in place, and returns that version.
func (s *Store) SetTags(ctx context.Context, actor access.Actor, name Ref, tags map[string]string) (*Written, error) {
	ref, err := name.parse()
	if err := cmp.Or(err, checkTags(tags, maxObjectTags)); err != nil {
		return nil, err
	}
	var amended *Written
	err = s.keymap.Submit(ctx, &keymap.Op{Actor: actor, Keys: []keymap.Key{ref.Key}, Reads: []keymap.Ref{ref}, Decide: func(turn *keymap.Turn) error {
		bucket, version := turn.Bucket(ref.Bucket), turn.Version(ref)
		if err := cmp.Or(permitRead(actor, bucket, ref, version), permit(actor, access.Write, bucket)); err != nil {
			return err
		}
		amended = &Written{Version: *version, Versioning: bucket.Versioning}
		return turn.SetTags(ref.Key, version, tags)
	}})
	return amended, s.explain(ctx, err)
}

// SetBucketTags replaces a bucket's tags.
func (s *Store) SetBucketTags(ctx context.Context, actor access.Actor, name string, tags map[string]string) error {
	return s.changeBucket(ctx, actor, access.Configure, name, func(bucket *Bucket) (keymap.BucketEvent, error) {
		bucket.Tags = tags
		return keymap.BucketEvent{Action: "set-bucket-tags"}, checkTags(tags, maxBucketTags)
	})
}
