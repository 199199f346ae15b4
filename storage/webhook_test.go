package storage_test

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/errs"
	"cairn/storage/postgres"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

type hookCall struct {
	header http.Header
	body   []byte
}

// newHookedFixture has a webhook that answers with each status in turn, and a burst for it.
func newHookedFixture(t *testing.T, statuses ...int) (f *fixture, secret string, calls chan hookCall) {
	f = openFixture(t, func(t testing.TB, db *postgres.Database, config storage.Config) *storage.Store {
		config.Secrets = must.Get(accounts.Open(t.Context(), db.DB, filepath.Join(t.TempDir(), "key")))(t)
		return storagetest.Open(t, db, config)
	}, 0).fill()
	calls = make(chan hookCall, 100)
	receiver := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Location", "/elsewhere")
		w.WriteHeader(statuses[min(len(calls), len(statuses)-1)])
		calls <- hookCall{r.Header, must.Get(io.ReadAll(r.Body))(t)}
	}))
	t.Cleanup(receiver.Close)
	secret = must.Get(f.Activity.SetWebhook(t.Context(), stranger, receiver.URL+"/private-token"))(t)
	f.wipe(deployKey, 0, 40)
	f.bursts()
	return f, secret, calls
}

func TestTheWebhookIsRetriedUntilItTakesABurstOnce(t *testing.T) {
	f, secret, calls := newHookedFixture(t, http.StatusTemporaryRedirect, http.StatusBadGateway, http.StatusNoContent)
	for _, pass := range []struct {
		after   time.Duration
		calls   int
		problem string
	}{{0, 1, "redirects are not followed"}, {20 * time.Second, 1, "307"}, {20 * time.Second, 2, "502"}, {50 * time.Second, 2, "502"}, {20 * time.Second, 3, ""}} {
		f.clock.step(pass.after)
		must.Get(f.Activity.AnnounceBursts(t.Context()))(t)
		hook := must.Get(f.Activity.Webhook(t.Context(), stranger))(t)
		if len(calls) != pass.calls || !strings.Contains(hook.LastProblem, pass.problem) || pass.problem == "" && hook.LastProblem != "" {
			t.Fatalf("%d calls and the problem %q, want %+v", len(calls), hook.LastProblem, pass)
		}
	}
	f.clock.step(24 * time.Hour)
	must.Get(f.Activity.AnnounceBursts(t.Context()))(t)
	extra, call := len(calls)-3, <-calls
	var message struct {
		Burst struct {
			Bucket, Folder string
			Deleted        int
		}
	}
	must.OK(t, json.Unmarshal(call.body, &message))
	if b := message.Burst; extra > 0 || b.Bucket != bucket || b.Folder != "site/" || b.Deleted != 40 {
		t.Errorf("%d more calls, and the first was %s", extra, call.body)
	}
	mac := hmac.New(sha256.New, []byte(secret))
	fmt.Fprintf(mac, "%s.%s", call.header.Get("Cairn-Timestamp"), call.body)
	if got, want := call.header.Get("Cairn-Signature"), fmt.Sprintf("sha256=%x", mac.Sum(nil)); got != want {
		t.Errorf("the signature is %s, want %s", got, want)
	}
}

func TestAGrowingBurstIsAnnouncedOnce(t *testing.T) {
	f, _, calls := newHookedFixture(t, http.StatusOK)
	must.Get(f.Activity.AnnounceBursts(t.Context()))(t)
	f.wipe(deployKey, 40, 60)
	f.wantBurst("access key DEPLOY of owner deleted 60 files under site/")
	must.Get(f.Activity.AnnounceBursts(t.Context()))(t)
	if len(calls) != 1 {
		t.Errorf("%d calls, want 1", len(calls))
	}
}

func TestAFailingWebhookIsGivenUpOnAndKeepsItsSecrets(t *testing.T) {
	f, secret, calls := newHookedFixture(t, http.StatusInternalServerError)
	for range 15 {
		must.Get(f.Activity.AnnounceBursts(t.Context()))(t)
		f.clock.step(24 * time.Hour)
	}
	leaks := f.count(`SELECT count(*) FROM (SELECT detail FROM activity UNION SELECT encode(sealed_url || sealed_secret, 'escape') || last_problem FROM webhook) t
		WHERE detail LIKE '%private-token%' OR strpos(detail, $1) > 0`, secret)
	if len(calls) != 10 || leaks > 0 {
		t.Errorf("%d calls and %d rows with a secret, want 10 and none", len(calls), leaks)
	}
	for _, address := range []string{"", "hooks", "ftp://127.0.0.1/", "https:///path"} {
		f.wantError(errorOf(f.Activity.SetWebhook(t.Context(), stranger, address)), errs.InvalidWebhook)
	}
	f.wantError(errorOf(f.Activity.SetWebhook(t.Context(), owner, "")), errs.AccessDenied)
	f.wantError(errorOf(f.Activity.TryWebhook(t.Context(), owner)), errs.AccessDenied)
	f.wantError(f.Activity.RemoveWebhook(t.Context(), owner), errs.AccessDenied)
}
