package console

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
)

// press submits a page's hidden fields to the compose route, with more.
func (v *visitor) press(page reply, more ...string) reply {
	v.t.Helper()
	return v.post(at("compose"), append(more, page.hidden()...)...)
}

func TestSourcesAreOrderedWithoutScripts(t *testing.T) {
	owner := newSite(t).owner(true)
	for key, content := range map[string]string{"in/p10": "d", "in/P2": "b", "in/p03\n": "c", "in/p0": "a", "in/sub/": ""} {
		owner.upload(key, content)
	}
	page := owner.post(at("compose"), "folder", "in/").expect(http.StatusOK, "4 files", "4 B in all")
	for i, step := range []struct{ button, row, want string }{
		{"up", "0", "abcd"}, {"up", "3", "abdc"}, {"down", "0", "badc"}, {"down", "9", "badc"}, {"remove", "1", "bdc"}, {"sort", "1", "bcd"},
	} {
		page = owner.press(page, step.button, step.row).expect(http.StatusOK)
		name := strings.Repeat("r", i+1)
		owner.press(page, "compose", "1", "name", name).expect(http.StatusOK, "Joined", "Made from", "in/p10")
		owner.expectContent(name, step.want)
	}
	owner.press(page, "compose", "1", "name", "x/").expect(http.StatusBadRequest, "needs a name", "3 files")
	owner.post(at("compose"), "key", "in/p0", "versions", "1").expect(http.StatusBadRequest, "at least one")
	owner.post(at("compose"), "source", "!").expect(http.StatusBadRequest, "damaged")
}

func TestAChangedSourceIsShownAgainBeforeItIsComposed(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.upload("a", "seen")
	owner.upload("b", "gone")
	page := owner.post(at("compose"), "key", "a", "key", "b")
	compose := []string{"compose", "1", "name", "c", "delete-sources", "1"}
	owner.upload("a", "unseen")
	page = owner.press(page, compose...).expect(http.StatusConflict, "has changed")
	owner.post(at("delete"), "key", "b")
	page = owner.press(page, compose...).expect(http.StatusConflict, "No longer exists")
	owner.press(owner.press(page, "remove", "1"), compose...).expect(http.StatusOK, "originals were deleted")
	owner.expectContent("c", "unseen")
	owner.expectRows(at("files"), "c")
}

func TestComposeAsksBeforeDestroying(t *testing.T) {
	owner := newSiteWithoutSoftDelete(t).owner(false)
	for _, key := range []string{"a", "b", "c"} {
		owner.upload(key, key)
	}
	page := owner.post(at("compose"), "key", "a", "key", "b")
	owner.press(page, "compose", "1", "name", "c").expect(http.StatusOK, "destroys 1 version (1 B)")
	question := owner.press(page, "compose", "1", "name", "a", "delete-sources", "1").expect(http.StatusOK, "destroys 2 versions (2 B)")
	owner.do(put, at("upload", "key", "b", "replace", "1"), "b").expect(http.StatusCreated)
	owner.press(question, "confirm", bucket).expect(http.StatusConflict, "would destroy")
	owner.expectRows(at("files"), "a", "b", "c")

	question = owner.press(page, "compose", "1", "name", "a", "delete-sources", "1")
	owner.press(question, "confirm", bucket).expect(http.StatusOK, "Joined 2 files")
	owner.expectContent("a", "ab")
	owner.expectRows(at("files"), "a", "c")
}

func TestVersionsAreComposedOldestFirstAndPurgedOnlyWhenConfirmed(t *testing.T) {
	owner := newSiteWithoutSoftDelete(t).owner(true)
	owner.upload("log", "old ")
	owner.upload("log", "new")
	ids := owner.versions("log")
	page := owner.post(at("compose")+"?"+url.Values{"version": ids}.Encode(), "key", "log")
	question := owner.press(page, "compose", "1", "name", "log", "delete-sources", "1").expect(http.StatusOK, "destroys 2 versions (7 B)")
	owner.press(question, "confirm", bucket).expect(http.StatusOK, "2 pieces")
	owner.expectContent("log", "old new")
	if left := owner.versions("log"); len(left) != 1 {
		t.Errorf("the versions left are %q", left)
	}
}

func TestJoiningOntoASharedFileKeepsTheShareOrSaysThatItDoesNot(t *testing.T) {
	s := newSite(t)
	owner, visitor := s.owner(true), s.anonymous().staying()
	owner.uploadAll("latest", "one version", "more")
	must(t, s.store.ShareFile(t.Context(), accounts.Operator, bucket, "latest", access.Everyone))
	_, err := s.store.SetVersionACL(t.Context(), accounts.Operator, storage.Ref{Bucket: bucket, Key: "one version"},
		func(access.ACL, string, string) (access.ACL, error) {
			return access.ACL{{Grantee: access.Everyone, Permission: access.CanRead}}, nil
		})
	must(t, err)
	join := func(name string) reply {
		return owner.post(at("compose"), "key", name, "key", "more", "compose", "1", "name", name)
	}

	question := join("latest").expect(http.StatusOK, "Make this public?")
	visitor.expectContent("latest", "latest")
	owner.submit(question).expect(http.StatusOK, "That replaced")
	visitor.expectContent("latest", "latestmore")

	joined := join("one version").expect(http.StatusOK, "Only the earlier version was shared")
	owner.submit(owner.post(joined.first(undoAction)).expect(http.StatusOK, "Make this public again?"), "public", "1")
	visitor.expectContent("one version", "one version")
}
