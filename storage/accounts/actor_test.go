package accounts

import (
	"slices"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"cairn/storage/access"
)

// otherNode is a second Service with the same database, key file and clock.
func (f *fixture) otherNode() *fixture {
	f.t.Helper()
	service, err := Open(f.t.Context(), f.db, f.keyFile)
	expect(f.t, err, nil)
	service.now = f.now
	return &fixture{Service: service, t: f.t}
}

func TestRightsEndAtOnceHereAndWithinASecondElsewhere(t *testing.T) {
	here, ctx := newFixture(t), t.Context()
	there := here.otherNode()
	type holder struct {
		User
		key, group, token, session string
	}
	signs := func(node *fixture, h holder) bool { return node.useKey(h.key) == nil }
	keyActs := func(node *fixture, h holder) bool { return errorOf(node.Actor(ctx, h.ID, h.key)) == nil }
	resumes := func(node *fixture, h holder) bool { return node.resume(h.token) == nil }
	belongs := func(node *fixture, h holder) bool {
		actor, _ := node.Actor(ctx, h.ID, "")
		return slices.Contains(actor.Grantees(), access.Group(h.group))
	}
	type rights = []func(*fixture, holder) bool
	for name, c := range map[string]struct {
		take func(holder) error
		lost rights
	}{
		"revoke-key":   {func(h holder) error { return here.RevokeAccessKey(ctx, Operator, h.key) }, rights{signs, keyActs}},
		"disable-key":  {func(h holder) error { return here.SetKeyDisabled(ctx, Operator, h.key, true) }, rights{signs, keyActs}},
		"end-sign-in":  {func(h holder) error { return here.EndSession(ctx, h.actorAt(""), h.session) }, rights{resumes}},
		"leave-group":  {func(h holder) error { return here.SetMember(ctx, Operator, h.group, h.ID, false) }, rights{belongs}},
		"remove-group": {func(h holder) error { return here.RemoveGroup(ctx, Operator, h.group) }, rights{belongs}},
		"disable-user": {func(h holder) error { return here.edit(Operator, h.User, UserEdit{Disabled: new(true)}) }, rights{signs, keyActs, resumes, belongs}},
		"remove-user":  {func(h holder) error { return here.RemoveUser(ctx, Operator, h.ID) }, rights{signs, keyActs, resumes, belongs}},
	} {
		user := here.add(name)
		token, who := here.signIn(user)
		h := holder{user, here.makeKey(user).KeyID, here.group(name, user).ID, token, who.SessionID}
		check := func(node *fixture, want bool, when string) {
			for i, holds := range c.lost {
				if holds(node, h) != want {
					t.Errorf("%s: right %d is not %v %s", name, i, want, when)
				}
			}
		}
		check(here, true, "here before")
		check(there, true, "elsewhere before")
		expect(t, c.take(h), nil)
		check(here, false, "here at once")
		here.clock = here.clock.Add(time.Second)
		check(there, false, "elsewhere a second later")
	}
}

func TestAKeyCarriesItsLimitsUntilItExpires(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	ada, limits := f.add("ada"), access.Limits{Buckets: []string{"backups", "photos"}, CannotDestroy: true}
	key, err := f.CreateAccessKey(ctx, ada.actorAt(""), ada.ID, NewAccessKey{Limits: limits, ExpiresAt: f.clock.Add(time.Hour)})
	expect(t, err, nil)
	f.clock = f.clock.Add(time.Hour - time.Millisecond)
	actor, err := f.Actor(ctx, ada.ID, key.KeyID)
	if diff := cmp.Diff(limits, actor.Limits); err != nil || diff != "" || actor.Email != "ada@example.com" {
		t.Errorf("got %+v, %v", actor, err)
	}
	expect(t, errorOf(f.Actor(ctx, f.add("bob").ID, key.KeyID)), ErrNoSuchAccessKey)
	expect(t, f.useKey(key.KeyID), nil)
	f.clock = f.clock.Add(2 * time.Millisecond) // well within the cache's lifetime
	expect(t, f.useKey(key.KeyID), ErrKeyExpired)
	expect(t, errorOf(f.Actor(ctx, ada.ID, key.KeyID)), ErrKeyExpired)
}

func TestAKeyIsMadeByItsUserAndDisabledByThemOrAnAdmin(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	ada, bob, root := f.add("ada"), f.add("bob").actorAt(""), f.admin("root").actorAt("")
	key := f.makeKey(ada)
	throughKey, err := f.Actor(ctx, ada.ID, key.KeyID)
	expect(t, err, nil)
	for _, actor := range []access.Actor{{}, bob, root, throughKey} {
		expect(t, errorOf(f.CreateAccessKey(ctx, actor, ada.ID, NewAccessKey{})), ErrNotYours)
	}
	expect(t, f.SetKeyDisabled(ctx, bob, key.KeyID, true), ErrNoSuchAccessKey)
	expect(t, f.SetKeyDisabled(ctx, root, key.KeyID, true), nil)
	expect(t, f.useKey(key.KeyID), ErrKeyDisabled)
	if found, err := f.KeyByID(ctx, key.KeyID); err != nil || found.Label != "backups" || found.UserName != "ada" {
		t.Errorf("found %+v, %v", found, err)
	}
	expect(t, f.SetKeyDisabled(ctx, ada.actorAt(""), key.KeyID, false), nil)
	expect(t, f.useKey(key.KeyID), nil)
}
