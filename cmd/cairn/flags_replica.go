package main

import (
	"errors"
	"net"
	"net/url"
	"os"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"cairn/storage/replica"
)

const maxSiteName = 200

// ReplicaFlags set up this site's end of every link.
type ReplicaFlags struct {
	SiteName       string        `placeholder:"NAME" help:"What secondaries and authenticator apps call this site. Default: its S3 address."`
	TombstoneTTL   time.Duration `default:"30d" placeholder:"TIME" help:"Least time for which a replicated bucket remembers a removal."`
	ReconcileEvery time.Duration `default:"1h" placeholder:"TIME" help:"Time between comparisons with each linked site."`
	SyncTimeout    time.Duration `default:"10s" placeholder:"TIME" help:"Answer 503 when no synchronous link has moved for this long."`
}

func (f ReplicaFlags) validate() error {
	switch {
	case len(f.SiteName) > maxSiteName || !utf8.ValidString(f.SiteName) || strings.ContainsFunc(f.SiteName, unicode.IsControl):
		return errors.New("--site-name must be one line of at most 200 bytes")
	case min(f.TombstoneTTL, f.ReconcileEvery) < time.Second:
		return errors.New("--tombstone-ttl and --reconcile-every must be at least 1s")
	case f.SyncTimeout < 100*time.Millisecond:
		return errors.New("--sync-timeout must be at least 100ms")
	}
	return nil
}

func (f ReplicaFlags) replicaConfig(s3URL url.URL) replica.Config {
	name := strings.TrimSpace(f.SiteName)
	if host, err := os.Hostname(); s3URL.Hostname() == "" && err == nil {
		s3URL.Host = net.JoinHostPort(host, s3URL.Port())
	}
	if name == "" {
		name = s3URL.String()
	}
	return replica.Config{Name: name, TombstoneTTL: f.TombstoneTTL, ReconcileEvery: f.ReconcileEvery, SyncTimeout: f.SyncTimeout}
}
