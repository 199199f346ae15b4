package s3_test

import (
	"bufio"
	"fmt"
	"io"
	"net"
	"net/http"
	"testing"

	"cairn/storage/storagetest/must"
)

// beginPut sends the headers of an anonymous put, which will be refused.
func (s *site) beginPut(headers string) net.Conn {
	connection := must.Get(new(net.Dialer).DialContext(s.t.Context(), "tcp", s.server.Listener.Addr().String()))(s.t)
	s.t.Cleanup(func() { _ = connection.Close() })
	must.Get(fmt.Fprintf(connection, "PUT /bucket/k HTTP/1.1\r\nHost: cairn\r\n%s\r\n\r\n", headers))(s.t)
	return connection
}

func readOutcome(t *testing.T, connection net.Conn) string {
	t.Helper()
	response, err := http.ReadResponse(bufio.NewReader(connection), nil)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	return reply{response.StatusCode, response.Header, string(must.Get(io.ReadAll(response.Body))(t))}.outcome()
}

func TestAClientThatSendsItsWholeBodyFirstCanReadTheRefusal(t *testing.T) {
	s := newSite(t)
	body := make([]byte, 16<<20)
	for headers, wire := range map[string][]byte{
		fmt.Sprint("Content-Length: ", len(body)): body,
		"Transfer-Encoding: chunked":              fmt.Appendf(nil, "%x\r\n%s\r\n0\r\n\r\n", len(body), body),
	} {
		connection := s.beginPut(headers)
		if _, err := connection.Write(wire); err != nil {
			t.Fatalf("%s: %v", headers, err)
		}
		want(t, headers, readOutcome(t, connection), "403 AccessDenied")
	}
}

func TestARefusalDoesNotWaitForTheBody(t *testing.T) {
	s := newSite(t)
	started := s.beginPut("Content-Length: 16000000")
	must.Get(started.Write(make([]byte, 8<<10)))(t)
	want(t, "in the middle of a body", readOutcome(t, started), "403 AccessDenied")
	want(t, "in place of 100 Continue", readOutcome(t, s.beginPut("Content-Length: 16000000\r\nExpect: 100-continue")), "403 AccessDenied")
}

func TestARefusedBodyIsNotReadWithoutEnd(t *testing.T) {
	s := newSite(t)
	const mebibytes = 128 // This is twice what is drained.
	piece := make([]byte, 1<<20)
	for headers, wire := range map[string][]byte{
		"Content-Length: 1000000000": piece,
		"Transfer-Encoding: chunked": fmt.Appendf(nil, "%x\r\n%s\r\n", len(piece), piece),
	} {
		connection := s.beginPut(headers)
		var err error
		for sent := 0; sent < mebibytes && err == nil; sent++ {
			_, err = connection.Write(wire)
		}
		if err == nil {
			t.Errorf("%s: the server read %d MiB of a refused body", headers, mebibytes)
		}
	}
}
