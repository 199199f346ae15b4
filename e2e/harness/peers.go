package harness

import (
	"encoding/json"
	"slices"
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"
)

// Peer is one of several sites. The others reach it through its Proxy, and its Client goes straight to it.
type Peer struct {
	*Server
	Name  string
	Proxy *Proxy
	// Key is that of an admin, who has the same address at every peer.
	Key    Key
	Client *s3.Client
}

// StartPeer serves a new site under a name.
func StartPeer(t testing.TB, name string, args ...string) *Peer {
	t.Helper()
	p := &Peer{Server: Start(t, slices.Concat([]string{"--site-name", name}, args)...), Name: name}
	Must(t, json.Unmarshal([]byte(p.MustRun("user", "add", "root", "--email", "root@example.com", "--admin", "--key", "--json")), &p.Key))
	p.Proxy, p.Client = NewProxy(t, p.S3URL), p.S3Client(p.Key)
	return p
}

// Link runs `cairn replica add` to the bucket of the same name at another peer. The link takes that peer's name.
func (p *Peer) Link(bucket string, to *Peer, flags ...string) Result {
	p.t.Helper()
	return p.RunWithInput(to.Key.Secret+"\n", slices.Concat([]string{
		"replica", "add", bucket, to.Name, "--endpoint", to.Proxy.URL, "--bucket", bucket, "--access-key", to.Key.ID, "--secret-stdin",
	}, flags)...)
}

// MustLink is Link that has to succeed.
func (p *Peer) MustLink(bucket string, to *Peer, flags ...string) {
	p.t.Helper()
	if result := p.Link(bucket, to, flags...); result.Code != 0 {
		p.t.Fatalf("linking %s from %s to %s: %+v", bucket, p.Name, to.Name, result)
	}
}

// Reconcile runs `cairn replica reconcile`, and returns the number of repairs.
func (p *Peer) Reconcile(bucket string) int {
	p.t.Helper()
	var report struct{ Repaired int }
	Must(p.t, json.Unmarshal([]byte(p.MustRun("replica", "reconcile", bucket, "--json")), &report))
	return report.Repaired
}
