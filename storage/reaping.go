package storage

import (
	"context"
	"errors"
	"fmt"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/reaper"
	"cairn/storage/valid"
)

// MaxKeptMarkers is the most markers that a bucket can keep for each key.
const MaxKeptMarkers = 100

// SetReaping chooses how a bucket's extraneous markers are cleared away.
func (s *Store) SetReaping(ctx context.Context, actor access.Actor, name string, policy history.Reaping) error {
	if policy.MinAge < 0 || policy.Keep < 0 || policy.Keep > MaxKeptMarkers {
		return errs.Invalid("the minimum age cannot be negative, and 0 to %d markers can be kept", MaxKeptMarkers)
	}
	return s.changeBucket(ctx, actor, access.Configure, name, func(bucket *Bucket) (keymap.BucketEvent, error) {
		bucket.Reaping = &policy
		return keymap.BucketEvent{Action: history.ReapingSet, Detail: fmt.Sprintf("in band %t, background %t, minimum age %s, keep %d",
			policy.InBand, policy.Background, policy.MinAge, policy.Keep)}, nil
	})
}

// ReapOptions narrow a pass of the reaper.
type ReapOptions = reaper.Options

func (s *Store) permitReaping(ctx context.Context, actor access.Actor, options ReapOptions) error {
	if err := permit.Admin(actor); err != nil {
		return err
	}
	if options.MinAge != nil && *options.MinAge < 0 {
		return errs.Invalid("the minimum age cannot be negative")
	}
	if options.Bucket == "" {
		return nil
	}
	bucket, err := s.unlessSecondary(ctx, options.Bucket)
	if err != nil {
		return err
	}
	if !bucket.Reaps().Background {
		return errs.Invalid("background reaping is switched off in the settings of %s", bucket.Name)
	}
	return nil
}

// Reap runs a pass now, in this process, and returns how many markers it took.
func (s *Store) Reap(ctx context.Context, actor access.Actor, options ReapOptions) (int64, error) {
	if err := s.permitReaping(ctx, actor, options); err != nil {
		return 0, err
	}
	pass, err := s.runner.RunNow(ctx, reaper.Name, reaper.Progress{Options: options})
	if pass == nil {
		return 0, s.core.Explain(ctx, err)
	}
	return pass.Items, s.core.Explain(ctx, err)
}

// ReapPreview is what a pass would take. It names no keys, since an admin may not list them.
type ReapPreview struct {
	Buckets []BucketReapPreview `json:"buckets"`
	Markers int64               `json:"reaped"`
	// Partial is true if there is more than was counted.
	Partial bool `json:"-"`
}

// BucketReapPreview is one bucket's share of a preview.
type BucketReapPreview struct {
	Name   string `json:"name"`
	Buried int64  `json:"buried"`
	Lone   int64  `json:"lone"`
}

var errEnough = errors.New("enough has been counted")

// PreviewReaping does a pass that removes nothing. It stops at about limit markers, unless that is 0.
func (s *Store) PreviewReaping(ctx context.Context, actor access.Actor, options ReapOptions, limit int64) (ReapPreview, error) {
	preview := ReapPreview{Buckets: []BucketReapPreview{}}
	if err := s.permitReaping(ctx, actor, options); err != nil {
		return preview, err
	}
	err := s.reaper.Preview(ctx, options, func(found []reaper.Found) error {
		if limit > 0 && preview.Markers >= limit {
			preview.Partial = true
			return errEnough
		}
		for _, marker := range found {
			preview.count(marker)
		}
		return nil
	})
	if preview.Partial {
		err = nil
	}
	return preview, s.core.Explain(ctx, err)
}

func (p *ReapPreview) count(marker reaper.Found) {
	if len(p.Buckets) == 0 || p.Buckets[len(p.Buckets)-1].Name != marker.Bucket {
		p.Buckets = append(p.Buckets, BucketReapPreview{Name: marker.Bucket})
	}
	p.Markers++
	if marker.Kind == history.Lone {
		p.Buckets[len(p.Buckets)-1].Lone++
	} else {
		p.Buckets[len(p.Buckets)-1].Buried++
	}
}

// MarkerState says why one marker is still there.
type MarkerState struct {
	Version
	Kind history.MarkerKind
	Stay history.Stay
	// OldEnough is when it passes the bucket's minimum age.
	OldEnough time.Time
}

// WhyMarkers explains a key's newest markers, and reports whether it has older ones too.
func (s *Store) WhyMarkers(ctx context.Context, actor access.Actor, bucketName, key string) (states []MarkerState, more bool, err error) {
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
		states = append(states, MarkerState{
			Version: marker, Kind: kind, Stay: policy.Judge(kind, marker.Entry, newer, s.keymap.Clock.Now()), OldEnough: marker.Modified().Add(policy.MinAge),
		})
	}
	return states, len(markers) > shown, s.core.Explain(ctx, err)
}
