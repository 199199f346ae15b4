package main

import (
	"net/http"
	"os"
	"testing"
	"time"

	"cairn/e2e/harness"
	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/activity"
	"cairn/storage/reaper"
)

func newSite(t *testing.T, name string, age time.Duration) *site {
	t.Helper()
	s, err := openSite(t.Context(), name, age)
	harness.Must(t, err)
	t.Cleanup(func() {
		harness.Must(t, s.close())
		if _, err := os.Stat(s.dir); !os.IsNotExist(err) {
			t.Errorf("%s is left behind: %v", s.dir, err)
		}
	})
	return s
}

func TestTheDemoHasAHistoryAndOneMassDeletionWaiting(t *testing.T) {
	ctx, s := t.Context(), newSite(t, "demo", beginning)
	logins, err := fill(ctx, s)
	harness.Must(t, err)
	s.serve()
	_, err = s.accounts.Authenticate(ctx, "owner", logins.password, "127.0.0.1")
	harness.Must(t, err)

	for bucket, want := range map[string]int{website: 1, documents: 0, photos: 0, logs: 0, scratch: 0} {
		bursts, err := s.store.Activity.Bursts(ctx, accounts.Operator, bucket, activity.BurstQuery{Open: true, Limit: 5})
		harness.Must(t, err)
		if len(bursts.Items) != want || want == 1 && (bursts.Items[0].Phrase() != "deleted 144 files" || bursts.Items[0].By.KeyID == "") {
			t.Errorf("%s has the bursts %+v", bucket, bursts.Items)
		}
	}
	passes, err := s.store.Passes(ctx, accounts.Operator, reaper.Name, 0, 100)
	if err != nil || len(passes) < days {
		t.Errorf("the reaper made %d passes: %v", len(passes), err)
	}
	if report, err := s.store.Check(ctx, storage.CheckOptions{Deep: true}); err != nil || len(report.Problems) > 0 {
		t.Errorf("the check finds %+v, %v", report.Problems, err)
	}
	for _, address := range []string{s.consoleURL() + "/login", s.s3URL() + "/website/index.html"} {
		request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
		harness.Must(t, err)
		response, err := http.DefaultClient.Do(request)
		harness.Must(t, err)
		harness.Must(t, response.Body.Close())
		if response.StatusCode != http.StatusOK {
			t.Errorf("%s answers %s", address, response.Status)
		}
	}
}
