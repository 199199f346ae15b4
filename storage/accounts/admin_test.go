package accounts

import (
	"errors"
	"slices"
	"strings"
	"sync"
	"testing"

	"cairn/storage/access"
)

func errorOf[T any](_ T, err error) error { return err }

func (f *fixture) edit(actor access.Actor, user User, edit UserEdit) error {
	return errorOf(f.EditUser(f.t.Context(), actor, user.ID, edit))
}

func (f *fixture) admin(name string) User {
	f.t.Helper()
	user, err := f.EditUser(f.t.Context(), Operator, f.add(name).ID, UserEdit{Admin: new(true)})
	expect(f.t, err, nil)
	return user
}

func (f *fixture) group(name string, members ...User) Group {
	f.t.Helper()
	group, err := f.AddGroup(f.t.Context(), Operator, name)
	expect(f.t, err, nil)
	for _, member := range members {
		expect(f.t, f.SetMember(f.t.Context(), Operator, group.ID, member.ID, true), nil)
	}
	return group
}

// together runs the calls at once, and counts those that succeed. The others must fail with one of the refusals.
func together(t *testing.T, calls []func() error, refusals ...error) (succeeded int) {
	t.Helper()
	results := make([]error, len(calls))
	var racers sync.WaitGroup
	for i, call := range calls {
		racers.Go(func() { results[i] = call() })
	}
	racers.Wait()
	for _, err := range results {
		if err == nil {
			succeeded++
		} else if !slices.ContainsFunc(refusals, func(refusal error) bool { return errors.Is(err, refusal) }) {
			t.Errorf("unexpected error: %v", err)
		}
	}
	return succeeded
}

func TestOnlyAnUnlimitedAdminManagesPeople(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	bob, group := f.add("bob"), f.group("staff")
	limited := f.admin("root").actorAt("")
	limited.KeyID, limited.Limits.CannotDestroy = "key", true
	for _, actor := range []access.Actor{{}, bob.actorAt(""), limited} {
		_, _, usersErr := f.Users(ctx, actor, Query{})
		_, _, groupsErr := f.Groups(ctx, actor, Query{})
		for _, err := range []error{
			usersErr, groupsErr,
			errorOf(f.AddUser(ctx, actor, NewUser{Name: "eve", Email: "eve@example.com"})),
			f.edit(actor, bob, UserEdit{Email: new("bob@other.example")}),
			f.RemoveUser(ctx, actor, bob.ID),
			f.ResetPassword(ctx, actor, bob.ID, password),
			f.ResetSecondFactor(ctx, actor, bob.ID),
			errorOf(f.AddGroup(ctx, actor, "mine")),
			f.RenameGroup(ctx, actor, group.ID, "mine"),
			f.SetMember(ctx, actor, group.ID, bob.ID, true),
			f.RemoveGroup(ctx, actor, group.ID),
		} {
			expect(t, err, ErrNotAdmin)
		}
	}
}

func TestTheLastEnabledAdminStaysEvenInARace(t *testing.T) {
	f := newFixture(t)
	ousters := []func(User) error{
		func(u User) error { return f.edit(Operator, u, UserEdit{Admin: new(false)}) },
		func(u User) error { return f.edit(Operator, u, UserEdit{Disabled: new(true)}) },
		func(u User) error { return f.RemoveUser(t.Context(), Operator, u.ID) },
	}
	var calls []func() error
	for i, name := range []string{"a", "b", "c", "d", "e", "f"} {
		admin := f.admin(name)
		calls = append(calls, func() error { return ousters[i%len(ousters)](admin) })
	}
	if ousted := together(t, calls, ErrLastAdmin); ousted != len(calls)-1 {
		t.Fatalf("%d of %d admins were ousted", ousted, len(calls))
	}
	users, _, err := f.Users(t.Context(), Operator, Query{})
	expect(t, err, nil)
	for _, oust := range ousters {
		expect(t, oust(users[slices.IndexFunc(users, User.isActiveAdmin)]), ErrLastAdmin)
	}
}

func TestAnEditKeepsNamesAndAddressesValidAndUnique(t *testing.T) {
	f := newFixture(t)
	ada := f.add("ada")
	f.add("bob")
	expect(t, f.edit(Operator, ada, UserEdit{Name: new("BOB")}), ErrNameTaken)
	expect(t, f.edit(Operator, ada, UserEdit{Name: new("")}), ErrInvalidName)
	expect(t, f.edit(Operator, ada, UserEdit{Email: new("Bob@example.com")}), ErrEmailTaken)
	expect(t, f.edit(Operator, ada, UserEdit{Email: new("")}), ErrInvalidEmail)
	expect(t, f.edit(Operator, ada, UserEdit{Name: new("Ada L"), Email: new("al@example.org")}), nil)
	expect(t, f.guess("ada l", password, ""), nil)
	expect(t, errorOf(f.UserByEmail(t.Context(), "AL@example.org")), nil)
	expect(t, errorOf(f.UserByEmail(t.Context(), "ada@example.com")), ErrNoSuchUser)
	expect(t, errorOf(f.UserByEmail(t.Context(), "bob")), ErrNoSuchUser)
}

func TestResettingAPasswordOrDisablingEndsSignInsForGood(t *testing.T) {
	f := newFixture(t)
	ada := f.add("ada")
	token, _ := f.signIn(ada)
	expect(t, f.ResetPassword(t.Context(), Operator, ada.ID, "a different phrase"), nil)
	expect(t, f.resume(token), ErrNoSession)
	expect(t, f.guess("ada", "a different phrase", ""), nil)

	token, _ = f.signIn(ada)
	expect(t, f.edit(Operator, ada, UserEdit{Disabled: new(true)}), nil)
	expect(t, errorOf(f.StartSession(t.Context(), ada.ID, "", "")), ErrUserDisabled)
	expect(t, f.edit(Operator, ada, UserEdit{Disabled: new(false)}), nil)
	expect(t, f.resume(token), ErrNoSession)
}

func TestUsersAreListedInPagesAndSearched(t *testing.T) {
	f := newFixture(t)
	f.add("Cy")
	f.add("bob")
	staff := f.group("staff", f.add("ada"), f.add("Abe"))
	for query, want := range map[Query]string{
		{Limit: 3}: "Abe ada bob Cy", {Search: "B", Limit: 1}: "Abe bob", {Search: "y@EX"}: "Cy", {Search: "%"}: "", {Group: staff.ID}: "Abe ada",
	} {
		var names []string
		for more := true; more; more = query.After != "" {
			page, next, err := f.Users(t.Context(), Operator, query)
			expect(t, err, nil)
			for _, user := range page {
				names = append(names, user.Name)
			}
			query.After = next
		}
		if got := strings.Join(names, " "); got != want {
			t.Errorf("%+v lists %q, want %q", query, got, want)
		}
	}
}

func TestGranteesAreReadAsTypedAndNamedForPeople(t *testing.T) {
	f := newFixture(t)
	f.add("ada")
	f.group("ada")
	staff := f.group("Staff")
	for typed, want := range map[string]string{
		"ADA": "ada", "Ada@Example.com": "ada", "group:ada": "ada (group)", "staff": "Staff (group)", "@Example.COM": "Anyone at @example.com",
	} {
		grantee, err := f.ResolveGrantee(t.Context(), typed)
		if got := f.DescribeGrantee(t.Context(), grantee); err != nil || got != want {
			t.Errorf("%q is %q, %v; want %q", typed, got, err, want)
		}
	}
	for _, typed := range []string{"", "@", "@a b", "nobody@example.com", "group:", "\x00"} {
		expect(t, errorOf(f.ResolveGrantee(t.Context(), typed)), ErrNoSuchGrantee)
	}
	expect(t, f.RemoveGroup(t.Context(), Operator, staff.ID), nil)
	if got := f.DescribeGrantee(t.Context(), access.Group(staff.ID)); got != "A removed group" {
		t.Errorf("got %q", got)
	}
}
