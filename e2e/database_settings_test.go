package e2e_test

import (
	"os"
	"path/filepath"
	"testing"

	"cairn/e2e/harness"
)

func TestAURLThatPsqlTakesWorksOrNamesWhatToChange(t *testing.T) {
	t.Parallel()
	database := harness.StartPostgres(t)
	plain := harness.URLAt(database.Address)
	site := siteOnDatabase(t, plain+"&channel_binding=prefer&keepalives_idle=30&gssencmode=disable", "PGSSLCOMPRESSION=0", "PGCLIENTENCODING=LATIN1")
	site.MustRun("check")
	wantFailure(t, site.Run("check", "--database-url", "postgres://cairn@"+database.Address+"/postgres"), 1, "add sslmode=disable")
	wantFailure(t, site.Run("check", "--database-url", plain+"&channel_binding=require"), 1, "use sslmode=verify-full")
}

func TestTheCertificateOfADatabaseIsCheckedAsTheURLAsks(t *testing.T) {
	t.Parallel()
	certificate, dir := harness.NewCertificate(t), harness.TempDir(t)
	settings := []string{"client_tls_sslmode = require"}
	for setting, source := range map[string]string{"client_tls_cert_file": certificate.CertFile, "client_tls_key_file": certificate.KeyFile} {
		content, err := os.ReadFile(source)
		harness.Must(t, err)
		readable := filepath.Join(dir, setting) // PgBouncer may run as another user.
		harness.Must(t, os.WriteFile(readable, content, 0o644))
		settings = append(settings, setting+" = "+readable)
	}
	address := "postgres://cairn@" + harness.StartPostgres(t).StartPgBouncer(t, settings...) + "/postgres"
	site := siteOnDatabase(t, address)
	site.MustRun("check")
	site.MustRun("check", "--database-url", address+"?sslmode=verify-full&sslrootcert="+certificate.CertFile)
	wantFailure(t, site.Run("check", "--database-url", address+"?sslmode=require&sslrootcert="+harness.NewCertificate(t).CertFile), 1, "certificate")
	site.Env = append(site.Env, "PGSSLMODE=verify-full")
	wantFailure(t, site.Run("check"), 1, "certificate")
}

func TestTheTimeoutsOfARoleDoNotEndLongWork(t *testing.T) {
	t.Parallel()
	database := harness.StartPostgres(t)
	database.SetMaxOpenConns(1) // This session began before the timeouts.
	execSQL(t, database.DB, `ALTER ROLE cairn SET statement_timeout = '50ms'`, `ALTER ROLE cairn SET lock_timeout = '50ms'`)
	site := siteOnDatabase(t, harness.URLAt(database.Address))

	// Each command is kept waiting for a lock, for longer than either timeout.
	for _, step := range []struct {
		lock string
		args []string
	}{
		{`SELECT pg_advisory_xact_lock(x'636169726e6d6967'::bigint)`, addUserArgs("ada")},
		{`LOCK versions`, []string{"check"}},
		{`LOCK versions`, []string{"backup", "create", filepath.Join(t.TempDir(), "backup")}},
	} {
		execSQL(t, database.DB, `BEGIN; `+step.lock)
		ended := make(chan harness.Result, 1)
		go func() { ended <- site.Run(step.args...) }()
		harness.WaitFor(t, "the command to wait", func() bool {
			return len(ended) > 0 || countSQL(t, database.DB, `SELECT count(*) FROM pg_locks WHERE waitstart < clock_timestamp() - interval '200ms'`) > 0
		})
		execSQL(t, database.DB, `COMMIT`)
		if result := <-ended; result.Code != 0 {
			t.Errorf("cairn %q: %+v", step.args, result)
		}
	}
}
