package e2e_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/aws/aws-sdk-go-v2/service/s3/types"

	"cairn/e2e/harness"
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/postgres"
)

// littered is a server with the versioned bucket logs, in which a test makes markers.
type littered struct {
	*harness.Server
	t      *testing.T
	client *s3.Client
	db     *postgres.Database
}

func litter(t *testing.T, server *harness.Server) littered {
	t.Helper()
	l := littered{Server: server, t: t, client: server.S3Client(server.AddUserWithKey("ada"))}
	_, err := l.client.CreateBucket(t.Context(), &s3.CreateBucketInput{Bucket: new("logs")})
	harness.Must(t, err)
	_, err = l.client.PutBucketVersioning(t.Context(), &s3.PutBucketVersioningInput{
		Bucket: new("logs"), VersioningConfiguration: &types.VersioningConfiguration{Status: types.BucketVersioningStatusEnabled},
	})
	harness.Must(t, err)
	return l
}

// reapingAtOnce opens the database, and lets passes take markers of any age.
func (l littered) reapingAtOnce() littered {
	l.t.Helper()
	l.db = l.OpenDatabase()
	owner := access.Actor{Name: "ada"}
	harness.Must(l.t, l.db.GetContext(l.t.Context(), &owner.UserID, `SELECT id FROM users WHERE name = 'ada'`))
	store, err := storage.Open(l.t.Context(), l.db, storage.Config{BlobDir: l.Path("blobs")})
	harness.Must(l.t, err)
	defer store.Close()
	harness.Must(l.t, store.SetReaping(l.t.Context(), owner, "logs", history.Reaping{Background: true}))
	harness.WaitFor(l.t, "the pass at the start", func() bool {
		return l.count(`SELECT count(finished_at) FROM passes WHERE worker = 'reaper'`) > 0
	})
	return l
}

// makeMarkers leaves one guarding marker, two buried ones, and some lone ones.
func (l littered) makeMarkers(lone int) {
	l.t.Helper()
	_, err := l.client.PutObject(l.t.Context(), &s3.PutObjectInput{Bucket: new("logs"), Key: new("gone"), Body: strings.NewReader("text")})
	harness.Must(l.t, err)
	for range 3 {
		_, err = l.client.DeleteObject(l.t.Context(), &s3.DeleteObjectInput{Bucket: new("logs"), Key: new("gone")})
		harness.Must(l.t, err)
	}
	for first := 0; first < lone; first += 1000 {
		var batch types.Delete
		for i := first; i < min(first+1000, lone); i++ {
			batch.Objects = append(batch.Objects, types.ObjectIdentifier{Key: new(fmt.Sprintf("never/%05d", i))})
		}
		_, err = l.client.DeleteObjects(l.t.Context(), &s3.DeleteObjectsInput{Bucket: new("logs"), Delete: &batch})
		harness.Must(l.t, err)
	}
}

func (l littered) count(query string) (n int64) {
	l.t.Helper()
	harness.Must(l.t, l.db.GetContext(l.t.Context(), &n, query))
	return n
}

// holdLastKey stops a pass in the batch that has the last key, until release is called.
func (l littered) holdLastKey() (release func()) {
	l.t.Helper()
	tx := l.db.MustBeginTx(l.t.Context(), nil)
	tx.MustExecContext(l.t.Context(), `SELECT FROM backlog ORDER BY key DESC LIMIT 1 FOR UPDATE`)
	return func() { harness.Must(l.t, tx.Rollback()) }
}

// awaitHeldPass returns how many markers the pass had reaped when holdLastKey stopped it.
func (l littered) awaitHeldPass() int64 {
	l.t.Helper()
	harness.WaitFor(l.t, "the pass to reach the last key", func() bool {
		return l.count(`SELECT count(*) FROM pg_stat_activity WHERE wait_event = 'transactionid' AND query LIKE '%INTO backlog %'`) > 0
	})
	reaped := l.count(`SELECT items FROM passes WHERE worker = 'reaper' AND finished_at IS NULL`)
	if reaped == 0 {
		l.t.Fatal("the pass was held in its first batch")
	}
	return reaped
}

func (l littered) wantReaped(want int64, flags ...string) {
	l.t.Helper()
	output := l.MustRun(append([]string{"reap", "--json"}, flags...)...)
	var report struct{ Reaped *int64 }
	if err := json.Unmarshal([]byte(output), &report); err != nil || report.Reaped == nil || *report.Reaped != want {
		l.t.Errorf("reap %q printed %s, want %d reaped", flags, output, want)
	}
}

func TestReapTakesWhatItsDryRunCountedWithTheServerRunningOrStopped(t *testing.T) {
	t.Parallel()
	l := litter(t, harness.Start(t))
	l.makeMarkers(4)
	wantFailure(t, l.Run("reap", "--min-age", "0s"), 2, "--yes")
	wantFailure(t, l.Run("reap", "--yes", "--min-age", "soon"), 2, "--min-age")
	wantFailure(t, l.Run("reap", "--yes", "--bucket", "absent"), 1, "bucket")
	l.wantReaped(0, "--yes") // They are younger than the bucket's hour.
	if plan := l.MustRun("reap", "--dry-run", "--min-age", "0s"); !strings.Contains(plan, "logs: 2 buried, 4 lone") {
		t.Errorf("the plan is %q", plan)
	}
	l.wantReaped(6, "--dry-run", "--yes", "--min-age", "0s")
	l.wantReaped(6, "--yes", "--min-age", "0s", "--bucket", "logs")

	l.makeMarkers(1) // Its put buries the guarding marker too.
	l.Stop()
	l.wantReaped(4, "--yes", "--min-age", "0s")
	l.Restart()
	left, err := l.client.ListObjectVersions(t.Context(), &s3.ListObjectVersionsInput{Bucket: new("logs")})
	harness.Must(t, err)
	if len(left.Versions) != 2 || len(left.DeleteMarkers) != 1 || !*left.DeleteMarkers[0].IsLatest {
		t.Errorf("%d versions and %d markers are left, want 2 under the guarding one", len(left.Versions), len(left.DeleteMarkers))
	}
}

func TestAnotherNodeGoesOnFromTheLastBatchOfAKilledPass(t *testing.T) {
	t.Parallel()
	l := litter(t, harness.Start(t)).reapingAtOnce()
	l.makeMarkers(2498)
	release := l.holdLastKey()
	l.db.MustExecContext(t.Context(), `UPDATE workers SET requested = true WHERE name = 'reaper'`)
	const requested = ` FROM passes WHERE worker = 'reaper' AND trigger = 'request'`
	l.awaitHeldPass()
	other, _ := absentSite(t)
	other.Serve("--database-url", l.db.URL, "--blob-dir", l.Path("blobs"), "--key-file", l.Path("secret.key"))
	l.Kill()
	release()
	harness.WaitFor(t, "the pass to end", func() bool { return l.count(`SELECT count(finished_at)`+requested) > 0 })
	passes, items := l.count(`SELECT count(*)`+requested), l.count(`SELECT sum(items)`+requested)
	if left := l.count(`SELECT count(*) FROM versions WHERE is_marker`); passes != 1 || items != 2500 || left != 1 {
		t.Errorf("%d passes reaped %d markers and left %d, want 1, 2500 and 1", passes, items, left)
	}
	wantCheck(t, l.Site, nil, 0)
}
