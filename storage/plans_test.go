package storage_test

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/history"
	"cairn/storage/recovery"
)

// A plan that PostgreSQL made while it knew a table to be empty must still probe it once it has grown.
func TestPlansMadeForEmptyTablesDoNotReadThemWhole(t *testing.T) {
	const keys = 600
	n := newNetwork(t, 2, 20)
	tables := `versions, live, deleted, hidden, lost, backlog, blobs, outbox, tombstones`
	for _, site := range n.sites {
		site.sql(`DO $$ DECLARE t text; BEGIN FOREACH t IN ARRAY '{` + tables + `}'::text[] LOOP
			EXECUTE format('ALTER TABLE %I SET (autovacuum_enabled = off)', t); END LOOP; END $$`)
		site.sql(`VACUUM ANALYZE ` + tables)
		site.db.SetMaxOpenConns(4) // Few connections, so that each keeps its first plans.
	}
	n.start(bucket)
	f := n.sites[0]
	sendAll := func() {
		for f.count(`SELECT count(*) FROM (SELECT FROM outbox ORDER BY link, key LIMIT 1) o`) > 0 {
			f.send()
		}
	}
	f.reapWith(history.Reaping{Background: true})
	var purges []storage.Deletion
	for i := range keys {
		key := fmt.Sprintf("%04d", i)
		purges = append(purges, storage.Deletion{Key: key, VersionID: f.put(key, "x")})
	}
	before := f.clock.now()
	for _, spec := range []recovery.Spec{on(recovery.Delete, ""), on(recovery.Undelete, ""), on(recovery.Delete, ""), rollbackTo(before, "")} {
		f.runJob(spec)
		sendAll()
	}
	must(f.Reap(t.Context(), stranger, storage.ReapOptions{}))
	for batch := range slices.Chunk(purges, 20) {
		f.DeleteMany(t.Context(), owner, bucket, batch)
	}
	sendAll()

	for i, site := range n.sites {
		// A connection reports its counts as it ends.
		site.db.SetMaxIdleConns(0)
		for site.count(`SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND backend_type = 'client backend'`) > 1 {
			time.Sleep(time.Millisecond)
		}
		var heavy []string
		check(site.db.SelectContext(t.Context(), &heavy, `SELECT format('%s: %s rows in %s scans', indexrelname, idx_tup_read, idx_scan)
			FROM pg_stat_user_indexes WHERE idx_tup_read > $1`, 100*keys))
		if len(heavy) > 0 {
			t.Errorf("site %d read %q", i, heavy)
		}
	}
}
