package console

import (
	"net/http"
	"testing"
	"time"

	"github.com/pquerna/otp/totp"

	"cairn/storage/accounts"
	"cairn/web"
)

// freshCode enrols a new second factor, since each one gives few codes a minute.
func (s *site) freshCode(name string) string {
	s.t.Helper()
	factor, err := s.accounts.IssueSecondFactor(s.t.Context(), accounts.Operator, s.actor(name).UserID)
	must(s.t, err)
	code, err := totp.GenerateCode(factor.Secret, time.Now())
	must(s.t, err)
	return code
}

// withCode answers the page that asks ada for a code.
func (s *site) withCode(owner *visitor, question reply) reply {
	s.t.Helper()
	return owner.submit(question.expect(http.StatusOK, "Enter a code"), web.CodeField, s.freshCode("ada"))
}

func TestAGuardedActionAsksForACodeAndThenRunsWithItsInput(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	const key = "two\nlines.txt"
	owner.upload(key, "one")
	owner.upload(key, "two")
	question := owner.post(at("mfa-delete"), "on", "1")
	owner.submit(question, web.CodeField, "123456").expect(http.StatusBadRequest, "no two-factor sign-in")
	s.withCode(owner, question).expect(http.StatusOK, "MFA Delete is on")

	question = owner.post(at("purge"), "key", key, "version", owner.versions(key)[0]).expect(http.StatusOK, "Purge?")
	question = owner.submit(question, "confirm", bucket).expect(http.StatusOK, "Enter a code")
	question = owner.submit(question, web.CodeField, "wrong").expect(http.StatusBadRequest, "That code is wrong")
	owner.expectContent(key, "two")
	code := s.freshCode("ada")
	owner.submit(question, web.CodeField, code).expect(http.StatusOK, "Purged version")
	owner.expectContent(key, "one")

	undo := owner.post(at("delete"), "key", key).first(undoAction)
	question = owner.post(undo).expect(http.StatusOK, "Enter a code")
	owner.submit(question, web.CodeField, code).expect(http.StatusBadRequest, "has been used")
	s.withCode(owner, question).expect(http.StatusOK, "Undeleted ")
	s.withCode(owner, owner.post(at("access"), "to", "signed-in", "role", "manage")).expect(http.StatusOK, "Shared with all signed-in users")
	s.withCode(owner, owner.post(at("versioning"), "state", "suspended")).expect(http.StatusOK, "Versioning is suspended")
	s.withCode(owner, owner.post(at("mfa-delete"), "on", "0")).expect(http.StatusOK, "MFA Delete is off")
}

func TestMFADeleteGuardsWhatABucketWithoutVersionsWouldLose(t *testing.T) {
	s := newSite(t)
	owner := s.owner(false)
	owner.upload("a.txt", "a")
	owner.upload("b.txt", "b")
	s.withCode(owner, owner.post(at("mfa-delete"), "on", "1"))
	owner.do(put, at("upload", "key", "a.txt", "replace", "1"), "other").expect(http.StatusForbidden, "an upload cannot carry a code")

	edit := owner.get(at("metadata", "key", "a.txt")).first(`action="([^"]*metadata[^"]*)"`)
	s.withCode(owner, owner.post(edit, "name", "empty", "value", "", "name", "colour", "value", "teal")).expect(http.StatusOK, "Saved", "colourteal")

	question := owner.post(at("delete"), "key", "a.txt", "key", "b.txt", "confirm", bucket)
	owner.expectRows(at("files"), "a.txt", "b.txt")
	s.withCode(owner, question).expect(http.StatusOK, "Deleted 2 files")
}
