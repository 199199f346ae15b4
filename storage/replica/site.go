// Package replica keeps a bucket the same at several sites. Sites exchange records, each of which
// says what a site has at one position of a key's history: an entry, a tombstone or a hidden interval.
// Records merge to the same result however late, often or out of order they arrive.
//
// A change leaves through send.go and transfer.go, and arrives through serve.go and merge.go.
// reconcile.go finds what the queue has missed. Package mirror sends to plain S3 services.
package replica

import (
	"cmp"
	"context"
	"io"
	"log/slog"
	"sync"
	"time"

	"github.com/jmoiron/sqlx"

	"cairn/storage/access"
	"cairn/storage/integrity"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
	"cairn/storage/replica/internal/transport"
)

// The defaults of Config.
const (
	defaultTombstoneTTL   = 30 * 24 * time.Hour
	defaultReconcileEvery = time.Hour
	defaultSyncTimeout    = 10 * time.Second
)

// Config sets up replication.
type Config struct {
	// Name is how other sites name this one to their clients. If Name is empty, as it is
	// for a command, the site keeps the name and the other settings that its server last ran with.
	Name           string        `json:"name"`
	TombstoneTTL   time.Duration `json:"tombstone_ttl"`
	ReconcileEvery time.Duration `json:"reconcile_every"`
	// SyncTimeout is how long a synchronous link may make no progress.
	SyncTimeout time.Duration `json:"sync_timeout"`
	People      People        `json:"-"`
	// Dial replaces HTTP, in tests.
	Dial func(Endpoint) Caller `json:"-"`
	// Capabilities replaces those of this build, in tests.
	Capabilities Capabilities `json:"-"`
}

// Secrets keeps the links' secrets out of a database dump.
type Secrets interface {
	Seal(id, secret string) []byte
	Unseal(id string, sealed []byte) (string, error)
}

// Site is this site's end of every link. It checks no permission of users, only that of other sites.
type Site struct {
	Config
	Keymap  *keymap.Keymap
	Blobs   *blob.Stores
	DB      *sqlx.DB
	Log     *slog.Logger
	Secrets Secrets
	// Integrity is told of damage, and repairs it.
	Integrity *integrity.Service
	// Open reads a version's verified bytes.
	Open func(context.Context, keymap.Found) io.ReadSeekCloser
	// Batch is the number of changes in one message.
	Batch int

	// schedules maps each link's id to its *linkSchedule.
	schedules sync.Map
	// warnedOf is the set of each droppedCapability that has been logged.
	warnedOf sync.Map
}

// WithDefaults fills in what is not set.
func (c Config) WithDefaults() Config {
	c.TombstoneTTL = cmp.Or(c.TombstoneTTL, defaultTombstoneTTL)
	c.ReconcileEvery = cmp.Or(c.ReconcileEvery, defaultReconcileEvery)
	c.SyncTimeout = cmp.Or(c.SyncTimeout, defaultSyncTimeout)
	if c.Dial == nil {
		c.Dial = overHTTP
	}
	if c.Capabilities == nil {
		c.Capabilities = builtInCapabilities
	}
	return c
}

// Remember saves a server's settings, or loads the saved ones for a command.
// If a command used the defaults instead, it could drop tombstones too early.
func (s *Site) Remember(ctx context.Context) error {
	if s.Name == "" {
		return s.Keymap.LoadSiteSettings(ctx, &s.Config)
	}
	return s.Keymap.SaveSiteSettings(ctx, s.Config)
}

type (
	// Endpoint is a bucket at another site, with the key to use there.
	Endpoint = transport.Endpoint
	// Refusal is an error that is fit to show, and that an admin can act on.
	Refusal = transport.Refusal
)

func refuse(format string, args ...any) error { return transport.Refuse(format, args...) }

// ErrUnreachable reports a site that gave no answer, or none about the call itself.
const ErrUnreachable = transport.ErrUnreachable

// ErrNotTheLink refuses a call that is not signed with the key of the bucket's link.
const ErrNotTheLink Refusal = "only the access key of the bucket's link may do this; to change the key, add the link again"

// replicationActor is who the activity log names for what sites do among themselves.
var replicationActor = access.Actor{Name: "replication", Operator: true}

// allBuckets makes Keymap.Links return the links of every bucket.
const allBuckets = 0

func (s *Site) now() time.Time { return s.Keymap.Clock.Now().Truncate(time.Microsecond) }

// bucket returns a bucket that is a primary or a secondary.
func (s *Site) bucket(ctx context.Context, name string) (*keymap.Bucket, error) {
	bucket, err := s.Keymap.Bucket(ctx, name)
	switch {
	case err != nil:
		return nil, err
	case bucket == nil:
		return nil, keymap.ErrNoBucket
	case bucket.Replication == nil:
		return nil, errUnlinked(name)
	}
	return &bucket.Bucket, nil
}

func errUnlinked(name string) error {
	return refuse("the bucket %s is not linked to another site", name)
}

// change is Keymap.ChangeSites for a bucket that must already be a primary or a secondary.
func (s *Site) change(ctx context.Context, actor access.Actor, name string, change func(*keymap.SiteChange) error) (*keymap.Bucket, error) {
	return s.Keymap.ChangeSites(ctx, actor, name, func(c *keymap.SiteChange) error {
		if c.Replication == nil {
			return errUnlinked(name)
		}
		return change(c)
	})
}

func later(a, b time.Time) time.Time {
	if a.After(b) {
		return a
	}
	return b
}
