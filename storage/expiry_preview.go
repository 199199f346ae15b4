package storage

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/expirer"
	"cairn/storage/valid"
)

const (
	previewBatches  = 250
	previewExamples = 8
)

// ExpiryPreview is what a pass would take now.
type ExpiryPreview struct {
	Destroyed, Hidden, Uploads, Markers ExpiryTally
	// Partial is true if the bucket holds more than was looked at.
	Partial bool
}

// ExpiryTally counts things of one kind, and names the first few.
type ExpiryTally struct {
	Count, Bytes int64
	Examples     []expirer.Taken
}

// MayDestroy is false only if it is sure that nothing would be lost.
func (p ExpiryPreview) MayDestroy() bool { return p.Partial || p.Destroyed.Count+p.Uploads.Count > 0 }

// PreviewExpiry does a pass below a prefix with edited rules, and changes nothing.
func (s *Store) PreviewExpiry(ctx context.Context, actor access.Actor, name, prefix string, edit RulesEdit) (preview ExpiryPreview, err error) {
	bucket, err := s.BucketFor(ctx, actor, access.Manage, name)
	if err != nil {
		return preview, err
	}
	if err := editRules(&bucket.Bucket, edit); err != nil {
		return preview, err
	}
	if err := valid.Text(prefix); err != nil {
		return preview, err
	}
	tallies := map[expirer.Kind]*ExpiryTally{
		expirer.Destroyed: &preview.Destroyed, expirer.Hidden: &preview.Hidden, expirer.Aborted: &preview.Uploads, expirer.Reaped: &preview.Markers,
	}
	var batches int
	complete, err := s.expirer.Preview(ctx, &bucket.Bucket, prefix, func(taken []expirer.Taken) bool {
		for _, item := range taken {
			tallies[item.Kind].add(item)
		}
		batches++
		return batches < previewBatches
	})
	preview.Partial = !complete
	return preview, s.core.Explain(ctx, err)
}

func (t *ExpiryTally) add(item expirer.Taken) {
	t.Count++
	t.Bytes += item.Size
	if len(t.Examples) < previewExamples {
		t.Examples = append(t.Examples, item)
	}
}
