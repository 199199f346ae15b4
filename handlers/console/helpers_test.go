package console

import (
	"html"
	"io"
	"log/slog"
	"net/http"
	"net/http/cookiejar"
	"net/http/httptest"
	"net/url"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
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
	db       *postgres.Database
}

func newSite(t *testing.T) *site {
	t.Helper()
	return openSite(t, storagetest.Open)
}

// newSiteWithoutSoftDelete returns a site that destroys at once whatever leaves a history.
func newSiteWithoutSoftDelete(t *testing.T) *site {
	t.Helper()
	return openSite(t, func(t testing.TB, db *postgres.Database, config storage.Config) *storage.Store {
		config.Protection = &storage.Protection{}
		return storagetest.Open(t, db, config)
	})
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
	return &site{t: t, url: server.URL, dir: dir, accounts: service, store: store, db: db}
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

// visitor is a browser without scripts. It follows redirects.
type visitor struct {
	t      *testing.T
	base   string
	client *http.Client
}

func newVisitor(t *testing.T, base string) *visitor {
	t.Helper()
	jar, err := cookiejar.New(nil)
	must(t, err)
	return &visitor{t: t, base: base, client: &http.Client{Jar: jar}}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// reply is the last response of a request.
type reply struct {
	t      *testing.T
	status int
	header http.Header
	url    *url.URL
	body   string
}

// try sends a request; header holds pairs of name and value.
func (v *visitor) try(method, path, body string, header ...string) (reply, error) {
	request, err := http.NewRequestWithContext(v.t.Context(), method, v.base+path, strings.NewReader(body))
	if err != nil {
		return reply{}, err
	}
	for i := 0; i < len(header); i += 2 {
		request.Header.Set(header[i], header[i+1])
	}
	response, err := v.client.Do(request)
	if err != nil {
		return reply{}, err
	}
	defer func() { _ = response.Body.Close() }()
	content, err := io.ReadAll(response.Body)
	return reply{v.t, response.StatusCode, response.Header, response.Request.URL, string(content)}, err
}

func (v *visitor) do(method, path, body string, header ...string) reply {
	v.t.Helper()
	r, err := v.try(method, path, body, header...)
	must(v.t, err)
	return r
}

func (v *visitor) get(path string) reply {
	v.t.Helper()
	return v.do(get, path, "")
}

// post sends a form given as pairs of name and value.
func (v *visitor) post(path string, pairs ...string) reply {
	v.t.Helper()
	form := url.Values{}
	for i := 0; i < len(pairs); i += 2 {
		form.Add(pairs[i], pairs[i+1])
	}
	return v.do(post, path, form.Encode(), "Content-Type", "application/x-www-form-urlencoded")
}

// submit answers a page that repeats a request, with more fields.
func (v *visitor) submit(page reply, more ...string) reply {
	v.t.Helper()
	return v.post(page.url.Path, append(more, page.hidden()...)...)
}

// hidden returns a page's hidden fields, as pairs of name and value.
func (r reply) hidden() (pairs []string) {
	values := r.all(`type="hidden" name="[^"]*" value="([^"]*)"`)
	for i, name := range r.all(`type="hidden" name="([^"]*)"`) {
		pairs = append(pairs, name, values[i])
	}
	return pairs
}

var (
	markup = regexp.MustCompile(`<[^>]*>`)
	spaces = regexp.MustCompile(`\s+`)
)

// expect checks the status, and that the page shows each text.
func (r reply) expect(status int, texts ...string) reply {
	r.t.Helper()
	shown := spaces.ReplaceAllString(html.UnescapeString(markup.ReplaceAllString(r.body, "")), " ")
	if r.status != status {
		r.t.Fatalf("%s: status %d, want %d\n%.1500s", r.url, r.status, status, shown)
	}
	for _, text := range texts {
		if !strings.Contains(shown, text) {
			r.t.Fatalf("%s does not show %q\n%.1500s", r.url, text, shown)
		}
	}
	return r
}

// all returns the first group of each match in the page's markup.
func (r reply) all(pattern string) []string {
	var found []string
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(r.body, -1) {
		found = append(found, html.UnescapeString(match[1]))
	}
	return found
}

func (r reply) first(pattern string) string {
	r.t.Helper()
	found := r.all(pattern)
	if len(found) == 0 {
		r.t.Fatalf("%s has no match for %s\n%s", r.url, pattern, r.body)
	}
	return found[0]
}

// What tests look for in a page.
const (
	rowLabels  = `aria-label="Select ([^"]*)" name=`
	nextPage   = `rel="next" href="([^"]*)"`
	undoAction = `role="status">[^<]*</div>\s*<form method="post" action="([^"]*)"`
	versionIDs = `data-version="([^"]*)"`
)
