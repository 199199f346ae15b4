package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"sync"
	"time"

	"cairn/handlers/console"
	"cairn/storage"
	"cairn/storage/accounts"
)

const shutdownGrace = 30 * time.Second

type serveCommand struct {
	Listen listenAddress `default:"127.0.0.1:8080" placeholder:"HOST:PORT" help:"Address of the console (default 127.0.0.1:8080). Port 0 picks a free one."`
}

func (c serveCommand) Run(ctx context.Context, location Location) error {
	lock := newServerLock(location.Data)
	defer lock.release()
	if err := lock.takeIfPresent(); err != nil {
		return err
	}
	listener, err := c.Listen.listen(ctx, "--listen")
	if err != nil {
		return err
	}
	defer listener.Close()
	return location.withSite(ctx, func(s *site) error {
		address := browserURL(listener)
		if err := lock.take(address); err != nil {
			return err
		}
		if err := announce(ctx, s.accounts, address); err != nil {
			return err
		}
		defer startWorkers(ctx, s.store)()
		return serveUntilDone(ctx, listener, consoleHandler(s))
	})
}

// startWorkers runs them past the end of ctx, for as long as requests are served.
func startWorkers(ctx context.Context, store *storage.Store) (stop func()) {
	ctx, cancel := context.WithCancel(context.WithoutCancel(ctx))
	var workers sync.WaitGroup
	workers.Go(func() { store.RunWorkers(ctx) })
	return func() {
		cancel()
		workers.Wait()
	}
}

func consoleHandler(s *site) http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /healthz", serveHealth)
	mux.Handle("GET /readyz", readiness{s.db})
	mux.Handle("/", console.New(console.Config{Store: s.store, Accounts: s.accounts, Logger: slog.Default()}))
	return mux
}

func announce(ctx context.Context, users *accounts.Service, address string) error {
	needsSetup, err := users.NeedsSetup(ctx)
	if err != nil {
		return err
	}
	message := "Cairn is serving at " + address + "\n"
	if needsSetup {
		message += fmt.Sprintf("\nCreate the admin with this link. It works for %.0f minutes; a restart prints a new one.\n\n    %s%s\n\n",
			accounts.SetupLifetime.Minutes(), address, console.SetupPath(users.SetupToken()))
	}
	fmt.Print(message)
	return nil
}

// serveUntilDone lets the requests in flight finish when ctx ends.
func serveUntilDone(ctx context.Context, listener net.Listener, handler http.Handler) error {
	server := &http.Server{
		Handler:           handler,
		ReadHeaderTimeout: 30 * time.Second, // Bodies have no limit: a large one takes hours.
		IdleTimeout:       2 * time.Minute,
		ErrorLog:          slog.NewLogLogger(slog.Default().Handler(), slog.LevelWarn),
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return errors.Join(err, server.Close())
	case <-ctx.Done():
	}
	slog.Info("stopping once the requests in flight have finished")
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), shutdownGrace)
	defer cancel()
	if err := server.Shutdown(grace); err != nil {
		slog.Warn("cutting off the requests that are left", "after", shutdownGrace)
		return server.Close()
	}
	return nil
}
