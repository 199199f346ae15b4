package s3_test

import (
	"strings"
	"testing"

	"github.com/aws/aws-sdk-go-v2/aws"
	sdk "github.com/aws/aws-sdk-go-v2/service/s3"
)

func TestComposeTakesGooglesBodyAndAnswersWithItsHeaders(t *testing.T) {
	s := newSite(t)
	s.raw("PUT", "/other", "")
	s.raw("PUT", "/other/tail", "789")
	old := s.put("middle", "456")
	s.put("middle", "newer")
	s.put("head", "123")
	body := `<ComposeRequest><Component><Name>head</Name></Component>
		<Component><Name>middle</Name><VersionId>` + old + `</VersionId></Component>
		<Component><Name>tail</Name><Bucket>other</Bucket><IfMatch>*</IfMatch></Component></ComposeRequest>`
	for _, got := range []reply{s.raw("PUT", "/bucket/all?compose", body, "Content-Type", "text/plain"), s.raw("HEAD", "/bucket/all", "")} {
		want(t, "hash", got.header.Get("X-Goog-Hash"), "crc32c=4waSgw==")
		want(t, "components", got.header.Get("X-Goog-Component-Count"), "3")
		want(t, "the ETag's shape", strings.HasSuffix(got.header.Get("ETag"), `-3"`), true)
	}
	want(t, "content", s.get("all"), "123456789")
	want(t, "a condition", s.raw("PUT", "/bucket/all?compose", body, "If-None-Match", "*").status, 412)
	generation := `<ComposeRequest><Component><Name>head</Name><Generation>1</Generation></Component></ComposeRequest>`
	want(t, "a generation", s.raw("PUT", "/bucket/all?compose", generation).code(), "NotImplemented")

	deleting := strings.Replace(body, "</ComposeRequest>", "<DeleteSources>true</DeleteSources></ComposeRequest>", 1)
	want(t, "deleting the sources", s.raw("PUT", "/bucket/all?compose", deleting).status, 200)
	want(t, "the error", s.raw("PUT", "/bucket/all?compose", body).element("Message"), `Source 1, "bucket/head": the key does not exist.`)
}

func TestAPutAtTheEndAppends(t *testing.T) {
	s := newSite(t)
	appendAt := func(offset int64, content string) string {
		return codeOf(s.PutObject(t.Context(), &sdk.PutObjectInput{Bucket: bucket, Key: aws.String("log"), Body: strings.NewReader(content), WriteOffsetBytes: &offset}))
	}
	want(t, "past nothing", appendAt(1, "x"), "InvalidWriteOffset")
	want(t, "appending", appendAt(0, "one ")+appendAt(4, "two"), "")
	want(t, "wrong offsets", appendAt(4, "x")+appendAt(8, "x"), "InvalidWriteOffsetInvalidWriteOffset")
	want(t, "on a copy", s.raw("PUT", "/bucket/log", "", "X-Amz-Copy-Source", "bucket/k", "X-Amz-Write-Offset-Bytes", "7").code(), "InvalidArgument")
	want(t, "content", s.get("log"), "one two")
}
