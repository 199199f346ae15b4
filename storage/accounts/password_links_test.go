package accounts

import (
	"slices"
	"strings"
	"testing"
	"time"
)

const chosenPassword = "a password of my own"

func (f *fixture) link(admin, user User) (token string) {
	f.t.Helper()
	token, err := f.MakePasswordLink(f.t.Context(), admin.actorAt(""), user.ID)
	expect(f.t, err, nil)
	return token
}

func (f *fixture) useLink(token string) error {
	return errorOf(f.SetPasswordByLink(f.t.Context(), token, chosenPassword, "192.0.2.7"))
}

func TestAnInvitationSetsAPasswordOnceEvenInARace(t *testing.T) {
	f := newFixture(t)
	ada, token, err := f.InviteUser(t.Context(), f.admin("root").actorAt(""), NewUser{Name: "ada", Email: "ada@example.com"})
	expect(t, err, nil)
	if strings.Contains(f.dump("password_links", "activity"), token) {
		t.Error("the token is stored")
	}
	f.clock = f.clock.Add(InvitationLifetime - time.Second)
	if found, err := f.UserOfPasswordLink(t.Context(), token); err != nil || found.ID != ada.ID {
		t.Fatalf("the link is %s's (error %v)", found.Name, err)
	}
	expect(t, errorOf(f.SetPasswordByLink(t.Context(), token, "short", "")), ErrInvalidPassword)

	use := func() error { return f.useLink(token) }
	if succeeded := together(t, slices.Repeat([]func() error{use}, 3), ErrPasswordLink); succeeded != 1 {
		t.Errorf("the link worked %d times", succeeded)
	}
	expect(t, errorOf(f.Authenticate(t.Context(), "ada", chosenPassword, "")), nil)
	for _, want := range []string{"create-password-link", "ada, for 7 days", "ada, with a link", "192.0.2.7"} {
		if !strings.Contains(f.dump("activity"), want) {
			t.Errorf("the log lacks %q", want)
		}
	}
}

func TestAResetEndsSignInsOnlyWhenUsedAndLeavesTheSecondFactor(t *testing.T) {
	f := newFixture(t)
	ada := f.add("ada")
	session, err := f.StartSession(t.Context(), ada.ID, "", "")
	expect(t, err, nil)
	f.enrol(ada)
	token := f.link(f.admin("root"), ada)
	expect(t, f.resume(session), nil)
	expect(t, errorOf(f.Authenticate(t.Context(), "ada", password, "")), nil)

	expect(t, f.useLink(token), nil)
	expect(t, f.resume(session), ErrNoSession)
	expect(t, errorOf(f.Authenticate(t.Context(), "ada", password, "")), ErrBadCredentials)
	expect(t, errorOf(f.StartSession(t.Context(), ada.ID, "", "")), ErrCodeNeeded)
}

func TestWhatEndsAPasswordLink(t *testing.T) {
	f := newFixture(t)
	ctx, root, ada := t.Context(), f.admin("root"), f.add("ada")
	f.admin("spare")
	flip := func(user User, edit func(*bool) UserEdit, to bool) func() error {
		return func() error {
			expect(t, f.edit(Operator, user, edit(&to)), nil)
			return f.edit(Operator, user, edit(new(!to)))
		}
	}
	disabled := func(value *bool) UserEdit { return UserEdit{Disabled: value} }
	for cause, end := range map[string]func() error{
		"a newer link":     func() error { return errorOf(f.MakePasswordLink(ctx, Operator, ada.ID)) },
		"revoking":         func() error { return f.RevokePasswordLink(ctx, Operator, ada.ID) },
		"an admin's reset": func() error { return f.ResetPassword(ctx, Operator, ada.ID, password) },
		"disabling":        flip(ada, disabled, true),
		"a disabled maker": flip(root, disabled, true),
		"a demoted maker":  flip(root, func(value *bool) UserEdit { return UserEdit{Admin: value} }, false),
		"a password change": func() error {
			return f.ChangePassword(ctx, SignIn{User: ada}, PasswordChange{Current: password, New: password})
		},
		"time": func() error {
			f.clock = f.clock.Add(ResetLifetime)
			return nil
		},
	} {
		token := f.link(root, ada)
		expect(t, f.edit(Operator, root, UserEdit{Name: new("root " + cause[:1])}), nil)
		expect(t, errorOf(f.UserOfPasswordLink(ctx, token)), nil)
		expect(t, end(), nil)
		if err := f.useLink(token); err == nil {
			t.Errorf("the link works after %s", cause)
		}
	}
	expect(t, f.useLink(""), ErrPasswordLink)
}

func TestOnlyAnAdminMakesAPasswordLinkAndOnlyForAnother(t *testing.T) {
	f := newFixture(t)
	ctx, root, ada, bob := t.Context(), f.admin("root"), f.add("ada"), f.add("bob")
	expect(t, errorOf(f.MakePasswordLink(ctx, ada.actorAt(""), bob.ID)), ErrNotAdmin)
	expect(t, f.RevokePasswordLink(ctx, ada.actorAt(""), bob.ID), ErrNotAdmin)
	expect(t, errorOf(f.PasswordLinks(ctx, ada.actorAt(""), bob)), ErrNotAdmin)
	expect(t, errorOf(f.MakePasswordLink(ctx, root.actorAt(""), root.ID)), ErrOwnAccount)
	expect(t, f.edit(Operator, bob, UserEdit{Disabled: new(true)}), nil)
	expect(t, errorOf(f.MakePasswordLink(ctx, root.actorAt(""), bob.ID)), ErrUserDisabled)
	f.enrol(root)
	expect(t, errorOf(f.MakePasswordLink(ctx, root.actorAt(""), ada.ID)), ErrCodeNeeded)
}
