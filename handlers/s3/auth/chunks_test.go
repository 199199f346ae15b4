package auth

import (
	"errors"
	"io"
	"net/http"
	"strings"
	"testing"
	"testing/iotest"

	"cairn/handlers/s3/s3err"
)

type chunkedExample struct{ head, body string }

const chunkedHead = "PUT /examplebucket/chunkObject.txt HTTP/1.1\nHost: s3.amazonaws.com\nx-amz-date: 20130524T000000Z\n" +
	"x-amz-storage-class: REDUCED_REDUNDANCY\nContent-Encoding: aws-chunked\nx-amz-decoded-content-length: 66560\n"

// The first two are Amazon's examples.
var (
	signedExample = chunkedExample{
		chunkedHead + "Content-Length: 66824\nx-amz-content-sha256: " + signedChunks + "\n" +
			authorization("content-encoding;content-length;"+usualHeaders+";x-amz-decoded-content-length;x-amz-storage-class",
				"4f232c4386841ef735655705268965c44a0e4690baa4adea153f7db9fa80a0a9"),
		exampleChunks("ad80c730a21e5b8d04586a2213dd63b9a0e99e0e2307b0ade35a65485a288648",
			"0055627c9e194cb4542bae2aa5492e3c1575bbb81b612b7d234b86a503ef5497",
			"b6c6ea8a5354eaf15b3cb7646744f4275b71ea724fed81ceb9323e279d449df9") + "\r\n",
	}
	trailerExample = chunkedExample{
		chunkedHead + "x-amz-trailer: x-amz-checksum-crc32c\nx-amz-content-sha256: " + signedChunksTrailers + "\n" +
			authorization("content-encoding;"+usualHeaders+";x-amz-decoded-content-length;x-amz-storage-class;x-amz-trailer",
				"106e2a8a18243abcf37539882f36619c00e2dfc72633413f02d3b74544bfeb8e"),
		exampleChunks("b474d8862b1487a5145d686f57f013e54db672cee1c953b3010fb58501ef5aa2",
			"1c1344b170168f8e65b41376b44b20fe354e373826ccbbe2c1d40a8cae51e5c7",
			"2ca2aba2005185cf7159c6277faf83795951dd77a3a99e6e65d5c9f85863f992") +
			"x-amz-checksum-crc32c:sOO8/Q==\r\nx-amz-trailer-signature:d81f82fc3505edab99d459891051a732e8730629a2e4a59689829ca17fe2e435\r\n\r\n",
	}
	unsignedExample = chunkedExample{
		"PUT /b/k HTTP/1.1\nHost: h\nx-amz-decoded-content-length: 5\nx-amz-trailer: X-Amz-Checksum-Crc32\nx-amz-content-sha256: " + unsignedChunksTrailers + "\n\n",
		"3\r\nhel\r\n2\r\nlo\r\n0\r\nx-amz-checksum-crc32:NhCmhg==\r\n\r\n",
	}
	exampleContent = strings.Repeat("a", 66560)
)

func exampleChunks(first, second, last string) string {
	return "10000;chunk-signature=" + first + "\r\n" + exampleContent[:65536] + "\r\n400;chunk-signature=" + second + "\r\n" +
		exampleContent[65536:] + "\r\n0;chunk-signature=" + last + "\r\n"
}

func (e chunkedExample) request(t testing.TB, body io.Reader) *http.Request {
	r := parseRequest(t, e.head)
	r.Body = io.NopCloser(body)
	return r
}

func TestChunksAreDecodedHoweverTheyArrive(t *testing.T) {
	for _, c := range []struct {
		chunkedExample
		content, trailer, value string
	}{
		{signedExample, exampleContent, "x-amz-checksum-crc32c", ""},
		{trailerExample, exampleContent, "X-Amz-Checksum-Crc32c", "sOO8/Q=="},
		{unsignedExample, "hello", "x-amz-checksum-crc32", "NhCmhg=="},
	} {
		for _, wrap := range []func(io.Reader) io.Reader{iotest.OneByteReader, iotest.DataErrReader} {
			signed, body, err := receive(verifierAt(exampleTime), c.request(t, wrap(strings.NewReader(c.body))))
			if err != nil || body != c.content || signed.Length != int64(len(body)) || signed.Trailer(c.trailer) != c.value {
				t.Errorf("%s: got %+v, %d bytes, %v", c.head, signed, len(body), err)
			}
		}
	}
}

func TestABadChunkedBodyFailsBeforeItsLastByteAndStaysFailed(t *testing.T) {
	mismatch := s3err.SignatureDoesNotMatch
	for _, c := range []struct {
		chunkedExample
		from, to string
		want     error
	}{
		{signedExample, "aaaa", "aaba", mismatch},
		{signedExample, "=b6c6", "=c6c6", mismatch},
		{signedExample, "400;chunk-signature=", "400\r\n", s3err.InvalidRequest},
		{trailerExample, "sOO8", "tOO8", mismatch},
		{trailerExample, "x-amz-trailer-signature:", "\r\nx-amz-trailer-signature:0", mismatch},
		{unsignedExample, "2\r\nlo\r\n", "", s3err.IncompleteBody},
		{unsignedExample, "2\r\nlo", "3\r\nlow", s3err.IncompleteBody},
		{unsignedExample, "hel", "hell", s3err.InvalidRequest},
		{unsignedExample, "3\r", "-3\r", s3err.InvalidRequest},
		{unsignedExample, "3\r", "ffffffffffffffff\r", s3err.InvalidRequest},
		{unsignedExample, "3\r", strings.Repeat("0", 5000) + "3\r", s3err.InvalidRequest},
		{unsignedExample, "x-amz-checksum-crc32:NhCmhg==\r\n", "", s3err.MalformedTrailerError},
		{unsignedExample, "==\r\n", "==\r\nx-amz-acl:private\r\n", s3err.MalformedTrailerError},
		{unsignedExample, "==\r\n", "==\r\nx-amz-checksum-crc32:a\r\n", s3err.MalformedTrailerError},
		{unsignedExample, "==\r\n", "==" + strings.Repeat("\r\n", 5000), s3err.MalformedTrailerError},
	} {
		signed, err := verifierAt(exampleTime).Request(c.request(t, strings.NewReader(strings.Replace(c.body, c.from, c.to, 1))), "")
		if err != nil {
			t.Fatal(err)
		}
		_, err = io.ReadFull(signed.Body, make([]byte, signed.Length))
		wantError(t, c.from, err, c.want)
		_, err = signed.Body.Read(make([]byte, 1))
		wantError(t, c.from+", again", err, c.want)
	}
}

func TestACutOffChunkedBodyNeverEndsProperly(t *testing.T) {
	e, broken := unsignedExample, errors.New("connection lost")
	for length := range len(e.body) - len("\r\n") {
		if _, _, err := receive(verifierAt(exampleTime), e.request(t, strings.NewReader(e.body[:length]))); err == nil {
			t.Errorf("accepted %q", e.body[:length])
		}
		_, _, err := receive(verifierAt(exampleTime), e.request(t, io.MultiReader(strings.NewReader(e.body[:length]), iotest.ErrReader(broken))))
		wantError(t, e.body[:length], err, broken)
	}
}

func TestFramingThatCannotBeCheckedIsRefused(t *testing.T) {
	for payload, want := range map[string]error{signedChunksTrailers: s3err.InvalidRequest, unsignedPayload: s3err.InvalidRequest} {
		head := strings.Replace(unsignedExample.head, unsignedChunksTrailers, payload, 1)
		_, err := verifierAt(exampleTime).Request(parseRequest(t, head), "")
		wantError(t, payload, err, want)
	}
}

func FuzzChunks(f *testing.F) {
	for _, seed := range []string{unsignedExample.body, "0\r\n\r\n", "5;chunk-signature=0\r\nhello\r\n", "3fffffffffffffff\r\n"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, wire string) {
		signed, body, err := receive(verifierAt(exampleTime), unsignedExample.request(t, strings.NewReader(wire)))
		if _, refused := errors.AsType[*s3err.Error](err); !refused && (err != nil || len(body) != 5 || signed.Trailer("x-amz-checksum-crc32") == "") {
			t.Errorf("got %q, %v", body, err)
		}
		_, body, err = receive(verifierAt(exampleTime), trailerExample.request(t, strings.NewReader(wire)))
		if err == nil && body != exampleContent {
			t.Errorf("accepted %q, which nobody signed", body)
		}
	})
}
