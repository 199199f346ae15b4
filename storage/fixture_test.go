package storage_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/postgres"
	"cairn/storage/postgres/pgtest"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

func TestMain(m *testing.M) { pgtest.Main(m) }

var (
	owner    = access.Actor{UserID: "owner-id", Name: "owner", Address: "192.0.2.1"}
	stranger = access.Actor{UserID: "stranger-id", Name: "stranger", Admin: true}
)

// clock moves a millisecond each time it is read, and further when told to.
type clock struct {
	mutex sync.Mutex
	at    time.Time
}

func (c *clock) now() time.Time { return c.step(time.Millisecond) }

func (c *clock) step(by time.Duration) time.Time {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.at = c.at.Add(by)
	return c.at
}

// fixture is a store with one versioned bucket, named by the constant bucket.
type fixture struct {
	*storage.Store
	t       *testing.T
	db      *postgres.Database
	blobDir string
	clock   *clock
	config  storage.Config
}

const (
	bucket        = "bucket"
	reapThreshold = 10
)

func newFixture(t *testing.T) *fixture { return newFixtureWithBatch(t, 0) }

func newFixtureWithBatch(t *testing.T, batch int) *fixture {
	return openFixture(t, storagetest.Open, batch)
}

func newFixtureToDamage(t *testing.T) *fixture { return openFixture(t, storagetest.OpenUnchecked, 0) }

func openFixture(t *testing.T, open func(testing.TB, *postgres.Database, storage.Config) *storage.Store, batch int) *fixture {
	t.Parallel()
	f := &fixture{t: t, db: pgtest.New(t), blobDir: filepath.Join(t.TempDir(), "blobs")}
	f.clock = &clock{at: time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)}
	f.config = storage.Config{BlobDir: f.blobDir, Now: f.clock.now, Actors: f.actor, Secrets: inTheClear{}}
	f.config.Batch, f.config.Workers = batch, storage.WorkerConfig{ReapThreshold: reapThreshold}
	f.Store = open(t, f.db, f.config)
	must.Get(f.CreateBucket(t.Context(), owner, storage.NewBucket{Name: bucket, Versioned: true}))(t)
	return f
}

func (f *fixture) anotherNode() *storage.Store { return storagetest.OpenUnchecked(f.t, f.db, f.config) }

// actor stands in for package accounts, with everyone enabled. The key "stolen" cannot destroy.
func (f *fixture) actor(_ context.Context, userID, keyID string) (access.Actor, error) {
	limits := access.Limits{CannotDestroy: keyID == "stolen"}
	return access.Actor{UserID: userID, Name: strings.TrimSuffix(userID, "-id"), KeyID: keyID, Limits: limits}, nil
}

func errorOf[T any](_ T, err error) error { return err }

func (f *fixture) wantError(got, want error) {
	f.t.Helper()
	if !errors.Is(got, want) {
		f.t.Errorf("got error %v, want %v", got, want)
	}
}

func (f *fixture) tryPut(key string, content []byte) (*storage.Written, error) {
	return f.Put(f.t.Context(), owner, storage.PutRequest{Bucket: bucket, Key: key, Body: bytes.NewReader(content)})
}

// put returns the new version's id.
func (f *fixture) put(key, content string) string {
	return must.Get(f.tryPut(key, []byte(content)))(f.t).VersionID()
}

func (f *fixture) delete(key, versionID string) storage.DeleteResult {
	return must.Get(f.Delete(f.t.Context(), owner, bucket, storage.Deletion{Key: key, VersionID: versionID}))(f.t)
}

func (f *fixture) read(actor access.Actor, ref storage.Ref) ([]byte, error) {
	reader, err := f.Open(f.t.Context(), actor, ref)
	if err != nil {
		return nil, err
	}
	defer reader.Close()
	return io.ReadAll(reader)
}

func (f *fixture) get(key string) ([]byte, error) {
	return f.read(owner, storage.Ref{Bucket: bucket, Key: key})
}

func (f *fixture) wantContent(key, want string) {
	f.t.Helper()
	if got, err := f.get(key); err != nil || string(got) != want {
		f.t.Errorf("%q holds %.40q (error %v), want %.40q", key, got, err, want)
	}
}

func (f *fixture) keys() []string {
	var keys []string
	for _, item := range must.Get(f.List(f.t.Context(), owner, storage.ListQuery{Bucket: bucket}))(f.t).Items {
		keys = append(keys, item.Key)
	}
	return keys
}

func (f *fixture) usage() storage.Usage {
	return must.Get(f.Bucket(f.t.Context(), owner, bucket))(f.t).Usage
}

func (f *fixture) blobFiles() []string {
	return must.Get(filepath.Glob(filepath.Join(f.blobDir, "???", "*")))(f.t)
}

func (f *fixture) count(query string, args ...any) (n int) {
	must.OK(f.t, f.db.GetContext(f.t.Context(), &n, query, args...))
	return n
}

func (f *fixture) sql(statement string) { must.Get(f.db.ExecContext(f.t.Context(), statement))(f.t) }

// noise returns the same bytes for the same seed.
func noise(seed byte, size int) []byte {
	content := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{seed}).Read(content) // It never fails.
	return content
}
