package console

import (
	"net/http"
	"slices"
	"testing"

	"cairn/storage"
	"cairn/web"
)

const momentTitles = `class="moment-title">(?:<a [^>]*>)?<strong>([^<]*)`

func TestARenamedFilesTimelineGoesOnWithItsEarlierVersions(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	for _, content := range []string{"one", "two", "three", "four"} {
		owner.upload("draft.txt", content)
	}
	first := owner.versions("draft.txt")[3]
	owner.rename("draft.txt", "final.txt")
	page := owner.get(at("object", "key", "final.txt")).expect(http.StatusOK, "Renamed from draft.txt", "Its name then: draft.txt")
	if got, want := page.all(momentTitles), []string{"Version 5", "Version 4", "Version 3", "Version 2", "Version 1"}; !slices.Equal(got, want) {
		t.Errorf("the timeline has %q, want %q", got, want)
	}
	restored := owner.post(page.first(`formaction="([^"]*from-key[^"]*)"`), "key", "final.txt", "version", first)
	restored.expect(http.StatusOK, "Restored version 1 as the current one", "Version 6", "Restored from version 1")
	owner.expectContent("final.txt", "one")
	s.expectLive("final.txt")
}

func TestAMoveFromAnotherBucketShowsNothingOfItToThoseWithoutAccess(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	editor := s.member(owner, "bob", "edit")
	_, err := s.store.CreateBucket(t.Context(), s.actor("ada"), storage.NewBucket{Name: "secrets", Versioned: true})
	must(t, err)
	owner.upload("here.txt", "x")
	owner.post(at("move"), "key", "here.txt", "to-bucket", "secrets", "to-name", "layoffs.txt").expect(http.StatusOK)
	editor.get(at("object", "key", "here.txt")).expect(http.StatusOK, "This file was moved to another bucket").lacks("layoffs", "secrets")
	owner.post(web.BucketURL("secrets", "move"), "key", "layoffs.txt", "to-bucket", bucket, "to-name", "plan.txt").expect(http.StatusOK)

	page := owner.get(at("object", "key", "plan.txt")).expect(http.StatusOK, "Moved from secrets/layoffs.txt", "Version 3")
	editor.get(at("object", "key", "plan.txt")).expect(http.StatusOK, "Moved from another bucket").lacks("layoffs", "secrets")
	editor.get(at("deleted", "moved", "1")).expect(http.StatusOK, "Moved to another bucket").lacks("layoffs", "secrets")
	restore := page.first(`formaction="([^"]*from-bucket=secrets[^"]*)"`)
	editor.post(restore, "key", "plan.txt", "version", page.first(`data-former="([^"]*)"`)).expect(http.StatusForbidden)
}

func TestThePurgeQuestionSaysWhatIsLeftOfTheFile(t *testing.T) {
	owner := newSite(t).owner(true)
	ask := func(key string, version int) reply {
		return owner.post(at("purge"), "key", key, "version", owner.versions(key)[version])
	}
	owner.upload("k", "one")
	ask("k", 0).expect(http.StatusOK, "It is version 1", "the file’s only version").lacks("Other versions")
	owner.upload("k", "two")
	ask("k", 0).expect(http.StatusOK, "It is version 2", "the one before it takes its place")
	ask("k", 1).expect(http.StatusOK, "Other versions are kept").lacks("takes its place")
	owner.post(at("delete"), "key", "k").expect(http.StatusOK)
	owner.upload("k", "three")
	ask("k", 0).expect(http.StatusOK, "had been deleted or moved before this one was written")
	owner.rename("k", "l")
	ask("l", 0).expect(http.StatusOK, "the only version under this name", "stay under its old name")
}
