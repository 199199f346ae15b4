package s3_test

import (
	"bufio"
	"io"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cairn/storage/storagetest/must"

	"github.com/aws/aws-sdk-go-v2/aws"
	sdk "github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/aws/aws-sdk-go-v2/service/s3/types"
)

func TestMarkersAreNamedAndCopyingAnOldVersionRestoresIt(t *testing.T) {
	s := newSite(t)
	old := s.put("k", "old")
	s.put("k", "new")
	marker := s.raw("DELETE", "/bucket/k", "").header.Get("X-Amz-Version-Id")
	for target, status := range map[string]int{"/bucket/k": 404, "/bucket/k?versionId=" + marker: 405} {
		for _, method := range []string{"GET", "HEAD"} {
			got := s.raw(method, target, "")
			want(t, "status", got.status, status)
			want(t, "marker", got.header.Get("X-Amz-Delete-Marker")+got.header.Get("X-Amz-Version-Id"), "true"+marker)
		}
	}
	want(t, "copying a marker", s.raw("PUT", "/bucket/c", "", "X-Amz-Copy-Source", "bucket/k?versionId="+marker).code(), "InvalidRequest")
	restored := s.raw("PUT", "/bucket/k", "", "X-Amz-Copy-Source", "bucket/k?versionId="+old)
	want(t, "source", restored.header.Get("X-Amz-Copy-Source-Version-Id"), old)
	want(t, "content", s.get("k"), "old")
	want(t, "removing the marker", s.raw("DELETE", "/bucket/k?versionId="+marker, "").header.Get("X-Amz-Delete-Marker"), "true")
}

func TestAConditionalDeleteComparesWithTheNamedVersionOrTheLatest(t *testing.T) {
	s := newSite(t)
	deleteIf := func(query, etag string) reply { return s.raw("DELETE", "/bucket/k"+query, "", "If-Match", etag) }
	want(t, "marker over nothing", deleteIf("", "*").header.Get("X-Amz-Delete-Marker"), "")
	first := s.raw("PUT", "/bucket/k", "one").header
	oldETag, oldID := first.Get("ETag"), "?versionId="+first.Get("X-Amz-Version-Id")
	newETag := s.raw("PUT", "/bucket/k", "two").header.Get("ETag")
	want(t, "the latest, with an older ETag", deleteIf("", oldETag).status, 412)
	want(t, "a version, with the latest ETag", deleteIf(oldID, newETag).status, 412)
	want(t, "a version", deleteIf(oldID, oldETag).status, 204)
	want(t, "the latest", deleteIf("", newETag).status, 204)
	want(t, "a marker, with an ETag", deleteIf("", newETag).status, 412)
	want(t, "a marker, with *", deleteIf("", "*").status, 204)
	want(t, "creating over a marker", s.raw("PUT", "/bucket/k", "three", "If-None-Match", "*").status, 200)
}

func TestAWrongDigestLeavesTheNullVersionOfASuspendedBucket(t *testing.T) {
	s := newSite(t)
	s.setVersioning("Suspended")
	s.put("k", "kept")
	for header, wrong := range map[string]string{
		"Content-MD5": "AAAAAAAAAAAAAAAAAAAAAA==", "X-Amz-Checksum-Crc32": "AAAAAA==", "X-Amz-Checksum-Crc32c": "AAAAAA==",
		"X-Amz-Checksum-Crc64nvme": "AAAAAAAAAAA=", "X-Amz-Checksum-Sha1": inBase64(t, digests["SHA1"].ofA),
		"X-Amz-Checksum-Sha256": inBase64(t, digests["SHA256"].ofA),
	} {
		for _, size := range []int{10, 100_000} {
			want(t, header, s.raw("PUT", "/bucket/k", strings.Repeat("x", size), header, wrong).code(), "BadDigest")
		}
		want(t, header, s.raw("POST", "/bucket?delete", "<Delete><Object><Key>k</Key></Object></Delete>", header, wrong).code(), "BadDigest")
	}
	want(t, "content", s.get("k"), "kept")
}

func TestABatchDeleteAcceptsACRCInPlaceOfContentMD5(t *testing.T) {
	s := newSite(t)
	result := must.Get(s.DeleteObjects(t.Context(), &sdk.DeleteObjectsInput{
		Bucket: bucket, ChecksumAlgorithm: types.ChecksumAlgorithmCrc32, BypassGovernanceRetention: aws.Bool(true),
		Delete: &types.Delete{Objects: []types.ObjectIdentifier{{Key: aws.String("k")}, {Key: aws.String("k"), VersionId: aws.String("bad")}}},
	}))(t)
	want(t, "marker", *result.Deleted[0].DeleteMarker, true)
	want(t, "the bad id", *result.Errors[0].Code, "InvalidArgument")
}

func TestRangesCarryNoChecksumOfTheWhole(t *testing.T) {
	s := newSite(t)
	s.raw("PUT", "/bucket/k", "123456789", "X-Amz-Checksum-Crc32", "y/Q5Jg==", "Content-Encoding", "aws-chunked, br")
	for wanted, body := range map[string]string{
		"bytes=2-3": "34", "bytes=7-": "89", "bytes=-2": "89", "bytes=8-99999999999999999999": "9",
		"": "123456789", "bytes=3-1": "123456789", "bytes=0-1,3-4": "123456789",
	} {
		got := s.raw("GET", "/bucket/k", "", "Range", wanted, "X-Amz-Checksum-Mode", "ENABLED")
		want(t, wanted, got.body, body)
		want(t, wanted+" has the checksum", got.header.Get("X-Amz-Checksum-Crc32") == "y/Q5Jg==", got.status == 200)
		want(t, "encoding", got.header.Get("Content-Encoding"), "br")
	}
	want(t, "past the end", s.raw("GET", "/bucket/k", "", "Range", "bytes=9-").code(), "InvalidRange")
	want(t, "a changed object", s.raw("GET", "/bucket/k", "", "Range", "bytes=8-", "If-Range", `"other"`).body, "123456789")
}

func TestAnEmptyBodyGetsItsContinue(t *testing.T) {
	s := newSite(t)
	connection := must.Get(new(net.Dialer).DialContext(t.Context(), "tcp", s.server.Listener.Addr().String()))(t)
	defer connection.Close()
	replies := bufio.NewReader(connection)
	for range 2 {
		must.OK(t, s.signed("PUT", "/bucket/empty", "", "Expect", "100-continue").Write(connection))
		for _, status := range []int{100, 200} {
			response, err := http.ReadResponse(replies, nil)
			must.OK(t, err)
			must.OK(t, response.Body.Close())
			if response.StatusCode != status {
				t.Fatalf("got status %d, want %d", response.StatusCode, status)
			}
		}
	}
}

func TestADownloadOfDamagedBytesNeverSucceeds(t *testing.T) {
	s := newSite(t)
	id := s.put("k", strings.Repeat("x", 3<<20))
	must.OK(t, os.Truncate(must.Get(filepath.Glob(filepath.Join(s.blobDir, "???", "*")))(t)[0], 2<<20))
	object := must.Get(s.GetObject(t.Context(), &sdk.GetObjectInput{Bucket: bucket, Key: aws.String("k")}))(t)
	defer object.Body.Close()
	if _, err := io.ReadAll(object.Body); err == nil {
		t.Error("the download ended cleanly")
	}
	want(t, "a damaged range", s.raw("GET", "/bucket/k", "", "Range", "bytes=-10").status, 500)
	s.raw("DELETE", "/bucket/k?versionId="+id, "")
	s.eraseSoftDeleted() // The closing check would find the damage.
}

func TestTagsAndMetadataStayWithTheirVersion(t *testing.T) {
	s := newSite(t)
	old := s.raw("PUT", "/bucket/k", "", "X-Amz-Tagging", "a=b%20c", "X-Amz-Meta-Name", "caf\u00e9").header.Get("X-Amz-Version-Id")
	s.raw("PUT", "/bucket/k", "", "X-Amz-Copy-Source", "bucket/k?versionId="+old)
	s.raw("DELETE", "/bucket/k?tagging&versionId="+old, "")
	want(t, "the old version's tag", s.raw("GET", "/bucket/k?tagging&versionId="+old, "").element("Value"), "")
	want(t, "the copy's tag", s.raw("GET", "/bucket/k?tagging", "").element("Value"), "b c")
	want(t, "metadata", s.raw("HEAD", "/bucket/k", "").header.Get("X-Amz-Meta-Name"), "=?UTF-8?b?Y2Fmw6k=?=")
	want(t, "versions", strings.Count(s.raw("GET", "/bucket?versions", "").body, "<Version>"), 2)
}
