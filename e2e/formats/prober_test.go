package formats_test

import (
	"cmp"
	"fmt"
	"html"
	"net/http"
	"net/http/cookiejar"
	"net/http/httputil"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/pquerna/otp/totp"

	"cairn/e2e/formats"
	"cairn/e2e/harness"
)

const metricsToken = "a-token-for-this-test-alone"

// prober sends a site the probes of its record, and checks the replies.
type prober struct {
	formats.Record
	t        *testing.T
	site     *harness.Site
	server   *harness.Server
	visitors map[string]*http.Client
}

func newProber(t *testing.T, record formats.Record, site *harness.Site) *prober {
	return &prober{Record: record, t: t, site: site, visitors: map[string]*http.Client{"": http.DefaultClient}}
}

// serve returns once every worker that is not paused has ended a pass, so that what time does to the site is done.
func (p *prober) serve(network *formats.Network, flags ...string) {
	began := time.Now().Unix()
	started := make(chan struct{})
	network.Up(formats.OwnHost, &httputil.ReverseProxy{Rewrite: func(r *httputil.ProxyRequest) {
		select { // A link may call before the port is known.
		case <-started:
			r.Out.URL.Host = p.server.S3Address()
		case <-r.In.Context().Done():
			r.Out.URL.Host = ""
		}
	}})
	p.server = p.site.Serve(append(flags, "--metrics-token", metricsToken)...)
	close(started)
	harness.WaitFor(p.t, "a pass of each worker", func() bool {
		metrics := p.ask(formats.Probe{Page: "GET /metrics", Header: map[string]string{"Authorization": "Bearer " + metricsToken}}).Fields()
		recent := func(metric string) bool {
			at, _ := strconv.ParseFloat(strings.Join(metrics[metric], ""), 64)
			return int64(at) >= began
		}
		var done, waiting int
		for metric, values := range metrics {
			switch worker, found := strings.CutPrefix(metric, "cairn_worker_paused"); {
			case !found || values[0] == "1":
			case recent("cairn_worker_last_failure_timestamp_seconds" + worker):
				p.t.Fatalf("%s failed", worker)
			case recent("cairn_worker_last_success_timestamp_seconds" + worker):
				done++
			default:
				waiting++
			}
		}
		return done > 0 && waiting == 0
	})
}

func (p *prober) requireAll(probes []formats.Probe) {
	p.t.Helper()
	if len(probes) == 0 {
		p.t.Error("the record lacks a list of probes")
	}
	for _, probe := range probes {
		name := fmt.Sprintf("%s%s%s, as %s", probe.S3, probe.Page, strings.Join(probe.Command, " "), cmp.Or(probe.As, "nobody"))
		if probe.Eventually {
			harness.WaitFor(p.t, name, func() bool { return differences(probe, p.ask(probe)) == nil })
		} else if found := differences(probe, p.ask(probe)); found != nil {
			p.t.Errorf("%s:\n%s", name, strings.Join(found, "\n"))
		}
	}
}

func (p *prober) ask(probe formats.Probe) formats.Reply {
	switch {
	case probe.S3 != "":
		return formats.AskS3(p.t, p.server.S3URL, p.Keys[probe.As], probe)
	case probe.Page != "":
		return formats.AskConsole(p.t, p.server.URL, p.visitor(probe.As), probe)
	}
	result := p.site.Run(append(probe.Command, "--json")...)
	if result.Code != 0 {
		result.Stdout += result.Stderr
	}
	return formats.Reply{Status: result.Code, Body: []byte(result.Stdout)}
}

// visitor signs in the first time. A wrong password or code gets no sign-in, and so none of the pages.
func (p *prober) visitor(name string) *http.Client {
	if p.visitors[name] != nil {
		return p.visitors[name]
	}
	jar, err := cookiejar.New(nil)
	harness.Must(p.t, err)
	p.visitors[name] = &http.Client{Jar: jar}
	login := p.Logins[name]
	p.requireAll([]formats.Probe{{Page: "POST /login", As: name, Body: url.Values{"login": {login.Name}, "password": {login.Password}}.Encode()}})
	code := login.RecoveryCode
	if login.Seed != "" {
		code, err = totp.GenerateCode(login.Seed, time.Now())
		harness.Must(p.t, err)
	}
	if code != "" {
		p.requireAll([]formats.Probe{{Page: "POST /login/code", As: name, Body: url.Values{"code": {code}}.Encode()}})
	}
	// From here on, being sent to the sign-in page must not pass for a success.
	p.visitors[name].CheckRedirect = func(next *http.Request, _ []*http.Request) error {
		if next.URL.Path == "/login" {
			return http.ErrUseLastResponse
		}
		return nil
	}
	return p.visitors[name]
}

func differences(want formats.Probe, got formats.Reply) (found []string) {
	note := func(differs bool, format string, args ...any) {
		if differs {
			found = append(found, fmt.Sprintf(format, args...))
		}
	}
	note(got.Status != want.Status, "the status is %d, not %d: %.400s", got.Status, want.Status, got.Body)
	if found != nil {
		return found
	}
	note(want.SHA256 != "" && formats.Digest(got.Body) != want.SHA256, "its %d bytes are not those that were written", len(got.Body))
	for name, value := range want.Headers {
		note(got.Header.Get(name) != value, "the header %s is %q, not %q", name, got.Header.Get(name), value)
	}
	if len(want.Fields) > 0 {
		fields := got.Fields()
		for path, values := range want.Fields {
			note(!slices.Equal(fields[path], values), "%s is %q, not %q", path, fields[path], values)
		}
	}
	for _, text := range want.Shows {
		note(!strings.Contains(html.UnescapeString(string(got.Body)), text), "it does not show %q", text)
	}
	return found
}
