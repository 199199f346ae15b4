package storage_test

import (
	"context"
	"database/sql/driver"
	"errors"
	"fmt"
	"log/slog"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/postgres"
	"cairn/storage/postgres/pgtest"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
	"cairn/storage/worker"
)

func newFixtureBehindCutter(t *testing.T) (f *fixture, cutter *pgtest.Cutter) {
	f = openFixture(t, func(t testing.TB, db *postgres.Database, config storage.Config) *storage.Store {
		cutter = pgtest.NewCutter(t, db)
		return storagetest.Open(t, cutter.Database, config)
	}, 0)
	return f, cutter
}

func TestABlobStaysWhenTheOutcomeOfItsCommitIsUnknown(t *testing.T) {
	f, cutter := newFixtureBehindCutter(t)
	content := noise(1, 100_000)
	for i, key := range []string{"lost", "committed"} {
		cutter.During(pgtest.Cut{Delivered: key == "committed"}, func() {
			f.wantError(errorOf(f.tryPut(key, content)), errs.OutcomeUnknown)
		})
		if files := f.blobFiles(); len(files) != i+1 {
			t.Errorf("after the commit that was %s, the files are %q", key, files)
		}
	}
	f.wantFilesAfterCollecting(0, 1)
	f.wantContent("committed", string(content))
	f.wantError(errorOf(f.get("lost")), errs.NoSuchKey)
}

func TestAConnectionLostAtAnyStatementLeavesAWriteWholeOrAbsentAndSaysWhich(t *testing.T) {
	content := noise(1, 100_000)
	for name, write := range map[string]func(f *fixture, key string) error{
		"put":   func(f *fixture, key string) error { return errorOf(f.tryPut(key, content)) },
		"parts": func(f *fixture, key string) error { return f.tryUploadInParts(key, content) },
		"copy": func(f *fixture, key string) error {
			return errorOf(f.Copy(f.t.Context(), owner, storage.CopyRequest{From: storage.Ref{Bucket: bucket, Key: "source"}, Bucket: bucket, Key: key}))
		},
	} {
		t.Run(name, func(t *testing.T) {
			f, cutter := newFixtureBehindCutter(t)
			f.put("source", string(content))
			for cut, made := (pgtest.Cut{Statement: 1, Delivered: true}), true; made; cut.Statement++ {
				var outcome error
				key := fmt.Sprint(cut.Statement)
				made = cutter.During(cut, func() { outcome = write(f, key) })
				if outcome != nil && (!made || !errors.Is(outcome, errs.Unavailable) && !errors.Is(outcome, errs.OutcomeUnknown)) {
					t.Errorf("statement %d: the writer heard %q", cut.Statement, outcome)
				}
				must.Get(f.Collect(t.Context(), 0))(t)
				if err := f.wholeIfAcknowledged(key, content, outcome); err != nil {
					t.Error(err)
				}
			}
		})
	}
}

func TestAPassIsRecordedOnceWhereverItsConnectionIsLost(t *testing.T) {
	t.Parallel()
	db := pgtest.New(t)
	cutter := pgtest.NewCutter(t, db)
	runner := worker.NewRunner(cutter.DB, slog.New(slog.DiscardHandler), time.Now, worker.Worker{
		Name: "idle", Every: time.Hour, Run: func(context.Context, *worker.Pass) error { return nil },
	})
	for cut, made := (pgtest.Cut{Statement: 1, Delivered: true}), true; made; cut.Statement++ {
		db.MustExecContext(t.Context(), `DELETE FROM passes`)
		must.OK(t, runner.Request(t.Context(), "idle"))
		made = cutter.During(cut, func() { _ = runner.Tick(t.Context()) })
		for status := (worker.Status{Requested: true}); status.Requested || status.Current != nil; {
			must.OK(t, runner.Tick(t.Context()))
			status = must.Get(runner.Statuses(t.Context()))(t)[0]
		}
		if passes := must.Get(runner.Passes(t.Context(), "idle", 0, 10))(t); len(passes) != 1 {
			t.Errorf("statement %d: %d passes", cut.Statement, len(passes))
		}
	}
}

func TestAPassGoesOnFromItsLastBatchWhenTheDatabaseIsBack(t *testing.T) {
	t.Parallel()
	db := pgtest.New(t)
	runner := worker.NewRunner(db.DB, slog.New(slog.DiscardHandler), time.Now, worker.Worker{
		Name: "long", Every: time.Hour, Run: func(ctx context.Context, pass *worker.Pass) error {
			pass.Items++
			if pass.Items > 1 {
				return nil
			}
			must.OK(t, pass.Save(ctx, nil))
			db.MustExecContext(ctx, `SELECT pg_terminate_backend(pid, 60000) FROM pg_locks WHERE locktype = 'advisory'
				AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`)
			return driver.ErrBadConn
		},
	})
	must.OK(t, runner.Tick(t.Context()))
	must.OK(t, runner.Tick(t.Context()))
	if passes := must.Get(runner.Passes(t.Context(), "long", 0, 10))(t); len(passes) != 1 || passes[0].Items != 2 || passes[0].Error != "" {
		t.Errorf("got %+v", passes)
	}
}
