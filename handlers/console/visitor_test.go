package console

import (
	"html"
	"io"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"regexp"
	"strings"
	"testing"
)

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
