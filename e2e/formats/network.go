package formats

import (
	"net/http"
	"net/http/httptest"
	"sync"
	"testing"
)

// The hosts that a stored site calls. No such names exist: only a Network answers for them.
const (
	OwnHost     = "site.invalid"
	MirrorHost  = "mirror.invalid"
	WebhookHost = "hooks.invalid"
)

// Network is an HTTP proxy that passes nothing on. So stored addresses need no editing, and no call leaves the test.
type Network struct {
	url   string
	hosts sync.Map
}

// NewNetwork starts one, in which every host is down.
func NewNetwork(t testing.TB) *Network {
	network := new(Network)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if handler, up := network.hosts.Load(r.Host); up {
			handler.(http.Handler).ServeHTTP(w, r)
		} else {
			w.WriteHeader(http.StatusServiceUnavailable)
		}
	}))
	t.Cleanup(server.Close)
	network.url = server.URL
	return network
}

// Up has a handler answer for a host.
func (n *Network) Up(host string, handler http.Handler) { n.hosts.Store(host, handler) }

// Down makes a host answer 503.
func (n *Network) Down(host string) { n.hosts.Delete(host) }

// Env sends a process's calls here, except those to loopback.
func (n *Network) Env() []string { return []string{"HTTP_PROXY=" + n.url, "NO_PROXY=", "no_proxy="} }
