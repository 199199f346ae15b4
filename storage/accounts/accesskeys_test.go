package accounts

import (
	"bytes"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func (f *fixture) makeKey(user User) Credential {
	f.t.Helper()
	key, err := f.CreateAccessKey(f.t.Context(), Operator, user.ID, NewAccessKey{Label: "backups"})
	expect(f.t, err, nil)
	return key
}

func (f *fixture) useKey(id string) error {
	_, err := f.Credential(f.t.Context(), id)
	return err
}

func (f *fixture) onlyKey(user User) AccessKey {
	f.t.Helper()
	keys, err := f.AccessKeys(f.t.Context(), user.ID)
	if err != nil || len(keys) != 1 {
		f.t.Fatalf("listed %v, %v", keys, err)
	}
	return keys[0]
}

func TestASecretComesBackButIsNotInTheDatabase(t *testing.T) {
	f := newFixture(t)
	ada := f.add("ada")
	key := f.makeKey(ada)
	found, err := f.Credential(t.Context(), key.KeyID)
	if err != nil || found.Secret != key.Secret || len(key.Secret) != 40 || found.User.ID != ada.ID {
		t.Errorf("made %v, found %v, %v", key, found, err)
	}
	var sealed []byte
	expect(t, f.db.GetContext(t.Context(), &sealed, `SELECT sealed_secret FROM access_keys`), nil)
	if bytes.Contains(sealed, []byte(key.Secret)) {
		t.Error("the secret is stored in the clear")
	}
	for _, id := range []string{"", "\x00\xff", strings.ToLower(key.KeyID), newKeyID()} {
		expect(t, f.useKey(id), ErrNoSuchAccessKey)
	}
}

func TestOnlyItsHolderRevokesAKeyAndItStopsAtOnce(t *testing.T) {
	f := newFixture(t)
	ada := f.add("ada")
	key := f.makeKey(ada)
	expect(t, f.RevokeAccessKey(t.Context(), f.add("bob").actorAt(""), key.KeyID), ErrNoSuchAccessKey)
	expect(t, f.useKey(key.KeyID), nil)
	expect(t, f.RevokeAccessKey(t.Context(), ada.actorAt(""), key.KeyID), nil)
	expect(t, f.useKey(key.KeyID), ErrNoSuchAccessKey)
}

func TestALoadThatRacesARevocationIsNotKept(t *testing.T) {
	values, now := newCache[string](), time.Now()
	_, _ = values.get(now, "id", func() (string, error) { values.forget(); return "stale", nil })
	if got, _ := values.get(now, "id", func() (string, error) { return "fresh", nil }); got != "fresh" {
		t.Errorf("got %q", got)
	}
}

func TestAUserDisabledElsewhereIsSeenWithinASecond(t *testing.T) {
	f := newFixture(t)
	key := f.makeKey(f.add("ada"))
	expect(t, f.useKey(key.KeyID), nil)
	f.db.MustExecContext(t.Context(), `UPDATE users SET disabled = true`)
	f.clock = f.clock.Add(time.Second)
	expect(t, f.useKey(key.KeyID), ErrNoSuchAccessKey)
	if user, err := f.UserByID(t.Context(), key.User.ID); err != nil || !user.Disabled {
		t.Errorf("got %v, %v", user, err)
	}
}

func TestLastUseIsWrittenOnlyNowAndThen(t *testing.T) {
	f := newFixture(t)
	ada, start := f.add("ada"), f.clock
	key := f.makeKey(ada)
	if used := f.onlyKey(ada).LastUsedAt; used != nil {
		t.Errorf("an unused key was used at %v", used)
	}
	for _, step := range []struct{ at, want time.Duration }{{0, 0}, {time.Minute, 0}, {time.Hour, time.Hour}} {
		f.clock = start.Add(step.at)
		expect(t, f.useKey(key.KeyID), nil)
		if got := f.onlyKey(ada).LastUsedAt.Sub(start).Round(time.Second); got != step.want {
			t.Errorf("after %v, last used after %v", step.at, got)
		}
	}
}

func TestAReplacedKeyFileIsNamedAsTheCause(t *testing.T) {
	f := newFixture(t)
	ada := f.add("ada")
	key := f.makeKey(ada)
	var err error
	f.Service, err = Open(t.Context(), f.db, filepath.Join(t.TempDir(), "other"))
	expect(t, err, nil)
	expect(t, f.useKey(key.KeyID), ErrKeyFileChanged)
	if !f.onlyKey(ada).Unreadable {
		t.Error("the key is listed as usable")
	}
	expect(t, f.useKey(f.makeKey(ada).KeyID), nil)
}

func TestBadLabelsAndTooManyKeysAreRefused(t *testing.T) {
	f := newFixture(t)
	ada := f.add("ada")
	for _, label := range []string{"two\nlines", "\x1b[2J", "\xff", strings.Repeat("x", 65)} {
		_, err := f.CreateAccessKey(t.Context(), Operator, ada.ID, NewAccessKey{Label: label})
		expect(t, err, ErrInvalidLabel)
	}
	for range maxAccessKeys {
		f.makeKey(ada)
	}
	_, err := f.CreateAccessKey(t.Context(), Operator, ada.ID, NewAccessKey{})
	expect(t, err, ErrTooManyKeys)
}
