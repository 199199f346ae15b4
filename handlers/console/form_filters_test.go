package console

import (
	"net/http"
	"testing"
)

func TestATimeThatWasPickedWithoutJavaScriptMovesIntoItsField(t *testing.T) {
	owner := newSite(t).owner(true)
	page := owner.get(at("activity", "since", "1h ago", "since.picked", "2026-01-02T03:04", "zone", "Asia/Tokyo")).
		expect(http.StatusOK, "From Fri 2 Jan 2026, 03:04:00 Asia/Tokyo")
	if shown := page.first(`name="since" value="([^"]*)"`); shown != "2026-01-02 03:04" {
		t.Errorf("the field holds %q", shown)
	}
	owner.get(at("past", "at.picked", "2026-01-02T03:04")+"&at=").expect(http.StatusOK, "2 Jan 2026, 03:04:00")
	owner.post(at("recovery"), "kind", "rollback", "to.picked", "2026-01-02T03:04").expect(http.StatusOK, "2 Jan 2026, 03:04:00")
	owner.post(at("rule"), "id", "old", "current_date.picked", "2031-01-31").expect(http.StatusOK, "31 Jan 2031")
}

func TestATimeFieldHidesMicrosecondsAndKeepsThemUnlessItIsChanged(t *testing.T) {
	owner := newSite(t).owner(true)
	const exact, shown = "2026-01-02T03:04:05.000006Z", "2026-01-02 03:04:05 UTC"
	owner.get(at("past", "at", exact)).first(`name="at" value="(` + shown + `)"`)
	for typed, want := range map[string]string{shown: exact, "2026-01-02 03:04:07 UTC": "2026-01-02T03:04:07Z"} {
		if got := owner.get(at("past", "at", typed, "at.exact", exact)).url.Query().Get("at"); got != want {
			t.Errorf("%s leads to %s, want %s", typed, got, want)
		}
	}
}
