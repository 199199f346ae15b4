package harness

import (
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"
)

// BlobStore is a Cairn with an unversioned bucket, in which other sites keep their blobs.
type BlobStore struct {
	*Server
	Key    Key
	Client *s3.Client
}

// BlobBucket is a BlobStore's bucket.
const BlobBucket = "blobs"

// StartBlobStore serves one on a free port.
func StartBlobStore(t testing.TB) *BlobStore {
	t.Helper()
	store := &BlobStore{Server: Start(t)}
	store.Key = store.AddUserWithKey("store")
	store.Client = store.S3Client(store.Key)
	_, err := store.Client.CreateBucket(t.Context(), &s3.CreateBucketInput{Bucket: new(BlobBucket)})
	Must(t, err)
	return store
}

// URLOf names a prefix, without credentials.
func (b *BlobStore) URLOf(prefix string) string { return b.S3URL + "/" + BlobBucket + "/" + prefix }

// Env makes a site keep new blobs under a prefix.
func (b *BlobStore) Env(prefix string) []string {
	return []string{"CAIRN_BLOB_URL=" + b.URLOf(prefix), "CAIRN_BLOB_ACCESS_KEY=" + b.Key.ID, "CAIRN_BLOB_SECRET_KEY=" + b.Key.Secret}
}

// FormerEnv makes a site read the blobs that it has under a prefix.
func (b *BlobStore) FormerEnv(prefix string) []string {
	return append(b.Env(prefix)[1:], "CAIRN_FORMER_BLOB_URL="+b.URLOf(prefix))
}

// Keys lists the objects under a prefix.
func (b *BlobStore) Keys(prefix string) (keys []string) {
	b.t.Helper()
	listed, err := b.Client.ListObjectsV2(b.t.Context(), &s3.ListObjectsV2Input{Bucket: new(BlobBucket), Prefix: &prefix})
	Must(b.t, err)
	for _, object := range listed.Contents {
		keys = append(keys, *object.Key)
	}
	return keys
}
