// Package storage is the object store. Every door (the console, S3 and the
// command line) calls the same methods, and each method checks permission itself.
package storage

import (
	"cmp"
	"context"
	"log/slog"
	"time"

	"golang.org/x/sync/singleflight"

	"cairn/storage/access"
	"cairn/storage/expirer"
	"cairn/storage/expiry"
	"cairn/storage/integrity"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/change"
	"cairn/storage/internal/core"
	"cairn/storage/internal/keymap"
	"cairn/storage/postgres"
	"cairn/storage/reaper"
	"cairn/storage/replica"
	"cairn/storage/worker"
)

// DefaultBatch is how many keys, markers or changes a job, a worker or a link takes in one transaction.
const DefaultBatch = 1000

// Config sets up a Store.
type Config struct {
	BlobDir string
	S3      S3Stores
	// DiskReserve is the bytes of each local disk that new content may not take. If it is nil, the disk's size decides.
	DiskReserve *int64
	Logger      *slog.Logger
	// Actors gives someone's present rights, or an error if they have none. Share
	// links and jobs act with them, and are refused without it.
	Actors  func(ctx context.Context, userID, keyID string) (access.Actor, error)
	Workers WorkerConfig
	// Secrets keeps the secrets of the webhook and of links out of a database dump.
	Secrets Secrets
	Sites   replica.Config
	// Batch replaces DefaultBatch, in tests.
	Batch int
	// Now replaces the clock, in tests.
	Now func() time.Time
	// Disk replaces the file system under BlobDir, in tests.
	Disk blob.Disk
}

// Store holds buckets and objects. It is safe for concurrent use, and any
// number of processes may open the same one.
type Store struct {
	db      *postgres.Database
	keymap  *keymap.Keymap
	blobs   *blob.Stores
	log     *slog.Logger
	pins    pins
	core    *core.Core
	runner  *worker.Runner
	reaper  *reaper.Reaper
	expirer *expirer.Expirer
	sites   *replica.Site
	drivers drivers

	integrity *integrity.Service

	// localDir holds the blobs, or with S3 the parts that wait to be sent.
	localDir string
	reserve  *reserve
	probes   singleflight.Group

	// batch is the number of keys in one transaction of a job.
	batch int

	meter   meter
	secrets Secrets

	knownBuckets bucketMemory
	responses    unsavedResponses
	stopRenewing func()
}

// Open opens the store in a migrated database.
func Open(ctx context.Context, db *postgres.Database, config Config) (*Store, error) {
	blobs, err := openStores(ctx, db, config)
	if err != nil {
		return nil, err
	}
	if config.Now == nil {
		config.Now = time.Now
	}
	keys, err := keymap.Open(ctx, db.DB, config.Now)
	if err != nil {
		return nil, err
	}
	s := &Store{db: db, keymap: keys, blobs: blobs, localDir: config.BlobDir, log: cmp.Or(config.Logger, slog.Default())}
	if config.S3.Current != nil {
		s.localDir = config.S3.Scratch
	}
	s.reserve = newReserve(db, blobs, config)
	s.reserve.underPressure() // A purge may come before the background work has looked.
	s.core = &core.Core{Keymap: keys, SQL: keys.Session(), Log: s.log, Actors: config.Actors, OnDiskFull: s.reserve.noteRefusal}
	keys.Guard = change.Guard
	keys.Disk = s.reserve
	blobs.Admission = s.reserve
	s.batch = cmp.Or(config.Batch, DefaultBatch)
	s.reaper = &reaper.Reaper{Keymap: keys, Batch: s.batch}
	s.integrity = s.newIntegrity()
	s.drivers.open(ctx)
	s.expirer = &expirer.Expirer{Reaper: s.reaper, Day: cmp.Or(config.Workers.ExpiryDay, expiry.Day)}
	s.sites = &replica.Site{
		Config: config.Sites.WithDefaults(), Keymap: keys, Blobs: s.blobs, DB: db.DB, Log: s.log, Secrets: config.Secrets, Batch: s.batch,
		Integrity: s.integrity, Open: s.openFound,
	}
	s.integrity.Fetch = s.sites.Fetch
	if err := s.sites.Remember(ctx); err != nil {
		keys.Close()
		return nil, err
	}
	keys.Confirm = s.confirm
	s.runner = worker.NewRunner(db.DB, s.log, config.Now, s.workers(config.Workers)...)
	s.secrets = config.Secrets
	s.stopRenewing = s.keepRenewingPins(context.WithoutCancel(ctx))
	return s, nil
}

// Close waits for the writes in flight. It leaves the database open.
func (s *Store) Close() {
	s.drivers.close()
	s.stopRenewing()
	s.flushLastTraffic()
	s.keymap.Close()
}
