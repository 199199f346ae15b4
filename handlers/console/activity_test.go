package console

import (
	"encoding/csv"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/web"
)

const loggedActions = `<tr data-action="([^"]*)"`

// keyOf makes an access key for a user, and returns it as an actor.
func (s *site) keyOf(name, label string) access.Actor {
	s.t.Helper()
	user := s.account(name)
	key, err := s.accounts.CreateAccessKey(s.t.Context(), accounts.Operator, user.ID, accounts.NewAccessKey{Label: label})
	must(s.t, err)
	return access.Actor{UserID: user.ID, Name: name, KeyID: key.KeyID}
}

func (s *site) deleteSite(actor access.Actor, files int) {
	s.t.Helper()
	var deletions []storage.Deletion
	for i := range files {
		deletions = append(deletions, storage.Deletion{Key: fmt.Sprint("site/", i)})
	}
	for _, result := range s.store.DeleteMany(s.t.Context(), actor, bucket, deletions) {
		must(s.t, result.Err)
	}
}

func (v *visitor) expectLog(path string, want ...string) {
	v.t.Helper()
	if got := v.collect(path, loggedActions); !slices.Equal(got, want) {
		v.t.Fatalf("%s lists %q, want %q", path, got, want)
	}
}

func TestTheLogIsFilteredPagedAndExported(t *testing.T) {
	s := newSite(t)
	owner, key := s.owner(true), s.keyOf("ada", "")
	for _, name := range []string{"logs/a", "logs/a", "logs-old/b", "=cmd|' /C calc'!A0"} {
		owner.upload(name, "text")
	}
	s.deleteSite(key, 1000)
	s.deleteSite(key, 50)
	owner.expectLog(at("activity", "prefix", "logs", "since", "1h ago"), "overwrite", "create")
	owner.expectLog(at("activity", "by", key.KeyID), slices.Repeat([]string{"mark"}, 1050)...)
	owner.get(at("activity", "until", "03/04/2026")).expect(http.StatusBadRequest, "day or the month")

	export := owner.get(at("activity", "action", "create mark")).first(`href="([^"]*\.csv[^"]*)"`)
	rows, err := csv.NewReader(strings.NewReader(owner.get(export).expect(http.StatusOK).body)).ReadAll()
	must(t, err)
	if len(rows) != 1054 || rows[1][7] != key.KeyID || !slices.Equal(rows[1051][1:4], []string{"create", "'=cmd|' /C calc'!A0", "4"}) {
		t.Errorf("the export has %d rows, and ends %q", len(rows), rows[len(rows)-3:])
	}
}

func TestAdminsSeeAllAccountChangesAndUsersTheirOwn(t *testing.T) {
	s := newSite(t)
	ada, admin := s.user("ada"), s.administrator("root")
	ada.post("/account/keys", "label", "laptop").expect(http.StatusOK)
	ada.expectLog("/account/activity", "add-access-key", "sign-in")
	ada.expectLog("/account/activity?by=root")
	admin.expectLog("/account/activity", "sign-in")
	admin.expectLog("/admin/activity", "add-access-key", "change-user", "sign-in", "add-user", "sign-in", "add-user")
	admin.get("/admin/activity.csv?by=ada").expect(http.StatusOK, "laptop")
}

func TestABurstIsNoticedWithUndoAndItsKeyCanBeDisabled(t *testing.T) {
	s := newSite(t)
	owner, key := s.owner(true), s.keyOf("ada", "ci-deploy")
	for i := range 24 {
		owner.upload(fmt.Sprint("site/", i), "text")
	}
	before := time.Now()
	s.deleteSite(key, 20)
	_, err := s.store.Activity.DetectBursts(t.Context())
	must(t, err)
	page := owner.get(at("files")).expect(http.StatusOK, "Access key ci-deploy (ada) deleted 20 files under site/")
	owner.get("/").expect(http.StatusOK, "photos: Access key ci-deploy (ada) deleted 20 files")
	owner.get(at("deleted")).expect(http.StatusOK, "ada (access key)", "deleted 20 files under site/", "20 deleted")
	owner.get(at("object", "key", "site/0")).expect(http.StatusOK, "by ada (access key)")

	undo, err := url.Parse(page.first(burstUndo))
	must(t, err)
	query := undo.Query()
	since, err := time.Parse(time.RFC3339, query.Get("since"))
	if err != nil || since.Before(before) || query.Get("kind") != "undelete" || query.Get("folder") != "site/" || query.Get("by") != key.KeyID {
		t.Errorf("Undo leads to %s", undo)
	}
	owner.expectLog(strings.TrimSuffix(page.first(`href="([^"]*)">See each change`), "#log"), slices.Repeat([]string{"delete"}, 20)...)

	disabled := owner.post(page.first(`formaction="([^"]*disable-key[^"]*)"`)).expect(http.StatusOK, "the key is disabled")
	if _, err := s.accounts.Actor(t.Context(), key.UserID, key.KeyID); err == nil {
		t.Error("the key still works")
	}
	owner.post(disabled.first(undoAction)).expect(http.StatusOK, "works again", "Disable this key")

	dismissed := owner.post(page.first(`formaction="([^"]*dismiss-burst[^"]*)"`)).expect(http.StatusOK)
	if strings.Contains(dismissed.body+owner.get("/").body, "data-burst") {
		t.Error("the notice is still there")
	}
	owner.get(at("activity")).expect(http.StatusOK, "deleted 20 files under site/", "Deletes 20", "Dismissed notice")
	owner.post(dismissed.first(undoAction)).expect(http.StatusOK, "deleted 20 files under site/")
}

func TestOwnersAndAdminsSeeUsageAndSetQuotas(t *testing.T) {
	s := newSite(t)
	owner, admin := s.owner(true), s.administrator("root")
	owner.upload("secret-name", strings.Repeat("x", 3<<10))
	owner.upload("secret-name", strings.Repeat("y", 5<<10))
	owner.get(at("settings")).expect(http.StatusOK, "Current5.0 KiB", "Old versions3.0 KiB", "On disk8.0 KiB")
	owner.get(at("usage")).expect(http.StatusOK, "Uploaded 8.0 KiB")
	owner.post(at("usage"), "bytes", "1,500 GB").expect(http.StatusBadRequest, "write 1500 or 1.5")
	saved := owner.post(at("usage"), "bytes", "1,5 TB", "objects", "4").expect(http.StatusOK, "1,500,000,000,000 bytes", "2 of 4 versions (50%)")
	if kept := saved.first(`name="bytes" value="([^"]*)"`); kept != "1500 GB" {
		t.Errorf("the form holds %q, want 1500 GB", kept)
	}

	admin.get("/admin/usage").expect(http.StatusOK, "photos 50% of quota", "5.0 KiB3.0 KiB0 B8.0 KiB")
	admin.get("/admin/usage?by=owner").expect(http.StatusOK, "ada115.0 KiB3.0 KiB0 B8.0 KiB")
	admin.post(web.AdminUsageURL(bucket), "bytes", "8 KiB").expect(http.StatusOK, "The quota is used up")
	admin.get(web.AdminUsageURL("")).expect(http.StatusNotFound)
	owner.get(at("usage")).expect(http.StatusOK, "only an admin can change it")
	owner.post(at("usage"), "bytes", "").expect(http.StatusForbidden)
}

func TestAnAdminSetsTriesAndRemovesTheWebhook(t *testing.T) {
	admin := newSite(t).administrator("root")
	receiver := httptest.NewServer(http.NotFoundHandler())
	defer receiver.Close()
	admin.post(web.WebhookPath, "url", "hooks").expect(http.StatusBadRequest, "starts with https://")
	secret := admin.post(web.WebhookPath, "url", receiver.URL+"/private-token").expect(http.StatusOK, "None yet").first(`data-secret>(\w+)`)
	page := admin.post(web.WebhookPath+"/test").expect(http.StatusOK, "not delivered", "it answered 404")
	if strings.Contains(page.body, secret) || strings.Contains(page.body, "private-token") {
		t.Error("the page shows a secret again")
	}
	admin.post(web.WebhookPath+"/remove").expect(http.StatusOK, "Removed the webhook")
	admin.get("/admin/activity").expect(http.StatusOK, "Removed webhook", "Set webhook")
}
