package s3_test

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"

	"cairn/storage/storagetest/must"

	"github.com/aws/aws-sdk-go-v2/aws"
	sdk "github.com/aws/aws-sdk-go-v2/service/s3"
)

const partSize = 5 << 20

func noise(seed byte, size int) string {
	content := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{seed}).Read(content) // It never fails.
	return string(content)
}

// upload is a multipart upload, with the XML of the parts sent so far.
type upload struct {
	*client
	target, parts string
}

func (c *client) startUpload(key string, headers ...string) *upload {
	return &upload{client: c, target: "/bucket/" + key + "?uploadId=" + c.raw("POST", "/bucket/"+key+"?uploads", "", headers...).element("UploadId")}
}

func (u *upload) part(number int, content string, headers ...string) {
	got := u.raw("PUT", fmt.Sprint(u.target, "&partNumber=", number), content, headers...)
	want(u.t, "the part's error", got.code(), "")
	u.parts += fmt.Sprintf("<Part><PartNumber>%d</PartNumber><ETag>%s</ETag></Part>", number, got.header.Get("ETag")+got.element("ETag"))
}

func (u *upload) complete() reply {
	return u.raw("POST", u.target, "<CompleteMultipartUpload>"+u.parts+"</CompleteMultipartUpload>")
}

func (s *site) filesAfterCollecting() int {
	must.Get(s.store.Collect(s.t.Context(), 0))(s.t)
	return len(must.Get(filepath.Glob(filepath.Join(s.blobDir, "???", "*")))(s.t))
}

func TestCompletionAndPartCopiesShareBlobsUntilTheLastUse(t *testing.T) {
	s := newSite(t)
	content := noise(1, 2*partSize+100)
	first := s.startUpload("first", "X-Amz-Checksum-Algorithm", "CRC64NVME")
	first.part(1, noise(2, 9000))
	first.part(9, noise(3, 9000))
	first.parts = ""
	first.part(1, "sent again below, and listed twice")
	first.part(1, content[:partSize])
	first.part(3, content[partSize:2*partSize])
	first.part(4, content[2*partSize:])
	firstID := first.complete().header.Get("X-Amz-Version-Id")
	want(t, "completing again", first.complete().header.Get("X-Amz-Version-Id"), firstID)
	want(t, "content", s.get("first") == content, true)
	want(t, "the second part", s.raw("GET", "/bucket/first?partNumber=2", "").body == content[partSize:2*partSize], true)

	second := s.startUpload("second", "X-Amz-Checksum-Algorithm", "CRC32", "X-Amz-Checksum-Type", "FULL_OBJECT")
	second.part(1, "", "X-Amz-Copy-Source", "bucket/first", "X-Amz-Copy-Source-Range", fmt.Sprintf("bytes=7-%d", 2*partSize+49))
	second.part(2, "", "X-Amz-Copy-Source", "bucket/first")
	s.raw("DELETE", "/bucket/first?versionId="+firstID, "")
	s.eraseSoftDeleted()
	want(t, "files", s.filesAfterCollecting(), 2)
	secondID := second.complete().header.Get("X-Amz-Version-Id")
	want(t, "files", s.filesAfterCollecting(), 2)
	want(t, "content", s.get("second") == content[7:2*partSize+50]+content, true)

	s.raw("DELETE", "/bucket/second?versionId="+secondID, "")
	want(t, "files while it is soft-deleted", s.filesAfterCollecting(), 2)
	s.eraseSoftDeleted()
	want(t, "files", s.filesAfterCollecting(), 0)
}

func TestARefusedCompletionKeepsTheUploadAndAnAbortFreesIt(t *testing.T) {
	s := newSite(t)
	u := s.startUpload("k")
	u.part(2, noise(1, 9000))
	u.part(1, noise(2, 9000))
	want(t, "out of order", u.complete().code(), "InvalidPartOrder")
	u.parts = ""
	u.part(1, noise(2, 9000))
	u.part(2, noise(1, 9000))
	want(t, "too small", u.complete().code(), "EntityTooSmall")
	want(t, "under another key", s.raw("DELETE", strings.Replace(u.target, "/k?", "/other?", 1), "").code(), "NoSuchUpload")
	want(t, "files", s.filesAfterCollecting(), 2)
	want(t, "abort", s.raw("DELETE", u.target, "").status, 204)
	want(t, "after the abort", u.complete().code(), "NoSuchUpload")

	s.startUpload("left").part(1, noise(3, 9000))
	want(t, "deleting the bucket", s.raw("DELETE", "/bucket", "").status, 204)
	want(t, "files", s.filesAfterCollecting(), 0)
}

func TestUploadsAreListedInPagesWithFolders(t *testing.T) {
	s := newSite(t)
	for _, key := range []string{"b", "a", "dir/1", "a", "dir/2", "dir/2", "z"} {
		s.startUpload(key)
	}
	var got []string
	pages := sdk.NewListMultipartUploadsPaginator(s, &sdk.ListMultipartUploadsInput{Bucket: bucket, MaxUploads: aws.Int32(1), Delimiter: aws.String("/")})
	for pages.HasMorePages() {
		if page := must.Get(pages.NextPage(t.Context()))(t); len(page.Uploads) > 0 {
			got = append(got, *page.Uploads[0].Key)
		} else {
			got = append(got, *page.CommonPrefixes[0].Prefix)
		}
	}
	want(t, "listed", strings.Join(got, " "), "a a b dir/ z")
}
