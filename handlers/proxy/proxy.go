// Package proxy makes a request look as it did to the client that sent it,
// whether or not it came through a reverse proxy.
package proxy

import (
	"fmt"
	"net/http"
	"net/netip"
	"slices"
	"strings"
)

// Network is where trusted proxies are: a CIDR, or a single address.
type Network struct{ prefix netip.Prefix }

// UnmarshalText lets a Network be a flag.
func (n *Network) UnmarshalText(text []byte) (err error) {
	written := strings.TrimSpace(string(text))
	if address, err := netip.ParseAddr(written); err == nil {
		n.prefix = netip.PrefixFrom(address.Unmap(), address.Unmap().BitLen())
		return nil
	}
	if n.prefix, err = netip.ParsePrefix(written); err != nil {
		return fmt.Errorf("%q is neither an address nor a network such as 10.0.0.0/8", text)
	}
	return nil
}

// Trusted lists the proxies whose X-Forwarded-* headers are believed.
type Trusted []Network

// Handler passes each request to next with the RemoteAddr, Host and URL.Scheme that the client used. No handler
// behind it should read a forwarding header.
func (t Trusted) Handler(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, received *http.Request) {
		r, address := *received, *received.URL
		r.URL = &address
		r.URL.Scheme = "http" // Ignore any scheme in the request line, which the client chooses.
		if r.TLS != nil {
			r.URL.Scheme = "https"
		}
		if peer, ok := parseHop(r.RemoteAddr); ok && t.contains(peer.Addr()) {
			t.applyForwarded(&r)
		}
		r.URL.Host = r.Host
		next.ServeHTTP(w, &r)
	})
}

func (t Trusted) contains(address netip.Addr) bool {
	return slices.ContainsFunc(t, func(n Network) bool { return n.prefix.Contains(address) })
}

// applyForwarded applies the X-Forwarded-* headers to a request. It reads each from its end, because proxies
// append, and so the start may have been made up by the client.
func (t Trusted) applyForwarded(r *http.Request) {
	for _, entry := range slices.Backward(entries(r, "X-Forwarded-For")) {
		hop, ok := parseHop(entry)
		if !ok {
			break
		}
		r.RemoteAddr = hop.String()
		if !t.contains(hop.Addr()) {
			break
		}
	}
	if scheme := strings.ToLower(lastEntry(r, "X-Forwarded-Proto")); scheme == "http" || scheme == "https" {
		r.URL.Scheme = scheme
	}
	if host := lastEntry(r, "X-Forwarded-Host"); host != "" && !strings.ContainsAny(host, "/\\?#@ \t") {
		r.Host = host
	}
}

// entries splits a header at its commas. It returns one empty element if the header is absent.
func entries(r *http.Request, header string) []string {
	return strings.Split(strings.Join(r.Header.Values(header), ","), ",")
}

func lastEntry(r *http.Request, header string) string {
	all := entries(r, header)
	return strings.TrimSpace(all[len(all)-1])
}

// parseHop parses an address with or without a port.
func parseHop(text string) (netip.AddrPort, bool) {
	text = strings.TrimSpace(text)
	hop, err := netip.ParseAddrPort(text)
	address := hop.Addr()
	if err != nil {
		address, err = netip.ParseAddr(text)
	}
	return netip.AddrPortFrom(address.Unmap().WithZone(""), hop.Port()), err == nil
}
