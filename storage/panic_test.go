package storage_test

import (
	"bytes"
	"context"
	"log/slog"
	"strings"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/postgres/pgtest"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
	"cairn/storage/worker"
)

// captureDefaultLog is only for a test that does not run in parallel.
func captureDefaultLog(t *testing.T) *bytes.Buffer {
	log, before := new(bytes.Buffer), slog.Default()
	slog.SetDefault(slog.New(slog.NewTextHandler(log, nil)))
	t.Cleanup(func() { slog.SetDefault(before) })
	return log
}

func faultyFunction() { panic("a bug") }

func TestAPanicInTheWritePathIsLoggedWithItsStack(t *testing.T) {
	log := captureDefaultLog(t)
	var faulty bool
	store := storagetest.Open(t, pgtest.New(t), storage.Config{Now: func() time.Time {
		if faulty {
			faultyFunction()
		}
		return time.Now()
	}})
	must.Get(store.CreateBucket(t.Context(), owner, storage.NewBucket{Name: bucket, Versioned: true}))(t)
	faulty = true
	_, err := store.Delete(t.Context(), owner, bucket, storage.Deletion{Key: "key"})
	faulty = false
	if err == nil || !strings.Contains(log.String(), "faultyFunction") {
		t.Errorf("the delete gave %v, and the log is %q", err, log)
	}
	if _, err := store.Delete(t.Context(), owner, bucket, storage.Deletion{Key: "key"}); err != nil {
		t.Errorf("the next delete gave %v", err)
	}
}

func TestAPanicInAWorkerFailsOnlyItsPass(t *testing.T) {
	log := captureDefaultLog(t)
	runner := worker.NewRunner(pgtest.New(t).DB, slog.Default(), time.Now, worker.Worker{
		Name: "faulty", Every: time.Hour, Run: func(context.Context, *worker.Pass) error {
			faultyFunction()
			return nil
		},
	})
	must.OK(t, runner.Tick(t.Context()))
	if status := must.Get(runner.Statuses(t.Context()))(t)[0]; !status.Failing() || !strings.Contains(log.String(), "faultyFunction") {
		t.Errorf("the last pass is %+v, and the log is %q", status.Last, log)
	}
}
