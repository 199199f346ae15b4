package main

import (
	"context"
	"errors"
	"log/slog"
	"net"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"cairn/handlers/console"
	"cairn/handlers/observe"
	"cairn/handlers/s3"
	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/postgres"
	"cairn/storage/replica"
)

// site is a Cairn in a temporary directory, on ports of its own, whose clock can be set back.
type site struct {
	dir                 string
	accounts            *accounts.Service
	store               *storage.Store
	consolePort, s3Port net.Listener

	behind atomic.Int64
	log    *slog.Logger
	// closers undo what has been opened, in that order.
	closers []func() error
}

// openSite returns an empty site that does not answer yet, with its clock set back by age.
func openSite(ctx context.Context, name string, age time.Duration) (s *site, err error) {
	s = &site{log: slog.New(slog.NewTextHandler(os.Stderr, &slog.HandlerOptions{Level: slog.LevelWarn}))}
	s.behind.Store(int64(age))
	if s.dir, err = os.MkdirTemp("", "cairn-demo-"); err != nil {
		return nil, err
	}
	s.closers = append(s.closers, func() error { return os.RemoveAll(s.dir) })
	if err := errors.Join(s.listen(ctx, &s.consolePort), s.listen(ctx, &s.s3Port), s.openStore(ctx, name)); err != nil {
		return nil, errors.Join(err, s.close())
	}
	return s, nil
}

func (s *site) listen(ctx context.Context, port *net.Listener) (err error) {
	*port, err = new(net.ListenConfig).Listen(ctx, "tcp", "127.0.0.1:0")
	return err
}

func (s *site) openStore(ctx context.Context, name string) error {
	db, err := postgres.Open(ctx, postgres.Options{DataDir: s.dir, BinDir: os.Getenv("CAIRN_POSTGRES_BIN"), Throwaway: true, Logger: s.log})
	if err != nil {
		return err
	}
	s.closers = append(s.closers, db.Close)
	if err := db.Migrate(ctx); err != nil {
		return err
	}
	if s.accounts, err = accounts.Open(ctx, db.DB, filepath.Join(s.dir, "secret.key")); err != nil {
		return err
	}
	s.accounts.SetClock(s.now)
	s.store, err = storage.Open(ctx, db, storage.Config{
		BlobDir: filepath.Join(s.dir, "blobs"), Logger: s.log, Now: s.now,
		Actors: s.accounts.Actor, Secrets: s.accounts, Sites: replica.Config{Name: name, People: s.accounts},
	})
	if err == nil {
		s.closers = append(s.closers, func() error { s.store.Close(); return nil })
	}
	return err
}

func (s *site) now() time.Time { return time.Now().Add(-time.Duration(s.behind.Load())) }

// setClock leaves the clock running from t.
func (s *site) setClock(t time.Time) { s.behind.Store(int64(time.Since(t))) }

func (s *site) consoleURL() string { return "http://" + s.consolePort.Addr().String() }
func (s *site) s3URL() string      { return "http://" + s.s3Port.Addr().String() }

// serve returns to the present, opens both endpoints and starts the workers.
func (s *site) serve() {
	s.behind.Store(0)
	ctx, stop := context.WithCancel(context.Background())
	var running sync.WaitGroup
	s.closers = append(s.closers, func() error { stop(); running.Wait(); return nil })
	running.Go(func() { s.store.RunWorkers(ctx) })
	monitor, s3URL := observe.NewMonitor(s.store, s.log), url.URL{Scheme: "http", Host: s.s3Port.Addr().String()}
	for port, handler := range map[net.Listener]http.Handler{
		s.consolePort: console.New(console.Config{Store: s.store, Accounts: s.accounts, Logger: s.log, Monitor: monitor, S3URL: s3URL}),
		s.s3Port:      s3.New(s3.Config{Store: s.store, Accounts: s.accounts, Logger: s.log, Monitor: monitor}),
	} {
		server := &http.Server{Handler: handler}
		s.closers = append(s.closers, server.Close)
		running.Go(func() { _ = server.Serve(port) }) // It ends with the error that it was closed.
	}
}

func (s *site) close() (err error) {
	for _, closer := range slices.Backward(s.closers) {
		err = errors.Join(err, closer())
	}
	return err
}
