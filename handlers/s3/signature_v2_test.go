package s3_test

import (
	"crypto/hmac"
	"crypto/sha1"
	"encoding/base64"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"

	"cairn/storage/storagetest/must"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/credentials"
)

func TestAClientThatSignsWithVersion2DoesItsWork(t *testing.T) {
	s := newSite(t)
	ctx := t.Context()
	old := must.Get(minio.New(s.server.Listener.Addr().String(), &minio.Options{
		Creds: credentials.NewStaticV2(s.credential.KeyID, s.credential.Secret, ""), MaxRetries: 1,
	}))(t)
	const key = "tapes/a b+ü.bak"
	content := strings.Repeat("x", 5<<20+1)
	options := minio.PutObjectOptions{PartSize: 5 << 20, UserMetadata: map[string]string{"Tape": "7"}}
	must.Get(old.PutObject(ctx, *bucket, key, strings.NewReader(content), int64(len(content)), options))(t)
	must.Get(old.CopyObject(ctx, minio.CopyDestOptions{Bucket: *bucket, Object: "copy"}, minio.CopySrcOptions{Bucket: *bucket, Object: key}))(t)
	must.OK(t, old.RemoveObject(ctx, *bucket, key, minio.RemoveObjectOptions{}))

	var listed []string
	for object := range old.ListObjectsIter(ctx, *bucket, minio.ListObjectsOptions{Recursive: true}) {
		must.OK(t, object.Err)
		listed = append(listed, object.Key)
	}
	want(t, "the listing", strings.Join(listed, " "), "copy")
	object := must.Get(old.GetObject(ctx, *bucket, "copy", minio.GetObjectOptions{}))(t)
	defer object.Close()
	want(t, "the content", string(must.Get(io.ReadAll(object))(t)), content)
	want(t, "the metadata", must.Get(object.Stat())(t).UserMetadata["Tape"], "7")
}

// signedV2 makes a request whose signature is that of a text written out by hand.
func (c *client) signedV2(method, target, body, text string, headers ...string) reply {
	mac := hmac.New(sha1.New, []byte(c.credential.Secret))
	mac.Write([]byte(text))
	authorization := "AWS " + c.credential.KeyID + ":" + base64.StdEncoding.EncodeToString(mac.Sum(nil))
	return c.anonymous().raw(method, target, body, append(headers, "Authorization", authorization)...)
}

func TestAVersion2SignatureCoversTheTimeTheHeadersAndTheSubresource(t *testing.T) {
	s := newSite(t)
	s.put("k", "content")
	now := time.Now().UTC().Format(http.TimeFormat)
	earlier := time.Now().Add(-time.Hour).UTC().Format(http.TimeFormat)
	offset := time.Now().In(time.FixedZone("", -5*3600)).Format(time.RFC1123Z)
	plain := "GET\n\n\n" + now + "\n/bucket/k"
	for name, c := range map[string]struct {
		target, text string
		headers      []string
		outcome      string
	}{
		"Date":                  {"/bucket/k", plain, []string{"Date", now}, "200"},
		"a zone's offset":       {"/bucket/k", "GET\n\n\n" + offset + "\n/bucket/k", []string{"Date", offset}, "200"},
		"x-amz-date":            {"/bucket/k", "GET\n\n\n\nx-amz-date:" + now + "\n/bucket/k", []string{"Date", earlier, "X-Amz-Date", now}, "200"},
		"host style":            {"/k", plain, []string{"Date", now, "Host", "bucket.s3.test"}, "200"},
		"a subresource":         {"/bucket/k?acl", plain + "?acl", []string{"Date", now}, "200"},
		"an added subresource":  {"/bucket/k?acl", plain, []string{"Date", now}, "403 SignatureDoesNotMatch"},
		"a newer subresource":   {"/bucket/k?annotation", plain, []string{"Date", now}, "200"},
		"an added header":       {"/bucket/k", plain, []string{"Date", now, "X-Amz-Acl", "public-read"}, "403 SignatureDoesNotMatch"},
		"another key":           {"/bucket/other", plain, []string{"Date", now}, "403 SignatureDoesNotMatch"},
		"an old request":        {"/bucket/k", "GET\n\n\n" + earlier + "\n/bucket/k", []string{"Date", earlier}, "403 RequestTimeTooSkewed"},
		"an old one, refreshed": {"/bucket/k", "GET\n\n\n" + earlier + "\n/bucket/k", []string{"Date", earlier, "X-Amz-Date", now}, "403 SignatureDoesNotMatch"},
		"no time":               {"/bucket/k", "GET\n\n\n\n/bucket/k", nil, "403 AccessDenied"},
	} {
		want(t, name, s.signedV2("GET", c.target, "", c.text, c.headers...).outcome(), c.outcome)
	}

	want(t, "a write with a newer subresource", s.signedV2("DELETE", "/bucket?encryption", "", "DELETE\n\n\n"+now+"\n/bucket", "Date", now).code(), "SignatureDoesNotMatch")

	put := s.signedV2("PUT", "/bucket/k?x-amz-acl=public-read", "new", "PUT\n\n\n"+now+"\n/bucket/k", "Date", now)
	want(t, "a put with an unsigned header in its query", put.outcome(), "200")
	want(t, "a stranger's read of it", s.anonymous().raw("GET", "/bucket/k", "").outcome(), "403 AccessDenied")
}

func TestRecoveryAndCallsBetweenSitesNeedVersion4(t *testing.T) {
	c := newCast(t)
	now := time.Now().UTC().Format(http.TimeFormat)
	for _, call := range []struct{ caller, method, target, signed, body string }{
		{"owner", "POST", "/bucket?undelete", "/bucket?undelete", "{}"},
		{"owner", "POST", "/bucket?rollback", "/bucket?rollback", `{"to": "1h"}`},
		{"owner", "GET", "/bucket?jobs", "/bucket", ""},
		{"admin", "POST", "/linked?replica=attach", "/linked", attachLine},
	} {
		got := c.callers[call.caller].signedV2(call.method, call.target, call.body, call.method+"\n\n\n"+now+"\n"+call.signed, "Date", now)
		want(t, call.target, got.outcome(), "403 AccessDenied")
		want(t, call.target+" names the remedy", strings.Contains(got.body, "version 4"), true)
	}
}
