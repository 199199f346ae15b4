package main

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"strconv"
	"syscall"
)

// listenAddress is a flag of the form HOST:PORT.
type listenAddress string

// Validate is called by kong, so that a malformed address is reported as a usage error.
func (a listenAddress) Validate() error {
	_, port, err := net.SplitHostPort(string(a))
	if err == nil {
		_, err = strconv.ParseUint(port, 10, 16)
	}
	if err != nil {
		return fmt.Errorf("%q is not HOST:PORT, such as 127.0.0.1:8080", a)
	}
	return nil
}

// listen opens the port, with TLS if there is a certificate. Like Amazon S3, it offers only HTTP/1.1.
func (a listenAddress) listen(ctx context.Context, flag string, certificate *tls.Config) (net.Listener, error) {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", string(a))
	if errors.Is(err, syscall.EADDRINUSE) {
		return nil, fmt.Errorf("%s is already in use by another program: stop it, or choose another address with %s", a, flag)
	}
	if err != nil {
		return nil, fmt.Errorf("%s %s: %w", flag, a, err)
	}
	if certificate != nil {
		return tls.NewListener(listener, certificate), nil
	}
	return listener, nil
}

// localURL is where a client on this machine finds the listener.
func localURL(scheme string, listener net.Listener) string {
	address := listener.Addr().(*net.TCPAddr)
	if address.IP.IsUnspecified() {
		return scheme + "://localhost:" + strconv.Itoa(address.Port)
	}
	return scheme + "://" + address.String()
}
