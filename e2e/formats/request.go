package formats

import (
	"io"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/aws/aws-sdk-go-v2/aws"
	v4 "github.com/aws/aws-sdk-go-v2/aws/signer/v4"

	"cairn/e2e/harness"
)

// AskS3 sends a probe to an S3 endpoint. Without a key it is anonymous.
func AskS3(t testing.TB, endpoint string, key harness.Key, probe Probe) Reply {
	t.Helper()
	request := newRequest(t, endpoint, probe.S3, probe)
	if key.ID != "" {
		hash, credentials := Digest([]byte(probe.Body)), aws.Credentials{AccessKeyID: key.ID, SecretAccessKey: key.Secret}
		request.Header.Set("X-Amz-Content-Sha256", hash)
		signer := v4.NewSigner(func(options *v4.SignerOptions) { options.DisableURIPathEscaping = true })
		harness.Must(t, signer.SignHTTP(t.Context(), credentials, request, hash, "s3", "us-east-1", time.Now()))
	}
	return send(t, http.DefaultClient, request)
}

// AskConsole sends a probe to the console, with a client that keeps its cookies.
func AskConsole(t testing.TB, console string, visitor *http.Client, probe Probe) Reply {
	t.Helper()
	request := newRequest(t, console, probe.Page, probe)
	if probe.Body != "" {
		request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	}
	return send(t, visitor, request)
}

func newRequest(t testing.TB, base, line string, probe Probe) *http.Request {
	t.Helper()
	method, path, _ := strings.Cut(line, " ")
	request, err := http.NewRequestWithContext(t.Context(), method, base+path, strings.NewReader(probe.Body))
	harness.Must(t, err)
	request.Header.Set("Accept-Encoding", "identity") // Or the client would unpack what was stored as gzip.
	for name, value := range probe.Header {
		request.Header.Set(name, value)
	}
	return request
}

func send(t testing.TB, client *http.Client, request *http.Request) Reply {
	t.Helper()
	response, err := client.Do(request)
	harness.Must(t, err)
	defer response.Body.Close()
	reply := Reply{Header: response.Header}
	if response.StatusCode >= http.StatusMultipleChoices {
		reply.Status = response.StatusCode
	}
	if reply.Body, err = io.ReadAll(response.Body); err != nil {
		t.Fatalf("%s %s: %v", request.Method, request.URL.Path, err)
	}
	return reply
}
