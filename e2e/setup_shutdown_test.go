package e2e_test

import (
	"bufio"
	"fmt"
	"net"
	"net/http"
	"syscall"
	"testing"

	"cairn/e2e/harness"
)

func TestShutdownFinishesARequestInFlight(t *testing.T) {
	t.Parallel()
	site := harness.NewSite(t)
	added := site.RunWithInput("correct horse battery\r\n", addUserArgs("ada", "--password-stdin")...)
	if added.Code != 0 {
		t.Fatalf("%+v", added)
	}
	server := site.Serve()
	conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", server.Address())
	harness.Must(t, err)
	defer conn.Close()
	replies := bufio.NewReader(conn)
	send := func(text string, want int) {
		t.Helper()
		fmt.Fprint(conn, text)
		reply, err := http.ReadResponse(replies, nil)
		harness.Must(t, err)
		defer reply.Body.Close()
		if reply.StatusCode != want {
			t.Fatalf("status %d, want %d", reply.StatusCode, want)
		}
	}

	// "100 Continue" shows that the handler has begun to read.
	const form = "login=ada&password=correct+horse+battery"
	send(fmt.Sprintf("POST /login HTTP/1.1\r\nHost: %s\r\nExpect: 100-continue\r\nContent-Length: %d\r\n"+
		"Content-Type: application/x-www-form-urlencoded\r\n\r\n", server.Address(), len(form)), http.StatusContinue)
	server.Signal(syscall.SIGTERM)
	waitForStatus(t, server, "/healthz", 0)
	send(form, http.StatusSeeOther)
	if code := server.Wait(); code != 0 {
		t.Errorf("exit status %d", code)
	}
}
