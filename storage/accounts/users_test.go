package accounts

import (
	"strings"
	"sync"
	"sync/atomic"
	"testing"
)

func TestAddUserRefusesBadAndTakenIdentities(t *testing.T) {
	f := newFixture(t)
	user, err := f.AddUser(t.Context(), Operator, NewUser{Name: " Zoë ", Email: " Zoe@Example.com\n"})
	expect(t, err, nil)
	if user.Name != "Zoë" || user.Email != "Zoe@Example.com" {
		t.Errorf("stored %q and %q", user.Name, user.Email)
	}
	for attempt, want := range map[NewUser]error{
		{Name: "ZOË", Email: "a@example.com"}:                     ErrNameTaken,
		{Name: "zoe\u0308", Email: "a@example.com"}:               ErrNameTaken,
		{Name: "other", Email: "zoe@EXAMPLE.com"}:                 ErrEmailTaken,
		{Name: "", Email: "a@example.com"}:                        ErrInvalidName,
		{Name: "a@b", Email: "a@example.com"}:                     ErrInvalidName,
		{Name: "a\x00", Email: "a@example.com"}:                   ErrInvalidName,
		{Name: strings.Repeat("a", 65), Email: "a@example.com"}:   ErrInvalidName,
		{Name: "other", Email: "Other <a@example.com>"}:           ErrInvalidEmail,
		{Name: "other", Email: "a@example.com", Password: "tiny"}: ErrInvalidPassword,
	} {
		_, err := f.AddUser(t.Context(), Operator, attempt)
		expect(t, err, want)
	}
}

func TestSetupTokenExpiresAndCannotBeForged(t *testing.T) {
	f := newFixture(t)
	token := f.SetupToken()
	expect(t, f.CheckSetupToken(t.Context(), token), nil)
	for _, forged := range []string{"", "9" + token, token[:len(token)-1]} {
		expect(t, f.CheckSetupToken(t.Context(), forged), ErrSetupLink)
	}
	f.clock = f.clock.Add(SetupLifetime)
	expect(t, f.CheckSetupToken(t.Context(), token), ErrSetupLink)
}

func TestRacingSetupsMakeOneAdmin(t *testing.T) {
	f := newFixture(t)
	token := f.SetupToken()
	var admins atomic.Int32
	var racers sync.WaitGroup
	for _, name := range []string{"a", "b", "c", "d"} {
		racers.Go(func() {
			user, err := f.CompleteSetup(t.Context(), token, "", NewUser{Name: name, Email: name + "@example.com", Password: password})
			if err == nil && user.Admin {
				admins.Add(1)
			}
		})
	}
	racers.Wait()
	if admins.Load() != 1 {
		t.Errorf("%d admins were made", admins.Load())
	}
	expect(t, f.CheckSetupToken(t.Context(), token), ErrAlreadySetUp)
}
