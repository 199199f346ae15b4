package accounts

import (
	"strings"
	"testing"
)

func (f *fixture) wantPerson(typed, by, shown string) {
	f.t.Helper()
	if gotBy, gotShown, err := f.ResolvePerson(f.t.Context(), typed); err != nil || gotBy != by || gotShown != shown {
		f.t.Errorf("%q is %q, %q, %v; want %q, %q", typed, gotBy, gotShown, err, by, shown)
	}
}

func TestAPersonStaysKnownAfterARevocationARenameAndARemoval(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	ada := f.add("Ada")
	var keys [2]string
	for i := range keys {
		key, err := f.CreateAccessKey(ctx, Operator, ada.ID, NewAccessKey{})
		expect(t, err, nil)
		keys[i] = key.KeyID
	}
	for _, typed := range []string{" aDA ", "ADA@example.com", ada.ID} {
		f.wantPerson(typed, ada.ID, "Ada")
	}
	f.wantPerson(strings.ToLower(keys[0]), keys[0], "access key "+keys[0]+" of Ada")

	expect(t, f.RevokeAccessKey(ctx, Operator, keys[0]), nil)
	f.wantPerson(keys[0], keys[0], "revoked access key "+keys[0]+" of Ada")
	_, err := f.EditUser(ctx, Operator, ada.ID, UserEdit{Name: new("Augusta")})
	expect(t, err, nil)
	f.wantPerson("ada", ada.ID, "Augusta (formerly Ada)")

	expect(t, f.RemoveUser(ctx, Operator, ada.ID), nil)
	f.wantPerson("ada", ada.ID, "Ada")
	f.wantPerson("ada@example.com", ada.ID, "Augusta (removed)")
	f.wantPerson(keys[1], keys[1], "revoked access key "+keys[1]+" of Augusta")
	f.wantPerson("augusta", f.add("augusta").ID, "augusta")
	f.wantPerson(ada.ID, ada.ID, "Augusta (removed)")
}

func TestAPersonWhomOnlyHistoryKnowsIsFoundAndATypoIsNot(t *testing.T) {
	f := newFixture(t)
	f.db.MustExecContext(t.Context(), `INSERT INTO activity_minutes
		VALUES (1, now(), 1, gen_random_uuid(), gen_random_uuid(), false, '{"user": "u1", "name": "Far", "key": "KEY1"}', 'delete', '', '')`)
	f.wantPerson("far", "u1", "Far")
	f.wantPerson("key1", "KEY1", "access key KEY1 of Far")
	for _, typed := range []string{"fra", "", "\x00\xff"} {
		_, _, err := f.ResolvePerson(t.Context(), typed)
		expect(t, err, ErrNoSuchPerson)
	}
}
