package s3_test

import (
	"crypto/sha256"
	"encoding/hex"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"cairn/storage/storagetest/must"

	"github.com/aws/aws-sdk-go-v2/aws"
	sdk "github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/aws/aws-sdk-go-v2/service/s3/types"
	"golang.org/x/text/encoding/unicode"
)

// These tests hold Cairn to what real clients send, and to the replies that they count on.

func TestWhatAmazonIgnoresIsIgnored(t *testing.T) {
	s := newSite(t)
	s.put("k", "content")
	for _, request := range []string{
		"GET /?invented=1", "GET /bucket?list-type=2&metadata=true", "GET /bucket?versions&metadata=true", "GET /bucket?uploads&invented",
		"GET /bucket?location&prefix=", "GET /bucket/k?1699999999", "HEAD /bucket/k?v=", "GET /bucket/k?tagging&invented=1",
		"PUT /bucket/other?x-user=ada", "PUT /bucket/other?Cache-Control=no-cache",
	} {
		method, target, _ := strings.Cut(request, " ")
		want(t, request, s.raw(method, target, "").outcome(), "200")
	}
	want(t, "a setting", s.raw("PUT", "/bucket?tagging&withUpdatedAt=true", tagsXML).outcome(), "204")
	for _, header := range [][]string{
		{"X-Amz-Object-Annotation-Directive", "EXCLUDE"}, {"X-Amz-Object-Invented", "1"}, {"X-Amz-Sdk-Invented", "1"},
		{"X-Amz-Replication-Status", "REPLICA"}, {"X-Amz-Object-Lock-Legal-Hold", "OFF"}, {"X-Amz-Server-Side-Encryption", ""},
		{"X-Amz-Server-Side-Encryption-Bucket-Key-Enabled", "false"}, {"X-Amz-Object-Ownership", "BucketOwnerEnforced"},
	} {
		want(t, header[0], s.raw("PUT", "/bucket/copy", "", "X-Amz-Copy-Source", "bucket/k", header[0], header[1]).outcome(), "200")
	}
	read := s.raw("GET", "/bucket/k", "", "X-Amz-Storage-Class", "GLACIER", "X-Amz-Object-Lock-Mode", "COMPLIANCE")
	want(t, "a read with a write's headers", read.body, "content")
}

func TestAPlusInACopySourceIsASpaceUnlessOnlyThePlusExists(t *testing.T) {
	s := newSite(t)
	copied := func(source string) string {
		if got := s.raw("PUT", "/bucket/copy", "", "X-Amz-Copy-Source", source); got.code() != "" {
			return got.code()
		}
		return s.get("copy")
	}
	want(t, "neither key", copied("bucket/a+b"), "NoSuchKey")
	plusVersion := s.put("a+b", "plus")
	want(t, "only the plus", copied("bucket/a+b"), "plus")
	s.put("a b", "space")
	want(t, "both keys", copied("bucket/a+b"), "space")
	want(t, "an encoded plus", copied("bucket/a%2Bb"), "plus")
	want(t, "a version of the plus", copied("bucket/a+b?versionId="+plusVersion), "plus")
	s.put("c++ notes", "mixed")
	want(t, "both in one key", copied("bucket/c%2B%2B+notes"), "mixed")

	upload := s.raw("POST", "/bucket/big?uploads", "").element("UploadId")
	part := s.raw("PUT", "/bucket/big?partNumber=1&uploadId="+upload, "", "X-Amz-Copy-Source", "bucket/a+b")
	want(t, "a copied part", part.element("ETag"), s.raw("HEAD", "/bucket/a%20b", "").header.Get("ETag"))

	s.raw("DELETE", "/bucket/a%20b", "")
	want(t, "once the space is deleted", copied("bucket/a+b"), "plus")
	want(t, "a plus in a path", s.raw("GET", "/bucket/c++%20notes", "").body+s.raw("GET", "/bucket/c+++notes", "").code(), "mixedNoSuchKey")
}

func TestABucketIsCreatedWithItsTags(t *testing.T) {
	s := newSite(t)
	create := func(name string, tags ...types.Tag) string {
		return codeOf(s.CreateBucket(t.Context(), &sdk.CreateBucketInput{Bucket: &name, CreateBucketConfiguration: &types.CreateBucketConfiguration{Tags: tags}}))
	}
	team := types.Tag{Key: aws.String("team"), Value: aws.String("design")}
	want(t, "with a tag", create("tagged", team), "")
	want(t, "again with a tag", create("tagged", team), "BucketAlreadyOwnedByYou")
	want(t, "again without", create("tagged"), "")
	want(t, "its tag", s.raw("GET", "/tagged?tagging", "").element("Value"), "design")
	want(t, "a tag twice", create("twice", team, team), "InvalidTag")
	want(t, "a nameless tag", create("twice", types.Tag{Key: aws.String(""), Value: aws.String("")}), "InvalidTag")
	want(t, "the refused bucket", s.raw("HEAD", "/twice", "").status, http.StatusNotFound)
}

func TestBucketsAreListedByRegion(t *testing.T) {
	s := newSite(t)
	for _, name := range []string{"far-1", "far-2"} {
		s.raw("PUT", "/"+name, "<CreateBucketConfiguration><LocationConstraint>eu-west-1</LocationConstraint></CreateBucketConfiguration>")
	}
	var listed []string
	for pages := sdk.NewListBucketsPaginator(s.Client, &sdk.ListBucketsInput{BucketRegion: aws.String("eu-west-1"), MaxBuckets: aws.Int32(1)}); pages.HasMorePages(); {
		for _, found := range must.Get(pages.NextPage(t.Context()))(t).Buckets {
			listed = append(listed, *found.Name+" in "+*found.BucketRegion)
		}
	}
	want(t, "the buckets", strings.Join(listed, ", "), "far-1 in eu-west-1, far-2 in eu-west-1")
}

func TestLifecycleRulesComeBackAsPut(t *testing.T) {
	s := newSite(t)
	const (
		header     = "X-Amz-Transition-Default-Minimum-Object-Size"
		days       = "<Expiration><Days>1</Days></Expiration>"
		tagA, tagZ = "<Tag><Key>a</Key><Value>1</Value></Tag>", "<Tag><Key>z</Key><Value></Value></Tag>"
	)
	for _, rule := range []struct{ filter, action string }{
		{"<Filter></Filter>", days},
		{"<Filter><Prefix></Prefix></Filter>", days},
		{"<Prefix></Prefix>", days},
		{"<Filter><And><Prefix>logs/</Prefix></And></Filter>", days},
		{"<Filter><And><Prefix></Prefix>" + tagZ + tagA + "<ObjectSizeGreaterThan>0</ObjectSizeGreaterThan></And></Filter>", days},
		{"<Filter><And>" + tagA + "</And></Filter>", days},
		{"<Filter>" + tagA + "</Filter>", days},
		{"<Filter></Filter>", "<Expiration><Days>1</Days><ExpiredObjectDeleteMarker>false</ExpiredObjectDeleteMarker></Expiration>"},
	} {
		text := "<Rule><ID>r</ID>" + rule.filter + "<Status>Enabled</Status>" + rule.action + "</Rule>"
		put := s.raw("PUT", "/bucket?lifecycle", "<LifecycleConfiguration>"+text+"</LifecycleConfiguration>")
		got := s.raw("GET", "/bucket?lifecycle", "")
		if !strings.Contains(got.body, text) {
			t.Errorf("put %s\ngot %s", text, got.body)
		}
		want(t, "the default size", put.header.Get(header)+" "+got.header.Get(header), "all_storage_classes_128K all_storage_classes_128K")
	}
	put := s.raw("PUT", "/bucket?lifecycle", lifecycleXML("<Filter/>"+afterADay), header, "varies_by_storage_class")
	got := s.raw("GET", "/bucket?lifecycle", "")
	want(t, "the size that was put", put.header.Get(header)+" "+got.header.Get(header), "varies_by_storage_class varies_by_storage_class")
}

func TestALifecycleDateMayLackItsTime(t *testing.T) {
	s := newSite(t)
	for _, date := range []string{"2130-01-01", "2130-01-01T00:00:00", "2130-01-01T00:00:00.000+00:00"} {
		want(t, date, s.raw("PUT", "/bucket?lifecycle", lifecycleXML("<Filter/><Expiration><Date>"+date+"</Date></Expiration>")).outcome(), "200")
		want(t, date, s.raw("GET", "/bucket?lifecycle", "").element("Date"), "2130-01-01T00:00:00.000Z")
	}
}

func TestAttributesHaveTheETagInTheBodyOnly(t *testing.T) {
	s := newSite(t)
	s.put("k", "a")
	got := s.raw("GET", "/bucket/k?attributes", "", "X-Amz-Object-Attributes", "ETag")
	want(t, "the header", got.header.Get("ETag"), "")
	want(t, "the element", got.element("ETag"), "0cc175b9c0f1b6a831c399e269772661")
}

func TestListedTimesEqualThoseOfHead(t *testing.T) {
	s := newSite(t)
	s.put("source", "a")
	copied := s.raw("PUT", "/bucket/k", "", "X-Amz-Copy-Source", "bucket/source")
	modified := must.Get(http.ParseTime(s.raw("HEAD", "/bucket/k", "").header.Get("Last-Modified")))(t).Format("2006-01-02T15:04:05.000Z")
	want(t, "the copy's result", copied.element("LastModified"), modified)
	want(t, "version 1", s.raw("GET", "/bucket", "").element("LastModified"), modified)
	want(t, "version 2", s.raw("GET", "/bucket?list-type=2", "").element("LastModified"), modified)
}

func TestTheFirstListingsPrefixSurvivesDecoding(t *testing.T) {
	s := newSite(t)
	for prefix, element := range map[string]string{"c++/": "c%2B%2B/", "100%/": "100%25/", "my fötos/": "my fötos/"} {
		target := "/bucket?prefix=" + url.QueryEscape(prefix)
		want(t, prefix+" encoded", s.raw("GET", target+"&encoding-type=url", "").element("Prefix"), element)
		want(t, prefix+" plain", s.raw("GET", target, "").element("Prefix"), prefix)
	}
}

func TestTheLastBytesOfAnEmptyObjectAreNothing(t *testing.T) {
	s := newSite(t)
	s.put("empty", "")
	for wanted, outcome := range map[string]string{"bytes=-13": "200", "bytes=-0": "416 InvalidRange", "bytes=0-": "416 InvalidRange"} {
		want(t, wanted, s.raw("GET", "/bucket/empty", "", "Range", wanted).outcome(), outcome)
	}
}

func TestXMLIsReadInTheEncodingsThatClientsDeclare(t *testing.T) {
	s := newSite(t)
	tagged := func(declaration, value string) string {
		return declaration + "<Tagging><TagSet><Tag><Key>k</Key><Value>" + value + "</Value></Tag></TagSet></Tagging>"
	}
	declaring := func(encoding string) string { return `<?xml version="1.0" encoding="` + encoding + `"?>` }
	wide := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder()
	for name, body := range map[string]string{
		"US-ASCII":          tagged(declaring("US-ASCII"), "caf&#233;"),
		"Latin-1":           tagged(`<?xml version='1.0' encoding='ISO-8859-1' standalone='yes'?>`, "caf\xe9"),
		"a byte order mark": tagged("\ufeff"+declaring("utf-8"), "café"),
		"UTF-16":            must.Get(wide.String(tagged(declaring("utf-16"), "café")))(t),
		"UTF-16 in name":    tagged(declaring("utf-16"), "café"),
		"XML 1.1":           tagged(`<?xml version="1.1"?>`, "café"),
	} {
		s.raw("DELETE", "/bucket?tagging", "")
		want(t, name, s.raw("PUT", "/bucket?tagging", body).outcome(), "204")
		want(t, name, s.raw("GET", "/bucket?tagging", "").element("Value"), "café")
	}
	want(t, "an unknown encoding", s.raw("PUT", "/bucket?tagging", tagged(declaring("EBCDIC"), "x")).code(), "MalformedXML")
}

func TestARootElementMayHaveAnotherName(t *testing.T) {
	s := newSite(t)
	upload := s.raw("POST", "/bucket/k?uploads", "").element("UploadId")
	s.raw("PUT", "/bucket/k?partNumber=1&uploadId="+upload, "a")
	want(t, "a completion", s.raw("POST", "/bucket/k?uploadId="+upload, strings.ReplaceAll(partXML, "CompleteMultipartUpload", "CompletedMultipartUpload")).outcome(), "200")
	want(t, "the object", s.get("k"), "a")
	want(t, "a new bucket", s.raw("PUT", "/other", "<CreateBucketConstraint><LocationConstraint>EU</LocationConstraint></CreateBucketConstraint>").outcome(), "200")
	want(t, "tags", s.raw("PUT", "/bucket?tagging", strings.ReplaceAll(tagsXML, "Tagging", "BucketTagging")).outcome(), "204")
	want(t, "another document as tags", s.raw("PUT", "/bucket?tagging", corsXML).code(), "MalformedXML")
	want(t, "the tags", s.raw("GET", "/bucket?tagging", "").element("Value"), "b")
}

func TestAProxyMayRewriteAcceptEncoding(t *testing.T) {
	s := newSite(t)
	s.put("k", "content")
	through := func(header, signed, rewritten string) string {
		request := s.signed("GET", "/bucket/k", "", header, signed)
		request.Header.Set(header, rewritten)
		return s.send(request).outcome()
	}
	want(t, "identity", through("Accept-Encoding", "identity", "gzip, br"), "200")
	want(t, "gzip", through("Accept-Encoding", "gzip", "gzip, br"), "200")
	want(t, "a header that Cairn acts on", through("Range", "bytes=0-1", "bytes=0-5"), "403 SignatureDoesNotMatch")
}

func TestSignersMayDifferOnWhatASpaceIs(t *testing.T) {
	s := newSite(t)
	const sent = "attachment;\t filename=\"9.41\u202fAM.png\""
	for signer, c := range map[string]struct{ signed, outcome string }{
		"the Go SDK":    {sent, "200"},
		"Amazon's rule": {"attachment; filename=\"9.41\u202fAM.png\"", "200"},
		"minio-go":      {"attachment; filename=\"9.41 AM.png\"", "200"},
		"another value": {"attachment; filename=\"9.41AM.png\"", "403 SignatureDoesNotMatch"},
	} {
		request := s.signed("PUT", "/bucket/k", "", "Content-Disposition", c.signed)
		request.Header.Set("Content-Disposition", sent)
		want(t, signer, s.send(request).outcome(), c.outcome)
	}
	want(t, "what is stored", s.raw("HEAD", "/bucket/k", "").header.Get("Content-Disposition"), sent)
}

func TestAnExpectedOwnerMustBeTheOwner(t *testing.T) {
	s := newSite(t)
	s.put("k", "kept")
	other := s.newUser("other")
	const target, source = "X-Amz-Expected-Bucket-Owner", "X-Amz-Source-Expected-Bucket-Owner"
	for _, request := range []string{"GET /bucket/k", "PUT /bucket/k", "DELETE /bucket/k", "GET /bucket?versions", "DELETE /bucket"} {
		method, path, _ := strings.Cut(request, " ")
		want(t, request, s.raw(method, path, "", target, other.id()).outcome(), "403 AccessDenied")
	}
	want(t, "the right owner", s.raw("GET", "/bucket/k", "", target, s.id()).body, "kept")
	want(t, "the right owner, named by a stranger", other.raw("GET", "/bucket/k", "", target, s.id()).outcome(), "403 AccessDenied")
	want(t, "no bucket", s.raw("GET", "/missing", "", target, s.id()).outcome(), "404 NoSuchBucket")
	want(t, "a wrong source", s.raw("PUT", "/bucket/copy", "", "X-Amz-Copy-Source", "bucket/k", source, other.id()).outcome(), "403 AccessDenied")
	want(t, "the right source", s.raw("PUT", "/bucket/copy", "", "X-Amz-Copy-Source", "bucket/k", source, s.id()).outcome(), "200")
}

func TestAStorageClassIsALabelThatEveryReadEchoes(t *testing.T) {
	s := newSite(t)
	const header = "X-Amz-Storage-Class"
	echoed := func(key string) string {
		classes := []string{s.raw("HEAD", "/bucket/"+key, "").header.Get(header)}
		for _, target := range []string{"/" + key + "?attributes", "?prefix=" + key, "?list-type=2&delimiter=/&prefix=" + key, "?versions&prefix=" + key} {
			classes = append(classes, s.raw("GET", "/bucket"+target, "", "X-Amz-Object-Attributes", "StorageClass").element("StorageClass"))
		}
		return strings.Join(classes, " ")
	}
	everywhere := func(class string) string { return class + strings.Repeat(" "+class, 4) }
	const standard = " STANDARD STANDARD STANDARD STANDARD"

	s.raw("PUT", "/bucket/put", "a", header, "STANDARD_IA")
	want(t, "a put", echoed("put"), everywhere("STANDARD_IA"))
	s.raw("PUT", "/bucket/copy", "", "X-Amz-Copy-Source", "bucket/put")
	want(t, "a copy", echoed("copy"), standard)
	s.raw("PUT", "/bucket/copy", "", "X-Amz-Copy-Source", "bucket/copy", header, "REDUCED_REDUNDANCY")
	want(t, "a copy onto itself", echoed("copy"), everywhere("REDUCED_REDUNDANCY"))

	upload := s.raw("POST", "/bucket/big?uploads", "", header, "ONEZONE_IA").element("UploadId")
	want(t, "an unfinished upload", s.raw("GET", "/bucket?uploads", "").element("StorageClass"), "ONEZONE_IA")
	s.raw("PUT", "/bucket/big?partNumber=1&uploadId="+upload, "a")
	s.raw("POST", "/bucket/big?uploadId="+upload, partXML)
	want(t, "a multipart upload", echoed("big"), everywhere("ONEZONE_IA"))

	newer := s.put("put", "b")
	want(t, "an overwrite", echoed("put"), standard)
	s.raw("DELETE", "/bucket/put?versionId="+newer, "")
	want(t, "the version that a purge uncovers", echoed("put"), everywhere("STANDARD_IA"))
	want(t, "no such class", s.raw("PUT", "/bucket/k", "", header, "COLD").outcome(), "400 InvalidStorageClass")
}

func TestBadRequestsGetAmazonsCodes(t *testing.T) {
	s := newSite(t)
	s.put("ten", "0123456789")
	s.put("deleted", "a")
	s.raw("DELETE", "/bucket/deleted", "")
	upload := s.startUpload("big", "X-Amz-Checksum-Algorithm", "SHA256").target
	s.raw("PUT", upload+"&partNumber=1", "a")
	copyRange := func(bytes string) []string {
		return []string{"X-Amz-Copy-Source", "bucket/ten", "X-Amz-Copy-Source-Range", "bytes=" + bytes}
	}
	sum := sha256.Sum256([]byte("a"))
	for _, bad := range []struct {
		request, body string
		headers       []string
		outcome       string
	}{
		{"PUT /bucket/k", "a", []string{"X-Amz-Checksum-Crc32", "AAAAAA=="}, "400 BadDigest"},
		{"PUT /bucket/k", "a", []string{"X-Amz-Checksum-Crc32", "not base64"}, "400 InvalidRequest"},
		{"PUT /bucket/k", "a", []string{"X-Amz-Checksum-Sha256", hex.EncodeToString(sum[:])}, "400 InvalidRequest"},
		{"PUT /bucket/k", "a", []string{"X-Amz-Checksum-Invented", "AAAAAA=="}, "400 InvalidRequest"},
		{"POST /bucket/k?uploads", "", []string{"X-Amz-Checksum-Algorithm", "INVENTED"}, "400 InvalidRequest"},
		{"PUT " + upload + "&partNumber=2", "a", []string{"X-Amz-Checksum-Crc32", "6Le+Qw=="}, "400 InvalidRequest"},
		{"POST " + upload, partXML, []string{"X-Amz-Mp-Object-Size", "2"}, "400 InvalidRequest"},
		{"POST " + upload, "<CompleteMultipartUpload/>", nil, "400 InvalidRequest"},
		{"PUT " + upload + "&partNumber=2", "", copyRange("0-100"), "400 InvalidArgument"},
		{"PUT " + upload + "&partNumber=2", "", copyRange("100-200"), "400 InvalidRequest"},
		{"GET /bucket/ten?partNumber=2", "", nil, "416 InvalidPartNumber"},
		{"GET /bucket/deleted?tagging", "", nil, "405 MethodNotAllowed"},
		{"PUT /bucket/deleted?tagging", tagsXML, nil, "405 MethodNotAllowed"},
		{"DELETE /bucket/deleted?tagging", "", nil, "405 MethodNotAllowed"},
		{"PUT /bucket/deleted?acl", "", publicRead, "405 MethodNotAllowed"},
		{"GET /bucket/deleted?acl", "", nil, "404 NoSuchKey"},
		{"GET /bucket/never?tagging", "", nil, "404 NoSuchKey"},
		{"PUT /bucket/k", "", []string{"X-Amz-Tagging", "a=1&a=2"}, "400 InvalidArgument"},
		{"PUT /bucket?versioning", "<VersioningConfiguration/>", nil, "400 IllegalVersioningConfigurationException"},
	} {
		method, target, _ := strings.Cut(bad.request, " ")
		want(t, bad.request+" "+strings.Join(bad.headers, " "), s.raw(method, target, bad.body, bad.headers...).outcome(), bad.outcome)
	}
	want(t, "the refused key", s.get("k"), "NoSuchKey")
}
