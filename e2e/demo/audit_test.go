//go:build audit

package main

import (
	"net/http"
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
	"/static/:version/*", "/metrics", "/admin", "/login/oidc", "/login/oidc/callback", "/shared",
	"/account/activity.csv", "/admin/activity.csv", "/buckets/:bucket/activity.csv", "/buckets/:bucket/job.csv",
	"/buckets/:bucket/zip", "/buckets/:bucket/download", "/buckets/:bucket/content",
}

// tour is a browser on the demo, which notes where it has inspected a page.
type tour struct {
	*browser.Browser
	t    *testing.T
	site *site
	logins
	seen *[]string
}

func TestEveryPageIsAccessible(t *testing.T) {
	s := newSite(t, "demo", beginning)
	logins, err := fill(t.Context(), s)
	harness.Must(t, err)
	s.serve()
	var seen []string
	as := func(name string, walk func(tour)) {
		t.Run(name, func(t *testing.T) {
			walk(tour{Browser: browser.New(t), t: t, site: s, logins: logins, seen: &seen})
		})
	}
	as("a newcomer", tour.asNewcomer)
	as("the viewer", tour.asViewer)
	as("the owner", tour.asOwner)
	as("the editor", tour.asEditor)
	as("the admin", tour.asAdmin)
	for _, route := range console.Routes() {
		shape := regexp.MustCompile("^" + regexp.MustCompile(`:\w+`).ReplaceAllString(route.Path, `[0-9a-z-]{4,}`) + "$")
		if route.Method == http.MethodGet && !slices.Contains(notPages, route.Path) && !slices.ContainsFunc(seen, shape.MatchString) {
			t.Errorf("no tour inspects %s", route.Path)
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
	if browser.Eval[int](v.Browser, `performance.getEntriesByType("navigation")[0].responseStatus`) == http.StatusOK {
		*v.seen = append(*v.seen, browser.Eval[string](v.Browser, `location.pathname`))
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
