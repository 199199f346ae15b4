package console

import (
	"net/http"
	"testing"
)

func TestASecondFactorIsSetUpAskedForAtSignInAndRemovedOnlyWithACode(t *testing.T) {
	s := newSite(t)
	ada := s.user("ada")
	const secretField, enrol = `name="secret" value="(\w+)"`, "/account/second-factor"
	secret := ada.get(enrol).first(secretField)
	refused := ada.post(enrol, "secret", secret, "new-code", "wrong", "current", password).expect(http.StatusBadRequest, "not the code of the new entry")
	if refused.first(secretField) != secret {
		t.Fatal("a typing mistake changed the secret that the app holds")
	}
	ada.post(enrol, "secret", secret, "new-code", appCode(t, secret, 0)).expect(http.StatusBadRequest, "not your current password")
	recovery := ada.post(enrol, "secret", secret, "new-code", appCode(t, secret, 0), "current", password).first(`(\w{4}-\w{4}-\w{4}-\w{4})\n`)

	phone := s.anonymous()
	phone.post("/login/code", "code", appCode(t, secret, 1)).expect(http.StatusBadRequest, "try again")
	phone.post("/login", "login", "ada", "password", password, "next", "/account").expect(http.StatusOK, "Two-factor sign-in")
	phone.get("/account").expect(http.StatusOK, "Name or e-mail address")
	phone.post("/login/code", "code", "wrong").expect(http.StatusBadRequest, "code is wrong")
	phone.post("/login/code", "code", appCode(t, secret, 1)).expect(http.StatusOK, "10 left")

	phone.post(enrol+"/remove").expect(http.StatusBadRequest, "needs a code")
	phone.post(enrol+"/remove", "code", recovery).expect(http.StatusOK, "Set up two-factor sign-in")
}
