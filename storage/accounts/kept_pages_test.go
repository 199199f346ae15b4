package accounts

import (
	"strings"
	"testing"
	"time"
)

func TestAKeptPageOpensForItsOwnSessionUntilItExpiresOrIsCrowdedOut(t *testing.T) {
	f := newFixture(t)
	ada := f.add("ada")
	_, laptop := f.signIn(ada)
	_, phone := f.signIn(ada)
	page := KeptPage{Status: 400, HTML: "a secret"}
	keep := func() string {
		f.clock = f.clock.Add(time.Second)
		token, err := f.KeepPage(t.Context(), laptop.SessionID, page)
		expect(t, err, nil)
		return token
	}
	expectOpens := func(who SignIn, token string, want error) {
		t.Helper()
		got, err := f.OpenKeptPage(t.Context(), who.SessionID, token)
		expect(t, err, want)
		if want == nil && got != page {
			t.Errorf("the kept page is %+v", got)
		}
	}

	first, second := keep(), keep()
	expectOpens(laptop, first, nil)
	expectOpens(phone, first, ErrNoKeptPage)
	var dump string
	expect(t, f.db.Get(&dump, `SELECT string_agg(id || encode(sealed, 'escape'), '') FROM kept_pages`), nil)
	if strings.Contains(dump, page.HTML) || strings.Contains(dump, first) {
		t.Error("the database holds the page or its token in clear")
	}

	for range maxKeptPages - 1 {
		keep()
	}
	expectOpens(laptop, first, ErrNoKeptPage)
	expectOpens(laptop, second, nil)
	f.clock = f.clock.Add(KeptPageLifetime)
	expectOpens(laptop, second, ErrNoKeptPage)

	_, err := f.KeepPage(t.Context(), laptop.SessionID, KeptPage{HTML: strings.Repeat("x", MaxKeptPageBytes+1)})
	expect(t, err, ErrKeptPageTooLarge)
}
