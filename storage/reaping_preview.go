package storage

import (
	"context"
	"errors"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/reaper"
)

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
