package storage_test

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"pgregory.net/rapid"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/storagetest/must"
)

// collectMeanwhile races a collector with no grace against the test, until stop is called.
func (f *fixture) collectMeanwhile() (stop func()) {
	ctx, cancel := context.WithCancel(f.t.Context())
	var running sync.WaitGroup
	running.Go(func() {
		for pace := time.Tick(5 * time.Millisecond); ctx.Err() == nil; <-pace {
			if _, err := f.Collect(context.WithoutCancel(ctx), 0); err != nil {
				f.t.Errorf("collecting: %v", err)
			}
		}
	})
	return func() {
		cancel()
		running.Wait()
	}
}

const largestComposite = 200_000

func (m *machine) compose(t *rapid.T) {
	request := storage.ComposeRequest{Bucket: m.bucket, Key: m.key(t), Metadata: storage.Metadata{User: map[string]string{"note": "composed"}}}
	var content []byte
	var want error
	for range rapid.IntRange(1, 4).Draw(t, "sources") {
		ref, entry, err := m.someSource(t)
		// Most draws that name nothing are dropped, or few composes would succeed.
		if err != nil && len(request.Sources) > 0 && rapid.IntRange(0, 4).Draw(t, "keep") < 4 {
			continue
		}
		request.Sources, want = append(request.Sources, storage.ComposeSource{Ref: ref}), cmp.Or(want, err)
		if err == nil {
			content = append(content, entry.content...)
		}
	}
	if len(content) > largestComposite {
		return
	}
	written, err := m.Compose(t.Context(), owner, request)
	if !errors.Is(err, want) {
		t.Fatalf("compose: got %v, want %v", err, want)
	}
	if err == nil {
		m.wrote(t, written, content, "composed")
	}
}

func (m *machine) append(t *rapid.T) {
	key, more := m.key(t), someContent(t)
	current := cmp.Or(m.model.live(key), new(modelEntry))
	miss := rapid.SampledFrom([]int{0, 0, 0, 1}).Draw(t, "miss")
	written, err := m.Put(t.Context(), owner, storage.PutRequest{
		Bucket: m.bucket, Key: key, Body: bytes.NewReader(more), AppendAt: new(int64(len(current.content) + miss)),
	})
	if miss == 0 {
		m.wrote(t, must.Get(written, err)(t), slices.Concat(current.content, more), current.note)
	} else if !errors.Is(err, errs.InvalidWriteOffset) {
		t.Fatalf("appending past the end: got %v", err)
	}
}
