package console

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/web"
)

func (v *visitor) rename(key, name string) {
	v.t.Helper()
	folder := key[:strings.LastIndex(key, "/")+1]
	v.post(at("move"), "key", key, "prefix", folder, "to-bucket", bucket, "to-folder", folder, "to-name", name).expect(http.StatusOK)
}

// deleteAsClient deletes files as an S3 client does, outside any job.
func (s *site) deleteAsClient(actor access.Actor, keys ...string) {
	s.t.Helper()
	for _, key := range keys {
		_, err := s.store.Delete(s.t.Context(), actor, bucket, storage.Deletion{Key: key})
		must(s.t, err)
	}
}

// deletedRows returns the keys and folders on every page of Deleted.
func (v *visitor) deletedRows(query ...string) []string {
	v.t.Helper()
	return v.collect(at("deleted", query...), `aria-label="More for ([^"]*)"`)
}

func (v *visitor) expectDeleted(want string, query ...string) {
	v.t.Helper()
	if got := strings.Join(v.deletedRows(query...), " "); got != want {
		v.t.Errorf("Deleted with %q lists %q, want %q", query, got, want)
	}
}

func (s *site) expectLive(want string) {
	s.t.Helper()
	page, err := s.store.List(s.t.Context(), access.Actor{Operator: true}, storage.ListQuery{Bucket: bucket})
	must(s.t, err)
	var keys []string
	for _, item := range page.Items {
		keys = append(keys, item.Key)
	}
	if got := strings.Join(keys, " "); got != want {
		s.t.Errorf("the bucket holds %q, want %q", got, want)
	}
}

func TestDeletedIsNewestFirstAndShowsAFolderAsOneRow(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	for _, key := range []string{"a.txt", "kept/gone.log", "kept/stays", "trip/1.jpg", "trip/day/2.jpg", "trip/day/3.log", "z.txt"} {
		owner.upload(key, "12345")
	}
	s.deleteAsClient(s.actor("ada"), "z.txt", "trip/1.jpg", "kept/gone.log", "trip/day/2.jpg", "trip/day/3.log", "a.txt")
	owner.expectDeleted("a.txt trip/ kept/gone.log z.txt")
	owner.get(at("deleted")).expect(http.StatusOK, "3 files · 15 B", "6 files, newest first", "Look inside")
	owner.expectDeleted("trip/day/ trip/1.jpg", "prefix", "trip/")
	owner.expectDeleted("trip/day/3.log kept/gone.log", "q", "*.LOG")
	owner.expectDeleted("trip/day/", "q", "day trip")
	owner.expectDeleted("", "q", "day", "by", "someone else")
	owner.get(at("deleted", "q", strings.Repeat("*", 11))).expect(http.StatusBadRequest, "up to 10 stars")

	var many []string
	for i := range deletedInPage + 2 {
		many = append(many, fmt.Sprint("kept/", i))
		_, err := s.store.Put(t.Context(), s.actor("ada"), storage.PutRequest{Bucket: bucket, Key: many[i], Body: strings.NewReader("x")})
		must(t, err)
	}
	s.deleteAsClient(s.actor("ada"), many...)
	slices.Reverse(many)
	owner.expectDeleted(strings.Join(many, " ") + " a.txt trip/ kept/gone.log z.txt")
}

func TestUndeletingAFolderAsksAboutWhatWasNotDeletedWithIt(t *testing.T) {
	for answer, want := range map[string]string{
		"none":               "f/1 f/new",
		web.WithEarlierField: "f/1 f/earlier f/new",
		web.WithMovedField:   "f/1 f/new f/old",
	} {
		t.Run(answer, func(t *testing.T) {
			s := newSite(t)
			owner := s.owner(true)
			for _, key := range []string{"f/1", "f/earlier", "f/old"} {
				owner.upload(key, "x")
			}
			owner.post(at("delete"), "key", "f/earlier").expect(http.StatusOK)
			owner.rename("f/old", "new")
			owner.post(at("delete"), "folder", "f/").expect(http.StatusOK)
			question := owner.post(at("undelete"), "folder", "f/")
			question.expect(http.StatusOK, "This brings back 2 files", "1 file deleted earlier", "old name of 1 moved or renamed file")
			s.expectLive("")
			owner.submit(question, answer, "1").expect(http.StatusOK, "Undeleted")
			s.expectLive(want)
		})
	}
}

func TestAPreviewLeavesOutOldNamesUntilAsked(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.upload("old", "x")
	owner.rename("old", "new")
	owner.post(at("delete"), "key", "new").expect(http.StatusOK)
	for _, route := range []string{"undelete-matching", "recovery"} {
		preview := owner.post(at(route), "kind", "undelete").expect(http.StatusOK, "Undelete 1 file", "leaves out the old name of 1 moved")
		owner.post(preview.first(`action="([^"]*with-moved[^"]*)"`)).expect(http.StatusOK, "Undelete 2 files")
	}
}

func TestAnOldNameSaysWhereItsFileWentAndIsNotDeleted(t *testing.T) {
	for name, keepsVersions := range map[string]bool{"versioned": true, "unversioned": false} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t)
			owner := s.owner(keepsVersions)
			owner.upload("docs/draft.txt", "x")
			owner.rename("docs/draft.txt", "final.txt")
			owner.expectDeleted("")
			owner.get(at("files", "prefix", "docs/", "deleted", "1")).expect(http.StatusOK).lacks("draft.txt", "1 deleted")
			owner.get(at("deleted", "moved", "1")).expect(http.StatusOK, "docs/draft.txt", "Renamed to final.txt")
			oldName := at("object", "key", "docs/draft.txt")
			owner.get(oldName).expect(http.StatusOK, "This file was renamed to final.txt").lacks("This file is deleted", "Bring it back here")

			s.purge(s.actor("ada"), "docs/final.txt")
			owner.get(oldName).expect(http.StatusOK, "There is no file of that name now", "Bring it back here")
			owner.post(at("undelete"), "key", "docs/draft.txt").expect(http.StatusOK)
			s.expectLive("docs/draft.txt")
		})
	}
}

func TestErasingWhatIsDeletedSparesTheHistoryOfMovedFiles(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	owner.upload("old", "x")
	owner.upload("gone", "x")
	owner.rename("old", "new")
	owner.post(at("delete"), "key", "gone").expect(http.StatusOK)
	question := owner.get(at("erase")).expect(http.StatusOK, "This destroys 1 version", "It leaves 1 version from before files were moved")
	owner.submit(question, "confirm", bucket).expect(http.StatusOK, "Erased 1 version")
	owner.expectDeleted("old", "moved", "1")
	owner.submit(owner.get(at("erase", "moved", "1")), "confirm", bucket).expect(http.StatusOK, "Erased 1 version")
	owner.expectDeleted("", "moved", "1")
	s.expectLive("new")
}

func TestAPublicFileCanComeBackPrivateWhereverThatIsAsked(t *testing.T) {
	asQuestion := func(owner *visitor, question reply, answer string) {
		owner.submit(question.expect(http.StatusOK, " as private", " as public"), answer, "1").expect(http.StatusOK)
	}
	ways := map[string]func(owner *visitor, deletion reply, answer string){
		"undelete": func(owner *visitor, _ reply, answer string) {
			asQuestion(owner, owner.post(at("undelete"), "folder", "f/"), answer)
		},
		"undo": func(owner *visitor, deletion reply, answer string) {
			asQuestion(owner, owner.post(deletion.first(`action="([^"]*undo\?[^"]*)"`)), answer)
		},
		"restore": func(owner *visitor, _ reply, answer string) {
			asQuestion(owner, owner.post(at("restore"), "key", "f/public", "version", owner.versions("f/public")[0]), answer)
		},
		"preview": func(owner *visitor, _ reply, answer string) {
			preview := owner.post(at("undelete-matching")).expect(http.StatusOK, "will be public")
			if answer == "private" {
				preview = owner.post(preview.first(`action="([^"]*private=1[^"]*)"`)).expect(http.StatusOK, "They come back private")
			}
			owner.post(preview.first(`action="([^"]*job/start[^"]*)"`), answer, "1").expect(http.StatusOK, "Undeleted 2 files")
		},
	}
	s := newSite(t)
	owner := s.owner(true)
	for name, bringBack := range ways {
		for _, answer := range []string{"private", "public"} {
			owner.upload("f/other", "x")
			public := access.ACL{{Grantee: access.Everyone, Permission: access.CanRead}}
			written, err := s.store.Put(t.Context(), s.actor("ada"), storage.PutRequest{Bucket: bucket, Key: "f/public", Body: strings.NewReader("x"), ACL: public})
			must(t, err)
			bringBack(owner, owner.post(at("delete"), "folder", "f/"), answer)
			owner.expectContent("f/public", "x")
			for _, version := range []string{"", written.VersionID()} {
				_, err := s.store.Stat(t.Context(), access.Actor{}, storage.Ref{Bucket: bucket, Key: "f/public", VersionID: version})
				if isPublic := err == nil; isPublic != (answer == "public") {
					t.Errorf("after %s as %s, a stranger who opens version %q gets %v", name, answer, version, err)
				}
			}
		}
	}
}
