package e2e_test

import (
	"bytes"
	"fmt"
	"maps"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/harness"
	"cairn/storage/postgres"
)

// ledger holds every version that was acknowledged, by its id.
type ledger struct {
	mutex    sync.Mutex
	versions map[string]ledgerEntry
	writes   atomic.Int64
}

type ledgerEntry struct {
	key  string
	size int
}

// write overwrites a few awkward keys, with blobs for rows and for files by turns.
func (l *ledger) write(b sdkBucket) (key, versionID string, err error) {
	n := int(l.writes.Add(1))
	entry := ledgerEntry{fmt.Sprintf("tab\t\\N é/%d", n%7), n + n%2*20_000}
	put, err := b.PutObject(b.t.Context(), &s3.PutObjectInput{Bucket: b.name, Key: &entry.key, Body: bytes.NewReader(noise(entry.size))})
	if err != nil {
		return "", "", err
	}
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.versions == nil {
		l.versions = map[string]ledgerEntry{}
	}
	l.versions[*put.VersionId] = entry
	return entry.key, *put.VersionId, nil
}

func (l *ledger) snapshot() map[string]ledgerEntry {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	return maps.Clone(l.versions)
}

func (l *ledger) awaitMore(t *testing.T, more int) {
	t.Helper()
	want := len(l.snapshot()) + more
	harness.WaitFor(t, "more writes", func() bool { return len(l.snapshot()) >= want })
}

// keepDoing repeats each step in a goroutine of its own.
func keepDoing(t *testing.T, steps ...func()) (stop func()) {
	var stopped atomic.Bool
	var running sync.WaitGroup
	for _, step := range steps {
		running.Go(func() {
			for !stopped.Load() {
				step()
			}
		})
	}
	stop = func() {
		stopped.Store(true)
		running.Wait()
	}
	t.Cleanup(stop)
	return stop
}

func (b sdkBucket) on(server *harness.Server, key harness.Key) sdkBucket {
	b.Client = server.S3Client(key)
	return b
}

func (b sdkBucket) purge(key string, versionID *string) error {
	_, err := b.DeleteObject(b.t.Context(), &s3.DeleteObjectInput{Bucket: b.name, Key: &key, VersionId: versionID})
	return err
}

// collectNow has a server's collector take all that is released, as if the grace had passed.
func collectNow(t *testing.T, db *postgres.Database) {
	t.Helper()
	db.MustExecContext(t.Context(), `UPDATE blobs SET released_at = 'epoch' WHERE refs = 0`)
	harness.WaitFor(t, "the collector", func() (done bool) {
		db.MustExecContext(t.Context(), `INSERT INTO workers (name, requested) VALUES ('collector', true) ON CONFLICT (name) DO UPDATE SET requested = true`)
		harness.Must(t, db.GetContext(t.Context(), &done, `SELECT NOT EXISTS (SELECT FROM blobs WHERE refs = 0)`))
		return done
	})
}
