package accounts

import (
	"encoding/hex"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"cairn/storage/postgres/pgtest"

	"github.com/google/go-cmp/cmp"
)

func TestEveryChangeIsLoggedWithWhoAndWhereButNoSecret(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	f.now = time.Now // The log is in order of time.
	root, err := f.CompleteSetup(ctx, f.SetupToken(), "192.0.2.9", NewUser{Name: "root", Email: "root@example.com", Password: password})
	expect(t, err, nil)
	admin := root.actorAt("192.0.2.9")
	ada := f.add("ada")
	token, who := f.signIn(ada)
	self := ada.actorAt("192.0.2.1")
	expect(t, f.ChangePassword(ctx, who, PasswordChange{Current: password, New: password, Address: self.Address}), nil)
	expect(t, f.EndSession(ctx, self, who.SessionID), nil)
	key, factor, group := f.makeKey(ada), f.enrol(ada), f.group("staff", ada)
	expect(t, f.SetKeyDisabled(ctx, admin, key.KeyID, true), nil)
	expect(t, f.SetKeyDisabled(ctx, admin, key.KeyID, true), nil)               // no change
	expect(t, f.edit(admin, root, UserEdit{Disabled: new(true)}), ErrLastAdmin) // rolled back
	expect(t, f.RevokeAccessKey(ctx, self, key.KeyID), nil)
	stored := f.dump("activity", "users", "sessions", "second_factors")
	expect(t, f.RemoveSecondFactor(ctx, self, factor.RecoveryCodes[0]), nil)
	expect(t, f.edit(admin, ada, UserEdit{Name: new("eda"), Disabled: new(true)}), nil)
	expect(t, f.RemoveGroup(ctx, admin, group.ID), nil)
	expect(t, f.RemoveUser(ctx, admin, ada.ID), nil)

	var got []string
	expect(t, f.db.SelectContext(ctx, &got, `
		SELECT concat_ws('|', actor->>'name', address, action, replace(detail, $1, 'KEY'))
		FROM activity WHERE bucket = 0 AND key = '' ORDER BY seq`, key.KeyID), nil)
	if diff := cmp.Diff([]string{
		"root|192.0.2.9|add-user|root <root@example.com>, as an admin",
		"command line||add-user|ada <ada@example.com>",
		"ada|192.0.2.1|sign-in|ada",
		"ada|192.0.2.1|change-password|ada",
		"ada|192.0.2.1|sign-out|ada",
		"command line||add-access-key|KEY (backups) of ada: full access in all buckets",
		"command line||enrol-second-factor|ada",
		"command line||add-group|staff",
		"command line||change-group|staff: ada added",
		"root|192.0.2.9|change-access-key|KEY (backups) of ada: disabled",
		"ada|192.0.2.1|revoke-access-key|KEY (backups) of ada",
		"ada|192.0.2.1|use-recovery-code|ada: 9 left",
		"ada|192.0.2.1|remove-second-factor|ada",
		"root|192.0.2.9|change-user|ada: renamed to eda, disabled",
		"root|192.0.2.9|remove-group|staff",
		"root|192.0.2.9|remove-user|eda <ada@example.com>",
	}, got); diff != "" {
		t.Error(diff)
	}
	for _, secret := range []string{password, token, key.Secret, factor.Secret, plainCode(factor.RecoveryCodes[0])} {
		if strings.Contains(stored, secret) || strings.Contains(stored, hex.EncodeToString([]byte(secret))) {
			t.Errorf("the database holds %q", secret)
		}
	}
}

func (f *fixture) dump(tables ...string) string {
	var text strings.Builder
	for _, table := range tables {
		var rows []string
		expect(f.t, f.db.SelectContext(f.t.Context(), &rows, `SELECT t::text FROM `+table+` t`), nil)
		text.WriteString(strings.Join(rows, "\n"))
	}
	return text.String()
}

func TestAChangeWhoseCommitIsCutOffSaysThatItsOutcomeIsUnknown(t *testing.T) {
	t.Parallel()
	cutter := pgtest.NewCutter(t, pgtest.New(t))
	service, err := Open(t.Context(), cutter.DB, filepath.Join(t.TempDir(), "key"))
	expect(t, err, nil)
	for name, found := range map[string]error{"lost": ErrNoSuchGroup, "committed": nil} {
		cutter.During(pgtest.Cut{Delivered: found == nil}, func() { _, err = service.AddGroup(t.Context(), Operator, name) })
		expect(t, err, ErrOutcomeUnknown)
		_, err = service.FindGroup(t.Context(), name)
		expect(t, err, found)
	}
}
