package accounts

import (
	"testing"
	"time"
)

func (f *fixture) guess(login, guess, address string) error {
	_, err := f.Authenticate(f.t.Context(), login, guess, address)
	return err
}

func (f *fixture) signIn(user User) (token string, who SignIn) {
	f.t.Helper()
	token, err := f.StartSession(f.t.Context(), user.ID, "192.0.2.1", "agent \xff\x00")
	expect(f.t, err, nil)
	who, err = f.ResumeSession(f.t.Context(), token)
	expect(f.t, err, nil)
	return token, who
}

func (f *fixture) resume(token string) error {
	_, err := f.ResumeSession(f.t.Context(), token)
	return err
}

func TestOnlyTheRightPasswordSignsIn(t *testing.T) {
	f := newFixture(t)
	f.add("ada")
	_, err := f.AddUser(t.Context(), Operator, NewUser{Name: "robot", Email: "robot@example.com"})
	expect(t, err, nil)
	expect(t, f.guess(" ADA ", password, "192.0.2.1"), nil)
	expect(t, f.guess("Ada@Example.com", password, "192.0.2.1"), nil)
	expect(t, f.guess("ada", password+" ", "192.0.2.1"), ErrBadCredentials)
	expect(t, f.guess("nobody\x00\xff", password, "192.0.2.1"), ErrBadCredentials)
	expect(t, f.guess("robot", "", "192.0.2.1"), ErrBadCredentials)
}

func TestWrongGuessesAreThrottledWithoutLockingTheOwnerOut(t *testing.T) {
	f := newFixture(t)
	f.add("ada")
	for range 5 {
		expect(t, f.guess("ada", "wrong", "2001:db8::1"), ErrBadCredentials)
	}
	expect(t, f.guess("ada@example.com", password, "2001:db8::2"), ErrThrottled)
	for range 7 {
		expect(t, f.guess("ada", password, "192.0.2.1"), nil)
	}
	f.clock = f.clock.Add(time.Minute)
	expect(t, f.guess("ada", password, "2001:db8::1"), nil)
}

func TestSessionsEndWhenRevokedOrExpired(t *testing.T) {
	f := newFixture(t)
	ada, bob := f.add("ada"), f.add("bob")
	revoked, who := f.signIn(ada)
	kept, _ := f.signIn(ada)
	expect(t, f.resume(who.SessionID), ErrNoSession)

	expect(t, f.EndSession(t.Context(), bob.actorAt(""), who.SessionID), nil)
	expect(t, f.resume(revoked), nil)
	expect(t, f.EndSession(t.Context(), ada.actorAt(""), who.SessionID), nil)
	expect(t, f.resume(revoked), ErrNoSession)

	expect(t, f.resume(kept), nil)
	f.clock = f.clock.Add(SessionLifetime + time.Second)
	expect(t, f.resume(kept), ErrNoSession)
}

func TestDisabledUserIsShutOut(t *testing.T) {
	f := newFixture(t)
	token, _ := f.signIn(f.add("ada"))
	f.db.MustExec(`UPDATE users SET disabled = true`)
	expect(t, f.resume(token), ErrNoSession)
	expect(t, f.guess("ada", password, "192.0.2.1"), ErrBadCredentials)
}

func TestChangingThePasswordEndsOtherSessions(t *testing.T) {
	f := newFixture(t)
	ada := f.add("ada")
	here, who := f.signIn(ada)
	elsewhere, _ := f.signIn(ada)
	const next = "a different phrase"
	expect(t, f.ChangePassword(t.Context(), who, PasswordChange{Current: "wrong", New: next}), ErrWrongPassword)
	expect(t, f.ChangePassword(t.Context(), who, PasswordChange{Current: password, New: next}), nil)
	expect(t, f.resume(here), nil)
	expect(t, f.resume(elsewhere), ErrNoSession)
	expect(t, f.guess("ada", password, "192.0.2.1"), ErrBadCredentials)
	expect(t, f.guess("ada", next, "192.0.2.1"), nil)
}
