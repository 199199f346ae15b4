package console

import (
	"log/slog"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"slices"
	"testing"

	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/postgres"
	"cairn/storage/postgres/pgtest"
	"cairn/storage/replica"
	"cairn/storage/storagetest"
	"cairn/web"
)

func TestMain(m *testing.M) { pgtest.Main(m) }

const (
	bucket   = "photos"
	password = "correct horse battery"
)

// site is a console over a real store.
type site struct {
	t        *testing.T
	url, dir string
	accounts *accounts.Service
	store    *storage.Store
}

func newSite(t *testing.T) *site {
	t.Helper()
	return openSite(t, storagetest.Open)
}

func openSite(t *testing.T, open func(testing.TB, *postgres.Database, storage.Config) *storage.Store) *site {
	t.Helper()
	t.Parallel()
	return openNamedSite(t, "east", open)
}

func openNamedSite(t *testing.T, name string, open func(testing.TB, *postgres.Database, storage.Config) *storage.Store) *site {
	t.Helper()
	db, dir, logger := pgtest.New(t), t.TempDir(), slog.New(slog.NewTextHandler(t.Output(), &slog.HandlerOptions{Level: slog.LevelWarn}))
	service, err := accounts.Open(t.Context(), db.DB, filepath.Join(dir, "key"))
	must(t, err)
	store := open(t, db, storage.Config{
		BlobDir: filepath.Join(dir, "blobs"), Logger: logger, Actors: service.Actor, Secrets: service, Sites: replica.Config{Name: name, People: service},
	})
	server := httptest.NewServer(New(Config{Store: store, Accounts: service, Logger: logger}))
	t.Cleanup(server.Close)
	return &site{t: t, url: server.URL, dir: dir, accounts: service, store: store}
}

func (s *site) anonymous() *visitor { return newVisitor(s.t, s.url) }

// user adds a user and signs them in.
func (s *site) user(name string) *visitor {
	s.t.Helper()
	_, err := s.accounts.AddUser(s.t.Context(), accounts.Operator, accounts.NewUser{Name: name, Email: name + "@example.com", Password: password})
	must(s.t, err)
	v := s.anonymous()
	v.post("/login", "login", name, "password", password).expect(http.StatusOK, "Buckets")
	return v
}

// owner is a signed-in user who has made the bucket.
func (s *site) owner(keepVersions bool) *visitor {
	s.t.Helper()
	v, form := s.user("ada"), []string{"name", bucket}
	if keepVersions {
		form = append(form, "versioned", "1")
	}
	v.post("/new-bucket", form...).expect(http.StatusOK, "Nothing here yet")
	return v
}

// at is the address of one of the bucket's routes.
func at(route string, query ...string) string { return web.BucketURL(bucket, route, query...) }

func (v *visitor) upload(key, content string) {
	v.t.Helper()
	v.do(put, at("upload", "key", key), content).expect(http.StatusCreated)
}

func (v *visitor) expectContent(key, want string) {
	v.t.Helper()
	if got := v.get(at("download", "key", key)).expect(http.StatusOK).body; got != want {
		v.t.Fatalf("%q holds %q, want %q", key, got, want)
	}
}

// collect gathers a pattern's matches from a page and all that follow it.
func (v *visitor) collect(path, pattern string) []string {
	v.t.Helper()
	page := v.get(path).expect(http.StatusOK)
	found := page.all(pattern)
	if next := page.all(nextPage); len(next) > 0 {
		found = append(found, v.collect(next[0], pattern)...)
	}
	return found
}

func (v *visitor) expectRows(path string, want ...string) {
	v.t.Helper()
	if got := v.collect(path, rowLabels); !slices.Equal(got, want) {
		v.t.Fatalf("%s lists %q, want %q", path, got, want)
	}
}

// versions returns the ids of a key's content versions, newest first.
func (v *visitor) versions(key string) []string {
	v.t.Helper()
	return v.collect(at("object", "key", key), versionIDs)
}
