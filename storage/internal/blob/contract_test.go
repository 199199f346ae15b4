package blob_test

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/harness"
	"cairn/storage/internal/blob"
)

func TestMain(m *testing.M) { harness.Main(m) }

// twoParts is too long for one request to S3.
const twoParts = 9<<20 + 5

// subject is a back end under test, with ways to change its stored bytes directly.
type subject struct {
	blob.Backend
	t      *testing.T
	stores *blob.Stores
	// abandon leaves behind what a crash during a write would, and leftovers counts such remains.
	abandon   func(blob.ID)
	leftovers func() int
	takeAway  func()
}

func onDir(t *testing.T) subject {
	root := t.TempDir()
	harness.Must(t, os.WriteFile(filepath.Join(root, blob.Marker), nil, 0o600))
	drafts := filepath.Join(root, ".drafts")
	return subject{
		Backend: blob.NewDir(root),
		abandon: func(id blob.ID) {
			harness.Must(t, os.MkdirAll(filepath.Join(drafts, id.String()), 0o700))
			harness.Must(t, os.Chtimes(filepath.Join(drafts, id.String()), longAgo, longAgo))
		},
		leftovers: func() int {
			found, _ := os.ReadDir(drafts)
			return len(found)
		},
		takeAway: func() { harness.Must(t, os.RemoveAll(root)) },
	}
}

func onS3(t *testing.T, server *harness.BlobStore) subject {
	prefix := t.Name() + "/"
	address, err := blob.ParseAddress(server.URLOf(prefix), blob.Credentials{AccessKey: server.Key.ID, SecretKey: server.Key.Secret})
	harness.Must(t, err)
	store, err := blob.NewS3(address, t.TempDir())
	harness.Must(t, err)
	harness.Must(t, store.WriteMarker(t.Context(), "marker"))
	return subject{
		Backend: store,
		abandon: func(id blob.ID) {
			key := strings.TrimPrefix(store.Path(id), server.URLOf(""))
			_, err := server.Client.CreateMultipartUpload(t.Context(), &s3.CreateMultipartUploadInput{Bucket: new(harness.BlobBucket), Key: &key})
			harness.Must(t, err)
		},
		leftovers: func() int {
			listed, err := server.Client.ListMultipartUploads(t.Context(), &s3.ListMultipartUploadsInput{Bucket: new(harness.BlobBucket), Prefix: &prefix})
			harness.Must(t, err)
			return len(listed.Uploads)
		},
		takeAway: server.Kill,
	}
}

func TestBothBackEndsKeepTheContract(t *testing.T) {
	server := harness.StartBlobStore(t)
	for name, open := range map[string]func(*testing.T) subject{"dir": onDir, "s3": func(t *testing.T) subject { return onS3(t, server) }} {
		for _, clause := range contract {
			t.Run(name+"/"+clause.name, func(t *testing.T) {
				s := open(t)
				s.t, s.stores = t, &blob.Stores{Current: name, ByName: map[string]blob.Backend{name: s.Backend}}
				clause.test(s)
			})
		}
	}
}

func (s subject) store(size int) (blob.Blob, []byte) {
	content, id := make([]byte, size), blob.NewID()
	_, _ = rand.NewChaCha8([32]byte{byte(size)}).Read(content)
	digest, err := s.Write(s.t.Context(), id, bytes.NewReader(content))
	harness.Must(s.t, err)
	return blob.Blob{ID: id, Store: s.stores.Current, Size: digest.Size, BlockCRCs: digest.BlockCRCs}, content
}

// overwrite puts other bytes under a blob's id.
func (s subject) overwrite(id blob.ID, content []byte) {
	harness.Must(s.t, s.Remove(s.t.Context(), id))
	_, err := s.Write(s.t.Context(), id, bytes.NewReader(content))
	harness.Must(s.t, err)
}

func (s subject) read(stored blob.Blob) ([]byte, error) {
	stream, err := s.stores.Stream(s.t.Context(), stored)
	if err != nil {
		return nil, err
	}
	defer stream.Close()
	return io.ReadAll(stream)
}

func (s subject) wantRead(stored blob.Blob, want []byte, failure error) {
	s.t.Helper()
	if got, err := s.read(stored); !errors.Is(err, failure) || !bytes.Equal(got, want) {
		s.t.Errorf("read %d bytes (%v), want %d (%v)", len(got), err, len(want), failure)
	}
}

func (s subject) wantError(got, want error) {
	s.t.Helper()
	if !errors.Is(got, want) {
		s.t.Errorf("got %v, want %v", got, want)
	}
}

func (s subject) wantOnly(want ...blob.ID) {
	s.t.Helper()
	var got []blob.ID
	harness.Must(s.t, s.Walk(s.t.Context(), func(ids []blob.ID) error {
		got = append(got, ids...)
		return nil
	}))
	if !slices.Equal(got, want) || s.leftovers() > 0 {
		s.t.Errorf("the store holds %v and %d leftovers, want %v", got, s.leftovers(), want)
	}
}
