//go:build audit

package main

import (
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
	"cairn/handlers/console"
)

func TestMain(m *testing.M) { harness.Main(m, browser.Stop) }

// notPages are the GET routes that answer with a file, or only lead elsewhere.
var notPages = []string{
	"/answer", "/buckets/:bucket/upload/same", "/static/:version/*", "/metrics", "/admin", "/login/oidc", "/login/oidc/callback",
	"/suggestions", "/shared/download", "/shared/content", "/shared/thumbnail", "/shared/zip",
	"/buckets/:bucket", "/buckets/:bucket/", "/buckets/:bucket/neighbour",
	"/account/activity.csv", "/admin/activity.csv", "/buckets/:bucket/activity.csv", "/buckets/:bucket/job.csv",
	"/deleted-buckets/:id/activity.csv", "/buckets/:bucket/zip", "/buckets/:bucket/download", "/buckets/:bucket/content",
	"/buckets/:bucket/thumbnail",
}

var (
	asFileName = strings.NewReplacer("/:bucket", "", "/", "-", ":", "")
	// inSharedBucket moves an address from one user's own bucket, where the others would see only a refusal.
	inSharedBucket = strings.NewReplacer("/"+logs+"/", "/"+documents+"/", "/"+scratch+"/", "/"+documents+"/")
)

// sight is a page that someone has inspected.
type sight struct{ by, path, address string }

// tour is a browser on the demo, which notes the pages that it has inspected.
type tour struct {
	*browser.Browser
	t    *testing.T
	who  string
	site *site
	logins
	seen *[]sight
}

// The tours lead through forms and their results. Then each kind of user opens every page that their tour left out.
func TestEveryPageIsAccessible(t *testing.T) {
	s := newSite(t, "demo", beginning)
	logins, err := fill(t.Context(), s)
	harness.Must(t, err)
	s.serve()
	var seen []sight
	as := func(who, purpose string, walk func(tour)) {
		t.Run(who+" "+purpose, func(t *testing.T) {
			walk(tour{Browser: browser.New(t), t: t, who: who, site: s, logins: logins, seen: &seen})
		})
	}
	as("newcomer", "sets up", tour.asNewcomer)
	as("viewer", "looks", tour.asViewer)
	as("owner", "browses", tour.asBrowser)
	as("owner", "recovers", tour.asOwner)
	as("owner", "follows history", tour.throughHistory)
	as("editor", "previews", tour.throughPreviews)
	as("editor", "manages files", tour.asEditor)
	as("owner", "shares", tour.sharing)
	as("editor", "renames and moves", tour.asOrganiser)
	as("admin", "checks clean-up", tour.asAdmin)
	for _, who := range []string{"editor", "owner", "admin"} {
		as(who, "opens the rest", tour.seeTheRest)
	}
}

func (v tour) seeTheRest() {
	v.t.Parallel()
	v.seen = new(slices.Clone(*v.seen))
	v.AllowError("status of 403")
	v.AllowError("status of 404") // for another user's key or job
	v.signIn(v.who)
	for _, route := range console.Routes() {
		if route.Method != http.MethodGet || slices.Contains(notPages, route.Path) {
			continue
		}
		// No parameter but a number is as short as the word "new".
		shape := regexp.MustCompile("^" + regexp.MustCompile(`:\w+`).ReplaceAllString(route.Path, `([0-9]+|[0-9a-z-]{4,})`) + "$")
		sights := slices.DeleteFunc(slices.Clone(*v.seen), func(s sight) bool { return !shape.MatchString(s.path) })
		switch {
		case len(sights) == 0:
			v.t.Errorf("no tour inspects %s", route.Path)
		case !route.Public && !slices.ContainsFunc(sights, func(s sight) bool { return s.by == v.who }):
			v.seeAt(v.who+"-opens"+asFileName.Replace(route.Path), inSharedBucket.Replace(sights[len(sights)-1].address))
		}
	}
}

func TestTheAuditFindsFaultsThatArePutIntoAPage(t *testing.T) {
	s, b := newSite(t, "empty", 0), browser.New(t)
	s.serve()
	b.Visit(s.consoleURL() + "/login")
	browser.Eval[string](b, `document.querySelector("button").textContent = "", document.querySelector("h1").style.color = "#333"`)
	for scheme, want := range map[string][]string{"light": {"button-name"}, "dark": {"button-name", "color-contrast"}} {
		b.SetScheme(scheme)
		var rules []string
		for _, violation := range b.Violations() {
			rules = append(rules, strings.Fields(violation)[0])
		}
		if !slices.Equal(rules, want) {
			t.Errorf("in %s, axe-core finds %q, want %q", scheme, rules, want)
		}
	}
}

// see follows links and buttons, and inspects the page that they lead to.
func (v tour) see(name string, labels ...string) {
	v.t.Helper()
	v.Open(labels...)
	v.Inspect(name)
	if len(v.Texts("[data-failure]")) == 0 {
		path, query := browser.Eval[string](v.Browser, `location.pathname`), browser.Eval[string](v.Browser, `location.search`)
		*v.seen = append(*v.seen, sight{by: v.who, path: path, address: path + query})
	}
}

func (v tour) goTo(path string) {
	v.t.Helper()
	v.Visit(v.site.consoleURL() + path)
}

func (v tour) seeAt(name, path string) {
	v.t.Helper()
	v.goTo(path)
	v.see(name)
}

// send fills in fields, given as pairs of name and text, and presses a button.
func (v tour) send(button string, fields ...string) {
	v.t.Helper()
	for pair := range slices.Chunk(fields, 2) {
		v.Fill(pair[0], pair[1])
	}
	v.Open(button)
}

func (v tour) signIn(name string) {
	v.t.Helper()
	v.goTo("/login")
	v.send("Sign in", "login", name, "password", v.password)
}

func (v tour) localFile(name string) string {
	path := filepath.Join(v.t.TempDir(), name)
	harness.Must(v.t, os.WriteFile(path, []byte("text"), 0o600))
	return path
}
