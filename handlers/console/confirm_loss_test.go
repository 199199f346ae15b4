package console

import (
	"net/http"
	"slices"
	"testing"
)

// ask posts a form that needs confirming, and returns the way to confirm it later.
func (v *visitor) ask(route string, form ...string) (confirm func() reply) {
	v.t.Helper()
	question := v.post(at(route), form...).expect(http.StatusOK, "It cannot be undone")
	answer := []string{"shown", question.first(`name="shown" value="([^"]*)"`), "confirm", bucket}
	if route == "delete" || route == "move" {
		answer = append(answer, "job", question.first(`name="job" value="([^"]*)"`))
	}
	return func() reply { return v.post(at(route), slices.Concat(form, answer)...) }
}

func (v *visitor) replace(key, content string) {
	v.t.Helper()
	v.do(put, at("upload", "key", key, "replace", "1"), content).expect(http.StatusCreated)
}

func TestConfirmedDeleteSparesWhatWasWrittenSinceTheQuestion(t *testing.T) {
	owner := newSiteWithoutSoftDelete(t).owner(false)
	owner.upload("d/shown", "x")
	owner.upload("d/rewritten", "x")
	confirm := owner.ask("delete", "folder", "d/")
	owner.upload("d/new", "new")
	owner.replace("d/rewritten", "newer")
	confirm().expect(http.StatusOK, "Deleted 1 file", "Left alone 1 file")
	owner.expectRows(at("files", "prefix", "d/"), "new", "rewritten")
}

func TestConfirmedMoveSparesWhatWasWrittenSinceTheQuestion(t *testing.T) {
	owner := newSiteWithoutSoftDelete(t).owner(false)
	for _, key := range []string{"in/a", "in/b", "out/a"} {
		owner.upload(key, key)
	}
	confirm := owner.ask("move", "prefix", "in/", "all", "1", "to-bucket", bucket, "to-folder", "out")
	owner.upload("out/b", "new")
	confirm().expect(http.StatusOK, "Moved 1 file", "Left alone 1 file")
	owner.expectContent("out/a", "in/a")
	owner.expectContent("out/b", "new")
	owner.expectContent("in/b", "in/b")
}

func TestConfirmedRestoreSparesWhatWasWrittenSinceTheQuestion(t *testing.T) {
	owner := newSiteWithoutSoftDelete(t).owner(true)
	owner.upload("a", "kept")
	owner.post(at("versioning"), "state", "suspended")
	owner.upload("a", "shown")
	restore := []string{"key", "a", "version", owner.versions("a")[1]}
	confirm := owner.ask("restore", restore...)
	owner.replace("a", "newer")
	confirm().expect(http.StatusConflict)
	owner.expectContent("a", "newer")
	owner.ask("restore", restore...)().expect(http.StatusOK, "Restored")
	owner.expectContent("a", "kept")
}

func TestConfirmedUploadSparesWhatWasWrittenSinceTheQuestion(t *testing.T) {
	owner := newSite(t).owner(false)
	owner.upload("a", "shown")
	shown := owner.post(at("upload/loss"), "key", "a").first(`"shown":"([^"]*)"`)
	owner.replace("a", "newer")
	owner.do(put, at("upload", "key", "a", "replace", "1", "shown", shown), "late").expect(http.StatusConflict)
	owner.expectContent("a", "newer")
}

func TestMetadataFormGoesStaleWithoutVersioningToo(t *testing.T) {
	owner := newSite(t).owner(false)
	owner.upload("a", "first")
	open := func() []string {
		version := owner.get(at("metadata", "key", "a")).first(`action="[^"]*version=([^"]*)"`)
		return []string{"key", "a", "version", version, "content-type", "text/markdown"}
	}
	stale := open()
	owner.replace("a", "second")
	owner.post(at("metadata"), stale...).expect(http.StatusConflict, "has changed")
	owner.post(at("metadata"), open()...).expect(http.StatusOK, "Saved")
	owner.expectContent("a", "second")
}
