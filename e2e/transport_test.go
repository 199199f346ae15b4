package e2e_test

import (
	"errors"
	"io"
	"net"
	"net/http"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/harness"
)

func TestARenewedCertificateIsServedOnBothPortsWithoutARestart(t *testing.T) {
	t.Parallel()
	old, renewed := harness.NewCertificate(t), harness.NewCertificate(t)
	server := harness.Start(t, old.Flags()...)
	wantServed := func(certificate harness.Certificate) {
		t.Helper()
		plainRequest(t, certificate.Client(), http.MethodGet, server.URL+"/healthz", "")
		plainRequest(t, certificate.Client(), http.MethodGet, server.S3URL, "")
	}
	harness.Must(t, os.Rename(renewed.CertFile, old.CertFile))
	wantServed(old)
	harness.Must(t, os.Rename(renewed.KeyFile, old.KeyFile))
	wantServed(renewed)
}

func TestAMissingCertificateRefusesTheStart(t *testing.T) {
	t.Parallel()
	site, parent := absentSite(t)
	wantUntouchedRefusal(t, site, parent, "--tls-cert /absent.pem", append([]string{"serve", "--tls-cert=/absent.pem", "--tls-key=/absent.key"}, serveAnywhere[1:]...)...)
}

func TestSigningInThroughAProxyWorksOnlyIfItIsTrusted(t *testing.T) {
	t.Parallel()
	site := harness.NewSite(t)
	site.RunWithInput(adminPassword, addUserArgs("ada", "--admin", "--password-stdin")...)
	for proxies, want := range map[string]int{"127.0.0.1": http.StatusSeeOther, "10.0.0.0/8": http.StatusForbidden} {
		server := site.Serve("--trusted-proxies", proxies)
		front := startProxy(t, server.URL)
		reply := plainRequest(t, front.Client(), http.MethodPost, front.URL+"/login", "login=ada&password="+adminPassword,
			"Content-Type", "application/x-www-form-urlencoded", "Origin", front.URL)
		if secure := strings.Contains(reply.header.Get("Set-Cookie"), "; Secure"); reply.status != want || secure != (want == http.StatusSeeOther) {
			t.Errorf("trusting %s: status %d, headers %v", proxies, reply.status, reply.header)
		}
		server.Stop()
	}
}

func TestStalledAndIdleConnectionsAreDropped(t *testing.T) {
	t.Parallel()
	site := harness.NewSite(t)
	server := site.Serve("--stall-timeout", "2s", "--idle-timeout", "2s")
	b := newSDKBucket(t, server.S3Client(site.AddUserWithKey("ada")), "slow")
	put, err := s3.NewPresignClient(b.Client).PresignPutObject(t.Context(), &s3.PutObjectInput{Bucket: b.name, Key: new("half")})
	harness.Must(t, err)
	halfBody := " HTTP/1.1\r\nHost: " + server.S3Address() + "\r\nContent-Type: application/x-www-form-urlencoded\r\nContent-Length: 8\r\n\r\nhalf"
	replies := map[net.Conn]string{
		sendAndStall(t, server.S3Address(), "PUT "+strings.TrimPrefix(put.URL, server.S3URL)+halfBody): "<Code>RequestTimeout</Code>",
		sendAndStall(t, server.Address(), "POST /login"+halfBody):                                      "HTTP/1.1 4",
	}
	for _, address := range []string{server.Address(), server.S3Address()} {
		replies[sendAndStall(t, address, "")] = ""
		replies[sendAndStall(t, address, "GET / HTTP/1.1\r\n")] = ""
		replies[sendAndStall(t, address, "GET / HTTP/1.1\r\nHost: idle\r\n\r\n")] = "HTTP/1.1 "
		replies[sendAndStall(t, address, "GET / HTTP/1.1\r\nLarge: "+strings.Repeat("x", 80<<10))] = "HTTP/1.1 431"
	}
	for conn, want := range replies {
		if got, err := io.ReadAll(conn); errors.Is(err, os.ErrDeadlineExceeded) || !strings.Contains(string(got), want) {
			t.Errorf("want %q and a closed connection, got %.400q, %v", want, got, err)
		}
	}
	b.expectAbsent("half")
}

// sendAndStall returns a connection that gives up before any of the server's default limits.
func sendAndStall(t *testing.T, address, text string) net.Conn {
	t.Helper()
	conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", address)
	harness.Must(t, err)
	t.Cleanup(func() { _ = conn.Close() })
	harness.Must(t, conn.SetDeadline(time.Now().Add(25*time.Second)))
	_, err = io.WriteString(conn, text)
	harness.Must(t, err)
	return conn
}
