package accounts

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"testing"
	"time"

	"cairn/storage/postgres/pgtest"
)

func TestMain(m *testing.M) { pgtest.Main(m) }

const password = "correct horse battery"

// fixture is a Service whose clock moves only when a test says so.
type fixture struct {
	*Service
	t       *testing.T
	clock   time.Time
	keyFile string
}

func newFixture(t *testing.T) *fixture {
	t.Helper()
	t.Parallel()
	keyFile := filepath.Join(t.TempDir(), "key")
	service, err := Open(t.Context(), pgtest.New(t).DB, keyFile)
	expect(t, err, nil)
	f := &fixture{Service: service, t: t, clock: time.Now(), keyFile: keyFile}
	service.now = func() time.Time { return f.clock }
	return f
}

func (f *fixture) add(name string) User {
	f.t.Helper()
	user, err := f.AddUser(f.t.Context(), Operator, NewUser{Name: name, Email: name + "@example.com", Password: password})
	expect(f.t, err, nil)
	return user
}

func expect(t *testing.T, got, want error) {
	t.Helper()
	if !errors.Is(got, want) {
		t.Fatalf("got error %v, want %v", got, want)
	}
}

func TestKeyFileIsPrivateAndKept(t *testing.T) {
	path := filepath.Join(t.TempDir(), "key")
	first, err := loadOrCreateKey(path)
	expect(t, err, nil)
	expect(t, createKey(path), nil) // a second process that lost the race
	second, err := loadOrCreateKey(path)
	expect(t, err, nil)
	if !bytes.Equal(first, second) {
		t.Error("the key changed")
	}
	info, err := os.Stat(path)
	expect(t, err, nil)
	if info.Mode().Perm() != 0o600 {
		t.Errorf("mode is %v", info.Mode())
	}
}

func TestDamagedKeyFileIsNotReplaced(t *testing.T) {
	path := filepath.Join(t.TempDir(), "key")
	expect(t, os.WriteFile(path, []byte("abcd"), 0o600), nil)
	_, err := loadOrCreateKey(path)
	expect(t, err, errDamagedKey)
}
