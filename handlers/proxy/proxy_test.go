package proxy

import (
	"net/http"
	"net/http/httptest"
	"testing"
)

func TestForwardingHeadersAreBelievedOnlyFromTrustedProxies(t *testing.T) {
	trusted := make(Trusted, 2)
	for i, text := range []string{"10.0.0.0/8", " ::1"} {
		if err := trusted[i].UnmarshalText([]byte(text)); err != nil {
			t.Fatal(err)
		}
	}
	for name, c := range map[string]struct{ peer, client, proto, host, want string }{
		"a stranger":       {"192.0.2.9:1", "192.0.2.1", "https", "public", "192.0.2.9:1 http inner"},
		"a proxy":          {"10.0.0.1:1", "192.0.2.1", "HTTPS", "public:8443", "192.0.2.1:0 https public:8443"},
		"no headers":       {"10.0.0.1:1", "", "", "", "10.0.0.1:1 http inner"},
		"two proxies":      {"[::1]:1", "2001:db8::1, 10.0.0.2", "", "", "[2001:db8::1]:0 http inner"},
		"a client's claim": {"10.0.0.1:1", "10.9.9.9, 192.0.2.1:77", "https, http", "claimed, public", "192.0.2.1:77 http public"},
		"a mapped address": {"[::ffff:10.0.0.1]:1", "::ffff:192.0.2.1", "", "", "192.0.2.1:0 http inner"},
		"nonsense":         {"10.0.0.1:1", "192.0.2.1, unknown", "gopher", "a/b", "10.0.0.1:1 http inner"},
	} {
		request := httptest.NewRequestWithContext(t.Context(), http.MethodGet, "https://inner/a", nil)
		request.RemoteAddr, request.TLS = c.peer, nil
		request.Header = http.Header{"X-Forwarded-For": {c.client}, "X-Forwarded-Proto": {c.proto}, "X-Forwarded-Host": {c.host}}
		var got string
		trusted.Handler(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
			got = r.RemoteAddr + " " + r.URL.Scheme + " " + r.Host
		})).ServeHTTP(httptest.NewRecorder(), request)
		if got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}
