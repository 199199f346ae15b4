package console

import (
	"encoding/csv"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/web"
)

const jobKeys = `<tr data-key="([^"]*)"`

// control posts to the action of a job's page that ends in name.
func (v *visitor) control(page reply, name string, fields ...string) reply {
	v.t.Helper()
	return v.post(page.first(`action="([^"]*/job/`+name+`\?[^"]*)"`), fields...)
}

func (v *visitor) start(preview reply, fields ...string) reply {
	v.t.Helper()
	return v.control(preview, "start", fields...)
}

func (v *visitor) expectItems(page reply, outcome string, want ...string) {
	v.t.Helper()
	if got := v.collect(at("job", "job", page.url.Query().Get("job"), "outcome", outcome), jobKeys); !slices.Equal(got, want) {
		v.t.Fatalf("the job lists %q under %q, want %q", got, outcome, want)
	}
}

func (s *site) put(actor access.Actor, key, content string) {
	if _, err := s.store.Put(s.t.Context(), actor, storage.PutRequest{Bucket: bucket, Key: key, Body: strings.NewReader(content)}); err != nil {
		s.t.Error(err)
	}
}

func instantNow() string { return web.ExactInstant(time.Now()) }

func TestARollbackIsPreviewedRunReportedAndUndone(t *testing.T) {
	s := newSiteWithoutSoftDelete(t)
	owner, key := s.owner(true), s.keyOf("ada", "ci-deploy")
	for _, name := range []string{"site/0", "site/edited", "site/junked", "site/purged", "site/same", "site-old/a"} {
		owner.upload(name, "good")
	}
	before := instantNow()
	s.deleteSite(key, 1)
	for _, name := range []string{"site/=new", "site/edited", "site/junked", "site/purged", "site-old/a"} {
		s.put(key, name, "junk!")
	}
	owner.upload("site/edited", "mine")
	owner.post(at("purge"), "key", "site/purged", "version", owner.versions("site/purged")[1], "confirm", bucket)

	preview := owner.post(at("recovery"), "kind", "rollback", "folder", "site", "to", before, "by", strings.ToLower(key.KeyID)).
		expect(http.StatusOK, "Roll back 3 files", "1 file (4 B) cannot be recovered", "someone else has changed it since", "ci-deploy still works")
	owner.expectItems(preview, "restore", "site/0", "site/junked")
	owner.expectItems(preview, "delete", "site/=new")
	owner.expectItems(preview, "lost", "site/purged")
	owner.expectContent("site/junked", "junk!")

	report := owner.start(preview).expect(http.StatusOK, "Rolled back 3 files")
	owner.start(preview).expect(http.StatusOK, "Rolled back 3 files")
	for name, want := range map[string]string{"site/0": "good", "site/junked": "good", "site/edited": "mine", "site-old/a": "junk!"} {
		owner.expectContent(name, want)
	}
	rows, err := csv.NewReader(strings.NewReader(owner.get(report.first(`href="([^"]*job\.csv[^"]*)"`)).body)).ReadAll()
	must(t, err)
	if len(rows) != 6 || !slices.Equal(rows[1][:4], []string{"site/0", "4", "restore", "true"}) {
		t.Errorf("the report is %q", rows)
	}

	undo := owner.control(report, "undo").expect(http.StatusOK, "Undo changes to 3 files")
	owner.expectContent("site/junked", "good")
	owner.start(undo).expect(http.StatusOK, "Undid changes to 3 files")
	owner.expectContent("site/=new", "junk!")
	owner.get(at("recovery")).expect(http.StatusOK, "Undo of site/", "Rollback of site/", "Undone")
}

func TestTheRecoveryFormNamesWhatIsWrongAndKeepsItsInput(t *testing.T) {
	owner := newSiteWithoutSoftDelete(t).owner(false)
	rollBack := func(fields ...string) reply { return owner.post(at("recovery"), append(fields, "kind", "rollback")...) }
	rollBack("to", "").expect(http.StatusBadRequest, "Pick a time")
	rollBack("to", "03/04/2026").expect(http.StatusBadRequest, "ambiguous").first(`value="(03/04/2026)"`)
	rollBack("to", "2999-01-01", "zone", "Asia/Tokyo").expect(http.StatusBadRequest, "Asia/Tokyo (UTC+09:00), which is still to come")
	rollBack("to", "1h ago", "by", "nobody").first(`id="by-help" class="(field-problem)`)
	rollBack("to", "1h ago").expect(http.StatusConflict, "needs versioning enabled")
	owner.post(at("recovery"), "since", "1h ago", "until", "2h ago").expect(http.StatusBadRequest, "before the start")

	owner.upload("new", "text")
	owner.post(at("versioning"), "state", "enabled")
	rollBack("to", "1h ago", "keep-new", "1").expect(http.StatusOK, "There is nothing to change", "Kept", "Files may be missing from this plan")
}

func TestABurstThatWasUndoneSaysSoUntilThatIsUndone(t *testing.T) {
	s := newSite(t)
	owner, key := s.owner(true), s.keyOf("ada", "ci-deploy")
	for i := range 24 {
		owner.upload(fmt.Sprint("site/", i), "text")
	}
	owner.post(at("delete"), "key", "site/23")
	s.deleteSite(key, 20)
	_, err := s.store.Activity.DetectBursts(t.Context())
	must(t, err)
	preview := owner.post(owner.get(at("files")).first(burstUndo)).expect(http.StatusOK, "ci-deploy (ada’s access key)", "Undelete 20 files")
	report := owner.start(preview).expect(http.StatusOK, "Undeleted 20 files")
	if offered := owner.get(at("files")).expect(http.StatusOK, "Undone", "See the job").all(burstUndo); len(offered) > 0 {
		t.Errorf("Undo is still offered: %s", offered)
	}
	owner.start(owner.control(report, "undo"))
	owner.get(at("files")).first(burstUndo)
}

func TestNoRecoveryPublishesUnasked(t *testing.T) {
	s := newSite(t)
	owner, visitor, download := s.owner(true), s.anonymous().staying(), at("download", "key", "a.txt")
	owner.upload("a.txt", "hello")
	owner.post(at("version-access", "key", "a.txt"), "to", "everyone", "role", "view", "public", "1")
	for _, ask := range []func(deleted reply) reply{
		func(deleted reply) reply { return owner.post(deleted.first(undoAction)) },
		func(reply) reply { return owner.post(at("undelete"), "key", "a.txt") },
	} {
		question := ask(owner.post(at("delete"), "key", "a.txt")).expect(http.StatusOK, "Make this public again?")
		visitor.get(download).expect(http.StatusSeeOther)
		owner.submit(question, "public", "1").expect(http.StatusOK, "Undeleted a.txt")
	}
	owner.post(at("delete"), "key", "a.txt")
	preview := owner.post(at("undelete-matching")).expect(http.StatusOK, "1 file (5 B) will be public")
	owner.expectItems(preview, "public", "a.txt")
	owner.start(preview).expect(http.StatusBadRequest, "tick the box")
	visitor.get(download).expect(http.StatusSeeOther)
	owner.start(preview, "public", "1")
	visitor.get(download).expect(http.StatusOK, "hello")
}

func TestAnEditorUndoesTheirOwnChangesAndNoOthers(t *testing.T) {
	s := newSite(t)
	owner, bob := s.owner(true), s.user("bob")
	owner.post(at("access"), "who", "bob", "role", "edit", "opens", "1")
	owner.upload("a.txt", "one")
	copied := bob.post(at("copy"), "key", "a.txt", "to-bucket", bucket, "to-folder", "copies")
	bob.post(copied.first(undoAction)).expect(http.StatusOK, "Undid the copy of a.txt")
	bob.expectRows(at("files"), "a.txt")

	deleted := bob.post(at("delete"), "key", "a.txt")
	bob.post(deleted.first(undoAction)).expect(http.StatusOK, "Undeleted")
	bob.expectContent("a.txt", "one")

	bob.post(at("delete"), "key", "a.txt")
	report := bob.get(at("job", "job", bob.get(at("recovery")).first(`data-job="(delete-[^"]*)"`)))
	bob.start(bob.post(report.first(`action="([^"]*job/undo[^"]*)"`))).expect(http.StatusOK)
	bob.expectContent("a.txt", "one")

	bob.post(owner.post(at("delete"), "key", "a.txt").first(undoAction)).expect(http.StatusForbidden)
}

func TestEmptyingSaysWhatIsLostAndNeedsTheNameAndACode(t *testing.T) {
	s := newSiteWithoutSoftDelete(t)
	owner := s.owner(true)
	for _, key := range []string{"a", "a", "b"} {
		owner.upload(key, "four")
	}
	owner.post(at("delete"), "key", "b")
	s.withCode(owner, owner.post(at("mfa-delete"), "on", "1"))
	preview := owner.post(owner.get(at("settings")).first(`action="([^"]*/empty)"`)).expect(http.StatusOK, "destroys 3 versions (12 B)")
	owner.start(preview, "confirm", "other").expect(http.StatusBadRequest, "not the bucket’s name")
	question := owner.start(preview, "confirm", bucket)
	owner.expectContent("a", "four")
	if report := s.withCode(owner, question).expect(http.StatusOK, "Purged 2 files"); strings.Contains(report.body, "job/undo") {
		t.Error("Undo is offered")
	}
	owner.get(at("settings")).expect(http.StatusOK, "The bucket is empty")
}
