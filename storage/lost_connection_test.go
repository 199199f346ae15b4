package storage_test

import (
	"errors"
	"fmt"
	"testing"

	"cairn/storage"
	"cairn/storage/postgres"
	"cairn/storage/postgres/pgtest"
	"cairn/storage/storagetest"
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
			f.wantError(errorOf(f.tryPut(key, content)), storage.ErrOutcomeUnknown)
		})
		if files := f.blobFiles(); len(files) != i+1 {
			t.Errorf("after the commit that was %s, the files are %q", key, files)
		}
	}
	f.wantFilesAfterCollecting(0, 1)
	f.wantContent("committed", string(content))
	f.wantError(errorOf(f.get("lost")), storage.ErrNoSuchKey)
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
				if outcome != nil && (!made || !errors.Is(outcome, storage.ErrUnavailable) && !errors.Is(outcome, storage.ErrOutcomeUnknown)) {
					t.Errorf("statement %d: the writer heard %q", cut.Statement, outcome)
				}
				must(f.Collect(t.Context(), 0))
				if err := f.wholeIfAcknowledged(key, content, outcome); err != nil {
					t.Error(err)
				}
			}
		})
	}
}
