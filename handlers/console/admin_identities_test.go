package console

import (
	"net/http"
	"strings"
	"testing"

	"cairn/handlers/openid/openidtest"
	"cairn/storage/accounts"
	"cairn/web"
)

func TestAnAdminLinksAndUnlinksAnIdentity(t *testing.T) {
	s := newSite(t).withProvider(openidtest.Start(t), asUsual)
	s.administrator("root")
	root := newVisitor(t, s.url)
	root.post("/login", "login", "root", "password", password)
	kim, bob := web.UserURL(s.addUser("kim").ID, ""), web.UserURL(s.addUser("bob").ID, "")
	person := claims{"sub": "00u1"}
	s.signIn(person).expect(http.StatusForbidden, "00u1")

	for _, subject := range []string{" ", "a\x00", "a\nb", strings.Repeat("x", 256)} {
		root.post(kim+"/link", "subject", subject).expect(http.StatusBadRequest, "one line of 1 to 255")
	}
	root.post(kim+"/link", "subject", " 00u1 ").expect(http.StatusOK, "is linked", "00u1", "Unlink")
	root.post(kim+"/link", "subject", "00u1").expect(http.StatusOK, "is linked")
	root.post(kim+"/link", "subject", "00u2").expect(http.StatusBadRequest, "unlink them first")
	root.post(bob+"/link", "subject", "00u1").expect(http.StatusBadRequest, "another user, kim")
	browser := newVisitor(t, s.url)
	browser.get("/login/oidc?next=/account").expect(http.StatusOK, "kim@example.com")

	root.post(kim+"/unlink").expect(http.StatusOK, "is unlinked", "ID at the provider")
	root.post(kim+"/unlink").expect(http.StatusBadRequest, "not linked")
	browser.get("/account").expect(http.StatusOK, "Name or e-mail address")
	s.signIn(person).expect(http.StatusForbidden)
	root.get("/admin/activity").expect(http.StatusOK, "linked to "+s.provider.URL+" as 00u1", "unlinked from")
}

func TestLinkingAndUnlinkingNeedTheAdminsCode(t *testing.T) {
	s := newSite(t).withProvider(openidtest.Start(t), asUsual)
	s.administrator("root")
	secret, kim := s.app("root"), s.addUser("kim")
	root := newVisitor(t, s.url)
	root.post("/login", "login", "root", "password", password)
	root.post("/login/code", "code", appCode(t, secret, 0)).expect(http.StatusOK, "Buckets")

	question := root.post(web.UserURL(kim.ID, "link"), "subject", "1").expect(http.StatusOK, "Enter a code")
	s.signIn(claims{"sub": "1"}).expect(http.StatusForbidden)
	root.submit(question, web.CodeField, appCode(t, secret, 1)).expect(http.StatusOK, "is linked")
	root.post(web.UserURL(kim.ID, "unlink")).expect(http.StatusOK, "Enter a code")
	s.signIn(claims{"sub": "1"}).expect(http.StatusOK, "kim@example.com")
}

func TestAnAdminWithoutAPasswordCannotUnlinkThemselves(t *testing.T) {
	s := newSite(t).withProvider(openidtest.Start(t), asUsual)
	kim := s.addUser("kim")
	_, err := s.accounts.EditUser(t.Context(), accounts.Operator, kim.ID, accounts.UserEdit{Admin: new(true)})
	must(t, err)
	s.provider.SignsIn(verified("1", kim.Email), nil)
	browser := newVisitor(t, s.url)
	browser.get("/login/oidc").expect(http.StatusOK, "Buckets")
	browser.post(web.UserURL(kim.ID, "unlink")).expect(http.StatusBadRequest, "could not sign in again")
}
