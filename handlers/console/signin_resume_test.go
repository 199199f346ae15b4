package console

import (
	"net/http"
	"strings"
	"testing"
)

func TestAFormThatOutlivesItsSignInIsKeptUnlessItIsSecretOrTooLarge(t *testing.T) {
	s := newSite(t)
	ada := s.user("ada")
	afterSignIn := func(path, form, notice string) reply {
		s.db.MustExec(`DELETE FROM sessions`)
		question := ada.postAsBrowser("/account?from=here", path, form).expect(http.StatusOK, notice)
		return ada.submit(question, "login", "ada", "password", password)
	}

	resume := afterSignIn("/account/keys", "label=old+laptop", "What you entered is kept").expect(http.StatusOK, "Continue")
	if cancel := resume.first(`href="([^"]*)" data-close-task`); cancel != "/account?from=here" {
		t.Errorf("Cancel leads to %s", cancel)
	}
	if strings.Contains(ada.get("/account").body, "old laptop") {
		t.Error("the form was carried out before its sender was asked")
	}
	ada.post("/account/keys", resume.hidden()...).expect(http.StatusOK)
	ada.get("/account").expect(http.StatusOK, "old laptop")
	if again := ada.get(resumePath); again.url.Path != "/" {
		t.Errorf("the form is offered a second time, at %s", again.url)
	}

	for _, form := range []string{"current=" + password, "label=" + strings.Repeat("x", 3000)} {
		if page := afterSignIn("/account/password", form, "nothing was changed"); page.url.RequestURI() != "/account?from=here" {
			t.Errorf("after %.20s, signing in leads to %s", form, page.url)
		}
	}
}

func TestTheSignInPageSaysWhenASignInHasEnded(t *testing.T) {
	s := newSite(t)
	ada := s.user("ada")
	s.db.MustExec(`DELETE FROM sessions`)
	ada.get("/account").expect(http.StatusOK, "Your sign-in has ended")
	if strings.Contains(s.anonymous().get("/account").body, "has ended") {
		t.Error("someone who never signed in is told that their sign-in has ended")
	}
}
