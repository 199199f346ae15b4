//go:build record

package recorder

import (
	"context"
	"log/slog"
	"os"
	"strings"
	"sync/atomic"
	"time"

	"cairn/e2e/harness"
	"cairn/handlers/s3"
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/postgres"
	"cairn/storage/replica"
	"cairn/storage/storagetest/must"
)

// testKey protects nothing: it is published with the fixture.
var testKey = strings.Repeat("7e57", 16) + "\n"

// clock starts years ago, so that whatever time would take from a format is gone by its first test.
type clock struct{ micros atomic.Int64 }

var beginning = time.Date(2020, time.March, 2, 9, 0, 0, 0, time.UTC)

func (c *clock) now() time.Time {
	return beginning.Add(time.Duration(c.micros.Add(1)) * time.Microsecond)
}

// skip moves on to a whole second, and returns it.
func (c *clock) skip(by time.Duration) time.Time {
	at := c.now().Add(by).Truncate(time.Second)
	c.micros.Store(at.Sub(beginning).Microseconds())
	return at
}

// site is a Cairn in this process, where the clock can be set and workers run only when told to.
type site struct {
	*harness.Site
	host     string
	db       *postgres.Database
	accounts *accounts.Service
	store    *storage.Store
	// beforeBatch, unless nil, can stop a job between two batches.
	beforeBatch func() error
}

func (r *recorder) newSite(host string) *site {
	s := &site{Site: harness.NewSite(r.t), host: host}
	s.db = s.OpenDatabase()
	must.OK(r.t, s.db.Migrate(r.ctx))
	must.OK(r.t, os.WriteFile(s.Path("secret.key"), []byte(testKey), 0o600))
	must.OK(r.t, accounts.AdoptKeyFile(r.ctx, s.db.DB, s.Path("secret.key")))
	s.accounts = must.Get(accounts.Open(r.ctx, s.db.DB, s.Path("secret.key")))(r.t)
	r.open(s, storage.S3Stores{})
	r.t.Cleanup(s.close)
	return s
}

// open starts the site, or starts it again with other blob stores.
func (r *recorder) open(s *site, stores storage.S3Stores) {
	s.close()
	log := slog.New(slog.NewTextHandler(r.t.Output(), nil))
	stores.Scratch = r.t.TempDir()
	s.store = must.Get(storage.Open(r.ctx, s.db, storage.Config{
		BlobDir: s.Path("blobs"), S3: stores, Logger: log, Now: r.clock.now, Batch: batch, Actors: s.actor, Secrets: s.accounts,
		Sites: replica.Config{Name: s.host, People: s.accounts}, Workers: storage.WorkerConfig{ScrubRate: slowScrub},
	}))(r.t)
	r.network.Up(s.host, s3.New(s3.Config{Store: s.store, Accounts: s.accounts, Logger: log}))
}

func (s *site) actor(ctx context.Context, userID, keyID string) (access.Actor, error) {
	if s.beforeBatch != nil {
		if err := s.beforeBatch(); err != nil {
			return access.Actor{}, err
		}
	}
	return s.accounts.Actor(ctx, userID, keyID)
}

func (s *site) close() {
	if s.store != nil {
		s.store.Close()
		s.store = nil
	}
}
