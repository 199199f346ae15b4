package storage

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/valid"
)

// MarkerStanding says why one marker is still there.
type MarkerStanding struct {
	Version
	Kind history.MarkerKind
	Stay history.Stay
	// OldEnough is when it passes the bucket's minimum age.
	OldEnough time.Time
}

// WhyMarkers explains a key's newest markers, and reports whether it has older ones too.
func (s *Store) WhyMarkers(ctx context.Context, actor access.Actor, bucketName, key string) (states []MarkerStanding, more bool, err error) {
	const shown = 2 * MaxKeptMarkers
	bucket, err := s.BucketForKey(ctx, actor, access.Manage, bucketName, key)
	if err != nil {
		return nil, false, err
	}
	if err := valid.Key(key); err != nil {
		return nil, false, err
	}
	markers, hasContent, err := s.keymap.NewestMarkers(ctx, bucket.ID, key, shown+1)
	policy := bucket.Reaps()
	head := history.Head{Latest: new(history.Entry)}
	if hasContent {
		head.Content = new(history.Entry)
	}
	for newer, marker := range markers[:min(len(markers), shown)] {
		if marker.Latest {
			head.Latest = &marker.Entry
		}
		kind := head.KindOf(marker.Entry)
		states = append(states, MarkerStanding{
			Version: marker, Kind: kind, Stay: policy.Judge(kind, marker.Entry, newer, s.keymap.Clock.Now()), OldEnough: marker.Modified().Add(policy.MinAge),
		})
	}
	return states, len(markers) > shown, s.core.Explain(ctx, err)
}
