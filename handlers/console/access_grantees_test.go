package console

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"cairn/storage/access"
)

// offered returns the routes that a page links or posts to.
func (r reply) offered() []string {
	return slices.Compact(slices.Sorted(slices.Values(r.all(`(?:href|action|data-upload)="/buckets/` + bucket + `/([\w-]+)`))))
}

func TestPagesOfferOnlyWhatTheViewerMayDo(t *testing.T) {
	s := newSite(t)
	owner, bob := s.owner(true), s.user("bob")
	for _, key := range []string{"a.txt", "a.txt", "gone.txt"} {
		owner.upload(key, "text")
	}
	owner.post(at("delete"), "key", "gone.txt")
	for role, want := range map[string]map[string]bool{
		"view":   {"download": true, "zip": true, "upload": false, "delete": false, "move": false, "restore": false, "metadata": false, "undelete": false, "settings": false},
		"edit":   {"upload": true, "delete": true, "restore": true, "metadata": true, "undelete": false, "purge": false, "version-access": false, "settings": false},
		"manage": {"undelete": true, "purge": true, "version-access": true, "settings": true, "delete-bucket": false},
	} {
		owner.post(at("access"), "who", "bob", "role", role, "opens", "1")
		var offered []string
		for _, page := range []string{at("files", "deleted", "1"), at("deleted"), at("object", "key", "a.txt"), at("object", "key", "gone.txt"), at("settings")} {
			offered = append(offered, bob.get(page).offered()...)
		}
		for route, wanted := range want {
			if slices.Contains(offered, route) != wanted {
				t.Errorf("%s is offered to someone who can %s: %t", route, role, !wanted)
			}
		}
	}
}

func TestOneSharedVersionOpensAndRevealsNoOther(t *testing.T) {
	s := newSite(t)
	owner, bob := s.owner(true), s.user("bob")
	owner.upload("a.txt", "shared draft")
	owner.post(at("version-access", "key", "a.txt"), "who", "bob", "role", "view")
	owner.upload("a.txt", "private draft")
	ids := owner.versions("a.txt")

	page := bob.get(at("object", "key", "a.txt", "version", ids[1])).expect(http.StatusOK, "shared draft", "Owned by ada")
	if offered := page.offered(); strings.Contains(page.body, ids[0]) || !slices.Equal(offered, []string{"download"}) {
		t.Errorf("the page names the other version, or offers too much: %q", offered)
	}
	bob.get(at("download", "key", "a.txt", "version", ids[1])).expect(http.StatusOK, "shared draft")
	for _, path := range []string{at("object", "key", "a.txt"), at("download", "key", "a.txt", "version", ids[0]), at("object", "key", "missing"), at("files")} {
		bob.get(path).expect(http.StatusForbidden)
	}
	owner.post(at("delete"), "key", "a.txt")
	bob.get(at("object", "key", "a.txt", "version", ids[1])).expect(http.StatusForbidden)
}

func TestSomeoneWhoOnlyListsGetsAllOfASelectionOrNone(t *testing.T) {
	s := newSite(t)
	owner, bob := s.owner(true), s.user("bob")
	owner.upload("a.txt", "shared")
	owner.upload("b.txt", "private")
	owner.post(at("access"), "who", "bob", "role", "edit")
	owner.post(at("version-access", "key", "a.txt"), "who", "bob", "role", "view")

	bob.get(at("object", "key", "b.txt")).expect(http.StatusForbidden, "You can see the names", "Timeline", "Current")
	for _, route := range []string{"zip", "copy", "move"} {
		bob.post(at(route), "key", "a.txt", "key", "b.txt", "to-bucket", bucket, "to-folder", "new").expect(http.StatusForbidden, "“b.txt”, but not open it")
	}
	owner.expectRows(at("files"), "a.txt", "b.txt")
	bob.post(at("zip"), "key", "a.txt").expect(http.StatusOK)
	bob.post(at("copy"), "key", "a.txt", "to-bucket", bucket, "to-folder", "new").expect(http.StatusOK, "Copied a.txt")
}

func TestSomeoneWhoOnlyWritesCanUploadAndDestroysNothingUnasked(t *testing.T) {
	s := newSite(t)
	owner, bob := s.owner(false), s.user("bob")
	owner.upload("a.txt", "the owner's")
	must(t, s.store.SetBucketACL(t.Context(), s.actor("ada"), bucket, func(access.ACL, string, string) (access.ACL, error) {
		return access.ACL{{Grantee: access.User(s.actor("bob").UserID), Permission: access.CanWrite}}, nil
	}))
	bob.get(at("upload")).expect(http.StatusOK, "Or a folder")
	bob.upload("b.txt", "dropped off")
	bob.do(put, at("upload", "key", "a.txt"), "other").expect(http.StatusForbidden)
	owner.expectContent("a.txt", "the owner's")
	owner.expectContent("b.txt", "dropped off")
}
