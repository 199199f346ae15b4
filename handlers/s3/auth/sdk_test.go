package auth

import (
	"crypto/sha256"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"github.com/aws/aws-sdk-go-v2/aws"
	v4 "github.com/aws/aws-sdk-go-v2/aws/signer/v4"
	"github.com/aws/smithy-go/encoding/httpbinding"

	"cairn/handlers/s3/s3err"
)

var (
	sdkSigner      = v4.NewSigner(func(o *v4.SignerOptions) { o.DisableURIPathEscaping = true })
	sdkCredentials = aws.Credentials{AccessKeyID: exampleKey, SecretAccessKey: exampleSecret}
)

func hashOf(body string) string { return fmt.Sprintf("%x", sha256.Sum256([]byte(body))) }

func newPut(t *testing.T, address, body string) *http.Request {
	t.Helper()
	r, err := http.NewRequestWithContext(t.Context(), http.MethodPut, address, strings.NewReader(body))
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func sign(t *testing.T, r *http.Request, payload string) *http.Request {
	t.Helper()
	if err := sdkSigner.SignHTTP(t.Context(), sdkCredentials, r, payload, "s3", "any-region", exampleTime); err != nil {
		t.Fatal(err)
	}
	return r
}

// echoServer answers with what a handler would see, or with the refusal.
func echoServer(t *testing.T) (address string, send func(*http.Request) string) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		signed, body, err := receive(verifierAt(exampleTime), r)
		if err != nil {
			fmt.Fprint(w, err)
			return
		}
		fmt.Fprint(w, strings.Join([]string{signed.KeyID, r.URL.Path, r.Header.Get("X-Amz-Meta-Note"), body}, "|"))
	}))
	t.Cleanup(server.Close)
	return server.URL, func(r *http.Request) string {
		reply, err := server.Client().Do(r)
		if err != nil {
			t.Fatal(err)
		}
		defer reply.Body.Close()
		text, err := io.ReadAll(reply.Body)
		if err != nil {
			t.Fatal(err)
		}
		return string(text)
	}
}

func TestTheSDKsSignaturesHoldForAwkwardKeys(t *testing.T) {
	address, send := echoServer(t)
	for _, key := range []string{"a//b", "a/../b", "./", "a+b c", "100%", "%2F", "\x01\n\t\x7f", "é☃", "?#&=;", "~*'()!$,:@"} {
		path := "/b/" + key
		target := address + httpbinding.EscapePath(path, false) + "?" + url.Values{"prefix": {key}, "a": {"1"}, "a-b": {""}}.Encode()
		want := exampleKey + "|" + path + "|two  spaces|hello"

		r := newPut(t, target, "hello")
		r.Header.Set("X-Amz-Meta-Note", "two  spaces")
		r.Header.Set(contentSHA256, hashOf("hello"))
		if got := send(sign(t, r, hashOf("hello"))); got != want {
			t.Errorf("headers: got %q, want %q", got, want)
		}
		r = newPut(t, target+"&X-Amz-Expires=60&x-amz-meta-note=two%20%20spaces", "hello")
		presigned, _, err := sdkSigner.PresignHTTP(t.Context(), sdkCredentials, r, unsignedPayload, "s3", "auto", exampleTime)
		if err != nil {
			t.Fatal(err)
		}
		if got := send(newPut(t, presigned, "hello")); got != want {
			t.Errorf("presigned: got %q, want %q", got, want)
		}
	}
}

func TestASignatureHoldsForOneKeyHoweverItIsSpelled(t *testing.T) {
	address, send := echoServer(t)
	for _, c := range []struct {
		signed, sent string
		same         bool
	}{
		{"/b/a%2Bb", "/b/a+b", true},
		{"/b/a+b", "/b/a+b", true},
		{"/b/%c3%a9", "/b/%c3%a9", true},
		{"/b/%C3%A9", "/b/%c3%a9", true},
		{"/b/a%20b", "/b/a+b", false},
		{"/b/a+b", "/b/a%20b", false},
		{"/b/a%2Bb", "/b/a%252Bb", false},
		{"/b/a%252Bb", "/b/a%2Bb", false},
	} {
		r := newPut(t, address+c.sent, "")
		r.Header = sign(t, newPut(t, address+c.signed, ""), emptySHA256).Header
		if got := send(r); strings.HasPrefix(got, exampleKey) != c.same {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}

func TestAHashThatIsSignedButNotSentIsComputedUpToOneMiB(t *testing.T) {
	full := strings.Repeat("a", 1<<20)
	for _, c := range []struct {
		signed, sent string
		want         error
	}{{full, full, nil}, {"one", "two", s3err.SignatureDoesNotMatch}, {full + "a", full + "a", s3err.InvalidRequest}} {
		_, body, err := receive(verifierAt(exampleTime), sign(t, newPut(t, "http://h/b/k", c.sent), hashOf(c.signed)))
		wantError(t, c.sent[:3], err, c.want)
		if err == nil && body != c.sent {
			t.Errorf("got %d bytes", len(body))
		}
	}
}

func TestHeadersLostOnTheWayAreRestored(t *testing.T) {
	// The SDK signs none of these, so the canonical request is written out from the specification.
	const names = "date;expect;host;transfer-encoding"
	canonical := "PUT\n/b/k\n\ndate:Fri, 24 May 2013 00:00:00 GMT\nexpect:100-continue\nhost:h:443\ntransfer-encoding:chunked\n\n" + names + "\n" + unsignedPayload
	signature := exampleSignature("AWS4-HMAC-SHA256\n20130524T000000Z\n20130524/us-east-1/s3/aws4_request\n" + hashOf(canonical))
	wire := "PUT /b/k HTTP/1.1\nHost: h\nDate: Fri, 24 May 2013 00:00:00 GMT\nTransfer-Encoding: chunked\nx-amz-content-sha256: UNSIGNED-PAYLOAD\n" +
		authorization(names, signature) + "2\r\nhi\r\n0\r\n\r\n"
	if signed, body, err := receive(verifierAt(exampleTime), parseRequest(t, wire)); err != nil || body != "hi" || signed.Length != -1 {
		t.Errorf("got %+v, %q, %v", signed, body, err)
	}
}

func exampleSignature(text string) string {
	key := credential{day: "20130524", region: "us-east-1"}.signingKey(exampleSecret)
	return fmt.Sprintf("%x", hmacSHA256(key, []byte(text)))
}
