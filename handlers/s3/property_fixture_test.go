package s3_test

import (
	"crypto/md5"
	"encoding/base64"
	"encoding/json"
	"encoding/xml"
	"flag"
	"fmt"
	"log"
	"log/slog"
	"maps"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"pgregory.net/rapid"

	"cairn/handlers/s3"
	"cairn/handlers/scripting"
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/expirer"
	"cairn/storage/postgres/pgtest"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

// A fixed seed keeps the suite repeatable; -rapid.seed and -rapid.checks explore further.
func init() {
	for name, value := range map[string]string{"seed": "1", "checks": "30", "steps": "25", "nofailfile": "true"} {
		if err := flag.Set("rapid."+name, value); err != nil {
			log.Fatal(err)
		}
	}
}

// agingSite is a site whose store's clock starts years ago, and can be moved ahead. Its requests and replies have
// aliases in place of ids, so that one request can go to several sites, and their replies can be compared.
type agingSite struct {
	*site
	// behind is how far the store's clock is behind the real one.
	behind atomic.Int64
	// aliases and ids translate to each other.
	aliases, ids map[string]string
}

func newAgingSite(t *testing.T, softDelete time.Duration) *agingSite {
	db, dir := pgtest.New(t), t.TempDir()
	s := &agingSite{site: &site{db: db, accounts: must.Get(accounts.Open(t.Context(), db.DB, filepath.Join(dir, "key")))(t)}}
	s.behind.Store(int64(time.Since(time.Date(2000, 1, 1, 6, 0, 0, 0, time.UTC))))
	s.store = storagetest.Open(t, db, storage.Config{
		Actors: s.accounts.Actor, Secrets: s.accounts, Now: s.now, Protection: &storage.Protection{SoftDelete: softDelete},
	})
	server := httptest.NewServer(s3.New(s3.Config{Store: s.store, Accounts: s.accounts, Logger: slog.New(slog.NewTextHandler(t.Output(), nil))}))
	t.Cleanup(server.Close)
	s.client = &client{t: t, server: server}
	s.client = s.newUser("owner")
	s.forgetAliases()
	return s
}

func (s *agingSite) now() time.Time { return time.Now().Add(-time.Duration(s.behind.Load())) }

// owner is the bucket's owner in the console.
func (s *agingSite) owner() access.Actor { return access.Actor{UserID: s.id(), Name: "owner"} }

func (s *agingSite) forgetAliases() {
	s.aliases = map[string]string{}
	s.ids = map[string]string{}
}

var (
	// An id begins with its time, which tells it from an ETag.
	anyID   = regexp.MustCompile(`0003[0-9a-f]{28}`)
	idAlias = regexp.MustCompile(`\[id\d+]`)
	// Each pattern begins with fixed text, which makes the search of a long listing much faster.
	xmlTime  = regexp.MustCompile(`>2\d{3}-\d\d-\d\dT[\d:.]+Z`)
	httpTime = regexp.MustCompile(`^\w{3}, \d\d \w{3} \d{4} [\d:]{8} GMT$`)
)

func (s *agingSite) withAliases(text string) string {
	text = strings.ReplaceAll(xmlTime.ReplaceAllString(text, ">[time]"), s.id(), "[owner]")
	return anyID.ReplaceAllStringFunc(text, func(id string) string {
		if s.aliases[id] == "" {
			s.aliases[id] = fmt.Sprintf("[id%d]", len(s.aliases))
			s.ids[s.aliases[id]] = id
		}
		return s.aliases[id]
	})
}

func (s *agingSite) withIDs(text string) string {
	return idAlias.ReplaceAllStringFunc(strings.ReplaceAll(text, "[owner]", s.id()), func(alias string) string { return s.ids[alias] })
}

// answer sends a request that has aliases, and returns the reply with aliases.
func (s *agingSite) answer(t *rapid.T, a attempt) reply {
	method, target, _ := strings.Cut(s.withIDs(a.request), " ")
	body := s.withIDs(a.body)
	var headers []string
	for _, header := range a.headers {
		headers = append(headers, s.withIDs(header))
	}
	if a.operation == "DeleteObjects" {
		sum := md5.Sum([]byte(body))
		headers = append(headers, "Content-MD5", base64.StdEncoding.EncodeToString(sum[:]))
	}
	request := s.signed(method, target, body, headers...)
	if served := s3.OperationFor(request); served != a.operation {
		t.Fatalf("%s is %s, and not %s", a.request, served, a.operation)
	}
	var got reply
	if a.operation == "PostObject" {
		got = s.postForm(a.body)
	} else {
		got = s.send(request)
	}
	if got.status == http.StatusInternalServerError {
		t.Fatalf("%s failed: %s", a.request, got.body)
	}
	got.body = strings.ReplaceAll(got.body, got.header.Get("X-Amz-Request-Id"), "[request]")
	got.body = s.withAliases(strings.ReplaceAll(got.body, s.server.URL, "[site]"))
	for _, name := range []string{"X-Amz-Request-Id", "X-Request-Id", "Content-Length", "Location"} {
		got.header.Del(name)
	}
	for _, name := range slices.Sorted(maps.Keys(got.header)) {
		got.header.Set(name, s.withAliases(httpTime.ReplaceAllString(got.header.Get(name), "[time]")))
	}
	return got
}

// expire lets two days pass, which is enough for a rule of one day, and runs the workers.
func (s *agingSite) expire(t *rapid.T) {
	s.behind.Add(int64(-48 * time.Hour))
	must.OK(t, s.store.OrderWorker(t.Context(), accounts.Operator, expirer.Name, storage.RunWorker))
	must.OK(t, s.store.RunDueWork(t.Context()))
}

// tidy runs the reaper and the collector, and lets neither wait.
func (s *agingSite) tidy(t *rapid.T) {
	must.Get(s.store.Reap(t.Context(), accounts.Operator, storage.ReapOptions{MinAge: new(time.Duration(0))}))(t)
	must.Get(s.store.Collect(t.Context(), 0))(t)
}

// listedEntry is a version, a marker or an unfinished upload.
type listedEntry struct {
	XMLName   xml.Name
	Key       string
	VersionID string `xml:"VersionId"`
	UploadID  string `xml:"UploadId"`
}

// listed returns the entries in a listing, in its order.
func listed(t *rapid.T, listing reply) []listedEntry {
	var page struct {
		Elements []listedEntry `xml:",any"`
	}
	if listing.status != http.StatusOK {
		return nil
	}
	must.OK(t, xml.Unmarshal([]byte(listing.body), &page))
	return slices.DeleteFunc(page.Elements, func(entry listedEntry) bool { return entry.Key == "" })
}

// latestJob returns the zero report if the bucket has no job.
func (s *agingSite) latestJob(t *rapid.T) scripting.Report {
	var page struct{ Jobs []scripting.Report }
	must.OK(t, json.Unmarshal([]byte(s.raw("GET", "/bucket?jobs&limit=1", "").body), &page))
	if len(page.Jobs) == 0 {
		return scripting.Report{}
	}
	return page.Jobs[0]
}
