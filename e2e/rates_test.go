package e2e_test

import (
	"net/http"
	"testing"

	"cairn/e2e/harness"
)

func TestBehindATrustedProxyEachVisitorHasItsOwnRateOnBothPorts(t *testing.T) {
	t.Parallel()
	server := harness.Start(t, "--anonymous-rate", "1", "--trusted-proxies", "127.0.0.1")
	client := &http.Client{Transport: http.DefaultTransport}
	for _, port := range []struct {
		url, busy, quiet string
		slowed           int
	}{
		{server.S3URL, "192.0.2.1", "192.0.2.2", http.StatusServiceUnavailable},
		{server.URL + "/login", "192.0.2.3", "192.0.2.4", http.StatusTooManyRequests},
	} {
		slowed := func(visitor string) bool {
			return plainRequest(t, client, http.MethodGet, port.url, "", "X-Forwarded-For", visitor).status == port.slowed
		}
		for tries := 0; !slowed(port.busy); tries++ {
			if tries == 100 {
				t.Fatalf("%s never slowed a busy visitor", port.url)
			}
		}
		if slowed(port.quiet) {
			t.Errorf("%s slowed one visitor for another's requests", port.url)
		}
	}
}
