package storage

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/singleflight"

	"cairn/storage/access"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/permit"
)

// probeTimeout is short, so that a scrape of the metrics has time left for everything else.
const probeTimeout = 2 * time.Second

// BlobStoreStatus says whether this node can reach one of its blob stores.
type BlobStoreStatus struct {
	// Name is "dir" for the blob directory. An S3 store has its name in its marker.
	Name string
	// Place is a path, or a URL without credentials.
	Place string
	// Problem is empty if the store answers.
	Problem string
}

// IsDir tells the blob directory from an S3 store.
func (b BlobStoreStatus) IsDir() bool { return b.Name == blob.InDir }

// BlobStores asks each of this node's stores for its marker. It needs no database.
func (s *Store) BlobStores(ctx context.Context, actor access.Actor) ([]BlobStoreStatus, error) {
	if err := permit.Admin(actor); err != nil {
		return nil, err
	}
	names := slices.Sorted(maps.Keys(s.blobs.ByName))
	statuses := make([]BlobStoreStatus, len(names))
	var probes sync.WaitGroup
	for i, name := range names {
		probes.Go(func() {
			statuses[i] = BlobStoreStatus{Name: name, Place: s.blobs.Places[name]}
			if err := probe(ctx, &s.probes, name, s.blobs.ByName[name]); err != nil {
				statuses[i].Problem = err.Error()
			}
		})
	}
	probes.Wait()
	return statuses, nil
}

// probe checks that a store answers. Concurrent probes of one store share a call, because a call to a hung network
// disk cannot be cancelled, and such calls must not pile up.
func probe(ctx context.Context, calls *singleflight.Group, name string, store blob.Backend) error {
	answer := calls.DoChan(name, func() (any, error) {
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 2*probeTimeout)
		defer cancel()
		return nil, store.Probe(ctx)
	})
	select {
	case result := <-answer:
		return result.Err
	case <-time.After(probeTimeout):
		return fmt.Errorf("it gave no answer in %v", probeTimeout)
	}
}
