package console

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/pquerna/otp/totp"

	"cairn/storage/accounts"
	"cairn/web"
)

const (
	shownPasswordLink = `>http://[^/<]*(/set-password\?token=\w+)<`
	chosenPassword    = "a password of my own"
)

func (s *scene) addPasswordLink() {
	s.addOtherUser()
	token, err := s.accounts.MakePasswordLink(s.t.Context(), accounts.Operator, s.vars["id"])
	must(s.t, err)
	s.vars["token"] = token
}

func TestAnInvitedUserChoosesAPassword(t *testing.T) {
	s := newSite(t)
	admin, ada := s.administrator("root"), s.anonymous()
	added := admin.post("/admin/users/new", "name", "ada", "email", "ada@example.com", "invite", "1").expect(http.StatusOK, "Their invitation link")
	link := added.first(shownPasswordLink)
	if reloaded := admin.get(added.url.Path).first(shownPasswordLink); reloaded != link {
		t.Errorf("a reload shows %s in place of %s", reloaded, link)
	}
	other := s.administrator("other")
	other.get(added.url.Path).expect(http.StatusOK, "cannot be shown again")
	other.get("/admin/users").expect(http.StatusOK, "Invited")

	ada.get(link).expect(http.StatusOK, "Welcome to Cairn")
	form := ada.submit(ada.get(link), "password", "short").expect(http.StatusBadRequest, "10 to 256 characters")
	ada.submit(form, "password", chosenPassword).expect(http.StatusOK, "Buckets")
	ada.get("/account").expect(http.StatusOK, "ada@example.com")
	s.anonymous().get(link).expect(http.StatusForbidden, "no longer works")
	s.anonymous().submit(form, "password", chosenPassword).expect(http.StatusForbidden, "no longer works")

	log := admin.get("/admin/activity").expect(http.StatusOK, "Created password link ada, for 7 days", "Changed password ada, with a link")
	if _, token, _ := strings.Cut(link, "="); strings.Contains(log.body, token) {
		t.Error("the log shows the token")
	}
}

func TestAResetLinkStillAsksForTheSecondFactor(t *testing.T) {
	s := newSite(t)
	admin, signedIn, guest := s.administrator("root"), s.user("ada"), s.anonymous()
	secret, page := s.app("ada"), web.UserURL(s.account("ada").ID, "password-link")
	revoked := admin.post(page).expect(http.StatusOK, "Their reset link").first(shownPasswordLink)
	admin.post(page+"/revoke").expect(http.StatusOK, "no longer works")
	guest.get(revoked).expect(http.StatusForbidden)

	asked := guest.submit(guest.get(admin.post(page).first(shownPasswordLink)), "password", chosenPassword)
	for _, v := range []*visitor{guest, signedIn} {
		if path := v.get("/account").url.Path; path != "/login" {
			t.Errorf("someone is signed in, and got to %s", path)
		}
	}
	code, err := totp.GenerateCode(secret, time.Now())
	must(t, err)
	guest.post(asked.url.Path, "code", code).expect(http.StatusOK, "Buckets")
}

func TestAUserWhoIsAddedWithNoWayToSignInGetsAWarning(t *testing.T) {
	admin := newSite(t).administrator("root")
	page := admin.post("/admin/users/new", "name", "ada", "email", "ada@example.com").expect(http.StatusOK, "ada has no password, and cannot sign in")
	for _, next := range []reply{
		admin.post(page.url.Path+"/password-link").expect(http.StatusOK, "Their invitation link"),
		admin.post("/admin/users/new", "name", "bob", "email", "bob@example.com", "invite", "1", "password", password).expect(http.StatusOK, "Create reset link"),
	} {
		if strings.Contains(next.body, "has no password") {
			t.Errorf("%s warns too", next.url)
		}
	}
}
