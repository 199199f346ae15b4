// Package storage is the object store. The console, the S3 endpoint and the commands all call the same methods,
// and each method checks permission itself.
package storage

import (
	"cmp"
	"context"
	"log/slog"
	"time"

	"golang.org/x/sync/singleflight"

	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/activity"
	"cairn/storage/expirer"
	"cairn/storage/expiry"
	"cairn/storage/integrity"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/change"
	"cairn/storage/internal/core"
	"cairn/storage/internal/keymap"
	"cairn/storage/jobs"
	"cairn/storage/postgres"
	"cairn/storage/reaper"
	"cairn/storage/replica"
	"cairn/storage/stats"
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
	// Secrets keeps the secrets of the webhook, of links and of share links out of a database dump.
	Secrets Secrets
	Sites   replica.Config
	// Protection is set by a server, and saved. If it is nil, as for a command, the saved one is used.
	Protection *Protection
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
	// Jobs changes many keys by a plan.
	Jobs *jobs.Service
	// Activity reads the log and its bursts.
	Activity *activity.Service
	// Stats counts and reports usage and traffic.
	Stats *stats.Service

	db     *postgres.Database
	core   *core.Core
	keymap *keymap.Keymap
	log    *slog.Logger
	// batch is how many versions one transaction erases.
	batch int
	// browseLimits are lowered in tests.
	browseLimits browseLimits
	// deletedLimits bound the work for a page of Deleted.
	deletedLimits deletedLimits
	// knownBuckets lets the precheck of permission skip a query.
	knownBuckets grantCache
	// secrets seals the tokens of share links, and sharePasswords checks their passwords.
	secrets        Secrets
	sharePasswords *accounts.SharePasswords

	blobs        *blob.Stores
	probes       singleflight.Group
	reserve      *reserve
	room         *roomMaker
	pins         pins
	stopRenewing func()

	// erasable is what a low disk may erase, for the overview.
	erasable costly[erasable]

	runner    *worker.Runner
	reaper    *reaper.Reaper
	expirer   *expirer.Expirer
	sites     *replica.Site
	integrity *integrity.Service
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
	if keys.Protection, err = rememberProtection(ctx, keys, config.Protection); err != nil {
		keys.Close()
		return nil, err
	}
	s := &Store{db: db, keymap: keys, blobs: blobs, log: cmp.Or(config.Logger, slog.Default())}
	s.secrets = config.Secrets
	s.sharePasswords = accounts.NewSharePasswords(config.Now)
	s.reserve = newReserve(db, blobs, config)
	s.reserve.underPressure() // A purge may come before the background work has looked.
	s.core = &core.Core{Keymap: keys, SQL: keys.Session(), Log: s.log, Actors: config.Actors, OnDiskFull: s.reserve.noteRefusal}
	keys.Guard = change.Guard
	s.room = newRoomMaker(ctx, s)
	keys.Disk = s.room
	blobs.Admission = s.room

	batch := cmp.Or(config.Batch, DefaultBatch)
	s.batch = batch
	s.browseLimits = defaultBrowseLimits
	s.deletedLimits = defaultDeletedLimits
	s.reaper = &reaper.Reaper{Keymap: keys, Batch: batch}
	s.expirer = &expirer.Expirer{Reaper: s.reaper, Day: cmp.Or(config.Workers.ExpiryDay, expiry.Day)}
	s.integrity = s.newIntegrity()
	s.sites = &replica.Site{
		Config: config.Sites.WithDefaults(), Keymap: keys, Blobs: s.blobs, DB: db.DB, Log: s.log, Secrets: config.Secrets, Batch: batch,
		Integrity: s.integrity, Open: s.openFound,
	}
	s.integrity.Fetch = s.sites.Fetch
	if err := s.sites.Remember(ctx); err != nil {
		keys.Close()
		return nil, err
	}
	keys.Confirm = s.confirm

	s.Jobs = jobs.New(ctx, s.core, batch)
	s.Activity = activity.New(s.core, config.Secrets)
	s.Stats = stats.New(s.core, config.localDir(), func(ctx context.Context) ([]worker.Status, error) { return s.runner.Statuses(ctx) })
	s.runner = worker.NewRunner(db.DB, s.log, config.Now, s.workers(config.Workers)...)
	s.stopRenewing = s.keepRenewingPins(context.WithoutCancel(ctx))
	return s, nil
}

// localDir holds the blobs, or with S3 the parts that wait to be sent.
func (c Config) localDir() string {
	if c.S3.Current != nil {
		return c.S3.Scratch
	}
	return c.BlobDir
}

// Close waits for the writes in flight. It leaves the database open.
func (s *Store) Close() {
	s.room.close()
	s.Jobs.Close()
	s.stopRenewing()
	s.Stats.Close()
	s.keymap.Close()
}
