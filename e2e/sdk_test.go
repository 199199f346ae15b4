package e2e_test

import (
	"bytes"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"testing"

	"github.com/aws/aws-sdk-go-v2/aws"
	"github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/aws/aws-sdk-go-v2/service/s3/types"

	"cairn/e2e/harness"
)

// awkwardKey is changed by anything that cleans, decodes or re-encodes a path.
const awkwardKey = "a//b/../c d+e%2F?#&=ü"

// sdkJourneys must work however the endpoint is reached. plain reaches it without signing.
var sdkJourneys = map[string]func(b sdkBucket, plain *http.Client){
	"versions":  undoADeleteAndAnOverwrite,
	"multipart": uploadInParts,
	"presign":   usePresignedURLs,
	"checksums": useEachChecksum,
	"locks":     takeAndReleaseALock,
}

func runSDKJourneys(t *testing.T, server *harness.Server, plain *http.Client, adjust ...func(*s3.Options)) {
	client := server.S3Client(server.AddUserWithKey("ada"), adjust...)
	for name, journey := range sdkJourneys {
		t.Run(name, func(t *testing.T) { journey(newSDKBucket(t, client, name), plain) })
	}
	server.MustRun("check", "--deep")
}

func TestSDKWorksOverPlainHTTP(t *testing.T) {
	t.Parallel()
	runSDKJourneys(t, harness.Start(t), &http.Client{Transport: &http.Transport{DisableKeepAlives: true}})
}

// Over TLS the SDK sends its checksums in trailers.
func TestSDKWorksOverTLSWithBucketsAsHosts(t *testing.T) {
	t.Parallel()
	certificate := harness.NewCertificate(t)
	server := harness.Start(t, certificate.Flags()...)
	runSDKJourneys(t, server, certificate.Client(), func(o *s3.Options) {
		o.BaseEndpoint = new(strings.Replace(server.S3URL, "127.0.0.1", harness.Domain, 1))
		o.UsePathStyle, o.HTTPClient = false, certificate.Client()
	})
}

func TestSDKWorksBehindAReverseProxy(t *testing.T) {
	t.Parallel()
	server := harness.Start(t, "--trusted-proxies", "127.0.0.0/8")
	front := startProxy(t, server.S3URL)
	runSDKJourneys(t, server, front.Client(), func(o *s3.Options) { o.BaseEndpoint, o.HTTPClient = &front.URL, front.Client() })
}

// startProxy ends TLS and replaces Host, so only its forwarding headers tell what the client sent.
func startProxy(t *testing.T, backend string) *httptest.Server {
	t.Helper()
	target, err := url.Parse(backend)
	harness.Must(t, err)
	front := httptest.NewTLSServer(&httputil.ReverseProxy{Rewrite: func(r *httputil.ProxyRequest) {
		r.SetURL(target)
		r.SetXForwarded()
	}})
	t.Cleanup(front.Close)
	return front
}

func undoADeleteAndAnOverwrite(b sdkBucket, _ *http.Client) {
	t, key := b.t, new(awkwardKey)
	first, second := b.put(*key, []byte("first")), b.put(*key, nil)
	marker, err := b.DeleteObject(t.Context(), &s3.DeleteObjectInput{Bucket: b.name, Key: key})
	harness.Must(t, err)
	b.expectAbsent(*key)
	b.expect(*key, first, []byte("first"))

	listed, err := b.ListObjectVersions(t.Context(), &s3.ListObjectVersionsInput{Bucket: b.name, Prefix: key})
	harness.Must(t, err)
	if !aws.ToBool(marker.DeleteMarker) || len(listed.DeleteMarkers) != 1 || !*listed.DeleteMarkers[0].IsLatest ||
		len(listed.Versions) != 2 || *listed.Versions[0].VersionId != *second || *listed.Versions[1].Key != *key {
		t.Fatalf("deleted %+v, then listed %+v", marker, listed)
	}
	_, err = b.DeleteObjects(t.Context(), &s3.DeleteObjectsInput{Bucket: b.name, Delete: &types.Delete{
		Objects: []types.ObjectIdentifier{{Key: key, VersionId: marker.VersionId}},
	}})
	harness.Must(t, err)
	b.expect(*key, nil, nil)
	source := *b.name + "/" + url.PathEscape(*key) + "?versionId=" + *first
	_, err = b.CopyObject(t.Context(), &s3.CopyObjectInput{Bucket: b.name, Key: key, CopySource: new(strings.ReplaceAll(source, "+", "%2B"))})
	harness.Must(t, err)
	b.expect(*key, nil, []byte("first"))
}

func uploadInParts(b sdkBucket, _ *http.Client) {
	const partSize, algorithm = 5 << 20, types.ChecksumAlgorithmCrc32
	t, key, content := b.t, new(awkwardKey), noise(partSize+1000)
	upload, err := b.CreateMultipartUpload(t.Context(), &s3.CreateMultipartUploadInput{Bucket: b.name, Key: key, ChecksumAlgorithm: algorithm})
	harness.Must(t, err)
	var parts []types.CompletedPart
	for i, piece := range [][]byte{content[:partSize], content[partSize:]} {
		number := new(int32(i + 1))
		part, err := b.UploadPart(t.Context(), &s3.UploadPartInput{
			Bucket: b.name, Key: key, UploadId: upload.UploadId, PartNumber: number, Body: bytes.NewReader(piece), ChecksumAlgorithm: algorithm,
		})
		harness.Must(t, err)
		parts = append(parts, types.CompletedPart{PartNumber: number, ETag: part.ETag, ChecksumCRC32: part.ChecksumCRC32})
	}
	b.expectAbsent(*key)
	done, err := b.CompleteMultipartUpload(t.Context(), &s3.CompleteMultipartUploadInput{
		Bucket: b.name, Key: key, UploadId: upload.UploadId, MultipartUpload: &types.CompletedMultipartUpload{Parts: parts},
	})
	harness.Must(t, err)
	if etag := *b.expect(*key, done.VersionId, content).ETag; !strings.HasSuffix(etag, `-2"`) {
		t.Errorf("the ETag of two parts is %s", etag)
	}
}

func usePresignedURLs(b sdkBucket, plain *http.Client) {
	t, key, signer := b.t, new(awkwardKey), s3.NewPresignClient(b.Client)
	put, err := signer.PresignPutObject(t.Context(), &s3.PutObjectInput{Bucket: b.name, Key: key})
	harness.Must(t, err)
	if reply := plainRequest(t, plain, put.Method, put.URL, "by link"); reply.status != http.StatusOK {
		t.Fatalf("put: %+v", reply)
	}
	get, err := signer.PresignGetObject(t.Context(), &s3.GetObjectInput{Bucket: b.name, Key: key})
	harness.Must(t, err)
	if reply := plainRequest(t, plain, http.MethodDelete, get.URL, ""); reply.status != http.StatusForbidden {
		t.Errorf("a link for reading was used to delete: %+v", reply)
	}
	if reply := plainRequest(t, plain, get.Method, get.URL, ""); reply.body != "by link" {
		t.Errorf("get: %+v", reply)
	}
}

func useEachChecksum(b sdkBucket, _ *http.Client) {
	t, content := b.t, noise(200_000)
	for algorithm, checksumOf := range map[types.ChecksumAlgorithm]func(*s3.GetObjectOutput) *string{
		types.ChecksumAlgorithmCrc32:     func(o *s3.GetObjectOutput) *string { return o.ChecksumCRC32 },
		types.ChecksumAlgorithmCrc32c:    func(o *s3.GetObjectOutput) *string { return o.ChecksumCRC32C },
		types.ChecksumAlgorithmCrc64nvme: func(o *s3.GetObjectOutput) *string { return o.ChecksumCRC64NVME },
		types.ChecksumAlgorithmSha1:      func(o *s3.GetObjectOutput) *string { return o.ChecksumSHA1 },
		types.ChecksumAlgorithmSha256:    func(o *s3.GetObjectOutput) *string { return o.ChecksumSHA256 },
	} {
		key := string(algorithm)
		_, err := b.PutObject(t.Context(), &s3.PutObjectInput{Bucket: b.name, Key: &key, Body: bytes.NewReader(content), ChecksumAlgorithm: algorithm})
		harness.Must(t, err)
		if object := b.expect(key, nil, content); checksumOf(object) == nil || object.ContentEncoding != nil {
			t.Errorf("%s: checksum %v, encoding %q", algorithm, checksumOf(object), aws.ToString(object.ContentEncoding))
		}
	}
	_, err := b.PutObject(t.Context(), &s3.PutObjectInput{Bucket: b.name, Key: new("wrong"), Body: bytes.NewReader(content), ChecksumCRC32: new("AAAAAA==")})
	wantS3Error(t, err, "BadDigest")
	b.expectAbsent("wrong")
}

// takeAndReleaseALock does what Terraform's use_lockfile does.
func takeAndReleaseALock(b sdkBucket, _ *http.Client) {
	t, key := b.t, "state.tflock"
	lock := func(holder string) error {
		_, err := b.PutObject(t.Context(), &s3.PutObjectInput{Bucket: b.name, Key: &key, Body: strings.NewReader(holder), IfNoneMatch: new("*")})
		return err
	}
	harness.Must(t, lock("first"))
	wantS3Error(t, lock("second"), "PreconditionFailed")
	b.expect(key, nil, []byte("first"))
	_, err := b.DeleteObject(t.Context(), &s3.DeleteObjectInput{Bucket: b.name, Key: &key})
	harness.Must(t, err)
	harness.Must(t, lock("second"))
}
