package web

import (
	"fmt"
	"net/url"
	"slices"
	"time"

	"cairn/storage"
	"cairn/storage/replica"
	"cairn/storage/stats"
	"cairn/storage/worker"
)

// The addresses of an admin's pages about sites.
const (
	SitesPath   = "/admin/sites"
	newLinkPath = SitesPath + "/new"
)

// laggingAfter is when a link is behind enough for a warning. docs/monitoring.md lists it.
const laggingAfter = 5 * time.Minute

// SitesView is what the sites page shows.
type SitesView struct {
	stats.Overview
	Buckets []storage.SiteStatus
}

func (v SitesView) reconciler() worker.Status {
	status, _ := v.Worker(replica.WorkerName)
	return status
}

// bucketSitesURL leads to one bucket on the sites page.
func bucketSitesURL(bucket string) string { return SitesPath + "#" + sitesAnchor(bucket) }

func sitesAnchor(bucket string) string { return "sites-" + bucket }

func newLinkURL(bucket string) string { return withQuery(url.URL{Path: newLinkPath}, "bucket", bucket) }

func siteOrderURL(order, bucket, link string) string {
	return withQuery(url.URL{Path: SitesPath + "/order"}, "order", order, "bucket", bucket, "link", link)
}

func linkState(link storage.LinkStatus) (Tone, string) {
	switch {
	case link.Problem() != "":
		return Caution, "Failing"
	case link.Reconciled.IsZero():
		return Plain, "First copy"
	case link.NeedsReconcile:
		return Plain, "Reconciling"
	case link.Lag >= laggingAfter:
		return Caution, "Behind"
	case link.Unsent.Changes > 0:
		return Plain, "Sending"
	}
	return Good, "Up to date"
}

func linkKind(link storage.LinkStatus) string {
	kind := "In the background"
	if link.Sync {
		kind = "Synchronous"
	}
	if link.Plain {
		kind += ", current files only"
	}
	if link.HostStyle {
		kind += ", host-style address"
	}
	return kind
}

func lagText(lag time.Duration) string {
	switch {
	case lag == 0:
		return "None"
	case lag < time.Second:
		return "Under 1s"
	}
	return lag.Round(time.Second).String()
}

// exposure says what losing this site would lose now, going by the link that is furthest ahead.
func exposure(status storage.SiteStatus) string {
	copied := slices.DeleteFunc(slices.Clone(status.Links), func(link storage.LinkStatus) bool { return link.Reconciled.IsZero() })
	switch {
	case len(status.Links) == 0:
		return "No other site gets its changes, so losing this site would lose every one that they do not already have."
	case len(copied) == 0:
		return "The first copy is not complete, so losing this site could lose any file."
	}
	best := slices.MinFunc(copied, func(a, b storage.LinkStatus) int { return int(a.Unsent.Changes - b.Unsent.Changes) })
	if best.Unsent.Changes == 0 {
		return "Losing this site would lose the changes that are still on their way: none now, but all of them while a link is down."
	}
	return "Losing this site would lose the changes that are still on their way: now " + Count(best.Unsent.Changes, "change") + "."
}

func sitesWarnings(statuses []storage.SiteStatus) (all []warning) {
	for _, status := range statuses {
		for _, link := range status.Links {
			all = append(all, linkWarning(status, link)...)
		}
		if status.Replication.Former != 0 {
			all = append(all, warning{
				id: "former-" + status.Name, title: status.Name + " waits for its former primary.",
				advice: "Link it when it returns, or forget it. Until then records of removals pile up.", link: bucketSitesURL(status.Name), linkLabel: "See its sites",
			})
		}
	}
	return all
}

func linkWarning(status storage.SiteStatus, link storage.LinkStatus) []warning {
	w := warning{id: fmt.Sprint("link-", link.ID), link: bucketSitesURL(status.Name), linkLabel: "See the link"}
	name := "The link from " + status.Name + " to " + link.Name
	switch {
	case link.Problem() != "":
		w.title, w.advice = name+" is failing.", "Changes wait, and it keeps trying. Fix the cause: "+link.Problem()
	case link.Lag >= laggingAfter:
		w.title, w.advice = name+" is "+lagText(link.Lag)+" behind.", "It has "+Count(link.Unsent.Changes, "change")+" to send. Check the network, and the other site’s load."
	default:
		return nil
	}
	return []warning{w}
}
