package main

import (
	"context"
	"crypto/tls"
	"errors"
	"log/slog"
	"net"
	"net/http"
	"time"

	"cairn/handlers/proxy"
	"cairn/handlers/stall"
)

const (
	shutdownGrace  = 30 * time.Second
	maxHeaderTime  = 30 * time.Second
	maxHeaderBytes = 64 << 10
)

// Transport holds the flags that apply to both ports.
type Transport struct {
	TLSCert        string        `and:"tls" placeholder:"FILE" help:"PEM certificate chain. With it both ports speak HTTPS. Reloaded when it changes."`
	TLSKey         string        `and:"tls" placeholder:"FILE" help:"PEM private key of the certificate."`
	TrustedProxies proxy.Trusted `placeholder:"CIDR" help:"Reverse proxies whose X-Forwarded-For, -Proto and -Host are believed."`
	StallTimeout   time.Duration `default:"1m" placeholder:"TIME" help:"Drop a client whose upload or download stands still for this long."`
	IdleTimeout    time.Duration `default:"2m" placeholder:"TIME" help:"Close a connection that carries no request for this long."`
}

func (t Transport) validate() error {
	if t.StallTimeout <= 0 || t.IdleTimeout <= 0 {
		return errors.New("--stall-timeout and --idle-timeout must be above zero, such as 30s")
	}
	if (t.TLSCert == "") != (t.TLSKey == "") {
		return errors.New("--tls-cert and --tls-key must each name a file")
	}
	return nil
}

// tlsConfig returns the ports' TLS configuration, or nil for plain HTTP.
func (t Transport) tlsConfig() (*tls.Config, error) {
	if t.TLSCert == "" {
		return nil, nil
	}
	return loadCertificate(t.TLSCert, t.TLSKey)
}

func (t Transport) scheme() string {
	if t.TLSCert == "" {
		return "http"
	}
	return "https"
}

// serveUntilDone serves one port until ctx ends, and then gives the requests in flight time to finish.
func (t Transport) serveUntilDone(ctx context.Context, listener net.Listener, handler http.Handler) error {
	server := &http.Server{
		Handler:           t.TrustedProxies.Handler(stall.Handler(t.StallTimeout, handler)),
		MaxHeaderBytes:    maxHeaderBytes,
		ReadHeaderTimeout: min(maxHeaderTime, t.StallTimeout), // It bounds the TLS handshake too.
		IdleTimeout:       t.IdleTimeout,
		ErrorLog:          slog.NewLogLogger(slog.Default().Handler(), slog.LevelWarn),
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return errors.Join(err, server.Close())
	case <-ctx.Done():
	}
	slog.Info("stopping once the requests in flight have finished", "address", listener.Addr().String())
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), shutdownGrace)
	defer cancel()
	if err := server.Shutdown(grace); err != nil {
		slog.Warn("cutting off the requests that are left", "after", shutdownGrace)
		return server.Close()
	}
	return nil
}
