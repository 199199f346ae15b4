package e2e_test

import (
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"strings"
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/harness"
	"cairn/storage/storagetest"
)

func TestWhatOneSiteLosesComesBackFromAnother(t *testing.T) {
	t.Parallel()
	east, west := harness.StartPeer(t, "east"), harness.StartPeer(t, "west")
	t.Run("a flipped byte healed from another site", func(t *testing.T) { healAFlippedByte(t, east, west) })
	t.Run("a plain secondary that lost the wrong object", func(t *testing.T) { loseTheWrongObject(t, east, west) })
}

func (b sdkBucket) awaitETag(key string, source sdkBucket) {
	b.t.Helper()
	want, err := source.HeadObject(b.t.Context(), &s3.HeadObjectInput{Bucket: source.name, Key: &key})
	harness.Must(b.t, err)
	harness.WaitFor(b.t, key+" to arrive", func() bool {
		_, err := b.HeadObject(b.t.Context(), &s3.HeadObjectInput{Bucket: b.name, Key: &key, IfMatch: want.ETag})
		return err == nil
	})
}

func healAFlippedByte(t *testing.T, east, west *harness.Peer) {
	primary, content := newSDKBucket(t, east.Client, "healed"), noise(1<<20+7)
	secondary := sdkBucket{Client: west.Client, t: t, name: primary.name}
	east.MustLink("healed", west)
	primary.put("k", content)
	secondary.awaitETag("k", primary)
	for peer, bucket := range map[*harness.Peer]sdkBucket{east: primary, west: secondary} {
		path := storagetest.NewestBlob(t, peer.Path("blobs"))
		storagetest.FlipLastByte(t, path)
		if report := reportOf[struct{ Problems, Repaired []any }](t, peer.Server, "check", "--deep", "--repair"); len(report.Problems) != 0 || len(report.Repaired) != 1 {
			t.Errorf("%s reports %+v", peer.Name, report)
		}
		bucket.expect("k", nil, content)

		// What a read meets is repaired with no command.
		harness.Must(t, os.Remove(path))
		_, err := bucket.GetObject(t.Context(), &s3.GetObjectInput{Bucket: bucket.name, Key: new("k")})
		wantS3Error(t, err, "InternalError")
		harness.WaitFor(t, "the file to come back to "+peer.Name, func() bool {
			_, err := os.Stat(path)
			return err == nil
		})
		bucket.expect("k", nil, content)
	}
}

// ignoringIfMatch is a peer as a service that carries out every delete.
func ignoringIfMatch(t *testing.T, peer harness.Peer) *harness.Peer {
	address, err := url.Parse(peer.S3URL)
	harness.Must(t, err)
	forward := httputil.NewSingleHostReverseProxy(address)
	wrapper := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Method != http.MethodDelete || r.Header.Get("If-Match") == "" {
			forward.ServeHTTP(w, r)
			return
		}
		bucket, key, _ := strings.Cut(r.URL.Path[1:], "/")
		if _, err := peer.Client.DeleteObject(r.Context(), &s3.DeleteObjectInput{Bucket: &bucket, Key: &key}); err != nil {
			t.Error(err)
		}
		w.WriteHeader(http.StatusNoContent)
	}))
	t.Cleanup(wrapper.Close)
	peer.Proxy = harness.NewProxy(t, wrapper.URL)
	return &peer
}

func loseTheWrongObject(t *testing.T, east, west *harness.Peer) {
	primary, service, careless := newSDKBucket(t, east.Client, "plain"), newSDKBucket(t, west.Client, "plain"), ignoringIfMatch(t, *west)
	service.put("theirs", []byte("theirs"))
	primary.put("k", []byte("old"))
	east.MustLink("plain", careless, "--plain")
	service.awaitETag("k", primary)

	deletes := 0
	careless.Proxy.SetRule(func(call harness.Call) harness.Fate {
		if call.Method == http.MethodDelete {
			deletes++
			if deletes == 1 {
				return harness.Late
			}
		}
		return harness.Pass
	})
	_, err := primary.DeleteObject(t.Context(), &s3.DeleteObjectInput{Bucket: primary.name, Key: new("k")})
	harness.Must(t, err)
	primary.put("k", []byte("new"))
	service.awaitETag("k", primary)
	east.Stop()
	east.Reconcile("plain") // Nothing is left in the queue that could put it back.
	careless.Proxy.Release()
	service.expectAbsent("k")

	if repaired := east.Reconcile("plain"); repaired != 1 {
		t.Errorf("reconciliation made %d repairs", repaired)
	}
	service.expect("k", nil, []byte("new"))
	service.expect("theirs", nil, []byte("theirs"))
}
