package s3_test

import (
	"fmt"
	"net/url"
	"slices"
	"strings"
	"testing"

	"cairn/storage/storagetest/must"

	"github.com/aws/aws-sdk-go-v2/aws"
	sdk "github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/aws/aws-sdk-go-v2/service/s3/types"
)

var awkwardKeys = slices.Sorted(slices.Values([]string{
	"foo", "foo/", "foo/bar", "a//b", "a/../b", "a/./b", "/lead", "..", "a+b", "a b", "a%20b", "a%2Bb", "100%", " ", "q?x=1&y#z",
	"<&>\"'", "tab\there", "line\nfeed", "carriage\rreturn", "ctl\x01\x1f", "\uFFFE", "\uFDD00001", "caf\u00e9", "cafe\u0301", `back\slash`,
}))

func TestKeysAreOpaqueInPathsCopiesAndEncodedListings(t *testing.T) {
	s := newSite(t)
	for _, key := range awkwardKeys {
		s.put(key, key)
	}
	must.Get(s.CreateBucket(t.Context(), &sdk.CreateBucketInput{Bucket: aws.String("other")}))(t)
	for _, key := range awkwardKeys {
		want(t, "content", s.get(key), key)
		source := "bucket/" + strings.ReplaceAll(url.QueryEscape(key), "+", "%20")
		must.Get(s.CopyObject(t.Context(), &sdk.CopyObjectInput{Bucket: aws.String("other"), Key: aws.String("copy"), CopySource: &source}))(t)
		want(t, "copy", s.raw("GET", "/other/copy", "").body, key)
	}
	var byMarker, byToken []string
	for input := (&sdk.ListObjectsInput{Bucket: bucket, MaxKeys: aws.Int32(1), EncodingType: types.EncodingTypeUrl}); ; {
		page := must.Get(s.ListObjects(t.Context(), input))(t)
		byMarker = append(byMarker, must.Get(url.QueryUnescape(*page.Contents[0].Key))(t))
		if !*page.IsTruncated {
			break
		}
		input.Marker = aws.String(must.Get(url.PathUnescape(*page.NextMarker))(t))
	}
	pages := sdk.NewListObjectsV2Paginator(s, &sdk.ListObjectsV2Input{Bucket: bucket, MaxKeys: aws.Int32(4), EncodingType: types.EncodingTypeUrl})
	for pages.HasMorePages() {
		for _, object := range must.Get(pages.NextPage(t.Context()))(t).Contents {
			byToken = append(byToken, must.Get(url.PathUnescape(*object.Key))(t))
		}
	}
	if !slices.Equal(byMarker, awkwardKeys) || !slices.Equal(byToken, awkwardKeys) {
		t.Errorf("listed %q and %q, want %q", byMarker, byToken, awkwardKeys)
	}
}

func TestAPlainListingNamesAwkwardKeysExactly(t *testing.T) {
	s := newSite(t)
	for key, inXML := range map[string]string{"a+b": "a+b", "a b": "a b", "a%20b": "a%20b", "r\r": "r&#xd;", "c\x01": "c&#x1;", "<&": "&lt;&amp;"} {
		s.put(key, "")
		for _, kind := range []string{"", "list-type=2&", "versions&"} {
			listing := s.raw("GET", "/bucket?"+kind+"prefix="+strings.ReplaceAll(url.QueryEscape(key), "+", "%20"), "")
			want(t, kind+"key", listing.element("Key"), inXML)
			want(t, kind+"prefix", listing.element("Prefix"), inXML)
		}
	}
}

func TestABatchDeletesKeysThatXMLCannotName(t *testing.T) {
	s := newSite(t)
	body := "<Delete>"
	for _, name := range []struct{ key, inXML string }{
		{"raw\x01", "raw\x01"}, {"hex\x02", "hex&#x2;"}, {"dec\x1f", "dec&#31;"},
		{"\uFDD00001", "&#xFDD0;0001"}, {"&#1;", "<![CDATA[&#1;]]>"}, {" pad ", " pad "},
	} {
		s.put(name.key, "")
		body += "<Object><Key>" + name.inXML + "</Key></Object>"
	}
	s.put("\x01", "bystander")
	want(t, "deleted", strings.Count(s.raw("POST", "/bucket?delete", body+"</Delete>").body, "<Deleted>"), 6)
	want(t, "keys left", s.raw("GET", "/bucket?list-type=2", "").element("KeyCount"), "1")
	want(t, "bystander", s.get("\x01"), "bystander")
}

func TestHostStyleAddressesNameTheBucket(t *testing.T) {
	s := newSite(t)
	want(t, "put", s.raw("PUT", "/dir/k", "content", "Host", "bucket.s3.test:9000").status, 200)
	want(t, "content", s.get("dir/k"), "content")
	want(t, "listing", s.raw("GET", "/", "", "Host", "bucket.s3.test").element("Key"), "dir/k")
	want(t, "the bare domain", s.raw("GET", "/bucket/dir/k", "", "Host", "s3.test").body, "content")
}

func TestVersionPagesSurviveTheRemovalOfEachCursor(t *testing.T) {
	s := newSite(t)
	for i := range 9 {
		s.setVersioning([]types.BucketVersioningStatus{"Enabled", "Suspended", "Enabled"}[i/3])
		s.put(fmt.Sprint("k", i%3), "")
	}
	seen := map[string]bool{}
	pages := sdk.NewListObjectVersionsPaginator(s, &sdk.ListObjectVersionsInput{Bucket: bucket, MaxKeys: aws.Int32(1)})
	for pages.HasMorePages() {
		version := must.Get(pages.NextPage(t.Context()))(t).Versions[0]
		seen[*version.Key+*version.VersionId] = true
		must.Get(s.DeleteObject(t.Context(), &sdk.DeleteObjectInput{Bucket: bucket, Key: version.Key, VersionId: version.VersionId}))(t)
	}
	want(t, "versions seen", len(seen), 9)
	want(t, "deleting the bucket", s.raw("DELETE", "/bucket", "").status, 204)
}

func TestADeletedFolderStaysGoneWhileVersioningIsToggled(t *testing.T) {
	s := newSite(t)
	s.setVersioning("Suspended")
	s.put("dir/k", "null")
	for _, status := range []types.BucketVersioningStatus{"Enabled", "Suspended", "Enabled", "Suspended"} {
		s.put("dir/k", "version")
		s.raw("DELETE", "/bucket/dir/k", "")
		s.setVersioning(status)
		want(t, "read", s.get("dir/k"), "NoSuchKey")
		want(t, "folders", s.raw("GET", "/bucket?list-type=2&delimiter=/", "").element("KeyCount"), "0")
	}
}
