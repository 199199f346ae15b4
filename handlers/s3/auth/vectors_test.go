package auth

import (
	"bufio"
	"context"
	"errors"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"

	"cairn/handlers/s3/s3err"
)

// The credentials, time and signatures here are the examples in Amazon's S3 API reference.
const (
	exampleKey    = "AKIAIOSFODNN7EXAMPLE"
	exampleSecret = "wJalrXUtnFEMI/K7MDENG/bPxRfiCYEXAMPLEKEY"
	exampleScope  = exampleKey + "/20130524/us-east-1/s3/aws4_request"
	exampleHost   = "Host: examplebucket.s3.amazonaws.com\nx-amz-date: 20130524T000000Z\n"
	noPayload     = "x-amz-content-sha256: " + emptySHA256 + "\n"
	usualHeaders  = "host;x-amz-content-sha256;x-amz-date"
)

var (
	exampleTime = time.Date(2013, 5, 24, 0, 0, 0, 0, time.UTC)

	exampleGet = "GET /test.txt HTTP/1.1\nRange: bytes=0-9\n" + exampleHost + noPayload +
		authorization("host;range;x-amz-content-sha256;x-amz-date", "f0e8bdb87c964420e857bd35b5d6ed310bd44f0170aba48dd91039c6036bdb41")
	examplePut = "PUT /test$file.text HTTP/1.1\nDate: Fri, 24 May 2013 00:00:00 GMT\nContent-Length: 21\n" + exampleHost +
		"x-amz-storage-class: REDUCED_REDUNDANCY\nx-amz-content-sha256: 44ce7dd67c959e0d3524ffac1771dfbba87d2b6b4b4e99e42034a8b803f8b072\n" +
		authorization("date;"+usualHeaders+";x-amz-storage-class", "98ad721746da40c64f1a55b78f14c238d841ea1380cd77a1b5971af0ece108bd") +
		"Welcome to Amazon S3."
	exampleURL = "GET /test.txt?X-Amz-Algorithm=AWS4-HMAC-SHA256&X-Amz-Credential=" + exampleScope +
		"&X-Amz-Date=20130524T000000Z&X-Amz-Expires=86400&X-Amz-SignedHeaders=host" +
		"&X-Amz-Signature=aeeed9bbccd4d02ee5c0109b86d86835f995330da4c265957d157751f604d404 HTTP/1.1\nHost: examplebucket.s3.amazonaws.com\n\n"
)

func authorization(names, signature string) string {
	return "Authorization: AWS4-HMAC-SHA256 Credential=" + exampleScope + ",SignedHeaders=" + names + ",Signature=" + signature + "\n\n"
}

func verifierAt(now time.Time) *Verifier {
	return &Verifier{Now: func() time.Time { return now }, Secret: func(_ context.Context, keyID string) (string, error) {
		if keyID != exampleKey {
			return "", s3err.InvalidAccessKeyID
		}
		return exampleSecret, nil
	}}
}

func parseRequest(t testing.TB, wire string) *http.Request {
	t.Helper()
	r, err := http.ReadRequest(bufio.NewReader(strings.NewReader(wire)))
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// receive authenticates a request and reads its body, as a handler would.
func receive(v *Verifier, r *http.Request) (*Signed, string, error) {
	signed, err := v.Request(r, "")
	if err != nil {
		return nil, "", err
	}
	body, err := io.ReadAll(signed.Body)
	return signed, string(body), err
}

func wantError(t *testing.T, name string, got, want error) {
	t.Helper()
	if !errors.Is(got, want) {
		t.Errorf("%s: got %v, want %v", name, got, want)
	}
}

func TestAmazonsExamplesAreAccepted(t *testing.T) {
	for _, wire := range []string{
		exampleGet, examplePut, exampleURL,
		"GET /?lifecycle HTTP/1.1\n" + exampleHost + noPayload +
			authorization(usualHeaders, "fea454ca298b7da1c68078a5d1bdbfbbe0d65c699e0f91ac7a200a0136783543"),
		"GET /?prefix=J&max-keys=2 HTTP/1.1\n" + exampleHost + noPayload +
			authorization(usualHeaders, "34b48302e7b5fa45bde8084f4b7868a86f0a534bc59db6670ed5711ef69dc6f7"),
	} {
		if signed, _, err := receive(verifierAt(exampleTime), parseRequest(t, wire)); err != nil || signed.KeyID != exampleKey {
			t.Errorf("%s: got %+v, %v", wire, signed, err)
		}
	}
}

func TestChangedRequestsAreJudgedByWhatChanged(t *testing.T) {
	mismatch, malformed := s3err.SignatureDoesNotMatch, s3err.AuthorizationHeaderMalformed
	for _, c := range []struct {
		wire, from, to string
		want           error
	}{
		{exampleGet, ".com\n", ".com:443\n", nil},
		{exampleGet, "/test.txt", "/%74est%2etxt", nil},
		{exampleGet, ",Signed", ", Signed", nil},
		{exampleGet, ".com\n", ".com:9000\n", mismatch},
		{exampleGet, "GET", "DELETE", mismatch},
		{exampleGet, "/test.txt", "//test.txt", mismatch},
		{exampleGet, "/test.txt", "/a/../test.txt", mismatch},
		{exampleGet, "/test.txt", "/test.txt?acl", mismatch},
		{exampleGet, "0-9", "0-8", mismatch},
		{exampleGet, "us-east-1", "eu-west-1", mismatch},
		{exampleGet, "/test.txt", "/test.txt?a=%zz", s3err.InvalidURI},
		{exampleGet, "Range:", "x-amz-acl: public-read\nRange:", s3err.AccessDenied},
		{exampleGet, "Range:", "x-amz-security-token: t\nRange:", s3err.InvalidToken},
		{exampleGet, "=host;", "=", s3err.AccessDenied},
		{exampleGet, "=host;", "=host;Range;", s3err.InvalidArgument},
		{exampleGet, "T000000Z", "", s3err.AccessDenied},
		{exampleGet, "/s3/", "/sts/", malformed},
		{exampleGet, "/20130524/", "/20130523/", malformed},
		{exampleGet, ",Signature=", ",Signature=a,Signature=", malformed},
		{exampleGet, "AKIA", "BKIA", s3err.InvalidAccessKeyID},
		{exampleGet, "AWS4-HMAC-SHA256", "AWS", s3err.InvalidArgument},
		{exampleGet, "AWS4-HMAC-SHA256", algorithmV4A, s3err.NotImplemented},
		{exampleGet, "/test.txt", "/test.txt?Signature=a", s3err.InvalidArgument},
		{examplePut, "Welcome", "Goodbye", s3err.XAmzContentSHA256Mismatch},
		{examplePut, " S3.", "", s3err.IncompleteBody},
		{exampleURL, "86400", "86401", mismatch},
		{exampleURL, "?", "?x-amz-acl=public-read&", mismatch},
		{exampleURL, "86400", "604801", s3err.AccessDenied},
		{exampleURL, "86400", "soon", s3err.AuthorizationQueryParametersError},
		{exampleURL, "?", "?X-Amz-Expires=9&", s3err.AuthorizationQueryParametersError},
		{exampleURL, "?", "?X-Amz-Security-Token=t&", s3err.InvalidToken},
		{exampleURL, "Host:", "x-amz-copy-source: a/b\nHost:", s3err.AccessDenied},
	} {
		if !strings.Contains(c.wire, c.from) {
			t.Fatalf("the example has no %q", c.from)
		}
		_, _, err := receive(verifierAt(exampleTime), parseRequest(t, strings.Replace(c.wire, c.from, c.to, 1)))
		wantError(t, c.from+" to "+c.to, err, c.want)
	}
}

func TestSignaturesHoldOnlyInTheirTime(t *testing.T) {
	for _, c := range []struct {
		wire  string
		after time.Duration
		want  error
	}{
		{exampleGet, 15 * time.Minute, nil},
		{exampleGet, 15*time.Minute + time.Second, s3err.RequestTimeTooSkewed},
		{exampleGet, -15*time.Minute - time.Second, s3err.RequestTimeTooSkewed},
		{exampleURL, 24 * time.Hour, nil},
		{exampleURL, 24*time.Hour + time.Second, s3err.AccessDenied},
		{exampleURL, -16 * time.Minute, s3err.AccessDenied},
	} {
		_, _, err := receive(verifierAt(exampleTime.Add(c.after)), parseRequest(t, c.wire))
		wantError(t, c.after.String(), err, c.want)
	}
}

func TestAChangedSecretFailsAndShowsWhatTheServerSigned(t *testing.T) {
	v := verifierAt(exampleTime)
	_, _, err := receive(v, parseRequest(t, exampleGet))
	wantError(t, "before the change", err, nil)
	v.Secret = func(context.Context, string) (string, error) { return "another", nil }
	_, _, err = receive(v, parseRequest(t, exampleGet))
	refusal, ok := errors.AsType[*s3err.Error](err)
	if !ok {
		t.Fatalf("got %v", err)
	}
	details := map[string]string{}
	for _, detail := range refusal.Details {
		details[detail.Name] = detail.Value
	}
	if details["AWSAccessKeyId"] != exampleKey || !strings.HasPrefix(details["SignatureProvided"], "f0e8bdb8") ||
		!strings.HasPrefix(details["CanonicalRequest"], "GET\n/test.txt\n\nhost:examplebucket") ||
		!strings.HasSuffix(details["StringToSign"], "\n7344ae5b7ee6c3e7e6b0fe0640412a37625d1fbfff95c48bbb2dc43964946972") {
		t.Errorf("got %q", details)
	}
}

func TestAnonymousQueriesDoNotBecomeHeaders(t *testing.T) {
	r := parseRequest(t, "PUT /b/k?x-amz-acl=public-read HTTP/1.1\nHost: h\nContent-Length: 2\n\nhi")
	signed, body, err := receive(verifierAt(exampleTime), r)
	if err != nil || signed.KeyID != "" || signed.Length != 2 || body != "hi" || r.Header.Get("X-Amz-Acl") != "" {
		t.Errorf("got %+v, %q, %v, %v", signed, body, err, r.Header)
	}
}

func FuzzAuthorization(f *testing.F) {
	valid := parseRequest(f, exampleGet).Header.Get("Authorization")
	for _, seed := range []string{valid, valid[:60], "AWS a:b", algorithmV4 + " Credential=////,SignedHeaders=;,Signature=0", " "} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, header string) {
		r := parseRequest(t, exampleGet)
		r.Header.Set("Authorization", header)
		signed, err := verifierAt(exampleTime).Request(r, "")
		if err == nil && signed.KeyID != "" && !strings.Contains(header, valid[len(valid)-64:]) {
			t.Errorf("accepted %q", header)
		}
		if _, ok := errors.AsType[s3err.Code](err); err != nil && !ok {
			t.Errorf("%v is not an S3 error", err)
		}
	})
}

func BenchmarkRequest(b *testing.B) {
	v, r := verifierAt(exampleTime), parseRequest(b, exampleGet)
	b.ReportAllocs()
	for b.Loop() {
		if _, err := v.Request(r, ""); err != nil {
			b.Fatal(err)
		}
	}
}
