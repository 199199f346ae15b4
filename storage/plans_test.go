package storage_test

import (
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"cairn/storage"
	"cairn/storage/history"
	"cairn/storage/postgres/pgtest"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

// A statement keeps its plan until its tables are next analysed, and a mass deletion
// can fill an index that was empty. No batch may then read that index whole.
func TestBatchesProbeTheirKeysWhateverTheStatisticsSay(t *testing.T) {
	n := newNetwork(t, 2, 2)
	statements := batchStatements(n)
	if len(statements) < 20 {
		t.Fatalf("the workload prepared only %d batch statements", len(statements))
	}
	f := &fixture{t: t, db: pgtest.New(t)}
	tables := strings.Join(growingTables, ", ")
	copies := `INSERT INTO versions (bucket, size, crc32c, extents, components, seq, is_null, is_marker, is_stand_in, key, etag, owner, actor)
		SELECT 1, 0, 0, 0, 0, gen_random_uuid(), false, %t, false, n, '', '', '{}' FROM generate_series(1, 5000) n; ANALYZE versions`
	for _, state := range []struct{ name, sql string }{
		{"never analysed", `SELECT`},
		{"empty", `VACUUM ANALYZE ` + tables},
		{"content alone", fmt.Sprintf(copies, false)},
		{"markers too", fmt.Sprintf(copies, true)},
		{"emptied", `DELETE FROM versions WHERE bucket = 1; ANALYZE versions`},
	} {
		f.sql(state.sql)
		for statement, parameters := range statements {
			for _, scan := range f.planOf(statement, parameters).wholeScans() {
				t.Errorf("%s: %s in %s", state.name, scan, statement)
			}
		}
	}
}

// batchStatements does every kind of batch at two sites, and returns the statements with their numbers of parameters.
func batchStatements(n *network) map[string]int {
	n.start(bucket)
	t, f := n.t, n.sites[0]
	f.reapWith(history.Reaping{InBand: true, Background: true})
	var purges []storage.Deletion
	for _, key := range []string{"a", "b", "b", "c"} {
		purges = append(purges, storage.Deletion{Key: key, VersionID: f.put(key, "x")})
	}
	before := f.clock.now()
	hide, undelete := on(recovery.Delete, ""), on(recovery.Undelete, "")
	for i, spec := range []recovery.Spec{hide, undelete, hide, undelete, hide, rollbackTo(before, "")} {
		f.UseRangeScans(i == 1)
		f.runJob(spec)
		f.send()
	}
	must.Get(f.Reap(t.Context(), stranger, storage.ReapOptions{}))(t)
	marker := must.Get(f.Delete(t.Context(), owner, bucket, storage.Deletion{Key: "a"}))(t)
	f.DeleteMany(t.Context(), owner, bucket, append(purges, storage.Deletion{Key: "a", VersionID: marker.VersionID}))
	f.send()
	f.runJob(on(recovery.Empty, ""))
	f.send()
	f.runJob(softly(undelete))
	f.send()
	f.runJob(on(recovery.Empty, ""))
	f.runJob(softly(rollbackTo(before, "")))
	f.runJob(hide)
	must.Get(f.Erase(t.Context(), inPerson, storage.Erasure{Bucket: bucket, Hidden: true}))(t)
	f.send()

	statements := map[string]int{}
	for _, site := range n.sites {
		for range site.db.Stats().OpenConnections {
			conn := must.Get(site.db.Connx(t.Context()))(t)
			defer conn.Close() // Held, so that the next one is another.
			var prepared []struct {
				Statement  string
				Parameters int
			}
			must.OK(t, conn.SelectContext(t.Context(), &prepared, `SELECT statement, cardinality(parameter_types) AS parameters
				FROM pg_prepared_statements WHERE parameter_types::text LIKE '%[]%'`))
			for _, row := range prepared {
				statements[row.Statement] = row.Parameters
			}
		}
	}
	return statements
}

type planNode struct {
	Type      string `json:"Node Type"`
	Table     string `json:"Relation Name"`
	Index     string `json:"Index Name"`
	Condition string `json:"Index Cond"`
	Plans     []planNode
}

func (f *fixture) planOf(statement string, parameters int) planNode {
	var text []byte
	must.OK(f.t, f.db.GetContext(f.t.Context(), &text, `PREPARE planned AS `+statement+`;
		EXPLAIN (FORMAT JSON) EXECUTE planned(NULL`+strings.Repeat(", NULL", parameters-1)+`); DEALLOCATE planned`))
	var plans []struct{ Plan planNode }
	must.OK(f.t, json.Unmarshal(text, &plans))
	return plans[0].Plan
}

var (
	growingTables = strings.Fields(`versions soft_deleted soft_hidden live deleted hidden lost backlog
		blobs extents extent_lists outbox tombstones held_removals plain_copies`)
	probe = regexp.MustCompile(`\((key|id|list|blob) = `)
)

func (n planNode) wholeScans() (scans []string) {
	if strings.HasSuffix(n.Type, "Scan") && n.Type != "Tid Scan" && slices.Contains(growingTables, n.Table) && !probe.MatchString(n.Condition) {
		scans = append(scans, fmt.Sprintf("%s of %s (%s) on %q", n.Type, n.Table, n.Index, n.Condition))
	}
	for _, child := range n.Plans {
		scans = append(scans, child.wholeScans()...)
	}
	return scans
}
