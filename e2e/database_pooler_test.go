package e2e_test

import (
	"context"
	"fmt"
	"path/filepath"
	"sync"
	"testing"
	"time"

	"cairn/e2e/harness"
)

// putManyAtOnce has far more writers than a node has connections. It gives up before a pooler's two minutes are over.
func putManyAtOnce(t *testing.T, files sdkBucket) {
	ctx, cancel := context.WithTimeout(t.Context(), 100*time.Second)
	defer cancel()
	var writing sync.WaitGroup
	for i := range 64 {
		writing.Go(func() {
			for j := range 3 {
				if err := files.putWithin(ctx, fmt.Sprint(i, "/", j), noise(5000)); err != nil {
					t.Errorf("a put gave %v", err)
					return
				}
			}
		})
	}
	writing.Wait()
}

func TestAServerAndItsCommandsShareTheDefaultPoolOfPgBouncer(t *testing.T) {
	t.Parallel()
	database := harness.StartPostgres(t)
	server := siteOnDatabase(t, harness.URLAt(database.StartPgBouncer(t))).Serve()
	files := newSDKBucket(t, server.S3Client(server.AddUserWithKey("ada")), "files")
	putManyAtOnce(t, files)
	server.MustRun("backup", "create", filepath.Join(t.TempDir(), "backup"))
	server.MustRun("check", "--deep")
}

func TestANodeKeepsToItsNumberOfConnectionsAndGivesBackIdleOnes(t *testing.T) {
	t.Parallel()
	const open = `SELECT count(*) FROM pg_stat_activity WHERE application_name = 'cairn'`
	database := harness.StartPostgres(t)
	site := siteOnDatabase(t, harness.URLAt(database.Address))
	wantFailure(t, site.Run("serve", "--database-connections", "7"), 2, "at least 8")
	key := site.AddUserWithKey("ada")
	server := site.Serve("--database-connections", "8")
	putManyAtOnce(t, newSDKBucket(t, server.S3Client(key), "files"))
	if count := countSQL(t, database.DB, open); count > 8 {
		t.Errorf("%d connections are open", count)
	}
	harness.WaitFor(t, "idle connections to be closed", func() bool { return countSQL(t, database.DB, open) <= 4 })
}

func TestAPoolerThatIsFullIsNamedAsTheCause(t *testing.T) {
	t.Parallel()
	pooler := harness.StartPostgres(t).StartPgBouncer(t, "default_pool_size = 1")
	execSQL(t, connectTo(t, pooler), `SELECT 1`) // The connection stays open, with the pool's only session.
	wantFailure(t, siteOnDatabase(t, harness.URLAt(pooler)).Run("check"), 1, "its pool is used up")
}

func TestAPoolerThatSharesSessionsIsRefused(t *testing.T) {
	t.Parallel()
	database := harness.StartPostgres(t)
	for name, settings := range map[string][]string{
		"transaction": {"pool_mode = transaction"},
		"statement":   {"pool_mode = statement"},
		"one session": {"pool_mode = transaction", "default_pool_size = 1"},
		"in turn":     {"pool_mode = transaction", "server_round_robin = 1", "default_pool_size = 2"},
	} {
		t.Run(name, func(t *testing.T) {
			pooler := database.StartPgBouncer(t, settings...)
			other := connectTo(t, pooler)
			var warming sync.WaitGroup
			for range 2 {
				warming.Go(func() { _, _ = other.ExecContext(t.Context(), `SELECT pg_sleep(0.1)`) })
			}
			warming.Wait()
			wantFailure(t, siteOnDatabase(t, harness.URLAt(pooler)).Run("check"), 1, "pool_mode = session")
			if countSQL(t, other, `SELECT current_setting('enable_seqscan')::bool::int`) != 1 {
				t.Error("Cairn's settings are left on a session that other programs use")
			}
		})
	}
}
