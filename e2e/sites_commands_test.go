package e2e_test

import (
	"regexp"
	"strings"

	"cairn/e2e/harness"
	"cairn/e2e/released"
)

const eastMetricsToken = "a-token-for-the-east"

var (
	metricSample = regexp.MustCompile(`(?m)^(cairn_\w+)(\S.*)? \S+$`)
	metricLabel  = regexp.MustCompile(`[{,](\w+)="`)
)

// checkMetricNames scrapes a site that has a link, since only such a site reports every metric.
func checkMetricNames(s spread) {
	s.east.MustLink(s.name, s.west)
	_, metrics := scrape(s.t, s.east.Server, eastMetricsToken)
	var names []string
	for _, sample := range metricSample.FindAllStringSubmatch(metrics, -1) {
		names = append(names, sample[1])
		for _, label := range metricLabel.FindAllStringSubmatch(sample[2], -1) {
			names = append(names, sample[1]+"{"+label[1]+"}")
		}
	}
	released.Check(s.t, "metrics", names)
}

func (s spread) order(peer *harness.Peer, command string, more ...string) listedSites {
	s.t.Helper()
	return reportOf[listedSites](s.t, peer.Server, append([]string{"replica", command, s.name}, more...)...)
}

func partWays(s spread) {
	s.east.MustLink(s.name, s.west, "--sync")
	s.at(s.east).put("shared", []byte("both"))
	wantFailure(s.t, s.east.Run("replica", "remove", s.name, "north"), 1, "link")
	if left := s.order(s.east, "remove", "west"); left.Role != "primary" || len(left.Links) != 0 {
		s.t.Errorf("without its link, the primary stands so: %+v", left)
	}
	s.at(s.east).put("east only", nil)
	s.wantWritesSentTo(s.east, s.west)

	if promoted := s.order(s.west, "promote", "--yes"); !promoted.AwaitsFormer {
		s.t.Errorf("the new primary does not wait for the former: %+v", promoted)
	}
	if alone := s.order(s.west, "forget-former"); alone.AwaitsFormer || alone.Role != "primary" {
		s.t.Errorf("having forgotten the former, it stands so: %+v", alone)
	}

	plan := s.west.MustRun("replica", "detach", s.name, "--dry-run")
	if !strings.Contains(plan, "never rejoin") || s.status(s.west).Role != "primary" {
		s.t.Errorf("a dry run printed %q, and left %+v", plan, s.status(s.west))
	}
	if detached := s.order(s.west, "detach", "--yes"); detached.Role != "unlinked" {
		s.t.Errorf("detached, it stands so: %+v", detached)
	}
	s.at(s.west).expect("shared", nil, []byte("both"))
	s.at(s.west).expectAbsent("east only")
	harness.Must(s.t, s.at(s.west).tryPut("west only"))
}
