package storage_test

import (
	"bytes"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/recovery"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

var siteHistories = flag.Uint64("site-histories", 6, "how many random histories to replicate")

// scramble is one random history of a bucket at three sites, with one failover in every other.
type scramble struct {
	*network
	*rand.Rand
	bucket string
	// writers are the sites that believe themselves the primary.
	writers []int
	// kept holds the acknowledged versions that nobody has purged, by key and time.
	kept map[string]bool
	// seen tells for each site whether an entry that it once had is still there.
	seen   [3]map[string]bool
	writes int
}

func TestSitesAgreeHoweverTheirCallsArrive(t *testing.T) {
	n := newNetwork(t, 3, 2)
	for seed := range *siteHistories {
		s := &scramble{network: n, Rand: rand.New(rand.NewPCG(seed, 1)), bucket: fmt.Sprint("seed-", seed), writers: []int{0}, kept: map[string]bool{}}
		s.seen = [3]map[string]bool{{}, {}, {}}
		for i, site := range n.sites {
			site.UseRangeScans((seed/2+uint64(i))%2 == 0)
		}
		n.start(s.bucket)
		must.OK(t, n.sites[0].SetReaping(t.Context(), owner, s.bucket, history.Reaping{InBand: true, Background: true}))
		n.trouble = rand.New(rand.NewPCG(seed, 2))
		for step := range 70 {
			if step == 35 && seed%2 == 1 {
				must.Get(n.sites[1].Promote(t.Context(), linkKey, s.bucket))(t)
				s.writers = []int{0, 1}
			}
			s.step(n.sites[s.writers[s.IntN(len(s.writers))]], step)
		}
		s.converge()
		for _, site := range n.sites {
			must.OK(t, site.Detach(t.Context(), linkKey, s.bucket))
		}
	}
}

// step ignores refusals: a deposed site makes many, and they change nothing.
func (s *scramble) step(f *fixture, number int) {
	ctx, key := s.t.Context(), []string{"a", "b", "c/d"}[s.IntN(3)]
	entries := must.Get(f.ListVersions(ctx, owner, storage.ListQuery{Bucket: s.bucket, Prefix: key}, ""))(f.t).Items
	some := storage.Listed{Key: key}
	if len(entries) > 0 {
		some = entries[s.IntN(len(entries))]
	}
	which := storage.Ref{Bucket: s.bucket, Key: key, VersionID: some.VersionID()}
	switch s.IntN(19) {
	case 0, 1, 2:
		s.wrote(f.Put(ctx, owner, s.upload(key, nil)))
	case 3:
		if current, err := f.Stat(ctx, owner, storage.Ref{Bucket: s.bucket, Key: key}); err == nil {
			s.wrote(f.Put(ctx, owner, s.upload(key, &current.Size)))
		}
	case 4:
		sources := []storage.ComposeSource{{Ref: which}, {Ref: which}}
		s.wrote(f.Compose(ctx, owner, storage.ComposeRequest{Bucket: s.bucket, Key: "a", Sources: sources}))
	case 5, 6:
		_, _ = f.Delete(ctx, owner, s.bucket, storage.Deletion{Key: key})
	case 7:
		s.purge(f, some)
	case 8:
		_, _ = storagetest.Undelete(ctx, f.Store, owner, s.bucket, key)
	case 9:
		tags := map[string]string{"step": fmt.Sprint(number)}
		_, _ = f.SetTags(ctx, owner, which, tags)
		_ = f.SetBucketTags(ctx, owner, s.bucket, tags)
	case 10:
		_, _ = f.SetVersionACL(ctx, owner, which, exactly(access.Grant{Grantee: access.Group(fmt.Sprint(number)), Permission: access.CanRead}))
	case 11:
		_, _ = f.Reap(ctx, linkKey, storage.ReapOptions{Bucket: s.bucket})
		must.Get(f.Collect(ctx, 0))(f.t)
	case 12:
		s.deliverLate(s.Rand, 4)
	case 13, 14:
		s.reinstate(f, key)
	case 15:
		for _, entry := range entries {
			s.purge(f, entry)
		}
	case 16:
		_, _ = s.sites[s.IntN(len(s.sites))].Erase(ctx, inPerson, storage.Erasure{Bucket: s.bucket, Key: key})
	default:
		s.clock.step(time.Minute)
		_ = f.SendChanges(ctx)
	}
	s.watchForRevivals()
}

func (s *scramble) purge(f *fixture, entry storage.Listed) {
	if _, err := f.Delete(s.t.Context(), owner, s.bucket, storage.Deletion{Key: entry.Key, VersionID: entry.VersionID()}); err == nil {
		delete(s.kept, entry.Key+entry.Seq.Time().String())
	}
}

// reinstate undeletes a key with its soft-deleted versions, which must then last like any that were written.
func (s *scramble) reinstate(f *fixture, key string) {
	query := storage.ListQuery{Bucket: s.bucket, Prefix: key}
	_, _ = f.tryJob(owner, recovery.Spec{Kind: recovery.Undelete, Bucket: s.bucket, Keys: []string{key}, SoftDeleted: true})
	for _, entry := range must.Get(f.ListVersions(s.t.Context(), owner, query, ""))(s.t).Items {
		isNew := !s.seen[slices.Index(s.sites, f)][entry.VersionID()]
		if isNew && !entry.Marker {
			s.kept[key+entry.Seq.Time().String()] = true
		}
	}
}

func (s *scramble) upload(key string, appendAt *int64) storage.PutRequest {
	s.writes++
	content := noise(byte(s.writes), []int{0, 10, 5000}[s.IntN(3)])
	return storage.PutRequest{Bucket: s.bucket, Key: key, Body: bytes.NewReader(content), AppendAt: appendAt}
}

func (s *scramble) wrote(written *storage.Written, err error) {
	if err == nil {
		s.kept[written.Key+written.Modified().String()] = true
	}
}

func (s *scramble) watchForRevivals() {
	for i, site := range s.sites {
		present := map[string]bool{}
		for _, entry := range must.Get(site.ListVersions(s.t.Context(), owner, storage.ListQuery{Bucket: s.bucket}, ""))(site.t).Items {
			if stayed, before := s.seen[i][entry.VersionID()]; before && !stayed {
				s.t.Fatalf("in %s, %+v has come back at site %d", s.bucket, entry, i)
			}
			present[entry.VersionID()], s.seen[i][entry.VersionID()] = true, true
		}
		for id := range s.seen[i] {
			s.seen[i][id] = present[id]
		}
	}
}

// converge repairs the network, does what an admin and the owner would, and expects one result.
func (s *scramble) converge() {
	ctx, primary := s.t.Context(), s.writers[len(s.writers)-1]
	s.trouble = nil
	if primary != 0 {
		must.OK(s.t, s.link(s.bucket, 1, 0, false))
		must.OK(s.t, s.link(s.bucket, 1, 2, false))
	}
	s.deliverLate(s.Rand, len(s.delayed)/2)
	s.clock.step(time.Hour)
	_ = s.sites[0].SendChanges(ctx)
	s.reconcile(s.bucket, primary)
	for _, held := range must.Get(s.sites[primary].HeldRemovals(ctx, owner, s.bucket, "", 0))(s.t).Items {
		// Confirming one undelete can take the marker of the next.
		_ = s.sites[primary].DecideRemoval(ctx, owner, storage.Ref{Bucket: s.bucket, Key: held.Key, VersionID: held.Seq.String()}, s.IntN(2) == 0)
	}
	s.reconcile(s.bucket, primary)
	s.deliverLate(s.Rand, len(s.delayed))
	s.watchForRevivals()
	s.wantAgreement(s.bucket)
	if repaired := s.reconcile(s.bucket, primary); repaired != 0 {
		s.t.Errorf("in %s, sites that agree needed %d repairs", s.bucket, repaired)
	}
	for _, entry := range must.Get(s.sites[0].ListVersions(ctx, owner, storage.ListQuery{Bucket: s.bucket}, ""))(s.t).Items {
		delete(s.kept, entry.Key+entry.Seq.Time().String())
	}
	if len(s.kept) > 0 {
		s.t.Errorf("in %s, acknowledged versions are lost: %v", s.bucket, s.kept)
	}
}
