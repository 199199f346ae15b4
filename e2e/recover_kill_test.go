package e2e_test

import (
	"fmt"
	"os/exec"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/aws/aws-sdk-go-v2/service/s3/types"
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

// purgeAll removes every version and marker by its id.
func (i incident) purgeAll() {
	for {
		listed, err := i.client.ListObjectVersions(i.t.Context(), &s3.ListObjectVersionsInput{Bucket: incidentBucket})
		harness.Must(i.t, err)
		var objects []types.ObjectIdentifier
		for _, version := range listed.Versions {
			objects = append(objects, types.ObjectIdentifier{Key: version.Key, VersionId: version.VersionId})
		}
		for _, marker := range listed.DeleteMarkers {
			objects = append(objects, types.ObjectIdentifier{Key: marker.Key, VersionId: marker.VersionId})
		}
		if len(objects) == 0 {
			return
		}
		_, err = i.client.DeleteObjects(i.t.Context(), &s3.DeleteObjectsInput{Bucket: incidentBucket, Delete: &types.Delete{Objects: objects}})
		harness.Must(i.t, err)
	}
}

func TestAKilledErasureTakesWholeBatchesAndAKilledUndeleteBringsBackTheRest(t *testing.T) {
	const spared = storage.DefaultBatch + 50
	i := newIncident(t)
	since := i.wreck(storage.DefaultBatch + spared)
	i.purgeAll()
	db := i.OpenDatabase()

	// The erasure's second batch has locked some of its versions when it has to wait for this one.
	obstacle := db.MustBeginTx(t.Context(), nil)
	obstacle.MustExecContext(t.Context(), `SELECT FROM soft_deleted WHERE key = $1 FOR KEY SHARE`, fmt.Sprintf("%05d", storage.DefaultBatch+20))
	kill := i.Begin("erase", "site", "--yes")
	awaitSecondBatch(t, db)
	kill()
	harness.Must(t, obstacle.Rollback())

	plan := i.job("undelete", "site", "--soft-deleted", "--since", since, "--dry-run")
	i.killDuringSecondBatch(db, plan.Job, func() {})
	i.wantJob(i.job("job", "show", plan.Job), "running", storage.DefaultBatch)
	i.Restart()
	i.awaitJob(db, plan.Job, spared)
	counts := i.countVersions()
	for n := range spared {
		if key := fmt.Sprintf("%05d", storage.DefaultBatch+n); counts[key] != 1 || len(counts) != spared {
			t.Fatalf("there are %d files, and %s has %d versions", len(counts), key, counts[key])
		}
	}
	i.MustRun("check", "--deep")
}

func awaitSecondBatch(t *testing.T, db *postgres.Database) {
	harness.WaitFor(t, "the second batch to wait", func() (waits bool) {
		harness.Must(t, db.GetContext(t.Context(), &waits, `SELECT EXISTS (SELECT FROM pg_locks WHERE locktype = 'transactionid' AND NOT granted)`))
		return waits
	})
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
	awaitSecondBatch(t, db)
	beforeKill()
	i.Kill()
	harness.Must(t, obstacle.Rollback())
}

func (i incident) awaitJob(db *postgres.Database, job string, files int) {
	t := i.t
	harness.WaitFor(t, "the job's end", func() (done bool) {
		harness.Must(t, db.GetContext(t.Context(), &done, `SELECT state = 'done' FROM jobs WHERE id = $1`, job))
		return done
	})
	i.wantJob(i.job("job", "show", job), "done", files)
}

func (i incident) wantEachKeyRestoredOnce(db *postgres.Database, job string, files int) {
	t := i.t
	i.awaitJob(db, job, files)
	counts := i.countVersions()
	for n := range files {
		if key := fmt.Sprintf("%05d", n); counts[key] != 2 {
			t.Fatalf("%s has %d versions, want the first and the one restored", key, counts[key])
		}
	}
	i.MustRun("check")
}
