package s3_test

import (
	"bufio"
	"fmt"
	"net"
	"net/http"
	"strings"
	"testing"

	"cairn/storage/storagetest/must"
)

func TestWhatCairnLacksIsRefusedAndChangesNothing(t *testing.T) {
	s := newSite(t)
	s.put("k", "kept")
	before := s.raw("GET", "/bucket?versions", "").body
	for _, subresource := range []string{"policy", "retention", "legal-hold", "encryption", "object-lock", "website", "invented", "invented="} {
		for _, path := range []string{"/bucket", "/bucket/k"} {
			want(t, "PUT "+path+"?"+subresource, s.raw("PUT", path+"?"+subresource, "").code(), "NotImplemented")
			want(t, "POST "+path+"?"+subresource, s.raw("POST", path+"?"+subresource, "").code(), "NotImplemented")
		}
		want(t, "DELETE /bucket/k?"+subresource, s.raw("DELETE", "/bucket/k?"+subresource, "").code(), "NotImplemented")
	}
	for _, target := range []string{"/bucket?invented", "/bucket/k?invented=1", "/bucket/k?versionid=1", "/bucket/k?partNumber=1", "/bucket/k?uploads", "/bucket/k?tagging&invented"} {
		want(t, target, s.raw("PUT", target, "").code()+s.raw("DELETE", target, "").code(), "NotImplementedNotImplemented")
	}
	for _, target := range []string{"/bucket/k?torrent", "/bucket/k?policy", "/bucket?session", "/bucket/k?part&partNumber=1&uploadId=x"} {
		want(t, "GET "+target, s.raw("GET", target, "").code(), "NotImplemented")
	}
	want(t, "a dry run in the query", s.raw("POST", "/bucket?undelete&dry_run=true", "{}").code(), "NotImplemented")
	for header, value := range map[string]string{
		"X-Amz-Server-Side-Encryption": "AES256", "X-Amz-Server-Side-Encryption-Customer-Algorithm": "AES256",
		"X-Amz-Object-Lock-Mode": "COMPLIANCE", "X-Amz-Object-Lock-Invented": "ON", "X-Amz-Storage-Class": "GLACIER",
		"X-Amz-If-Match-Size": "1", "X-Amz-Website-Redirect-Location": "/", "X-Amz-If-Invented": "1",
	} {
		want(t, header, s.raw("PUT", "/bucket/k", "", header, value).code(), "NotImplemented")
	}
	sized := "<Delete><Object><Key>k</Key><Size>1</Size></Object></Delete>"
	want(t, "a size condition", s.raw("POST", "/bucket?delete", sized).code(), "NotImplemented")
	want(t, "a put with a version id", s.raw("PUT", "/bucket/k?versionId=null", "").code(), "InvalidArgument")
	want(t, "an empty version id", s.raw("DELETE", "/bucket/k?versionId=", "").code(), "InvalidArgument")
	want(t, "harmless parameters", s.raw("GET", "/bucket/k?x-id=GetObject&v=2", "", "X-Amz-Note", "mine").body, "kept")
	want(t, "after a form's redirect", s.raw("GET", "/bucket?bucket=bucket&key=k&etag=e", "").status, 200)
	want(t, "the bucket", s.raw("GET", "/bucket?versions", "").body, before)
}

func TestLimitsAreRefusedWithS3sErrors(t *testing.T) {
	s := newSite(t)
	batch := func(keys int) string {
		return "<Delete>" + strings.Repeat("<Object><Key>k</Key><VersionId>null</VersionId></Object>", keys) + "</Delete>"
	}
	want(t, "1,000 keys", s.raw("POST", "/bucket?delete", batch(1000)).status, 200)
	want(t, "1,001 keys", s.raw("POST", "/bucket?delete", batch(1001)).code(), "MalformedXML")
	deep := "<Tagging>" + strings.Repeat("<a>", 20) + strings.Repeat("</a>", 20) + "</Tagging>"
	want(t, "deep XML", s.raw("PUT", "/bucket?tagging", deep).code(), "MalformedXML")
	want(t, "long XML", s.raw("PUT", "/bucket?tagging", strings.Repeat(" ", 70_000)).code(), "MaxMessageLengthExceeded")
	want(t, "metadata", s.raw("PUT", "/bucket/k", "", "X-Amz-Meta-A", strings.Repeat("x", 2048)).code(), "MetadataTooLarge")
	want(t, "a long key", s.raw("PUT", "/bucket/"+strings.Repeat("k", 1025), "").code(), "KeyTooLongError")
	want(t, "a key that is not UTF-8", s.raw("PUT", "/bucket/%FF", "").code(), "InvalidURI")
	want(t, "part 10,001", s.raw("PUT", "/bucket/k?uploadId=x&partNumber=10001", "").code(), "InvalidArgument")
}

func TestAPutIsJudgedByItsDeclaredLengthBeforeAnyBody(t *testing.T) {
	s := newSite(t)
	for lengthHeader, status := range map[string]int{fmt.Sprintf("Content-Length: %d\r\n", 5<<30+1): 400, "": 411} {
		connection := must.Get(new(net.Dialer).DialContext(t.Context(), "tcp", s.server.Listener.Addr().String()))(t)
		must.Get(fmt.Fprintf(connection, "PUT /bucket/k HTTP/1.1\r\nHost: cairn\r\n%s\r\n", lengthHeader))(t)
		response, err := http.ReadResponse(bufio.NewReader(connection), nil)
		must.OK(t, err)
		want(t, lengthHeader, response.StatusCode, status)
		must.OK(t, connection.Close())
		_ = response.Body.Close()
	}
}

func TestASignatureMismatchShowsTheCanonicalRequest(t *testing.T) {
	s := newSite(t)
	wrong := s.credential
	wrong.Secret += "x"
	got := s.withKey(wrong).raw("GET", "/bucket/a%20b", "")
	want(t, "code", got.code(), "SignatureDoesNotMatch")
	want(t, "canonical request", strings.HasPrefix(got.element("CanonicalRequest"), "GET&#xa;/bucket/a%20b&#xa;"), true)
}

func TestCORSRulesAnswerPreflightsAndGrantNoAccess(t *testing.T) {
	s := newSite(t)
	s.raw("PUT", "/bucket?cors", `<CORSConfiguration><CORSRule><AllowedOrigin>https://*.example.test</AllowedOrigin>
		<AllowedMethod>GET</AllowedMethod><AllowedHeader>x-amz-*</AllowedHeader></CORSRule></CORSConfiguration>`)
	browser := s.anonymous()
	const origin = "https://app.example.test"
	for _, asked := range []struct {
		origin, method, headers string
		status                  int
	}{{origin, "GET", "X-Amz-Date", 200}, {origin, "PUT", "", 403}, {origin, "GET", "x-amz-date, range", 403}, {origin + ".evil", "GET", "", 403}} {
		got := browser.raw("OPTIONS", "/bucket/k", "", "Origin", asked.origin,
			"Access-Control-Request-Method", asked.method, "Access-Control-Request-Headers", asked.headers)
		want(t, fmt.Sprint(asked), got.status, asked.status)
	}
	got := browser.raw("GET", "/bucket/k", "", "Origin", origin)
	want(t, "an anonymous read", got.code()+got.header.Get("Access-Control-Allow-Origin"), "AccessDenied"+origin)
}
