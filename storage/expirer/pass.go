package expirer

import (
	"context"
	"time"

	"cairn/storage/internal/keymap"
	"cairn/storage/worker"
)

// progress is the state of a pass. The buckets before In are done.
type progress struct {
	In     string `json:"in,omitempty"`
	Cursor cursor `json:"cursor,omitzero"`
}

// Worker runs a pass every hour, or every day if that is shorter.
func (e *Expirer) Worker() worker.Worker {
	return worker.Worker{Name: Name, Title: "Expiry rules", Unit: "item", Every: min(time.Hour, e.Day), Run: e.run}
}

func (e *Expirer) run(ctx context.Context, pass *worker.Pass) error {
	var state progress
	if err := pass.Load(&state); err != nil {
		return err
	}
	for {
		bucket, err := e.Keymap.BucketWithRules(ctx, state.In)
		if bucket == nil {
			return err
		}
		if bucket.Name != state.In {
			state = progress{In: bucket.Name}
		}
		err = e.Keymap.Paced(ctx, keymap.Light, func() error {
			taken, err := bucketPass{Expirer: e, bucket: bucket, at: &state.Cursor}.step(ctx)
			count(pass, taken)
			return err
		})
		if err != nil {
			return err
		}
		if state.Cursor.Stage == atEnd {
			state = progress{In: bucket.Name + " "} // No name holds a space, so this is just past it.
		}
		if err := pass.Save(ctx, state); err != nil {
			return err
		}
	}
}

func count(pass *worker.Pass, taken []Taken) {
	for _, item := range taken {
		pass.Items++
		if item.Kind != Hidden {
			pass.Bytes += item.Size
		}
	}
}
