package faults_test

import (
	"context"
	"fmt"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"strings"
	"time"

	"github.com/jmoiron/sqlx"

	"cairn/e2e/harness"
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/history"
)

// foreman is an admin who keeps the workers busy, and can look into the database.
type foreman struct {
	*node
	// db is a plain connection: one from OpenDatabase would restart PostgreSQL in the server's place.
	db *sqlx.DB
	// admin and owner are browsers at the console. The owner is the user of every bucket.
	admin, owner *http.Client
}

const password = "correct horse battery"

func newForeman(n *node) *foreman {
	t, joined := n.t, n.OpenDatabase()
	owner := access.Actor{Name: "ada"}
	harness.Must(t, joined.GetContext(t.Context(), &owner.UserID, `SELECT id FROM users WHERE name = 'ada'`))
	store, err := storage.Open(t.Context(), joined, storage.Config{BlobDir: n.Path("blobs")})
	harness.Must(t, err)
	harness.Must(t, store.SetReaping(t.Context(), owner, versioned, history.Reaping{Background: true}))
	store.Close()
	harness.Must(t, joined.Close())

	n.RunWithInput(password, "user", "password", "ada")
	n.RunWithInput(password, "user", "add", "admin", "--email", "admin@example.com", "--admin", "--password-stdin")
	f := &foreman{node: n, db: sqlx.MustOpen("postgres", joined.URL)}
	t.Cleanup(func() { _ = f.db.Close() })
	f.admin = f.signIn("admin")
	return f
}

func (f *foreman) signIn(name string) *http.Client {
	jar, _ := cookiejar.New(nil)
	browser := &http.Client{
		Transport: f.client.Transport, Jar: jar, CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
	harness.Must(f.t, f.post(f.t.Context(), browser, "/login", url.Values{"login": {name}, "password": {password}}))
	return browser
}

// post sends a form. Unless that is accepted, the error is the reply, or says that none came.
func (f *foreman) post(ctx context.Context, browser *http.Client, path string, form url.Values) error {
	request, _ := http.NewRequestWithContext(ctx, http.MethodPost, f.URL+path, strings.NewReader(form.Encode()))
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	response, err := browser.Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusSeeOther {
		return fmt.Errorf("POST %s: %w", path, reply{status: response.StatusCode})
	}
	return nil
}

// eraseFolder erases what is soft-deleted in a folder. The owner must have signed in within five minutes.
func (f *foreman) eraseFolder(bucket, prefix string) error {
	form := url.Values{"folder": {prefix}, "confirm": {bucket}, "shown": {time.Now().Format(time.RFC3339Nano)}}
	return f.post(f.t.Context(), f.owner, "/buckets/"+bucket+"/erase", form)
}

// addSoftDeleted adds the soft-deleted versions under a prefix to what was found there.
func (f *foreman) addSoftDeleted(found folder, bucket, prefix string) error {
	var rows []struct{ Key, ID, Digest string }
	err := f.db.SelectContext(f.t.Context(), &rows, `
		SELECT key, CASE WHEN is_null THEN 'null' ELSE replace(seq::text, '-', '') END AS id, size || ' ' || crc32c AS digest FROM soft_deleted
		WHERE bucket = (SELECT id FROM buckets WHERE name = $1) AND starts_with(key, $2) ORDER BY key, seq`, bucket, prefix)
	for _, row := range rows {
		found[softDeleted+row.Key] = append(found[softDeleted+row.Key], version{id: row.ID, digest: row.Digest})
	}
	return err
}

// drive orders pass after pass, and takes away the grace of released content and of
// the uploads that earlier kills cut off. A kill makes its requests fail, harmlessly.
func (f *foreman) drive(ctx context.Context, began time.Time) {
	for ticks := time.Tick(100 * time.Millisecond); ctx.Err() == nil; {
		for table, uploaded := range map[string]string{"blobs": "block_crcs IS NOT NULL", "extent_lists": "true"} {
			_, _ = f.db.ExecContext(f.t.Context(), `UPDATE `+table+` SET released_at = now() - interval '1 day' WHERE id IN (
				SELECT id FROM `+table+` WHERE released_at IS NOT NULL AND (released_at < $1 OR `+uploaded+`) FOR UPDATE SKIP LOCKED)`, began)
		}
		for _, worker := range []string{"collector", "reaper", "jobs"} {
			_ = f.post(ctx, f.admin, "/admin/workers", url.Values{"worker": {worker}, "order": {"run"}})
		}
		select {
		case <-ticks:
		case <-ctx.Done():
		}
	}
}

// count is -1 while the database is away.
func (f *foreman) count(query string, args ...any) (n int) {
	if f.db.GetContext(f.t.Context(), &n, query, args...) != nil {
		return -1
	}
	return n
}

func (f *foreman) jobsAreOver() bool {
	return f.count(`SELECT count(*) FROM jobs WHERE state = 'running'`) == 0
}

func (f *foreman) plansAreMade() bool {
	return f.count(`SELECT count(*) FROM jobs WHERE state = 'planning'`) == 0
}
