package console

import (
	"fmt"
	"net/http"
	"testing"

	"cairn/storage/accounts"
	"cairn/storage/expiry"
	"cairn/web"
)

const burstUndo = `formaction="([^"]*/recovery\?[^"]*)"`

func TestAnyoneUndoesTheirDeleteMoveOrCopyWithoutVersioning(t *testing.T) {
	s := newSite(t)
	owner := s.owner(false)
	editor := s.member(owner, "bob", "edit")
	owner.upload("in/a", "new")
	owner.upload("out/a", "precious")
	selection := []string{"prefix", "in/", "key", "in/a", "to-bucket", bucket, "to-folder", "out"}
	for route, past := range map[string]string{"delete": "Deleted", "move": "Moved", "copy": "Copied"} {
		changed := owner.post(at(route), selection...).expect(http.StatusOK, past+" a", keptAWeek)
		owner.post(changed.first(undoAction)).expect(http.StatusOK, " a.")
		owner.expectContent("in/a", "new")
		owner.expectContent("out/a", "precious")
	}

	for _, route := range []string{"move", "copy"} {
		changed := owner.post(at(route), "prefix", "in/", "key", "in/a", "to-bucket", bucket, "to-folder", "elsewhere")
		owner.post(changed.first(undoAction)).expect(http.StatusOK, " a.")
		owner.expectRows(at("files"), "in", "out")
	}

	editor.post(editor.post(at("delete"), selection...).expect(http.StatusOK, keptAWeek).first(undoAction))
	owner.expectContent("in/a", "new")

	// Someone who cannot open a file cannot bring it back, so they are asked first.
	blind := s.user("eve")
	owner.post(at("access"), "who", "eve", "role", "edit")
	question := blind.post(at("delete"), selection...).expect(http.StatusOK, "This removes 1 file (3 B).", keptAWeek).isCalm()
	owner.expectContent("in/a", "new")
	if offered := blind.submit(question).expect(http.StatusOK, "Deleted").all(undoAction); len(offered) > 0 {
		t.Errorf("Undo is offered: %s", offered)
	}
	owner.expectRows(at("deleted", "by", "eve"), "in/a")
}

func TestACopyAsksBeforeDestroyingInABucketThatKeepsNothing(t *testing.T) {
	s := newSite(t)
	owner := s.owner(false)
	owner.upload("a", "precious")
	s.setPeriod(0)
	owner.post("/new-bucket", "name", "other")
	owner.do(put, web.BucketURL("other", "upload", "key", "a"), "new").expect(http.StatusCreated)
	owner.post(web.BucketURL("other", "copy"), "key", "a", "to-bucket", bucket).expect(http.StatusOK, "Copy for good?")
	owner.expectContent("a", "precious")
}

func TestAnUndeleteReportsFilesThatOnlyGetTheirHistoryBack(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	owner.upload("site/live", "text")
	owner.upload("site/old", "text")
	owner.post(at("delete"), "key", "site/old")
	s.purge(s.keyOf("ada", "ci"), "site/")

	owner.get(at("recovery")).expect(http.StatusOK, "Leave out removed versions")
	without := owner.post(at("recovery"), "kind", "undelete", web.LeaveOutField, "1").
		expect(http.StatusOK, "There is nothing to change", "More can be recovered").isCalm()
	preview := owner.control(without, "replan").expect(http.StatusOK, "2 removed versions (8 B)", "To get versions back", "stays deleted")
	owner.expectItems(preview, "undelete", "site/live")
	owner.expectItems(preview, "reinstate", "site/old")
	owner.start(preview).expect(http.StatusOK, "Got versions back")
	owner.expectContent("site/live", "text")
	owner.expectRows(at("deleted"), "site/old")
}

func TestARollbackNeedsNoCodeWhileNothingIsSoftDeleted(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	owner.upload("a", "good")
	then := instantNow()
	owner.upload("a", "junk")
	s.withCode(owner, owner.post(at("mfa-delete"), "on", "1"))
	owner.start(owner.post(at("recovery"), "kind", "rollback", "to", then)).expect(http.StatusOK, "Rolled back 1 file")
}

func TestABurstsUndoCoversWhatLeftTheHistory(t *testing.T) {
	const files = 20
	for name, incident := range map[string]struct {
		isVersioned bool
		wreck       func(*site)
	}{
		"purge":  {true, func(s *site) { s.purge(s.keyOf("ada", "ci"), "site/") }},
		"delete": {false, func(s *site) { s.deleteSite(s.keyOf("ada", "ci"), files) }},
		"overwrite": {false, func(s *site) {
			key := s.keyOf("ada", "ci")
			for i := range files {
				s.put(key, fmt.Sprint("site/", i), "junk")
			}
		}},
	} {
		wreck := func(s *site) *visitor {
			owner := s.owner(incident.isVersioned)
			for i := range files {
				owner.upload(fmt.Sprint("site/", i), fmt.Sprint("text ", i))
			}
			incident.wreck(s)
			_, err := s.store.Activity.DetectBursts(s.t.Context())
			must(s.t, err)
			return owner
		}
		t.Run(name, func(t *testing.T) {
			owner := wreck(newSite(t))
			notice := owner.get(at("files")).expect(http.StatusOK, "what it removed is kept for 7 days").isCalm()
			owner.start(owner.post(notice.first(burstUndo))).expect(http.StatusOK, "20 files")
			for i := range files {
				owner.expectContent(fmt.Sprint("site/", i), fmt.Sprint("text ", i))
			}
			owner.get(at("files")).expect(http.StatusOK, "Undone").lacks("/recovery?", "what it removed")
			owner.get("/").lacks("data-burst")
		})
		t.Run(name+" without soft delete", func(t *testing.T) {
			wreck(newSiteWithoutSoftDelete(t)).get(at("files")).expect(http.StatusOK, "See each change", "nothing").lacks("/recovery?", "is kept for")
		})
	}
}

func TestTheReportOfEmptyingLeadsToTheWayBack(t *testing.T) {
	owner := newSite(t).owner(true)
	for _, key := range []string{"a", "a", "deleted", "purged"} {
		owner.upload(key, "four")
	}
	owner.post(at("delete"), "key", "deleted")
	owner.purgeNewest("purged")
	preview := owner.post(at("empty")).expect(http.StatusOK, "This removes 3 versions (12 B).", keptAWeek).isCalm()
	report := owner.start(preview, "confirm", bucket).expect(http.StatusOK, "Purged 2 files", keptAWeek, "Bring the files back")
	owner.start(owner.post(report.first(`action="([^"]*undelete-matching[^"]*)"`)).expect(http.StatusOK, "3 removed versions"))
	owner.expectRows(at("files"), "a")
	owner.expectRows(at("deleted"), "purged", "deleted")
}

func TestARecoveryWarnsOfARuleThatIsStillOn(t *testing.T) {
	s := newSite(t)
	owner := s.owner(false)
	for _, key := range []string{"logs/a", "logs/b", "other"} {
		owner.upload(key, "text")
	}
	owner.post(at("rule"), "id", "old", "current_date", "2020-01-01").expect(http.StatusOK, "This removes 3 versions (12 B) at the next pass.", keptAWeek).isCalm()
	rule := expiry.Rule{ID: "old", Filter: expiry.Filter{Prefix: "logs/"}, CurrentDays: 30}
	must(t, s.store.EditExpiry(t.Context(), accounts.Operator, bucket, replaceRule("", rule)))
	owner.post(at("delete"), "all", "1")

	const warning = "is still on"
	owner.post(at("undelete"), "key", "other").expect(http.StatusOK, "Undeleted other").lacks(warning)
	owner.post(at("undelete"), "key", "logs/a").expect(http.StatusOK, "Undeleted a.", warning)
	preview := owner.post(at("undelete-matching")).expect(http.StatusOK, "The expiry rule old is still on")
	owner.post(preview.first(`action="([^"]*rule/pause[^"]*)"`), "back", preview.url.RequestURI()).
		expect(http.StatusOK, "Paused the rule old", "Undelete 1 file").lacks(warning)
	owner.get(at("cleanup")).expect(http.StatusOK, "Paused", "Bring back what it took")
	owner.post(at("rule/pause"), "id", "missing").expect(http.StatusNotFound)
	owner.post(at("recovery"), "by", web.RuleAuthor("old")).expect(http.StatusOK, "There is nothing to change")
}
