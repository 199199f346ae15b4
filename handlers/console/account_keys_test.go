package console

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"github.com/labstack/echo/v4"
)

func TestOnlyItsHolderRevokesAKeyAndMustTypeItsName(t *testing.T) {
	s := newSite(t)
	ada, bob := s.user("ada"), s.user("bob")
	ada.post("/account/keys", "label", strings.Repeat("x", 65)).expect(http.StatusBadRequest, "at most 64 characters")
	id := ada.post("/account/keys", "label", "<b>old  laptop").expect(http.StatusOK).first(`access_key_id=(\w+)`)
	bob.get("/account/keys/revoke?id=" + id).expect(http.StatusNotFound)
	bob.post("/account/keys/revoke", "id", id, "confirm", id).expect(http.StatusNotFound)
	ada.post("/account/keys/revoke", "id", id, "confirm", "laptop").expect(http.StatusBadRequest, "not the key’s name")
	ada.get("/account").expect(http.StatusOK, "<b>old laptop", id)
	ada.post("/account/keys/revoke", "id", id, "confirm", "<b>old laptop").expect(http.StatusOK, "is revoked")
	ada.get("/account/keys/revoke?id=" + id).expect(http.StatusNotFound)
}

func TestAnEndpointWithoutAHostNameIsShownAtTheConsoles(t *testing.T) {
	for _, c := range []struct{ configured, requested, want string }{
		{"s3.example.com", "nas:8080", "http://s3.example.com"},
		{":9000", "nas:8080", "http://nas:9000"},
		{":9000", "[::1]:8080", "http://[::1]:9000"},
		{":9000", "it's", "http://localhost:9000"},
	} {
		h := &console{s3URL: url.URL{Scheme: "http", Host: c.configured}}
		if got := h.s3Endpoint(echo.New().NewContext(&http.Request{Host: c.requested}, httptest.NewRecorder())); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

func TestAKeyIsMadeWithItsLimitsOrNotAtAll(t *testing.T) {
	ada := newSite(t).user("ada")
	for _, bad := range [][]string{{"rights", "some"}, {"buckets", ","}, {"buckets", "Photos/*"}, {"expires", "soon"}, {"expires", "0"}} {
		ada.post("/account/keys", bad...).expect(http.StatusBadRequest)
	}
	id := ada.post("/account/keys", "rights", "cannot-destroy", "buckets", "photos, backups", "expires", "90 days").first(`access_key_id=(\w+)`)
	page := ada.get("/account").expect(http.StatusOK, "cannot destroy in backups, photos until ", "until an expiry rule takes them")
	if keys := page.all(`revoke\?id=(\w+)`); len(keys) != 1 {
		t.Errorf("made the keys %v", keys)
	}
	undo := ada.post("/account/keys/disable", "id", id, "disabled", "1").expect(http.StatusOK, "Disabled").first(undoAction)
	ada.post(undo).expect(http.StatusOK, "is enabled")
}

func TestAKeyIsLimitedToTheBucketsThatAreTickedOrTyped(t *testing.T) {
	owner := newSite(t).owner(true)
	offered := owner.get("/account").first(`name="bucket" value="([^"]*)"`)
	owner.post("/account/keys", "bucket", offered, "buckets", "zebras").expect(http.StatusOK)
	owner.get("/account").expect(http.StatusOK, bucket+", zebras")
}
