package postgres_test

import (
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"strings"
	"syscall"
	"testing"

	"cairn/storage/postgres"
	"cairn/storage/postgres/pgtest"
)

func open(t *testing.T, options postgres.Options) *postgres.Database {
	t.Helper()
	db, err := postgres.Open(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := db.Close(); err != nil {
			t.Error(err)
		}
	})
	return db
}

func TestEmbeddedServerIsDurableAndPrivateWhateverTheEnvironmentSays(t *testing.T) {
	for name, value := range map[string]string{"PGGSSENCMODE": "disable", "PGCLIENTENCODING": "LATIN1", "PGOPTIONS": "-c default_transaction_read_only=on"} {
		t.Setenv(name, value)
	}
	db := open(t, postgres.Options{DataDir: t.TempDir(), BinDir: pgtest.BinDir()})
	for setting, want := range map[string]string{
		"fsync": "on", "synchronous_commit": "on", "full_page_writes": "on", "data_checksums": "on",
		"server_encoding": "UTF8", "listen_addresses": "", "unix_socket_permissions": "0700", "transaction_read_only": "off",
	} {
		if got := query[string](t, db, "SHOW "+setting); got != want {
			t.Errorf("%s is %q, want %q", setting, got, want)
		}
	}
}

func TestCommitsAlwaysWaitForTheDisk(t *testing.T) {
	base := pgtest.NewEmpty(t).URL
	for asked, want := range map[string]string{"off": "on", "remote_apply": "remote_apply"} {
		db := open(t, postgres.Options{URL: base + "&synchronous_commit=" + asked, Throwaway: true})
		if got := query[string](t, db, "SHOW synchronous_commit"); got != want {
			t.Errorf("asked for %s: got %s, want %s", asked, got, want)
		}
	}
}

func TestSessionsOverruleTheDefaultsThatCairnCannotWorkWith(t *testing.T) {
	db := open(t, postgres.Options{Throwaway: true, URL: pgtest.NewEmpty(t).URL +
		"&default_transaction_isolation=serializable&TimeZone=Asia/Kathmandu&idle_session_timeout=1h&idle_in_transaction_session_timeout=1h"})
	for setting, want := range map[string]string{
		"transaction_isolation": "read committed", "TimeZone": "UTC", "idle_session_timeout": "0", "idle_in_transaction_session_timeout": "0",
	} {
		if got := query[string](t, db, "SHOW "+setting); got != want {
			t.Errorf("%s is %q, want %q", setting, got, want)
		}
	}
}

func TestServerWithoutFsyncIsRefused(t *testing.T) {
	_, err := postgres.Open(t.Context(), postgres.Options{URL: pgtest.NewEmpty(t).URL})
	wantRefusal(t, err, "fsync=off")
}

func TestOtherEncodingIsRefused(t *testing.T) {
	db := pgtest.NewEmpty(t)
	db.MustExecContext(t.Context(), `CREATE DATABASE latin TEMPLATE template0 ENCODING 'LATIN1'`)
	defer db.MustExecContext(t.Context(), `DROP DATABASE latin WITH (FORCE)`)
	address, err := url.Parse(db.URL)
	if err != nil {
		t.Fatal(err)
	}
	address.Path = "/latin"
	_, err = postgres.Open(t.Context(), postgres.Options{URL: address.String(), Throwaway: true})
	wantRefusal(t, err, "encoding is LATIN1")
}

func TestMalformedURLIsNotEchoed(t *testing.T) {
	_, err := postgres.Open(t.Context(), postgres.Options{URL: "postgres://ada:secret%zz@/cairn"})
	wantRefusal(t, err, "not valid")
	if strings.Contains(err.Error(), "secret") {
		t.Errorf("the error shows the password: %v", err)
	}
}

func TestErrorsAreClassified(t *testing.T) {
	db := pgtest.NewEmpty(t)
	failure := func(statement string) error {
		_, err := db.ExecContext(t.Context(), statement)
		return err
	}
	_, absent := postgres.Open(t.Context(), postgres.Options{URL: "postgres:///cairn?host=" + url.QueryEscape(t.TempDir())})
	for name, c := range map[string]struct {
		err               error
		unavailable, full bool
	}{
		"no server":       {absent, true, false},
		"connection lost": {failure(`SELECT pg_terminate_backend(pg_backend_pid())`), true, false},
		"database full":   {failure(`DO $$ BEGIN RAISE disk_full; END $$`), false, true},
		"local disk full": {&fs.PathError{Op: "write", Err: syscall.ENOSPC}, false, true},
		"bad SQL":         {failure(`SELEKT`), false, false},
		"other":           {errors.New("other"), false, false},
	} {
		err := fmt.Errorf("wrapped: %w", c.err)
		if postgres.IsUnavailable(err) != c.unavailable || postgres.IsDiskFull(err) != c.full {
			t.Errorf("%s: %v: unavailable %t, full %t", name, err, postgres.IsUnavailable(err), postgres.IsDiskFull(err))
		}
	}
}
