package console

import (
	"log/slog"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"

	"cairn/handlers/s3"
	"cairn/storage/accounts"
	"cairn/storage/storagetest"
	"cairn/web"
)

// peer is another site, with an S3 endpoint and an admin's key there.
type peer struct {
	*site
	admin, owner          *visitor
	endpoint, key, secret string
}

func (s *site) otherSite() *peer {
	p := &peer{site: openNamedSite(s.t, "west", storagetest.Open)}
	p.admin, p.owner = p.administrator("root"), p.user("ada")
	server := httptest.NewServer(s3.New(s3.Config{Store: p.store, Accounts: p.accounts, Logger: slog.New(slog.DiscardHandler)}))
	s.t.Cleanup(server.Close)
	key, err := p.accounts.CreateAccessKey(s.t.Context(), accounts.Operator, p.account("root").ID, accounts.NewAccessKey{})
	must(s.t, err)
	p.endpoint, p.key, p.secret = server.URL, key.KeyID, key.Secret
	return p
}

func (v *visitor) tryLink(p *peer, name, secret string) reply {
	return v.post("/admin/sites/new", "bucket", bucket, "name", name, "endpoint", p.endpoint, "access_key", p.key, "secret", secret)
}

func (v *visitor) linkTo(p *peer, name string) {
	v.tryLink(p, name, p.secret).expect(http.StatusOK, "Linked photos to "+name)
}

func (v *visitor) orderSites(order string, more ...string) reply {
	return v.post("/admin/sites/order", append(more, "order", order, "bucket", bucket)...)
}

func (s *site) reconcile() {
	_, err := s.store.Reconcile(s.t.Context(), accounts.Operator, bucket, "")
	must(s.t, err)
}

func TestAnAdminLinksABucketAndFollowsIt(t *testing.T) {
	s := newSite(t)
	owner, admin, west := s.owner(true), s.administrator("root"), s.otherSite()
	refused := admin.tryLink(west, "west", "not-the-secret").expect(http.StatusBadRequest, "SignatureDoesNotMatch")
	if strings.Contains(refused.body, "not-the-secret") || !strings.Contains(refused.body, west.endpoint) {
		t.Error("the form must keep all that was typed but the secret")
	}
	admin.linkTo(west, "west")
	admin.get(web.SitesPath).expect(http.StatusOK, "First copy", "one is recommended", "could lose any file")
	s.reconcile()
	owner.upload("k", "x")
	owner.get(at("settings")).expect(http.StatusOK, "no synchronous link", "now 1 change", "Sending")
	owner.get(at("object", "key", "k")).expect(http.StatusOK, "west: not confirmed")
	must(t, s.store.SendChanges(t.Context()))
	if page := owner.get(at("object", "key", "k")); !strings.Contains(page.body, `good">west<`) {
		t.Error("the version's page does not show that west has it")
	}
	admin.orderSites("reconcile").expect(http.StatusOK, "Reconciling")
	must(t, s.store.RunDueWork(t.Context()))
	admin.get(web.SitesPath).expect(http.StatusOK, "Up to date")

	west.admin.orderSites("detach", "confirm", "wrong").expect(http.StatusBadRequest, "can never rejoin")
	west.admin.orderSites("detach", "confirm", bucket).expect(http.StatusOK, "No bucket is linked")
	if s.store.SendChanges(t.Context()) == nil {
		t.Error("a detached bucket took a call")
	}
	admin.get(web.OverviewPath).expect(http.StatusOK, "The link from photos to west is failing", "not linked")
	admin.orderSites("remove-link", "link", "west").expect(http.StatusOK, "No other site gets its changes")
	owner.get(at("activity")).expect(http.StatusOK, "Added link", "Removed link")
}

func TestASecondaryNamesItsPrimaryAndOffersNoChange(t *testing.T) {
	s := newSite(t)
	owner, west := s.owner(true), s.otherSite()
	for _, key := range []string{"k", "k", "gone"} {
		owner.upload(key, key)
	}
	owner.post(at("delete"), "key", "gone").expect(http.StatusOK)
	owner.post(at("rule"), "id", "old", "noncurrent_days", "30", "step", "save").expect(http.StatusOK)
	s.administrator("root").linkTo(west, "west")
	s.reconcile()
	// Each site has its own soft-delete period, and erases for itself.
	reads := regexp.MustCompile(`/(zip|copy|files|deleted|past|activity|markers|version-access|soft-delete|erase)\b|/logout`)
	queue, seen := []string{at("files", "deleted", "1"), at("object", "key", "gone")}, map[string]bool{}
	for ; len(queue) > 0; queue = queue[1:] {
		page := west.owner.get(queue[0]).expect(http.StatusOK, "Make changes at its primary, east")
		for _, target := range append(page.all(`formaction="([^"]*)"`), page.all(`(?s)method="post" action="([^"]*)"[^>]*>(?:[^<]|<[^/]|</[^f])*?<button`)...) {
			if !reads.MatchString(target) {
				t.Errorf("%s offers %s", queue[0], target)
			}
		}
		for _, link := range page.all(`href="(/buckets/[^"#]*)"`) {
			if route, _, _ := strings.Cut(link, "?"); !seen[route] && !strings.Contains(route, ".csv") && !regexp.MustCompile(`download|content|zip`).MatchString(route) {
				seen[route], queue = true, append(queue, link)
			}
		}
	}
	if !seen[at("cleanup")] || !seen[at("usage")] {
		t.Errorf("only these were seen: %v", seen)
	}
	west.owner.post(at("delete"), "key", "k").expect(http.StatusForbidden, "its primary, east")
}

func TestTheOwnerDecidesHeldRemovals(t *testing.T) {
	s := newSite(t)
	owner, west := s.owner(true), s.otherSite()
	s.administrator("root").linkTo(west, "west")
	for _, key := range []string{"kept", "purged", "late"} {
		owner.upload(key, key)
	}
	s.reconcile()
	ids := map[string]string{}
	for _, key := range []string{"kept", "purged", "late"} {
		ids[key] = owner.versions(key)[0]
		owner.post(at("purge"), "key", key, "version", ids[key], "confirm", bucket).expect(http.StatusOK)
	}
	west.admin.orderSites("promote", "confirm", bucket).expect(http.StatusOK, "1 failover", "waits for its former primary")
	must(t, s.store.SendChanges(t.Context()))
	west.owner.get("/").expect(http.StatusOK, "Your decision is needed on 3 removals in photos")

	question := west.owner.post(at("held-removals"), "all", "1", "decision", "confirm").expect(http.StatusOK, "This removes 3 versions")
	west.owner.post(at("held-removals"), "key", "kept", "version", ids["kept"], "decision", "overrule").expect(http.StatusOK, "Overruled 1 removal")
	question = west.owner.submit(question, "confirm", bucket).expect(http.StatusOK, "This removes 2 versions")
	west.owner.submit(question, "confirm", bucket).expect(http.StatusOK, "Confirmed 2 removals", "No removal is waiting")
	west.owner.expectRows(at("files"), "kept")
	west.owner.expectContent("kept", "kept")
	if page := west.admin.orderSites("forget-former").expect(http.StatusOK); strings.Contains(page.body, "It waits for") {
		t.Error("the former primary is still awaited")
	}
}
