package console

import (
	"net/http"
	"strings"
	"testing"
)

// postAsBrowser sends a form as a browser without scripts does, from a page.
func (v *visitor) postAsBrowser(from, path, form string) reply {
	v.t.Helper()
	return v.do(post, path, form, "Content-Type", "application/x-www-form-urlencoded", "Accept", "text/html,*/*", "Referer", v.base+from)
}

func TestThePageThatAnswersABrowsersFormIsFetchedAgainWithoutTheForm(t *testing.T) {
	s := newSite(t)
	ada, bob := s.user("ada"), s.user("bob")
	made := ada.postAsBrowser("/account", "/account/keys", "label=laptop").expect(http.StatusOK)
	secret, address := made.first(`secret_access_key=(\S+)`), made.url.RequestURI()
	ada.get(address).expect(http.StatusOK, secret)
	if keys := ada.get("/account").all(`aria-label="Revoke (laptop)"`); len(keys) != 1 {
		t.Errorf("there are %d keys", len(keys))
	}
	if page := bob.get(address); page.url.Path != "/account" || strings.Contains(page.body, secret) {
		t.Errorf("another user who opens the kept page gets %s", page.url)
	}

	refused := ada.postAsBrowser(address, "/account/keys", "expires=soon")
	if typed := ada.get(refused.url.RequestURI()).expect(http.StatusBadRequest).first(`name="expires" value="(\w*)"`); typed != "soon" {
		t.Errorf("the field holds %q", typed)
	}
	s.db.MustExec(`DELETE FROM kept_pages`)
	if page := ada.get(refused.url.RequestURI()); page.url.Path != "/account" {
		t.Errorf("a page that is no longer kept leads to %s", page.url)
	}
}
