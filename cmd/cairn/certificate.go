package main

import (
	"crypto/tls"
	"fmt"
	"log/slog"
	"os"
	"sync"
)

// certificateFiles serves a certificate from disk, and picks up its renewals.
type certificateFiles struct {
	certPath, keyPath string

	mu      sync.Mutex
	current *tls.Certificate
	stamp   string
}

func loadCertificate(certPath, keyPath string) (*tls.Config, error) {
	files := &certificateFiles{certPath: certPath, keyPath: keyPath}
	if err := files.refresh(); err != nil {
		return nil, fmt.Errorf("--tls-cert %s with --tls-key %s: %w", certPath, keyPath, err)
	}
	return &tls.Config{GetCertificate: files.get, MinVersion: tls.VersionTLS12}, nil
}

// get returns the certificate for a handshake. If the files cannot be used, as when a renewal has replaced only
// one of them so far, it returns the last good one.
func (f *certificateFiles) get(*tls.ClientHelloInfo) (*tls.Certificate, error) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if err := f.refresh(); err != nil {
		slog.Warn("the TLS files changed but cannot be used; keeping the old certificate", "error", err)
	}
	return f.current, nil
}

// refresh loads the files if they have changed since the last call. So a bad pair is reported only once.
func (f *certificateFiles) refresh() error {
	stamp := fileStamp(f.certPath) + fileStamp(f.keyPath)
	if stamp == f.stamp {
		return nil
	}
	f.stamp = stamp
	pair, err := tls.LoadX509KeyPair(f.certPath, f.keyPath)
	if err != nil {
		return err
	}
	f.current = &pair
	return nil
}

// fileStamp returns a value that changes whenever the file does. It uses the content and not the modification
// time, which a copy can preserve and a chmod does not change. Reading the file costs little beside a handshake.
func fileStamp(path string) string {
	content, err := os.ReadFile(path)
	if err != nil {
		return err.Error()
	}
	return string(content)
}
