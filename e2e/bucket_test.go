package e2e_test

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"net/http"
	"strings"
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/aws/aws-sdk-go-v2/service/s3/types"
	"github.com/aws/smithy-go"

	"cairn/e2e/harness"
)

// sdkBucket is a versioned bucket, and the AWS SDK signed in as its owner.
type sdkBucket struct {
	*s3.Client
	t    *testing.T
	name *string
}

func newSDKBucket(t *testing.T, client *s3.Client, name string) sdkBucket {
	t.Helper()
	_, err := client.CreateBucket(t.Context(), &s3.CreateBucketInput{Bucket: &name})
	harness.Must(t, err)
	_, err = client.PutBucketVersioning(t.Context(), &s3.PutBucketVersioningInput{
		Bucket: &name, VersioningConfiguration: &types.VersioningConfiguration{Status: types.BucketVersioningStatusEnabled},
	})
	harness.Must(t, err)
	return sdkBucket{Client: client, t: t, name: &name}
}

func (b sdkBucket) put(key string, content []byte) (versionID *string) {
	b.t.Helper()
	put, err := b.PutObject(b.t.Context(), &s3.PutObjectInput{Bucket: b.name, Key: &key, Body: bytes.NewReader(content)})
	harness.Must(b.t, err)
	return put.VersionId
}

// expect has the SDK verify the checksum too.
func (b sdkBucket) expect(key string, versionID *string, want []byte) *s3.GetObjectOutput {
	b.t.Helper()
	object, err := b.GetObject(b.t.Context(), &s3.GetObjectInput{
		Bucket: b.name, Key: &key, VersionId: versionID, ChecksumMode: types.ChecksumModeEnabled,
	})
	harness.Must(b.t, err)
	defer object.Body.Close()
	got, err := io.ReadAll(object.Body)
	if err != nil || !bytes.Equal(got, want) {
		b.t.Fatalf("%q holds %d bytes, %.40q (%v); want %d, %.40q", key, len(got), got, err, len(want), want)
	}
	return object
}

func (b sdkBucket) expectAbsent(key string) {
	b.t.Helper()
	_, err := b.GetObject(b.t.Context(), &s3.GetObjectInput{Bucket: b.name, Key: &key})
	wantS3Error(b.t, err, "NoSuchKey")
}

func wantS3Error(t *testing.T, err error, code string) {
	t.Helper()
	if refusal, ok := errors.AsType[smithy.APIError](err); !ok || refusal.ErrorCode() != code {
		t.Fatalf("got error %v, want %s", err, code)
	}
}

func noise(size int) []byte {
	content := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{byte(size)}).Read(content)
	return content
}

type plainReply struct {
	status int
	header http.Header
	body   string
}

// plainRequest sends a request that no SDK signs; header holds pairs of name and value.
func plainRequest(t *testing.T, client *http.Client, method, url, body string, header ...string) plainReply {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), method, url, strings.NewReader(body))
	harness.Must(t, err)
	for i := 0; i < len(header); i += 2 {
		request.Header.Set(header[i], header[i+1])
	}
	response, err := client.Transport.RoundTrip(request)
	harness.Must(t, err)
	defer response.Body.Close()
	content, err := io.ReadAll(response.Body)
	harness.Must(t, err)
	return plainReply{response.StatusCode, response.Header, string(content)}
}
