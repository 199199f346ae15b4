package console

import (
	"archive/zip"
	"io/fs"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
)

const (
	removedVersions = `data-removed="([^"]*)"`
	eraseLinks      = `class="erase-link[^>]*href="([^"]*)"`
	keptAWeek       = "Those who manage the bucket can bring back what is removed for 7 days."
)

// purge removes every version and marker under a prefix, as rclone purge does.
func (s *site) purge(actor access.Actor, prefix string) {
	s.t.Helper()
	page, err := s.store.ListVersions(s.t.Context(), actor, storage.ListQuery{Bucket: bucket, Prefix: prefix, Limit: 1000}, "")
	must(s.t, err)
	var deletions []storage.Deletion
	for _, listed := range page.Items {
		deletions = append(deletions, storage.Deletion{Key: listed.Key, VersionID: listed.VersionID()})
	}
	for _, result := range s.store.DeleteMany(s.t.Context(), actor, bucket, deletions) {
		must(s.t, result.Err)
	}
}

// purgeNewest purges a key's newest version, and returns its id.
func (v *visitor) purgeNewest(key string) string {
	v.t.Helper()
	id := v.versions(key)[0]
	v.submit(v.post(at("purge"), "key", key, "version", id)).expect(http.StatusOK, "Purged version")
	return id
}

// member adds a user who has a role in the bucket.
func (s *site) member(owner *visitor, name, role string) *visitor {
	s.t.Helper()
	v := s.user(name)
	owner.post(at("access"), "who", name, "role", role, "opens", "1").expect(http.StatusOK)
	return v
}

func (s *site) setPeriod(period time.Duration) {
	s.t.Helper()
	must(s.t, s.store.SetSoftDelete(s.t.Context(), accounts.Operator, bucket, &period))
}

// lacks checks that none of the texts is in the page's markup.
func (r reply) lacks(texts ...string) reply {
	r.t.Helper()
	for _, text := range texts {
		if strings.Contains(r.body, text) {
			r.t.Fatalf("%s has %q", r.url, text)
		}
	}
	return r
}

// isCalm checks that a page neither speaks of destruction nor is red.
func (r reply) isCalm() reply {
	r.t.Helper()
	return r.lacks("for good", "cannot be undone", "This destroys <", "destructive", "notice danger", "badge danger")
}

func (r reply) expectEraseLinks(want ...string) {
	r.t.Helper()
	if got := r.all(eraseLinks); !slices.Equal(got, want) {
		r.t.Fatalf("%s has the erase links %q, want %q", r.url, got, want)
	}
}

func TestDeletedListsSoftDeletedFilesOnlyForManagers(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	editor, manager := s.member(owner, "bob", "edit"), s.member(owner, "cy", "manage")
	owner.upload("hidden", "one")
	owner.upload("site/purged", "two")
	owner.post(at("delete"), "key", "hidden")
	s.purge(s.keyOf("ada", "ci"), "site/")

	for _, v := range []*visitor{owner, manager} {
		v.expectRows(at("deleted"), "site/purged", "hidden")
		v.get(at("deleted", "prefix", "site")).expect(http.StatusOK, "ada (access key)", "Purged · Recoverable until")
		v.expectRows(at("files", "deleted", "1"), "site", "hidden")
		v.expectRows(at("files", "deleted", "1", "q", "purged"), "site/purged")
	}
	editor.expectRows(at("files", "deleted", "1"), "hidden")
	editor.get(at("deleted")).expect(http.StatusOK, "hidden").lacks("site/purged", "removed version").expectEraseLinks()
	editor.get(at("object", "key", "site/purged")).expect(http.StatusNotFound)

	manager.get(at("deleted")).expectEraseLinks()
	owner.get(at("deleted")).expectEraseLinks(at("erase"))
	owner.get(at("deleted", "prefix", "site")).expectEraseLinks(at("erase", "folder", "site/"))
	owner.get(at("files", "deleted", "1")).first(`href="[^"]*/erase\?folder=(site)%2F" aria-label="Erase forever`)
	owner.get(at("object", "key", "hidden")).expectEraseLinks(at("erase", "key", "hidden"))

	manager.post(at("undelete"), "key", "site/purged").expect(http.StatusOK, "Undeleted purged")
	editor.expectContent("site/purged", "two")
}

func TestUndeletingAHiddenFileLeavesOutANewerPurgedVersion(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	for _, key := range []string{"d/a", "d/b"} {
		owner.upload(key, "good")
		owner.upload(key, "secret")
		owner.purgeNewest(key)
	}
	owner.upload("d/gone", "x")
	owner.purgeNewest("d/gone")
	owner.post(at("delete"), "folder", "d/")
	owner.post(at("undelete"), "key", "d/a").expect(http.StatusOK, "Undeleted a.", "Removed versions were left out")
	owner.expectContent("d/a", "good")

	for _, selection := range [][]string{{"key", "d/a"}, {"key", "d/b", "key", "d/gone"}, {"folder", "d/"}} {
		owner.post(at("undelete"), selection...).expect(http.StatusOK, "Preview", "This includes", "Leave them out")
		owner.expectContent("d/a", "good")
		owner.expectRows(at("deleted"), "d/b", "d/gone")
	}
	narrowed := owner.post(owner.post(at("undelete"), "folder", "d/").first(`action="([^"]*without-soft-deleted[^"]*)"`)).expect(http.StatusOK, "More can be recovered")
	owner.start(narrowed).expect(http.StatusOK, "Undeleted 1 file")
	owner.expectContent("d/b", "good")
}

func TestUndeleteFindsTheVersionThatADeleteRemovedWhileVersioningWasSuspended(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.upload("a", "older")
	owner.post(at("versioning"), "state", "suspended")
	owner.upload("a", "newest")
	owner.post(owner.post(at("delete"), "key", "a").first(undoAction)).expect(http.StatusOK, "1 file")
	owner.expectContent("a", "newest")
	owner.post(at("delete"), "key", "a")
	owner.start(owner.post(at("undelete"), "key", "a").expect(http.StatusOK, "This includes 1 removed version"))
	owner.expectContent("a", "newest")
}

func TestAPurgedVersionIsOpenedAndBroughtBackFromItsTimeline(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	editor := s.member(owner, "bob", "edit")
	owner.upload("poem", "older")
	owner.upload("poem", "newer")
	older := owner.versions("poem")[1]
	owner.get(at("object", "key", "poem")).isCalm()
	question := owner.post(at("purge"), "key", "poem", "version", older).expect(http.StatusOK, "This removes 1 version (5 B).", keptAWeek).isCalm()
	purged := owner.submit(question).expect(http.StatusOK, "It can be brought back for 7 days", "Purged just now by ada", "Bring back")
	owner.get(purged.first(`href="([^"]*/erase\?key=poem&amp;version=`+older+`)"`)).expect(http.StatusOK, "1 version (5 B)")

	owner.get(at("object", "key", "poem", "version", older)).expect(http.StatusOK, "older", "Restore as the current version")
	owner.get(at("compare", "key", "poem", "from", older, "to", owner.versions("poem")[0])).expect(http.StatusOK, "1 line added")
	editor.get(at("object", "key", "poem")).lacks(older)
	for _, route := range []string{"object", "download", "content"} {
		editor.get(at(route, "key", "poem", "version", older)).expect(http.StatusNotFound)
	}
	editor.post(at("restore"), "key", "poem", "version", older).expect(http.StatusNotFound)

	owner.post(purged.first(undoAction)).expect(http.StatusOK, "as an older version")
	editor.get(at("download", "key", "poem", "version", older)).expect(http.StatusOK, "older")
	owner.expectContent("poem", "newer")
	owner.post(at("bring-back"), "key", "poem", "version", older).expect(http.StatusNotFound, "back already")
	owner.post(at("bring-back"), "key", "poem").expect(http.StatusBadRequest)
	owner.get(at("activity", "action", "reinstate restore-bucket")).expect(http.StatusOK, "Brought back poem").isCalm()
}

func TestAFileWithOnlyRemovedVersionsHasAPage(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	owner.upload("kept", "still here")
	id := owner.purgeNewest("kept")
	owner.get(at("object", "key", "kept")).expect(http.StatusOK, "still here", "Recoverable until").lacks("version-access")
	owner.post(at("bring-back"), "key", "kept", "version", id).expect(http.StatusOK, "It is the current one")
	owner.expectContent("kept", "still here")

	s.setPeriod(0)
	owner.post(at("purge"), "key", "kept", "version", id, "confirm", bucket)
	owner.get(at("object", "key", "kept")).expect(http.StatusOK, "Gone for good", "Purged just now by ada").lacks("bring-back", "still here")
	owner.post(at("bring-back"), "key", "kept", "version", id).expect(http.StatusNotFound, "erased")
}

func TestBringBackAsksBeforeAnythingIsPublic(t *testing.T) {
	s := newSite(t)
	owner, visitor := s.owner(true), s.anonymous().staying()
	publish := func(key string) {
		owner.upload(key, "hello")
		owner.post(at("version-access", "key", key), "to", "everyone", "role", "view", "public", "1")
	}
	for answer, status := range map[string]int{"private": http.StatusSeeOther, "public": http.StatusOK} {
		publish(answer)
		question := owner.post(at("bring-back"), "key", answer, "version", owner.purgeNewest(answer)).expect(http.StatusOK, "Make this public again?")
		visitor.get(at("download", "key", answer)).expect(http.StatusSeeOther)
		owner.submit(question, answer, "1").expect(http.StatusOK, "Brought that version back")
		visitor.get(at("download", "key", answer)).expect(status)
	}

	publish("hidden")
	public := at("download", "key", "hidden", "version", owner.versions("hidden")[0])
	owner.upload("hidden", "private")
	id := owner.purgeNewest("hidden")
	owner.post(at("delete"), "key", "hidden")
	question := owner.post(at("bring-back"), "key", "hidden", "version", id).expect(http.StatusOK, "One file was public", "Bring back as private")
	visitor.get(public).expect(http.StatusSeeOther)
	owner.submit(question, "public", "1").expect(http.StatusOK, "Brought that version back")
	visitor.get(public).expect(http.StatusOK)
}

func TestThePastOfABucketWithoutVersioningIsBrowsedAndRolledBack(t *testing.T) {
	s := newSite(t)
	owner := s.owner(false)
	editor := s.member(owner, "bob", "edit")
	owner.upload("changed", "first draft")
	owner.upload("gone", "since deleted")
	then := instantNow()
	owner.replace("changed", "second draft")
	owner.post(at("delete"), "key", "gone")
	owner.expectRows(at("deleted"), "gone")
	owner.get(at("deleted")).expect(http.StatusOK, "Was a file overwritten?", "View an earlier date", "Roll back")
	editor.get(at("deleted")).lacks("overwritten?")
	editor.expectRows(at("past", "at", then))
	editor.get(at("recovery")).expect(http.StatusOK, "only someone who manages it can roll it back")

	page := owner.get(at("past", "at", then)).lacks("incomplete")
	owner.expectRows(page.url.RequestURI(), "changed", "gone")
	owner.get(at("past", "key", "changed", "at", then)).expect(http.StatusOK, "first draft", "Overwritten just now by ada")
	owner.get(page.first(`href="([^"]*download\?[^"]*)"`)).expect(http.StatusOK, "first draft")
	body := owner.get(at("zip", "all", "1", "at", then)).body
	archive, err := zip.NewReader(strings.NewReader(body), int64(len(body)))
	must(t, err)
	want := map[string]string{"changed": "first draft", "gone": "since deleted"}
	for name, content := range want {
		if got, err := fs.ReadFile(archive, name); string(got) != content {
			t.Errorf("%s holds %q (%v), want %q", name, got, err, content)
		}
	}

	preview := owner.post(page.first(`href="([^"]*recovery\?[^"]*)"`)).expect(http.StatusOK, "Roll back 2 files", "undo the job for 7 days").isCalm()
	report := owner.start(preview).expect(http.StatusOK, "Rolled back 2 files")
	for name, content := range want {
		owner.expectContent(name, content)
	}
	owner.start(owner.control(report, "undo")).expect(http.StatusOK, "Undid changes to 2 files")
	owner.expectContent("changed", "second draft")
}

func TestAnOverwrittenNullVersionIsNamedByItsPosition(t *testing.T) {
	owner := newSite(t).owner(false)
	owner.upload("a", "first")
	owner.replace("a", "second")
	first := owner.get(at("object", "key", "a")).first(removedVersions)
	page := owner.get(at("object", "key", "a", "version", first)).expect(http.StatusOK, "first").lacks("second")
	owner.get(page.first(`href="([^"]*download\?[^"]*)"`)).expect(http.StatusOK, "first")
	owner.post(at("bring-back"), "key", "a", "version", first).expect(http.StatusOK, "What it replaced is in the timeline")
	owner.expectContent("a", "first")

	second := owner.get(at("object", "key", "a")).first(removedVersions)
	owner.submit(owner.post(at("restore"), "key", "a", "version", second).isCalm()).expect(http.StatusOK, "Restored")
	owner.expectContent("a", "second")
}

func TestAnAnswerAboutRecoverableContentDoesNotAllowDestruction(t *testing.T) {
	s := newSite(t)
	owner := s.owner(false)
	editor := s.user("bob")
	owner.post(at("access"), "who", "bob", "role", "edit") // One who opens files could undo, and so is not asked.
	owner.upload("a", "precious")
	purge := owner.post(at("purge"), "key", "a", "version", "null")
	deletion := editor.post(at("delete"), "key", "a").expect(http.StatusOK, keptAWeek)
	owner.post(at("upload/loss"), "key", "a").expect(http.StatusOK, `"forGood":false`)
	s.setPeriod(0)
	owner.post(at("upload/loss"), "key", "a").expect(http.StatusOK, `"forGood":true`)
	owner.submit(purge).expect(http.StatusOK, "Purge for good?")
	editor.submit(deletion).expect(http.StatusOK, "Delete for good?")
	editor.post(at("job/start", "job", deletion.first(`name="job" value="([^"]*)"`))).expect(http.StatusBadRequest, "It cannot be undone")
	owner.expectContent("a", "precious")
}

func TestAnUploadSaysThatWhatItReplacesIsKept(t *testing.T) {
	owner := newSite(t).owner(false)
	owner.upload("new.txt", "old")
	owner.get(at("files")).expect(http.StatusOK, "Replace files?", keptAWeek).isCalm()
	owner.get(at("upload")).expect(http.StatusOK, keptAWeek).isCalm()
	send := func(form string) reply {
		return owner.do(post, at("upload"), form, "Content-Type", "multipart/form-data; boundary=cut")
	}
	send(formWithFile).expect(http.StatusOK, "Skipped 1 file")
	owner.expectContent("new.txt", "old")
	send("--cut\r\nContent-Disposition: form-data; name=recoverable\r\n\r\n1\r\n"+formWithFile).expect(http.StatusOK, "Uploaded 1 file")
	owner.expectContent("new.txt", "text")
	owner.get(at("activity")).expect(http.StatusOK, "and removed a version").isCalm()
}
