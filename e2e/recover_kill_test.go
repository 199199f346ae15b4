package e2e_test

import (
	"fmt"
	"os/exec"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/aws/aws-sdk-go-v2/service/s3"
	"golang.org/x/sync/errgroup"

	"cairn/e2e/harness"
	"cairn/storage"
	"cairn/storage/postgres"
)

// wreck writes and then deletes files, and returns a time between the two.
func (i incident) wreck(files int) (before string) {
	var writers errgroup.Group
	writers.SetLimit(32)
	keys := make([]string, files)
	for n := range keys {
		keys[n] = fmt.Sprintf("%05d", n)
		writers.Go(func() error { return i.write(keys[n], "") })
	}
	harness.Must(i.t, writers.Wait())
	before = time.Now().Format(time.RFC3339Nano)
	for batch := range slices.Chunk(keys, 1000) {
		i.remove(batch...)
	}
	return before
}

func (i incident) countVersions() map[string]int {
	counts := map[string]int{}
	for pages := s3.NewListObjectVersionsPaginator(i.client, &s3.ListObjectVersionsInput{Bucket: incidentBucket}); pages.HasMorePages(); {
		page, err := pages.NextPage(i.t.Context())
		harness.Must(i.t, err)
		for _, version := range page.Versions {
			counts[*version.Key]++
		}
	}
	return counts
}

func TestAJobGoesOnAfterAKillAndChangesEachKeyOnce(t *testing.T) {
	const files = storage.DefaultBatch + 50
	i := newIncident(t)
	plan := i.job("rollback", "site", "--to", i.wreck(files), "--dry-run")
	db := i.OpenDatabase()
	i.killDuringSecondBatch(db, plan.Job, func() {})
	i.wantJob(i.job("job", "show", plan.Job), "running", storage.DefaultBatch)
	i.Restart()
	i.wantEachKeyRestoredOnce(db, plan.Job, files)
}

// killDuringSecondBatch starts a job. With its report locked, that batch waits in the middle of its transaction.
func (i incident) killDuringSecondBatch(db *postgres.Database, job string, beforeKill func()) {
	t := i.t
	obstacle := db.MustBeginTx(t.Context(), nil)
	obstacle.MustExecContext(t.Context(), `SELECT FROM job_batches WHERE number = 1 FOR UPDATE`)
	var request sync.WaitGroup
	defer request.Wait()
	request.Go(func() { // It fails if the kill comes before the reply.
		_ = exec.CommandContext(t.Context(), "curl", i.curlArgs("job="+job, "--data", `{"action": "resume"}`)...).Run()
	})
	harness.WaitFor(t, "the second batch to wait", func() (waits bool) {
		harness.Must(t, db.GetContext(t.Context(), &waits, `SELECT EXISTS (SELECT FROM pg_locks WHERE locktype = 'transactionid' AND NOT granted)`))
		return waits
	})
	beforeKill()
	i.Kill()
	harness.Must(t, obstacle.Rollback())
}

func (i incident) wantEachKeyRestoredOnce(db *postgres.Database, job string, files int) {
	t := i.t
	harness.WaitFor(t, "the job's end", func() (done bool) {
		harness.Must(t, db.GetContext(t.Context(), &done, `SELECT state = 'done' FROM jobs WHERE id = $1`, job))
		return done
	})
	i.wantJob(i.job("job", "show", job), "done", files)
	counts := i.countVersions()
	for n := range files {
		if key := fmt.Sprintf("%05d", n); counts[key] != 2 {
			t.Fatalf("%s has %d versions, want the first and the one restored", key, counts[key])
		}
	}
	i.MustRun("check")
}
