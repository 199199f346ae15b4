package e2e_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/harness"
)

// The cases take turns on the same three servers, each in a bucket of its own.
func TestThreeSites(t *testing.T) {
	t.Parallel()
	east, west, north := harness.StartPeer(t, "east", "--metrics-token", eastMetricsToken), harness.StartPeer(t, "west"), harness.StartPeer(t, "north")
	for i, c := range []struct {
		name string
		run  func(spread)
	}{
		{"a bad link is refused", refuseBadLinks},
		{"a delete overtakes its put", overtakeAPut},
		{"a delete comes before the first copy", deleteBeforeTheFirstCopy},
		{"a purge during the first copy", purgeDuringTheFirstCopy},
		{"released metrics remain", checkMetricNames},
		{"a link is removed, and its secondary goes its own way", partWays},
		{"a bad network", writeOverABadNetwork},
		{"no synchronous secondary confirms", goUnconfirmed},
		{"the primary is killed, replaced and returns", failOver},
	} {
		t.Run(c.name, func(t *testing.T) {
			s := spread{t: t, name: fmt.Sprint("case-", i), east: east, west: west, north: north}
			newSDKBucket(t, east.Client, s.name)
			c.run(s)
		})
	}
	for _, peer := range []*harness.Peer{east, west, north} {
		peer.MustRun("check", "--deep")
		if log := peer.Log(); strings.Contains(log, "level=ERROR") || strings.Contains(log, west.Key.Secret) {
			t.Errorf("%s logged an error or a secret:\n%s", peer.Name, log)
		}
	}
}

func (b sdkBucket) tryPut(key string) error {
	_, err := b.PutObject(b.t.Context(), &s3.PutObjectInput{Bucket: b.name, Key: &key, Body: strings.NewReader(key)})
	return err
}

func (s spread) wantWritesSentTo(primary, secondary *harness.Peer) {
	s.t.Helper()
	err := s.at(secondary).tryPut("refused")
	wantS3Error(s.t, err, "AccessDenied")
	if !strings.Contains(err.Error(), "its primary, "+primary.Name) {
		s.t.Fatalf("%v does not name %s", err, primary.Name)
	}
}

func refuseBadLinks(s spread) {
	impostor := *s.west
	impostor.Key.Secret = "wrong"
	wantFailure(s.t, s.east.Link(s.name, &impostor), 1, "SignatureDoesNotMatch")
	impostor.Key = s.west.AddUserWithKey("ada")
	wantFailure(s.t, s.east.Link(s.name, &impostor), 1, "AccessDenied")
	wantFailure(s.t, s.east.Link(s.name, s.east), 1, "itself")
	newSDKBucket(s.t, s.west.Client, s.name).put("own", nil)
	wantFailure(s.t, s.east.Link(s.name, s.west), 1, "files of its own")
	s.trouble(s.north, harness.Always(harness.Drop))
	wantFailure(s.t, s.east.Link(s.name, s.north), 1, "cannot be reached")
	wantFailure(s.t, s.east.Run("replica", "promote", s.name), 2, "--yes")
	if status := s.status(s.east); status.Role != "" {
		s.t.Errorf("the refusals left %+v", status)
	}
}

func overtakeAPut(s spread) {
	primary := s.at(s.east)
	s.east.MustLink(s.name, s.west)
	s.wantWritesSentTo(s.east, s.west)
	s.trouble(s.west, func(call harness.Call) harness.Fate {
		if call.Op == "merge" && !bytes.Contains(call.Body, []byte(`"if_match"`)) {
			return harness.Late
		}
		return harness.Pass
	})
	version := primary.put("k", []byte("content"))
	s.awaitKept(s.west)
	primary.remove("k", nil)
	s.awaitAgreement(s.east, s.west)
	s.west.Proxy.Repair()
	s.wantAgreement(s.east, s.west)
	s.at(s.west).expectAbsent("k")
	s.at(s.west).expect("k", version, []byte("content"))
}

func deleteBeforeTheFirstCopy(s spread) {
	version := s.at(s.east).put("k", noise(70_000))
	s.trouble(s.west, func(call harness.Call) harness.Fate {
		if call.Op == "digests" {
			return harness.Hold
		}
		return harness.Pass
	})
	s.east.MustLink(s.name, s.west)
	s.at(s.east).remove("k", nil)
	s.awaitAgreement(s.east, s.west)
	s.at(s.west).expectAbsent("k")
	s.at(s.west).expect("k", version, noise(70_000))
}

func purgeDuringTheFirstCopy(s spread) {
	primary := s.at(s.east)
	primary.put("kept", noise(3<<20+1))
	secret := primary.put("secret", noise(100_000))
	blobs := 0
	s.trouble(s.west, func(call harness.Call) harness.Fate {
		if call.Op == "put-blob" {
			blobs++
		}
		if call.Op == "merge" && blobs >= 2 && !bytes.Contains(call.Body, []byte(`"gone"`)) {
			return harness.Late
		}
		return harness.Pass
	})
	s.east.MustLink(s.name, s.west)
	s.east.MustLink(s.name, s.north)
	s.awaitKept(s.west)
	primary.remove("secret", secret)
	harness.WaitFor(s.t, "the tombstone", func() bool { return s.status(s.west).Tombstones == 1 })
	s.west.Proxy.Repair() // The version arrives, with its bytes in place, after its purge.
	s.at(s.west).expectAbsent("secret")
	s.awaitAgreement(s.east, s.west, s.north)
	s.east.Reconcile(s.name)
	s.wantAgreement(s.east, s.west, s.north)
	s.at(s.west).expectAbsent("secret")
}

func writeOverABadNetwork(s spread) {
	primary := s.at(s.east)
	s.east.MustLink(s.name, s.west)
	s.east.MustLink(s.name, s.north)
	s.trouble(s.west, harness.Flaky(1))
	s.trouble(s.north, harness.Flaky(2))
	for i := range 40 {
		key := fmt.Sprint("a b/../é+%", i%7)
		version := primary.put(key, noise(i*i*7))
		switch i % 4 {
		case 1:
			primary.remove(key, nil)
		case 2:
			primary.remove(key, version)
		case 3:
			primary.remove(key, primary.remove(key, nil))
		}
	}
	s.awaitAgreement(s.east, s.west, s.north)
	s.west.Proxy.Repair()
	s.north.Proxy.Repair()
	s.wantAgreement(s.east, s.west, s.north)
	s.east.Reconcile(s.name)
	if s.east.Reconcile(s.name) != 0 {
		s.t.Error("sites that agree needed repairs")
	}
}
