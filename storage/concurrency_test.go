package storage_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

func together(n int, work func(i int)) {
	var running sync.WaitGroup
	for i := range n {
		running.Go(func() { work(i) })
	}
	running.Wait()
}

// withSecondNode returns the fixture's store and another on the same database and files.
func (f *fixture) withSecondNode() []*storage.Store {
	return []*storage.Store{f.Store, f.anotherNode()}
}

func TestOfRacingConditionalWritersExactlyOneWins(t *testing.T) {
	f := newFixture(t)
	nodes := f.withSecondNode()
	for round := range 10 {
		var winners atomic.Int32
		together(12, func(i int) {
			_, err := nodes[i%2].Put(t.Context(), owner, storage.PutRequest{
				Bucket: bucket, Key: "lock", Body: strings.NewReader("held"), Conditions: storage.Conditions{IfNoneMatch: "*"},
			})
			if err == nil {
				winners.Add(1)
			} else {
				f.wantError(err, errs.PreconditionFailed)
			}
		})
		if winners.Load() != 1 {
			t.Fatalf("round %d had %d winners", round, winners.Load())
		}
		f.delete("lock", "")
	}
}

func TestOneRequestsFailureSparesItsNeighbours(t *testing.T) {
	f := newFixture(t)
	f.sql(`ALTER TABLE versions ADD CHECK (key <> 'poison')`)
	deletions := []storage.Deletion{{Key: "a"}, {Key: "b"}, {Key: "poison"}, {Key: ""}, {Key: "a"}}
	for i, result := range f.DeleteMany(t.Context(), owner, bucket, deletions) {
		if wantFailure := i == 2 || i == 3; (result.Err != nil) != wantFailure || result.Marker == wantFailure {
			t.Errorf("deleting %q gave %+v", deletions[i].Key, result)
		}
	}
	if markers := f.usage().Markers; markers != 3 {
		t.Errorf("%d markers were stored, want 3", markers)
	}
}

// The closing check is this test's main assertion.
func TestTwoNodesUnderMixedLoadKeepTheStoreConsistent(t *testing.T) {
	f := newFixture(t)
	nodes := f.withSecondNode()
	together(8, func(i int) {
		node, random, ctx := nodes[i%2], rand.New(rand.NewPCG(1, uint64(i))), t.Context()
		key := func() string { return fmt.Sprintf("%d/k", random.IntN(3)) }
		for range 60 {
			var err error
			switch random.IntN(7) {
			case 0, 1:
				_, err = node.Put(ctx, owner, storage.PutRequest{Bucket: bucket, Key: key(), Body: strings.NewReader(strings.Repeat("x", random.IntN(8000)))})
			case 2:
				_, err = node.Copy(ctx, owner, storage.CopyRequest{From: storage.Ref{Bucket: bucket, Key: key()}, Bucket: bucket, Key: key()})
			case 3:
				_, err = node.Delete(ctx, owner, bucket, storage.Deletion{Key: key()})
			case 4:
				_, err = storagetest.Undelete(ctx, node, owner, bucket, key())
			case 5:
				for _, entry := range must.Get(node.ListVersions(ctx, owner, storage.ListQuery{Bucket: bucket, Prefix: key(), Limit: 1}, ""))(t).Items {
					_, err = node.Delete(ctx, owner, bucket, storage.Deletion{Key: entry.Key, VersionID: entry.VersionID()})
				}
			case 6:
				err = node.SetVersioning(ctx, owner, bucket, []history.Versioning{history.Enabled, history.Suspended}[random.IntN(2)])
			}
			if err != nil && !errors.Is(err, errs.NoSuchKey) {
				t.Error(err)
			}
		}
	})
}
