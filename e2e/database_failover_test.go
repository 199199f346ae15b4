package e2e_test

import (
	"bytes"
	"context"
	"database/sql"
	"fmt"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/harness"
)

// siteOnDatabase is a new site that keeps its keymap in an external database.
func siteOnDatabase(t *testing.T, databaseURL string, variables ...string) *harness.Site {
	site, _ := absentSite(t)
	site.Env = append([]string{"CAIRN_DATABASE_URL=" + databaseURL}, variables...)
	return site
}

func connectTo(t *testing.T, address string) *sql.DB {
	db, err := sql.Open("postgres", harness.URLAt(address))
	harness.Must(t, err)
	t.Cleanup(func() { _ = db.Close() })
	return db
}

func execSQL(t *testing.T, db *sql.DB, statements ...string) {
	t.Helper()
	for _, statement := range statements {
		_, err := db.ExecContext(t.Context(), statement)
		harness.Must(t, err)
	}
}

func countSQL(t *testing.T, db *sql.DB, query string) (count int) {
	t.Helper()
	harness.Must(t, db.QueryRowContext(t.Context(), query).Scan(&count))
	return count
}

func (b sdkBucket) putWithin(ctx context.Context, key string, content []byte) error {
	_, err := b.PutObject(ctx, &s3.PutObjectInput{Bucket: b.name, Key: &key, Body: bytes.NewReader(content)})
	return err
}

func isUnavailable(err error) bool {
	return err != nil && strings.Contains(err.Error(), "StatusCode: 503")
}

// waitForWritesAt waits until requests and workers both write to the server at an address.
func waitForWritesAt(t *testing.T, server *harness.Server, files sdkBucket, address string) {
	t.Helper()
	primary := connectTo(t, address)
	execSQL(t, primary, `DELETE FROM passes`)
	harness.WaitFor(t, "a put to work", func() bool { return files.putWithin(t.Context(), "after", noise(10_000)) == nil })
	harness.WaitFor(t, "a worker to run", func() bool { return countSQL(t, primary, `SELECT count(*) FROM passes`) > 0 })
	waitForStatus(t, server, "/readyz", http.StatusOK)
	if countSQL(t, primary, `SELECT count(*) FROM versions WHERE key = 'after'`) == 0 {
		t.Error("the put went to the old primary")
	}
}

// serveOneFile starts a server on the database at an address, and puts the file "before".
func serveOneFile(t *testing.T, address string) (*harness.Server, sdkBucket) {
	server := siteOnDatabase(t, harness.URLAt(address)).Serve()
	files := newSDKBucket(t, server.S3Client(server.AddUserWithKey("ada")), "files")
	files.put("before", noise(10_000))
	return server, files
}

func TestANodeFindsThePrimaryWhenTheOldOneReturnsAsAStandbyAtItsAddress(t *testing.T) {
	t.Parallel()
	database := harness.StartReplicated(t)
	address := harness.NewMovingAddress(t, database.PrimaryAddress())
	server, files := serveOneFile(t, address.Address)

	database.CrashPrimary()
	database.Promote()
	database.RestartPrimaryAsStandby()
	if err := files.putWithin(t.Context(), "between", nil); !isUnavailable(err) {
		t.Fatalf("a put to a standby gave %v, want 503", err)
	}
	if status := server.Status("/readyz"); status != http.StatusServiceUnavailable {
		t.Fatalf("/readyz is %d on a standby", status)
	}
	wantFailure(t, server.Run("check"), 1, "is a standby")

	address.MoveTo(database.StandbyAddress())
	waitForWritesAt(t, server, files, database.StandbyAddress())
	files.expect("before", nil, noise(10_000))
}

func TestANodeLeavesAPrimaryThatIsMadeReadOnlyWithoutARestart(t *testing.T) {
	t.Parallel()
	database := harness.StartReplicated(t)
	address := harness.NewMovingAddress(t, database.PrimaryAddress())
	server, files := serveOneFile(t, address.Address)

	execSQL(t, connectTo(t, database.PrimaryAddress()), `ALTER SYSTEM SET default_transaction_read_only = on`, `SELECT pg_reload_conf()`)
	defer database.CrashPrimary() // A worker's last commit there may be waiting for the standby that is promoted.
	waitForStatus(t, server, "/readyz", http.StatusServiceUnavailable)
	if err := files.putWithin(t.Context(), "between", noise(10_000)); !isUnavailable(err) {
		t.Fatalf("a put to a read-only database gave %v, want 503", err)
	}
	files.expect("before", nil, noise(10_000))

	database.Promote()
	address.MoveTo(database.StandbyAddress())
	waitForWritesAt(t, server, files, database.StandbyAddress())
}

func TestReadsWorkAndStuckCommitsAreShownWhileTheSynchronousStandbyIsDown(t *testing.T) {
	t.Parallel()
	const token, password, writers = "a-token-for-the-scraper", "a long enough password", 40
	database := harness.StartReplicated(t)
	primary := connectTo(t, database.PrimaryAddress())
	server := siteOnDatabase(t, harness.URLAt(database.PrimaryAddress()), "CAIRN_METRICS_TOKEN="+token).Serve()
	browser := &http.Client{Transport: &http.Transport{DisableKeepAlives: true, ResponseHeaderTimeout: time.Minute}}
	var cookies string
	signIn := func(path string, form url.Values) {
		reply := plainRequest(t, browser, http.MethodPost, server.URL+path, form.Encode(), "Content-Type", "application/x-www-form-urlencoded")
		cookies = strings.Join(reply.header.Values("Set-Cookie"), "; ")
	}
	wantPage := func(path, text string) {
		t.Helper()
		page := plainRequest(t, browser, http.MethodGet, server.URL+path, "", "Cookie", cookies)
		if page.status != http.StatusOK || !strings.Contains(page.body, text) {
			t.Errorf("%s is %d, and must say %q", path, page.status, text)
		}
	}
	link, err := url.Parse(server.SetupLink)
	harness.Must(t, err)
	signIn("/setup", url.Values{"token": link.Query()["token"], "name": {"grace"}, "email": {"grace@example.com"}, "password": {password}})
	key := server.AddUserWithKey("ada")
	files := newSDKBucket(t, server.S3Client(key), "files")
	files.put("before", noise(10_000))
	// The next use of the sign-in and of the key is to be noted, and the next command has an expired sign-in to drop.
	execSQL(t, primary, `UPDATE sessions SET last_seen_at = now() - interval '1 hour'`, `UPDATE access_keys SET last_used_at = NULL`,
		`INSERT INTO sessions (id, user_id, address, user_agent, created_at, last_seen_at, expires_at)
			SELECT 'expired', user_id, address, user_agent, created_at, created_at, created_at FROM sessions`)
	database.CrashStandby()
	restartStandby := sync.OnceFunc(database.RestartStandby)
	var writing sync.WaitGroup
	defer writing.Wait()
	defer restartStandby()

	var acknowledged, refused atomic.Int64
	for i := range writers {
		writing.Go(func() {
			err := files.putWithin(t.Context(), fmt.Sprint("during/", i), noise(1+i%2*10_000))
			switch {
			case err == nil:
				acknowledged.Add(1)
			case isUnavailable(err):
				refused.Add(1)
			default:
				t.Errorf("a put gave %v", err)
			}
		})
	}
	harness.WaitFor(t, "the log to name the standby", func() bool { return strings.Contains(server.Log(), "synchronous standby") })
	harness.WaitFor(t, "the writes that have not begun to be refused", func() bool { return refused.Load() >= writers/2 })

	files.expect("before", nil, noise(10_000))
	_, err = files.ListObjectsV2(t.Context(), &s3.ListObjectsV2Input{Bucket: files.name})
	harness.Must(t, err)
	wantPage("/admin/overview", "waiting for its synchronous standby")
	signIn("/login", url.Values{"login": {"grace"}, "password": {password}})
	wantPage("/admin/usage", "files")
	server.MustRun("check")
	if _, metrics := scrape(t, server, token); !regexp.MustCompile(`\ncairn_database_stuck_commits [1-9]`).MatchString(metrics) {
		t.Error("no metric counts the stuck commits")
	}
	waitForStatus(t, server, "/readyz", http.StatusOK)
	if count := acknowledged.Load(); count > 0 {
		t.Errorf("%d puts were acknowledged without the standby", count)
	}

	restartStandby()
	writing.Wait()
	harness.WaitFor(t, "the log to say that it is over", func() bool { return strings.Contains(server.Log(), "no longer stuck") })
	files.put("after", noise(10_000))
	if stored := countSQL(t, primary, `SELECT count(*) FROM versions WHERE key LIKE 'during/%'`); stored != int(acknowledged.Load()) {
		t.Errorf("%d puts are stored, and %d were acknowledged", stored, acknowledged.Load())
	}
	if countSQL(t, primary, `SELECT count(last_used_at) FROM access_keys`) != 1 {
		t.Error("the key's use was not noted")
	}
}
