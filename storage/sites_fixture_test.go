package storage_test

import (
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/postgres/pgtest"
	"cairn/storage/replica"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

// network joins real stores in one process, and can lose, repeat and delay their calls.
type network struct {
	t     *testing.T
	clock *clock
	sites []*fixture

	mutex sync.Mutex
	// trouble, unless nil, chooses the fate of each call.
	trouble *rand.Rand
	down    map[string]bool
	delayed []func()
	bytes   int64
}

var linkKey = access.Actor{UserID: "admin-id", Name: "admin", Admin: true, KeyID: "LINK"}

const tombstoneTTL = 24 * time.Hour

// inTheClear stands in for package accounts. Only the owner is known at every site.
type inTheClear struct{}

func (inTheClear) Seal(_, secret string) []byte                   { return []byte(secret) }
func (inTheClear) Unseal(_ string, sealed []byte) (string, error) { return string(sealed), nil }
func (inTheClear) EmailOf(_ context.Context, id string) (string, error) {
	return id + "@example.com", nil
}

func (inTheClear) IDOf(_ context.Context, email string) (string, error) {
	return map[string]string{owner.UserID + "@example.com": owner.UserID, "known-id@example.com": "same-person-id"}[email], nil
}

func newNetwork(t *testing.T, count, batch int) *network {
	t.Parallel()
	n := &network{t: t, clock: &clock{at: time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)}, down: map[string]bool{}}
	for i := range count {
		f := &fixture{t: t, db: pgtest.New(t), blobDir: filepath.Join(t.TempDir(), "blobs"), clock: n.clock}
		f.config = storage.Config{
			BlobDir: f.blobDir, Now: n.clock.now, Actors: f.actor, Secrets: inTheClear{}, Batch: batch,
			Sites: replica.Config{Name: addressOf(i), People: inTheClear{}, Dial: n.dial, TombstoneTTL: tombstoneTTL},
		}
		f.Store = storagetest.Open(t, f.db, f.config)
		n.sites = append(n.sites, f)
	}
	return n
}

func addressOf(site int) string { return fmt.Sprintf("http://site-%d.invalid", site) }

func (n *network) link(name string, from, to int, sync bool) error {
	return errorOf(n.sites[from].AddLink(n.t.Context(), linkKey, replica.NewLink{
		Bucket: name, Name: fmt.Sprint("to-", to), Sync: sync, To: replica.Endpoint{URL: addressOf(to), Bucket: name, AccessKey: "LINK", Secret: "secret"},
	}))
}

// start makes a bucket at the first site, and links it to all the others.
func (n *network) start(name string) {
	must.Get(n.sites[0].CreateBucket(n.t.Context(), owner, storage.NewBucket{Name: name, Versioned: true}))(n.t)
	for to := 1; to < len(n.sites); to++ {
		must.OK(n.t, n.link(name, 0, to, false))
	}
}

func (n *network) dial(to replica.Endpoint) replica.Caller {
	site := n.sites[strings.TrimPrefix(to.URL, "http://site-")[0]-'0']
	return func(_ context.Context, call replica.Call) (io.ReadCloser, error) {
		body := call.Line
		if call.Content != nil {
			content, err := io.ReadAll(call.Content)
			if err != nil {
				return nil, err
			}
			body = append(body, content...)
		}
		var reply bytes.Buffer
		var err error
		arrive := func() {
			err = site.ServeSite(n.t.Context(), linkKey, to.Bucket, call.Op, bytes.NewReader(body), &reply)
		}
		if !n.pass(to.URL, arrive) {
			return nil, replica.ErrUnreachable
		}
		n.mutex.Lock()
		defer n.mutex.Unlock()
		n.bytes += int64(len(body) + reply.Len())
		if err != nil {
			return nil, replica.Refusal(err.Error())
		}
		return io.NopCloser(bytes.NewReader(bytes.Clone(reply.Bytes()))), nil
	}
}

// pass reports whether the caller hears a reply.
func (n *network) pass(address string, arrive func()) bool {
	n.mutex.Lock()
	fate := 9
	if n.trouble != nil {
		fate = n.trouble.IntN(10)
	}
	if n.down[address] {
		fate = 0
	}
	if fate >= 2 && fate <= 5 {
		n.delayed = append(n.delayed, arrive)
	}
	n.mutex.Unlock()
	// 0 is lost, 1 loses its reply, 2 is late, 3 to 5 come twice.
	if fate != 0 && fate != 2 {
		arrive()
	}
	return fate > 2
}

// deliverLate lets some of the delayed calls arrive, in any order.
func (n *network) deliverLate(random *rand.Rand, count int) {
	for ; count > 0 && len(n.delayed) > 0; count-- {
		i := random.IntN(len(n.delayed))
		arrive := n.delayed[i]
		n.delayed[i], n.delayed = n.delayed[len(n.delayed)-1], n.delayed[:len(n.delayed)-1]
		arrive()
	}
}

func (n *network) reconcile(name string, at int) int64 {
	return must.Get(n.sites[at].Reconcile(n.t.Context(), linkKey, name, ""))(n.t)
}

// everything describes all that can be read in a bucket.
func (f *fixture) everything(name string) (lines []string) {
	ctx := f.t.Context()
	for _, listed := range must.Get(f.ListVersions(ctx, owner, storage.ListQuery{Bucket: name}, ""))(f.t).Items {
		line := fmt.Sprint(listed.Key, " ", listed.VersionID(), " ", listed.Marker)
		which := (storage.Ref{Bucket: name, Key: listed.Key, VersionID: listed.VersionID()})
		if !listed.Marker {
			object, content := must.Get(f.Stat(ctx, owner, which))(f.t), must.Get(f.read(owner, which))(f.t)
			line += fmt.Sprintf(" %s %x %v %v %v %v", object.ETag, sha256.Sum256(content), object.Actor, object.Metadata, object.ACL, object.Tags)
		}
		lines = append(lines, line)
	}
	for _, item := range must.Get(f.List(ctx, owner, storage.ListQuery{Bucket: name, WithDeleted: true}))(f.t).Items {
		lines = append(lines, fmt.Sprint(item.Key, item.Seq, item.Deleted, item.Deletion))
	}
	settings := must.Get(f.Bucket(ctx, owner, name))(f.t)
	return append(lines, fmt.Sprint(settings.ACL, settings.Tags))
}

func (n *network) wantAgreement(name string) {
	n.t.Helper()
	want := n.sites[0].everything(name)
	for i, site := range n.sites[1:] {
		if diff := cmp.Diff(want, site.everything(name)); diff != "" {
			n.t.Fatalf("in %s, site %d differs from site 0:\n%s", name, i+1, diff)
		}
	}
}
