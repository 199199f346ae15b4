package e2e_test

import (
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"io"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/credentials"
	"github.com/minio/minio-go/v7/pkg/lifecycle"

	"cairn/e2e/harness"
)

const (
	minioKey      = "c++/a b+c 100%25 ü"
	minioPartSize = 5 << 20
)

// minioBucket is a versioned bucket that minio-go has made.
type minioBucket struct {
	*minio.Client
	t    *testing.T
	name string
}

func TestMinioGoDoesItsOrdinaryJobs(t *testing.T) {
	t.Parallel()
	server := harness.Start(t)
	key := server.AddUserWithKey("ada")
	client, err := minio.New(server.S3Address(), &minio.Options{
		Creds:           credentials.NewStaticV4(key.ID, key.Secret, ""),
		TrailingHeaders: true, // A chosen checksum needs this.
		MaxRetries:      1,    // A retry would hide a fault.
	})
	harness.Must(t, err)

	jobs := map[string]func(minioBucket){
		"stream":          minioBucket.uploadAStream,
		"attributes":      minioBucket.readAttributes,
		"part-attributes": minioBucket.readAttributesOfParts,
		"compose":         minioBucket.copyAndCompose,
		"list":            minioBucket.listAndRemove,
		"presign":         minioBucket.presignAPutAndAGet,
		"lifecycle":       minioBucket.setAnExpiryRule,
		"unset":           minioBucket.readSettingsThatAreNotSet,
	}
	for name, job := range jobs {
		t.Run(name, func(t *testing.T) {
			harness.Must(t, client.MakeBucket(t.Context(), name, minio.MakeBucketOptions{}))
			harness.Must(t, client.EnableVersioning(t.Context(), name))
			job(minioBucket{Client: client, t: t, name: name})
		})
	}
	server.MustRun("check", "--deep")
}

func (b minioBucket) put(key string, content []byte, options minio.PutObjectOptions) minio.UploadInfo {
	b.t.Helper()
	stored, err := b.PutObject(b.t.Context(), b.name, key, bytes.NewReader(content), int64(len(content)), options)
	harness.Must(b.t, err)
	return stored
}

func (b minioBucket) expect(key string, want []byte) minio.ObjectInfo {
	b.t.Helper()
	object, err := b.GetObject(b.t.Context(), b.name, key, minio.GetObjectOptions{Checksum: true})
	harness.Must(b.t, err)
	defer object.Close()
	got, err := io.ReadAll(object)
	harness.Must(b.t, err)
	if !bytes.Equal(got, want) {
		b.t.Fatalf("%q holds %d bytes, %.40q; want %d, %.40q", key, len(got), got, len(want), want)
	}
	info, err := object.Stat()
	harness.Must(b.t, err)
	return info
}

func (b minioBucket) list(options minio.ListObjectsOptions) (objects []minio.ObjectInfo) {
	b.t.Helper()
	for object := range b.ListObjectsIter(b.t.Context(), b.name, options) {
		harness.Must(b.t, object.Err)
		objects = append(objects, object)
	}
	return objects
}

func (b minioBucket) uploadAStream() {
	t := b.t
	content := noise(minioPartSize + 1000)
	const unknownSize = -1
	_, err := b.PutObject(t.Context(), b.name, minioKey, bytes.NewBuffer(content), unknownSize, minio.PutObjectOptions{
		PartSize:     minioPartSize,
		UserMetadata: map[string]string{"Colour": "blue"},
		UserTags:     map[string]string{"team": "a b+c"},
	})
	harness.Must(t, err)

	info := b.expect(minioKey, content)
	if !strings.HasSuffix(info.ETag, "-2") || info.UserMetadata["Colour"] != "blue" {
		t.Errorf("got ETag %s and metadata %v, want two parts and the colour blue", info.ETag, info.UserMetadata)
	}
	tags, err := b.GetObjectTagging(t.Context(), b.name, minioKey, minio.GetObjectTaggingOptions{})
	harness.Must(t, err)
	if got := tags.ToMap()["team"]; got != "a b+c" {
		t.Errorf("the tag came back as %q", got)
	}
}

// minio-go takes an ETag header on this reply to mean that the server lacks the operation.
func (b minioBucket) readAttributes() {
	t := b.t
	content := noise(1000)
	stored := b.put(minioKey, content, minio.PutObjectOptions{Checksum: minio.ChecksumSHA256})

	got, err := b.GetObjectAttributes(t.Context(), b.name, minioKey, minio.ObjectAttributesOptions{})
	harness.Must(t, err)
	if got.ETag != stored.ETag || got.VersionID != stored.VersionID || got.ObjectSize != len(content) {
		t.Errorf("stored %+v, and its attributes are %+v", stored, got)
	}
	sum := sha256.Sum256(content)
	if want := base64.StdEncoding.EncodeToString(sum[:]); got.Checksum.ChecksumSHA256 != want {
		t.Errorf("the checksum is %q, want %q", got.Checksum.ChecksumSHA256, want)
	}
}

func (b minioBucket) readAttributesOfParts() {
	t := b.t
	content := noise(minioPartSize + 1000)
	b.put(minioKey, content, minio.PutObjectOptions{Checksum: minio.ChecksumSHA256, PartSize: minioPartSize})

	got, err := b.GetObjectAttributes(t.Context(), b.name, minioKey, minio.ObjectAttributesOptions{})
	harness.Must(t, err)
	parts := got.ObjectParts.Parts
	if len(parts) != 2 || parts[0].Size != minioPartSize || parts[1].Size != 1000 {
		t.Fatalf("the parts are %+v", got.ObjectParts)
	}
	first, second := sha256.Sum256(content[:minioPartSize]), sha256.Sum256(content[minioPartSize:])
	composite := sha256.Sum256(slices.Concat(first[:], second[:]))
	if want := base64.StdEncoding.EncodeToString(composite[:]); got.Checksum.ChecksumSHA256 != want {
		t.Errorf("the checksum is %q, want %q", got.Checksum.ChecksumSHA256, want)
	}
}

func (b minioBucket) copyAndCompose() {
	t := b.t
	head, tail := noise(minioPartSize), []byte("the end")
	b.put("head", head, minio.PutObjectOptions{})
	b.put(minioKey, tail, minio.PutObjectOptions{})
	headSource := minio.CopySrcOptions{Bucket: b.name, Object: "head"}
	tailSource := minio.CopySrcOptions{Bucket: b.name, Object: minioKey}

	_, err := b.CopyObject(t.Context(), minio.CopyDestOptions{Bucket: b.name, Object: "copy"}, tailSource)
	harness.Must(t, err)
	b.expect("copy", tail)

	_, err = b.ComposeObject(t.Context(), minio.CopyDestOptions{Bucket: b.name, Object: "joined"}, headSource, tailSource)
	harness.Must(t, err)
	b.expect("joined", slices.Concat(head, tail))
}

func (b minioBucket) listAndRemove() {
	t := b.t
	keys := []string{minioKey + "1", minioKey + "2", minioKey + "3"}
	for _, key := range keys {
		b.put(key, nil, minio.PutObjectOptions{})
	}
	listings := map[string]minio.ListObjectsOptions{
		"version 2":     {Prefix: "c++/", MaxKeys: 2},
		"version 1":     {Prefix: "c++/", MaxKeys: 2, UseV1: true},
		"with metadata": {Prefix: "c++/", MaxKeys: 2, WithMetadata: true},
		"with versions": {Prefix: "c++/", MaxKeys: 2, WithVersions: true},
	}
	for name, options := range listings {
		var got []string
		for _, object := range b.list(options) {
			got = append(got, object.Key)
		}
		if !slices.Equal(got, keys) {
			t.Errorf("the listing %s holds %q, want %q", name, got, keys)
		}
	}

	versions := b.list(minio.ListObjectsOptions{Recursive: true, WithVersions: true})
	results, err := b.RemoveObjectsWithIter(t.Context(), b.name, slices.Values(versions), minio.RemoveObjectsOptions{})
	harness.Must(t, err)
	for result := range results {
		harness.Must(t, result.Err)
	}
	harness.Must(t, b.RemoveBucket(t.Context(), b.name))
}

func (b minioBucket) presignAPutAndAGet() {
	t := b.t
	plain := &http.Client{Transport: &http.Transport{DisableKeepAlives: true}}
	putURL, err := b.PresignedPutObject(t.Context(), b.name, minioKey, time.Hour)
	harness.Must(t, err)
	if reply := plainRequest(t, plain, http.MethodPut, putURL.String(), "hello"); reply.status != http.StatusOK {
		t.Fatalf("the put got %+v", reply)
	}
	getURL, err := b.PresignedGetObject(t.Context(), b.name, minioKey, time.Hour, nil)
	harness.Must(t, err)
	if reply := plainRequest(t, plain, http.MethodGet, getURL.String(), ""); reply.body != "hello" {
		t.Errorf("the get got %+v", reply)
	}
}

func (b minioBucket) setAnExpiryRule() {
	t := b.t
	harness.Must(t, b.SetBucketLifecycle(t.Context(), b.name, &lifecycle.Configuration{Rules: []lifecycle.Rule{{
		ID:         "logs",
		Status:     "Enabled",
		RuleFilter: lifecycle.Filter{Prefix: "logs/"},
		Expiration: lifecycle.Expiration{Days: 30},
	}}}))

	got, err := b.GetBucketLifecycle(t.Context(), b.name)
	harness.Must(t, err)
	if len(got.Rules) != 1 || got.Rules[0].RuleFilter.Prefix != "logs/" || got.Rules[0].Expiration.Days != 30 {
		t.Errorf("the rules came back as %+v", got.Rules)
	}
	if stored := b.put("logs/today", nil, minio.PutObjectOptions{}); stored.ExpirationRuleID != "logs" {
		t.Errorf("a new log falls under the rule %q, want logs", stored.ExpirationRuleID)
	}
}

func (b minioBucket) readSettingsThatAreNotSet() {
	t := b.t
	policy, err := b.GetBucketPolicy(t.Context(), b.name)
	if err != nil || policy != "" {
		t.Errorf("got the policy %q and the error %v, want neither", policy, err)
	}
	notifications, err := b.GetBucketNotification(t.Context(), b.name)
	if err != nil || len(notifications.QueueConfigs) != 0 {
		t.Errorf("got the notifications %+v and the error %v, want neither", notifications, err)
	}
	_, _, _, _, err = b.GetObjectLockConfig(t.Context(), b.name)
	if minio.ToErrorResponse(err).Code != "ObjectLockConfigurationNotFoundError" {
		t.Errorf("reading the object lock gave %v, want ObjectLockConfigurationNotFoundError", err)
	}
}
