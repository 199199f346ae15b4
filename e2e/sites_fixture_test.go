package e2e_test

import (
	"crypto/sha256"
	"fmt"
	"io"
	"slices"
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/google/go-cmp/cmp"

	"cairn/e2e/harness"
)

// spread is one bucket, and three sites that may hold it. It starts at east.
type spread struct {
	t                 *testing.T
	name              string
	east, west, north *harness.Peer
}

func (s spread) at(peer *harness.Peer) sdkBucket {
	return sdkBucket{Client: peer.Client, t: s.t, name: &s.name}
}

// trouble applies a rule to this bucket's calls to a peer.
func (s spread) trouble(to *harness.Peer, rule harness.Rule) {
	s.t.Cleanup(to.Proxy.Repair)
	to.Proxy.SetRule(func(call harness.Call) harness.Fate {
		if call.Path != "/"+s.name {
			return harness.Pass
		}
		return rule(call)
	})
}

func (s spread) awaitKept(peer *harness.Peer) {
	s.t.Helper()
	harness.WaitFor(s.t, "a call to be kept from "+peer.Name, func() bool { return peer.Proxy.Kept() > 0 })
}

// remove deletes a key, or with an id purges a version.
func (b sdkBucket) remove(key string, versionID *string) (markerID *string) {
	b.t.Helper()
	removed, err := b.DeleteObject(b.t.Context(), &s3.DeleteObjectInput{Bucket: b.name, Key: &key, VersionId: versionID})
	harness.Must(b.t, err)
	return removed.VersionId
}

func (b sdkBucket) tryRemove(key string, versionID *string) error {
	_, err := b.DeleteObject(b.t.Context(), &s3.DeleteObjectInput{Bucket: b.name, Key: &key, VersionId: versionID})
	return err
}

// entries describes every version and marker, as far as a listing does.
func (b sdkBucket) entries() (lines []string, versions []s3.GetObjectInput) {
	b.t.Helper()
	listed, err := b.ListObjectVersions(b.t.Context(), &s3.ListObjectVersionsInput{Bucket: b.name})
	harness.Must(b.t, err)
	for _, v := range listed.Versions {
		lines = append(lines, fmt.Sprint(*v.Key, " ", *v.VersionId, " ", *v.IsLatest, " ", *v.ETag, " ", v.LastModified))
		versions = append(versions, s3.GetObjectInput{Bucket: b.name, Key: v.Key, VersionId: v.VersionId})
	}
	for _, m := range listed.DeleteMarkers {
		lines = append(lines, fmt.Sprint(*m.Key, " ", *m.VersionId, " ", *m.IsLatest, " marker ", m.LastModified))
	}
	return lines, versions
}

// everything is entries, with a hash of each version's bytes.
func (b sdkBucket) everything() []string {
	b.t.Helper()
	lines, versions := b.entries()
	for i, version := range versions {
		object, err := b.GetObject(b.t.Context(), &version)
		harness.Must(b.t, err)
		content, err := io.ReadAll(object.Body)
		harness.Must(b.t, err)
		harness.Must(b.t, object.Body.Close())
		lines[i] += fmt.Sprintf(" %x", sha256.Sum256(content))
	}
	return lines
}

func (s spread) wantAgreement(first *harness.Peer, others ...*harness.Peer) {
	s.t.Helper()
	want := s.at(first).everything()
	for _, other := range others {
		if diff := cmp.Diff(want, s.at(other).everything()); diff != "" {
			s.t.Fatalf("%s differs from %s:\n%s", other.Name, first.Name, diff)
		}
	}
}

// awaitAgreement leaves the work to the servers' own background loops.
func (s spread) awaitAgreement(first *harness.Peer, others ...*harness.Peer) {
	s.t.Helper()
	for _, other := range others {
		harness.WaitFor(s.t, other.Name+" to agree with "+first.Name, func() bool {
			want, _ := s.at(first).entries()
			got, _ := s.at(other).entries()
			return slices.Equal(want, got)
		})
	}
	s.wantAgreement(first, others...)
}

type listedSites struct {
	Bucket, Role, Primary string
	Epoch, Tombstones     int
	AwaitsFormer          bool `json:"awaits_former_primary"`
	HeldRemovals          int  `json:"held_removals"`
	Links                 []struct {
		Name, Error string
		Backlog     int
	}
}

func (s spread) status(peer *harness.Peer) listedSites {
	s.t.Helper()
	buckets := reportOf[struct{ Buckets []listedSites }](s.t, peer.Server, "replica", "list").Buckets
	if i := slices.IndexFunc(buckets, func(listed listedSites) bool { return listed.Bucket == s.name }); i >= 0 {
		return buckets[i]
	}
	return listedSites{}
}
