// Package s3 serves the S3 REST protocol: it classifies a request, authenticates
// it, calls the store and encodes the reply.
package s3

import (
	"cmp"
	"context"
	"log/slog"
	"net/http"
	"strings"
	"time"

	"cairn/handlers/meter"
	"cairn/handlers/observe"
	"cairn/handlers/overload"
	"cairn/handlers/ratelimit"
	"cairn/handlers/s3/auth"
	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/stats"
)

// Config sets up the endpoint.
type Config struct {
	Store    *storage.Store
	Accounts *accounts.Service
	Logger   *slog.Logger
	// Domain enables host-style addresses: BUCKET.Domain.
	Domain string
	// Limiter is nil for no rate limits.
	Limiter *ratelimit.Limiter
	// Gate bounds the requests in flight; nil is no limit.
	Gate *overload.Gate
	// Monitor is the node's; nil makes one of the endpoint's own.
	Monitor *observe.Monitor
}

type endpoint struct {
	store    *storage.Store
	accounts *accounts.Service
	logger   *slog.Logger
	domain   string
	verifier *auth.Verifier
	limiter  *ratelimit.Limiter
	gate     *overload.Gate
}

// New returns the endpoint. Mount it directly: a router would clean the keys in its paths.
func New(config Config) http.Handler {
	e := &endpoint{
		store: config.Store, accounts: config.Accounts, logger: cmp.Or(config.Logger, slog.Default()),
		domain: strings.ToLower(strings.Trim(hostOf(config.Domain), ".")), limiter: config.Limiter, gate: config.Gate,
	}
	e.verifier = &auth.Verifier{Now: time.Now, Secret: func(ctx context.Context, keyID string) (string, error) {
		credential, err := e.credential(ctx, keyID)
		return credential.Secret, err
	}}
	if config.Monitor == nil {
		config.Monitor = observe.NewMonitor(e.store, e.logger)
	}
	return drainRefused(config.Monitor.Instrument(stats.S3Endpoint, e))
}

func (e *endpoint) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	// Go sends no 100 Continue for an empty body, and botocore then misreads its next reply.
	if r.ContentLength == 0 && expectsContinue(r) {
		w.WriteHeader(http.StatusContinue)
	}
	exchange, r := meter.Watch(w, r)
	c := newCall(e, exchange, r)
	defer c.pass.Leave()
	defer func() { e.store.Stats.CountRequest(c.bucket, exchange.In(), exchange.Out()) }()
	if err := c.serve(); err != nil {
		// A request that failed before the rate limiter saw it, as with a bad signature, counts as anonymous.
		if throttled := c.charge(""); throttled != nil {
			err = throttled
		}
		c.allowOrigin()
		c.fail(err)
	} else if e.logger.Enabled(c.ctx(), slog.LevelDebug) {
		e.logger.DebugContext(c.ctx(), "S3 request", "operation", c.observed.Operation, "path", r.URL.Path,
			"address", c.actor.Address, "user", c.actor.Name)
	}
}

func expectsContinue(r *http.Request) bool {
	return r.ProtoAtLeast(1, 1) && strings.EqualFold(r.Header.Get("Expect"), "100-continue")
}

func (c *call) serve() (err error) {
	if err := c.address(); err != nil {
		return err
	}
	if c.r.Method == http.MethodOptions {
		c.observed.Operation = "Preflight"
		return c.preflight()
	}
	if c.operation, err = classify(c); err != nil {
		return err
	}
	c.observed.Operation = c.operation.name
	if err := c.requireSignedBody(); err != nil {
		return err
	}
	if !c.operation.credentialsInBody {
		if err := c.enterUnverified(); err != nil {
			return err
		}
		if c.signed, err = c.verifier.Request(c.r, c.hostBucket); err != nil {
			return err
		}
		c.dropPlaceholderChecksum()
		if err := c.admit(c.signed.KeyID, c.r.Header); err != nil {
			return err
		}
	}
	if c.appendAt, err = c.writeOffset(); err != nil {
		return err
	}
	return c.operation.handle(c)
}
