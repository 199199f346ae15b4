package faults_test

import (
	"context"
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
	db      *sqlx.DB
	console *http.Client
}

func newForeman(n *node) *foreman {
	t, joined := n.t, n.OpenDatabase()
	owner := access.Actor{Name: "ada"}
	harness.Must(t, joined.GetContext(t.Context(), &owner.UserID, `SELECT id FROM users WHERE name = 'ada'`))
	store, err := storage.Open(t.Context(), joined, storage.Config{BlobDir: n.Path("blobs")})
	harness.Must(t, err)
	harness.Must(t, store.SetReaping(t.Context(), owner, versioned, history.Reaping{Background: true}))
	store.Close()
	harness.Must(t, joined.Close())

	const password = "correct horse battery"
	n.RunWithInput(password, "user", "add", "admin", "--email", "admin@example.com", "--admin", "--password-stdin")
	jar, _ := cookiejar.New(nil)
	f := &foreman{node: n, db: sqlx.MustOpen("postgres", joined.URL), console: &http.Client{
		Transport: n.client.Transport, Jar: jar, CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}}
	t.Cleanup(func() { _ = f.db.Close() })
	if !f.post(t.Context(), "/login", url.Values{"login": {"admin"}, "password": {password}}) {
		t.Fatal("the admin cannot sign in")
	}
	return f
}

func (f *foreman) post(ctx context.Context, path string, form url.Values) (accepted bool) {
	request, _ := http.NewRequestWithContext(ctx, http.MethodPost, f.URL+path, strings.NewReader(form.Encode()))
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	response, err := f.console.Do(request)
	if err != nil {
		return false
	}
	defer response.Body.Close()
	return response.StatusCode == http.StatusSeeOther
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
			f.post(ctx, "/admin/workers", url.Values{"worker": {worker}, "order": {"run"}})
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
