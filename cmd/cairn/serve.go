package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"net/url"
	"sync"

	"golang.org/x/sync/errgroup"

	"cairn/handlers/console"
	"cairn/handlers/observe"
	"cairn/handlers/ratelimit"
	"cairn/handlers/s3"
	"cairn/storage"
	"cairn/storage/accounts"
)

type serveCommand struct {
	Listen listenAddress `default:"127.0.0.1:8080" placeholder:"HOST:PORT" help:"Address of the console. Port 0 picks a free one."`

	S3Flags         `embed:"" group:"S3 endpoint"`
	Transport       `embed:"" group:"TLS and connections"`
	RateFlags       `embed:"" group:"Request limits"`
	OverloadFlags   `embed:"" group:"Request limits"`
	ProtectionFlags `embed:"" group:"Protection against loss"`
	WorkerFlags     `embed:"" group:"Background work"`
	ReplicaFlags    `embed:"" group:"Other sites"`
	OpenIDFlags     `embed:"" group:"Single sign-on"`
	MetricsFlags    `embed:"" group:"Metrics"`
}

// Validate is called by kong.
func (c serveCommand) Validate() error {
	return errors.Join(c.S3Flags.validate(), c.Transport.validate(), c.RateFlags.validate(), c.WorkerFlags.validate(), c.OpenIDFlags.validate(),
		c.MetricsFlags.validate(), c.ReplicaFlags.validate(), c.OverloadFlags.validate(), c.ProtectionFlags.validate())
}

func (c serveCommand) Run(ctx context.Context, location Location) error {
	lock := newServerLock(location.Data)
	defer lock.release()
	if err := lock.takeIfPresent(); err != nil {
		return err
	}
	certificate, err := c.tlsConfig()
	if err != nil {
		return err
	}
	consolePort, err := c.Listen.listen(ctx, "--listen", certificate)
	if err != nil {
		return err
	}
	defer consolePort.Close()
	s3Port, err := c.S3Listen.listen(ctx, "--s3-listen", certificate)
	if err != nil {
		return err
	}
	defer s3Port.Close()
	location.workers = c.workerConfig()
	location.protection = c.protection()
	location.sites = c.replicaConfig(c.publicURL(c.scheme(), s3Port))
	return location.withSite(ctx, func(s *site) error {
		if err := lock.take(localURL(c.scheme(), consolePort)); err != nil {
			return err
		}
		return c.serve(ctx, s, consolePort, s3Port)
	})
}

func (c serveCommand) serve(ctx context.Context, s *site, consolePort, s3Port net.Listener) error {
	if err := warnOfUnreadableKeys(ctx, s.accounts); err != nil {
		return err
	}
	if err := announce(ctx, s.accounts, localURL(c.scheme(), consolePort), localURL(c.scheme(), s3Port)); err != nil {
		return err
	}
	c.warnOfShortDay()
	c.noteRaisedPeriod()
	defer startWorkers(ctx, s.store)()
	limiter, monitor := c.limiter(), observe.NewMonitor(s.store, slog.Default())
	ports, ctx := errgroup.WithContext(ctx)
	ports.Go(func() error {
		return c.serveUntilDone(ctx, consolePort, c.consoleHandler(s, c.publicURL(c.scheme(), s3Port), limiter, monitor))
	})
	ports.Go(func() error { return c.serveUntilDone(ctx, s3Port, c.s3Handler(s, limiter, monitor)) })
	return ports.Wait()
}

// startWorkers runs the background workers until stop is called. They outlive ctx, because the requests in flight
// are still being served after it ends.
func startWorkers(ctx context.Context, store *storage.Store) (stop func()) {
	ctx, cancel := context.WithCancel(context.WithoutCancel(ctx))
	var workers sync.WaitGroup
	workers.Go(func() { store.RunWorkers(ctx) })
	return func() {
		cancel()
		workers.Wait()
	}
}

func (c serveCommand) consoleHandler(s *site, s3URL url.URL, limiter *ratelimit.Limiter, monitor *observe.Monitor) http.Handler {
	mux := http.NewServeMux()
	for pattern, probe := range probes(s.db) {
		mux.Handle(pattern, probe)
	}
	mux.Handle("/", console.New(console.Config{
		Store: s.store, Accounts: s.accounts, Logger: slog.Default(), S3URL: s3URL, Limiter: limiter, Provider: c.provider(),
		Monitor: monitor, MetricsToken: c.MetricsToken, Gate: c.newGate(),
	}))
	return mux
}

// s3Handler has no ServeMux in front of it: that would clean the paths, which are keys.
func (c serveCommand) s3Handler(s *site, limiter *ratelimit.Limiter, monitor *observe.Monitor) http.Handler {
	return s3.New(s3.Config{
		Store: s.store, Accounts: s.accounts, Logger: slog.Default(), Domain: c.S3Domain, Limiter: limiter, Monitor: monitor, Gate: c.newGate(),
	})
}

// warnOfUnreadableKeys logs an error if some access keys were sealed under another key file. The server starts
// anyway, because its console is where new keys are made.
func warnOfUnreadableKeys(ctx context.Context, users *accounts.Service) error {
	count, err := users.UnreadableAccessKeys(ctx)
	if count > 0 {
		slog.Error("some access keys cannot work", "keys", count, "error", accounts.ErrKeyFileChanged)
	}
	return err
}

func announce(ctx context.Context, users *accounts.Service, address, s3Address string) error {
	needsSetup, err := users.NeedsSetup(ctx)
	if err != nil {
		return err
	}
	message := "Cairn is serving at " + address + "\nIts S3 endpoint is at " + s3Address + "\n"
	if needsSetup {
		message += fmt.Sprintf("\nCreate the admin with this link. It works for %.0f minutes; a restart prints a new one.\n\n    %s%s\n\n",
			accounts.SetupLifetime.Minutes(), address, console.SetupPath(users.SetupToken()))
	}
	fmt.Print(message)
	return nil
}
