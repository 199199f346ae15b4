package e2e_test

import (
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	awshttp "github.com/aws/aws-sdk-go-v2/aws/transport/http"
	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/harness"
)

func scrape(t *testing.T, server *harness.Server, token string) (requestID, body string) {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, server.URL+"/metrics", nil)
	harness.Must(t, err)
	request.Header.Set("Authorization", "Bearer "+token)
	response, err := http.DefaultClient.Do(request)
	harness.Must(t, err)
	defer response.Body.Close()
	content, err := io.ReadAll(response.Body)
	harness.Must(t, err)
	return response.Header.Get("X-Request-Id"), string(content)
}

// messagesOf returns what a JSON log says about one request.
func messagesOf(t *testing.T, server *harness.Server, id string) (messages []string) {
	t.Helper()
	for line := range strings.Lines(server.Log()) {
		var entry struct{ Msg, Request string }
		if json.Unmarshal([]byte(line), &entry) == nil && entry.Request == id && id != "" {
			messages = append(messages, entry.Msg)
			if strings.Count(line, id) != 1 {
				t.Errorf("the id is there twice: %s", line)
			}
		}
	}
	return messages
}

func TestAFailedRequestIsFoundInTheLogByItsIDAndCountedInTheMetrics(t *testing.T) {
	t.Parallel()
	const token = "a-token-for-the-scraper"
	site := harness.NewSite(t)
	site.Env = []string{"CAIRN_METRICS_TOKEN=" + token}
	l := litter(t, site.Serve("--log-format", "json"))
	_, err := l.client.PutObject(t.Context(), &s3.PutObjectInput{Bucket: new("logs"), Key: new("a"), Body: strings.NewReader(strings.Repeat("x", 1<<16))})
	harness.Must(t, err)
	blobs, _ := filepath.Glob(site.Path("blobs", "*", "*"))
	harness.Must(t, os.WriteFile(blobs[0], make([]byte, 1<<16), 0o600))

	_, err = l.client.GetObject(t.Context(), &s3.GetObjectInput{Bucket: new("logs"), Key: new("a")})
	failure, ok := errors.AsType[*awshttp.ResponseError](err)
	if !ok {
		t.Fatalf("reading a damaged file gave %v", err)
	}
	if got := messagesOf(t, l.Server, failure.RequestID); len(got) != 3 || got[0] != "a blob is damaged" || got[2] != "S3 request failed" {
		t.Errorf("logged %q under its id, want the store's two lines and the endpoint's", got)
	}
	refusedID, _ := scrape(t, l.Server, "wrong")
	if got := messagesOf(t, l.Server, refusedID); !slices.Equal(got, []string{"request"}) {
		t.Errorf("logged %q under the console's id", got)
	}
	_, metrics := scrape(t, l.Server, token)
	for _, want := range []string{
		`cairn_http_requests_total{code="200",door="s3",operation="PutObject"} 1`,
		`cairn_http_requests_total{code="500",door="s3",operation="GetObject"} 1`,
		`cairn_http_requests_total{code="401",door="console",operation="GET /metrics"} 1`,
		`cairn_http_server_errors_total{door="s3"} 1`,
	} {
		if !strings.Contains(metrics, want+"\n") {
			t.Errorf("the metrics lack %s", want)
		}
	}
	if strings.Contains(l.Log(), token) {
		t.Error("the token is in the log")
	}
	wantFailure(t, site.Run("serve", "--metrics-token", "short"), 2, "16 or more")
	wantFailure(t, site.Run("check", "--log-format", "xml"), 2, "--log-format")
}
