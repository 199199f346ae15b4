package console

import (
	"net/http"
	"testing"
	"time"

	"github.com/pquerna/otp/totp"

	"cairn/storage/accounts"
	"cairn/web"
)

func (s *site) account(name string) accounts.User {
	s.t.Helper()
	user, err := s.accounts.FindUser(s.t.Context(), name)
	must(s.t, err)
	return user
}

// administrator adds an admin and signs them in.
func (s *site) administrator(name string) *visitor {
	s.t.Helper()
	v := s.user(name)
	_, err := s.accounts.EditUser(s.t.Context(), accounts.Operator, s.account(name).ID, accounts.UserEdit{Admin: new(true)})
	must(s.t, err)
	return v
}

// app gives a user a second factor, and returns its secret.
func (s *site) app(name string) string {
	s.t.Helper()
	factor, err := s.accounts.IssueSecondFactor(s.t.Context(), accounts.Operator, s.account(name).ID)
	must(s.t, err)
	return factor.Secret
}

// appCode is the code of the present time step, or of a later one.
func appCode(t *testing.T, secret string, steps int) string {
	t.Helper()
	code, err := totp.GenerateCode(secret, time.Now().Add(time.Duration(steps)*30*time.Second))
	must(t, err)
	return code
}

func TestAnAdminAddsChangesDisablesAndRemovesAUser(t *testing.T) {
	s := newSite(t)
	root := s.administrator("root")
	root.post("/admin/users/new", "name", "ROOT", "email", "bob@example.com").expect(http.StatusConflict, "has that name")
	page := root.post("/admin/users/new", "name", "bob", "email", "bob@example.com").expect(http.StatusOK, "bob is added").url.Path
	root.post(page, "name", "rob", "email", "rob").expect(http.StatusBadRequest, "looks like name@example.com")
	root.post(page, "name", "rob", "email", "rob@example.com").expect(http.StatusOK, "rob is saved")
	root.post(page+"/password", "password", password).expect(http.StatusOK, "password is set")
	rob := s.anonymous()
	rob.post("/login", "login", "rob", "password", password).expect(http.StatusOK, "Buckets")
	rob.get("/admin/users").expect(http.StatusForbidden)
	root.post(page, "admin", "1").expect(http.StatusOK, "Remove admin role")
	rob.get("/admin/users?q=ROO").expect(http.StatusOK, "root@example.com")
	root.post(page, "disabled", "1").expect(http.StatusOK, "Enable user", "Remove admin role")
	rob.get("/account").expect(http.StatusOK, "Sign in")
	root.post(web.UserURL(s.account("root").ID, ""), "admin", "0").expect(http.StatusConflict, "last admin")
	root.post(page+"/remove", "confirm", "bob").expect(http.StatusBadRequest, "not the name")
	root.post(page+"/remove", "confirm", "rob").expect(http.StatusOK, "rob is removed")
	root.get(page).expect(http.StatusNotFound)
}

func TestAUserWhoOwnsBucketsIsNotRemovedAndTheyAreNamed(t *testing.T) {
	s := newSite(t)
	ada := s.owner(true)
	s.administrator("root").post(web.UserURL(s.account("ada").ID, "remove"), "confirm", "ada").expect(http.StatusConflict, "ada owns photos")
	ada.get("/").expect(http.StatusOK, "photos")
}

func TestAnAdminWithASecondFactorConfirmsAResetWithACode(t *testing.T) {
	s := newSite(t)
	root := s.administrator("root")
	s.user("ada")
	s.app("ada")
	secret, reset := s.app("root"), web.UserURL(s.account("ada").ID, "second-factor")
	root.post(reset).expect(http.StatusOK, "who can get into an account")
	root.post(reset, web.CodeField, "wrong").expect(http.StatusBadRequest, "code is wrong")
	if !s.account("ada").HasSecondFactor {
		t.Fatal("it was removed without a code")
	}
	root.post(reset, web.CodeField, appCode(t, secret, 0)).expect(http.StatusOK, "Two-factor sign-in is off")
	s.anonymous().post("/login", "login", "ada", "password", password).expect(http.StatusOK, "Buckets")
}

func TestAnAdminManagesAGroupAndCanUndoTakingAMemberOut(t *testing.T) {
	s := newSite(t)
	root := s.administrator("root")
	page := root.post("/admin/groups", "name", "staff").expect(http.StatusOK, "0 members").url.Path
	root.post("/admin/groups", "name", "STAFF").expect(http.StatusConflict, "Another group")
	root.post(page+"/members", "user", "nobody").expect(http.StatusNotFound, "no such user", "Add member")
	root.post(page+"/members", "user", "Root@example.com").expect(http.StatusOK, "1 member")
	undo := root.post(page+"/members", "user", "root", "leave", "1").expect(http.StatusOK, "0 members").first(undoAction)
	root.post(undo).expect(http.StatusOK, "1 member")
	root.post(page, "name", "crew").expect(http.StatusOK, "renamed")
	root.get(web.UserURL(s.account("root").ID, "")).expect(http.StatusOK, "crew")
	root.post(page+"/remove", "confirm", "staff").expect(http.StatusBadRequest, "not the name")
	root.post(page+"/remove", "confirm", "crew").expect(http.StatusOK, "Make your first group")
}
