package console

import (
	"encoding/json"
	"net/http"
	"testing"

	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/history"
)

func TestAnEditorUndoesAnUpload(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	editor := s.member(owner, "bob", "edit")
	owner.uploadAll("changed since", "line\nbreak")
	writes := map[string]history.Seq{}
	for _, key := range []string{"changed since", "line\nbreak", "new"} {
		editor.upload(key, "uploaded")
		object, err := s.store.Stat(t.Context(), accounts.Operator, storage.Ref{Bucket: bucket, Key: key})
		must(t, err)
		writes[key] = object.Seq
	}
	owner.upload("changed since", "newer")
	files, err := json.Marshal(writes)
	must(t, err)
	editor.post(at("undo-upload"), "files", string(files)).expect(http.StatusOK, "Undid the change to 2 files", "Left alone 1 file, changed since")
	owner.expectContent("line\nbreak", "line\nbreak")
	owner.expectContent("changed since", "newer")
	owner.get(at("download", "key", "new")).expect(http.StatusNotFound)

	for _, damaged := range []string{"", "{}", "[]", `{"a": "null"}`, `{"": "00000000000000000000000000000001"}`} {
		editor.post(at("undo-upload"), "files", damaged).expect(http.StatusBadRequest)
	}
}

func TestJoiningOntoANameSaysSoAndCanBeUndone(t *testing.T) {
	for name, keepsVersions := range map[string]bool{"with versioning": true, "without": false} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t)
			owner := s.owner(keepsVersions)
			editor := s.member(owner, "bob", "edit")
			owner.uploadAll("a", "b", "c")
			joined := editor.press(editor.get(at("compose")+"?key=a&key=b&key=c"), "compose", "1", "name", "a", "delete-sources", "1")
			if !keepsVersions {
				joined = editor.submit(joined)
			}
			joined.expect(http.StatusOK, "Joined 3 files (3 B) into a. That replaced the earlier a. The originals were deleted.")
			owner.expectRows(at("files"), "a")
			editor.post(joined.first(undoAction)).expect(http.StatusOK, "Undid the change to 3 files")
			for _, key := range []string{"a", "b", "c"} {
				owner.expectContent(key, key)
			}
		})
	}
}

func TestNoFormChangesAnythingByGet(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.uploadAll("a")
	for _, route := range []string{"copy", "move", "rename", "compose"} {
		owner.get(at(route, "key", "a", "to-bucket", bucket, "to-folder", "new", "name", "b", "compose", "1")).expect(http.StatusOK)
	}
	owner.expectRows(at("files"), "a")
}
