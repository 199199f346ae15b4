package console

import (
	"log/slog"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	"github.com/prometheus/client_golang/prometheus/testutil/promlint"
)

const metricsToken = "a-token-for-the-scraper"

// scraper visits another node of the site, which has a token.
func (s *site) scraper() *visitor {
	node := httptest.NewServer(New(Config{Store: s.store, Accounts: s.accounts, Logger: slog.New(slog.DiscardHandler), MetricsToken: metricsToken}))
	s.t.Cleanup(node.Close)
	return newVisitor(s.t, node.URL)
}

func (v *visitor) scrape(authorization string) reply {
	v.t.Helper()
	return v.do(get, "/metrics", "", "Authorization", authorization)
}

func TestMetricsOpenOnlyToTheTokenThatWasSet(t *testing.T) {
	s := newSite(t)
	scraper := s.scraper()
	scraper.scrape("bearer "+metricsToken).expect(http.StatusOK, "go_goroutines")
	for _, wrong := range []string{"", "Bearer", "Bearer " + metricsToken + "x", "Basic " + metricsToken, metricsToken} {
		if refused := scraper.scrape(wrong).expect(http.StatusUnauthorized); refused.header.Get("WWW-Authenticate") == "" {
			t.Errorf("%q is not told how to authenticate", wrong)
		}
		s.anonymous().scrape(wrong).expect(http.StatusUnauthorized)
	}
}

func TestMetricsAreTrueConventionalAndDocumented(t *testing.T) {
	s := newSite(t)
	s.makeMarkers()
	s.administrator("root").linkTo(s.otherSite(), "west")
	scraper := s.scraper().staying()
	scraper.get("/no/such/page")
	scraper.get(at("files"))
	metrics := scraper.scrape("Bearer "+metricsToken).expect(http.StatusOK,
		`cairn_http_requests_total{code="404",door="console",operation="unknown"} 1`,
		`cairn_http_request_duration_seconds_count{door="console",operation="GET /buckets/:bucket/files"} 1`,
		`cairn_markers{kind="buried"} 2`, `cairn_markers{kind="guarding"} 1`, `cairn_markers{kind="lone"} 3`,
		`cairn_replica_epoch{bucket="photos"} 1`, `cairn_link_backlog_changes{bucket="photos",link="west"} 0`,
		"cairn_markers_waiting 5", "cairn_markers_created_total 6", "cairn_objects 1", "cairn_logical_bytes 8")
	if problems, err := promlint.New(strings.NewReader(metrics.body)).Lint(); err != nil || len(problems) > 0 {
		t.Errorf("promlint: %v %v", problems, err)
	}
	manual, err := os.ReadFile("../../docs/monitoring.md")
	must(t, err)
	for _, name := range metrics.all(`# TYPE (cairn_\w+)`) {
		if !strings.Contains(string(manual), "`"+name+"`") {
			t.Errorf("docs/monitoring.md does not list %s", name)
		}
	}
	for _, name := range (reply{body: string(manual)}).all(`\b(cairn_\w+)`) {
		if !strings.Contains(metrics.body, name) {
			t.Errorf("docs/monitoring.md names %s, which is not served", name)
		}
	}
}

func TestAScrapeGivesWhatItCanWhenTheSiteCannotBeRead(t *testing.T) {
	s, db := newSiteWithDatabase(t)
	db.MustExecContext(t.Context(), `ALTER TABLE workers RENAME TO away`)
	defer db.MustExecContext(t.Context(), `ALTER TABLE away RENAME TO workers`)
	s.scraper().scrape("Bearer "+metricsToken).expect(http.StatusOK,
		`cairn_collector_success{collector="site"} 0`, `cairn_collector_success{collector="disk"} 1`, "cairn_disk_free_bytes")
}
