package console

import (
	"fmt"
	"net/http"
	"slices"
	"testing"
)

func TestBadBucketNameIsExplainedAndKept(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.post("/new-bucket", "name", "My Photos").expect(http.StatusBadRequest).first(`value="(My Photos)"`)
	owner.post("/new-bucket", "name", " "+bucket+" ").expect(http.StatusConflict)
}

func TestOnlyAnEmptyBucketIsDeleted(t *testing.T) {
	owner := newSite(t).owner(false)
	owner.upload("a", "x")
	owner.post(at("delete-bucket"), "confirm", bucket).expect(http.StatusConflict)
	owner.post(at("delete"), "key", "a", "confirm", bucket).expect(http.StatusOK)
	owner.post(at("delete-bucket"), "confirm", "other").expect(http.StatusBadRequest)
	owner.post(at("delete-bucket"), "confirm", bucket).expect(http.StatusOK, "You have no buckets now")
}

func TestEveryListPagesToItsEnd(t *testing.T) {
	owner := newSite(t).owner(true)
	var want []string
	for i := range pageSize + 3 {
		want = append(want, fmt.Sprintf("file-%03d", i))
		owner.upload(want[i], "x")
	}
	owner.expectRows(at("files"), want...)
	owner.expectRows(at("files", "q", "FILE-"), want...)
	owner.post(at("delete"), "all", "1").expect(http.StatusOK)
	owner.expectRows(at("files"))
	owner.expectRows(at("files", "deleted", "1"), want...)
	slices.Reverse(want)
	owner.expectRows(at("deleted"), want...)
}

func TestNewFolderListsAndIsEmpty(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.post(at("new-folder"), "name", " / ").expect(http.StatusBadRequest, "needs a name")
	owner.post(at("new-folder"), "name", " drafts ").expect(http.StatusOK, "Nothing here yet")
	owner.expectRows(at("files"), "drafts")
}

func TestDeleteSaysWhatItWouldDestroy(t *testing.T) {
	owner := newSiteWithoutSoftDelete(t).owner(true)
	owner.upload("logs/kept", "versioned")
	owner.post(at("versioning"), "state", "suspended").expect(http.StatusOK, "suspended")
	owner.upload("logs/null", "12345")
	owner.upload("logs-old/other", "x")

	owner.post(at("delete"), "folder", "logs/").expect(http.StatusOK, "destroys 1 file (5 B)")
	owner.post(at("delete"), "folder", "logs/", "confirm", "nope").expect(http.StatusBadRequest, "destroys 1 file")
	owner.expectContent("logs/null", "12345")
	owner.post(at("delete"), "folder", "logs/", "confirm", bucket).expect(http.StatusOK, "Deleted")
	owner.expectRows(at("files"), "logs-old")
	owner.expectRows(at("deleted"), "logs/kept")
}

func TestEmptySelectionChangesNothing(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.upload("a", "x")
	owner.post(at("delete")).expect(http.StatusBadRequest, "Select")
	owner.post(at("delete"), "folder", "").expect(http.StatusBadRequest)
	owner.expectContent("a", "x")
}

func TestUndoLeavesEarlierDeletionsAlone(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.upload("d/old", "x")
	owner.upload("d/new", "x")
	owner.post(at("delete"), "key", "d/old")
	owner.post(owner.post(at("delete"), "folder", "d/").first(undoAction)).expect(http.StatusOK, "Undeleted 1 file")
	owner.expectRows(at("deleted"), "d/old")
}

func TestDeletedFiltersByFolderPersonAndTime(t *testing.T) {
	owner := newSite(t).owner(true)
	both := []string{"logs/a", "logs-old/b"}
	for _, key := range slices.Backward(both) {
		owner.upload(key, "x")
		owner.post(at("delete"), "key", key)
	}
	owner.expectRows(at("deleted", "prefix", "logs"), "logs/a")
	owner.expectRows(at("deleted", "by", " ADA ", "since", "2001-01-01T00:00", "zone", "Asia/Tokyo"), both...)
	owner.expectRows(at("deleted", "until", "2001-01-01T00:00"))
	owner.expectRows(at("deleted", "since", "2h ago"), both...)
	owner.get(at("deleted", "until", "2001-01-01", "zone", "Asia/Tokyo")).expect(http.StatusOK, "Until Mon 1 Jan 2001, 23:59:59 Asia/Tokyo")
	owner.get(at("deleted", "since", "03/04/2026")).expect(http.StatusBadRequest, "2026-12-21")
	owner.post(at("undelete-matching", "by", "nobody")).expect(http.StatusOK, "There is nothing to change")
	owner.start(owner.post(at("undelete-matching", "prefix", "logs"))).expect(http.StatusOK, "Undeleted 1 file")
	owner.expectRows(at("deleted"), "logs-old/b")
}

func TestCopyAndMoveAskBeforeDestroying(t *testing.T) {
	owner := newSiteWithoutSoftDelete(t).owner(false)
	owner.upload("in/a", "new")
	owner.upload("out/a", "precious")
	move := []string{"prefix", "in/", "key", "in/a", "to-bucket", bucket, "to-folder", "out"}
	owner.post(at("move"), move[:4]...).expect(http.StatusOK, "Move a")
	owner.post(at("copy"), move...).expect(http.StatusOK, "destroys 1 file (8 B)")
	owner.post(at("move"), move...).expect(http.StatusOK, "destroys 1 file (8 B)")
	owner.expectContent("out/a", "precious")
	owner.post(at("move"), slices.Concat(move, []string{"confirm", bucket})...).expect(http.StatusOK, "Moved a to out.")
	owner.expectContent("out/a", "new")
	owner.expectRows(at("files"), "out")
}

func TestCopyKeepsTheTreeAndMoveCanRename(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.upload("in/tree/a", "a")
	owner.post(at("copy"), "prefix", "in/", "folder", "in/tree/", "to-bucket", bucket, "to-folder", "out/").expect(http.StatusOK, "Copied the folder tree")
	owner.post(at("move"), "prefix", "in/", "folder", "in/tree/", "to-bucket", bucket, "to-folder", "in/", "to-name", "bush").expect(http.StatusOK, "Renamed tree to bush")
	owner.expectContent("out/tree/a", "a")
	owner.expectContent("in/bush/a", "a")
	owner.expectRows(at("files", "prefix", "in/"), "bush")
}
