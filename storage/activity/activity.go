// Package activity reads the activity log (events.go), counts it by minute (minutes.go), detects bursts in those
// counts (burst_detect.go), and announces them to the webhook (webhook_announce.go). The events themselves are
// written by the keymap, in the transaction of the change that they describe.
package activity

import (
	"context"
	"time"

	"cairn/storage/internal/core"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/pg"
	"cairn/storage/worker"
)

// Secrets seals the webhook's address and secret, so that a dump of the database does not reveal them.
type Secrets interface {
	Seal(purpose, secret string) []byte
	Unseal(purpose string, sealed []byte) (string, error)
}

// Service reads the log and its bursts. Each method that takes an actor checks their permission.
type Service struct {
	core    *core.Core
	queries queries
	secrets Secrets
}

// New returns the service. Without secrets, no webhook can be set or called.
func New(site *core.Core, secrets Secrets) *Service {
	return &Service{core: site, queries: queries{db: site.SQL, keymap: site.Keymap}, secrets: secrets}
}

// queries has the package's SQL as methods. They run on the pool, or in a transaction.
type queries struct {
	db     pg.Session
	keymap *keymap.Keymap
}

func (q queries) transact(ctx context.Context, work func(queries) error) error {
	return q.db.Transact(ctx, nil, func(tx pg.Session) error { return work(queries{db: tx, keymap: q.keymap}) })
}

// detectEvery is the shortest time between two passes of burst detection.
const detectEvery = 2 * time.Second

// Workers returns the workers that detect bursts and announce them.
func (s *Service) Workers() []worker.Worker {
	now := s.core.Now
	return []worker.Worker{{
		Name: "bursts", Title: "Burst detection", Unit: "burst", Every: time.Minute,
		Urgent: func(ctx context.Context, last *worker.Pass) (bool, error) {
			if now().Sub(last.Started).Abs() < detectEvery {
				return false, nil
			}
			return s.queries.hasUncounted(ctx)
		},
		Run: func(ctx context.Context, pass *worker.Pass) (err error) {
			pass.Items, err = s.DetectBursts(ctx)
			return err
		},
	}, {
		Name: "webhook", Title: "Webhook", Unit: "call", Every: time.Hour,
		Urgent: func(ctx context.Context, _ *worker.Pass) (bool, error) { return s.queries.hasAnnouncement(ctx, now()) },
		Run: func(ctx context.Context, pass *worker.Pass) (err error) {
			pass.Items, err = s.AnnounceBursts(ctx)
			return err
		},
	}}
}
