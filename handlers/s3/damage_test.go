package s3_test

import (
	"io"
	"strings"
	"testing"

	"cairn/storage/storagetest"
)

// succeeds reports whether a request ends with a good status and a whole body.
func (c *client) succeeds(method, target string, headers ...string) bool {
	response, err := c.server.Client().Transport.RoundTrip(c.signed(method, target, "", headers...))
	if err != nil {
		return false
	}
	defer response.Body.Close()
	_, err = io.Copy(io.Discard, response.Body)
	return err == nil && response.StatusCode < 300
}

func TestNoRequestPassesOffAByteFlippedLateInAFile(t *testing.T) {
	s := newSite(t)
	content := strings.Repeat("x", 2<<20+10)
	s.put("k", content)
	path := storagetest.NewestBlob(t, s.blobDir)
	storagetest.FlipLastByte(t, path)
	part := "/bucket/big?partNumber=1&uploadId=" + s.raw("POST", "/bucket/big?uploads", "").element("UploadId")
	// These two read nothing, and so share the damage.
	s.raw("PUT", "/bucket/copy", "", fromK...)
	s.raw("PUT", "/bucket/joined?compose", "<ComposeRequest>"+strings.Repeat("<Component><Name>k</Name></Component>", 2)+"</ComposeRequest>")
	requests := [][]string{
		{"GET", "/bucket/k"},
		{"GET", "/bucket/k", "Range", "bytes=0-"},
		{"GET", "/bucket/k?partNumber=1"},
		{"GET", "/bucket/copy"},
		{"GET", "/bucket/joined"},
		{"PUT", "/bucket/summed", "X-Amz-Copy-Source", "bucket/k", "X-Amz-Checksum-Algorithm", "SHA256"},
		{"PUT", part, "X-Amz-Copy-Source", "bucket/k", "X-Amz-Copy-Source-Range", "bytes=1-2097161"},
		{"PUT", part, "X-Amz-Copy-Source", "bucket/joined"},
	}
	for _, r := range requests {
		s.db.MustExecContext(t.Context(), `DELETE FROM damage`)
		want(t, "first to meet it: "+strings.Join(r, " "), s.succeeds(r[0], r[1], r[2:]...), false)
		want(t, "once it is known: "+strings.Join(r, " "), s.raw(r[0], r[1], "", r[2:]...).code(), "InternalError")
	}
	want(t, "the sound blocks", s.raw("GET", "/bucket/k", "", "Range", "bytes=0-2097151").body, content[:2<<20])
	want(t, "the copy with a checksum", s.get("summed"), "NoSuchKey")

	storagetest.FlipLastByte(t, path)
	for _, r := range requests {
		want(t, "when repaired: "+strings.Join(r, " "), s.succeeds(r[0], r[1], r[2:]...), true)
	}
}
