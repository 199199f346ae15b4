package console

import (
	"net/http"
	"slices"
	"testing"

	"cairn/storage"
	"cairn/storage/access"
)

func (s *site) actor(name string) access.Actor {
	s.t.Helper()
	user, err := s.accounts.FindUser(s.t.Context(), name)
	must(s.t, err)
	return access.Actor{UserID: user.ID, Name: user.Name}
}

const holderNames = `aria-label="Access for ([^"]*)"`

func TestAGrantOnABucketLetsAColleagueFindAndOpenItUntilRemoved(t *testing.T) {
	s := newSite(t)
	owner, bob := s.owner(true), s.user("bob")
	owner.upload("before.txt", "old")
	owner.get(at("access")).first(`name="opens" value="1" (checked)`)
	owner.post(at("access"), "who", "BOB@example.com", "role", "view", "opens", "1").expect(http.StatusOK, "Shared with bob")
	owner.upload("after.txt", "new")

	bob.get("/").expect(http.StatusOK, "Other people’s buckets", bucket, "Owned by ada")
	bob.expectContent("before.txt", "old")
	bob.expectContent("after.txt", "new")

	owner.post(at("access"), "to", string(access.User(s.actor("bob").UserID)), "remove", "1").expect(http.StatusOK, "No longer shared with bob")
	bob.get(at("download", "key", "after.txt")).expect(http.StatusForbidden, "You don’t have access")
	bob.get("/").expect(http.StatusOK, "Make your first bucket")
}

func TestTheEditorKeepsInputAndSaysWhatIsWrong(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.post(at("access"), "who", "nobody", "role", "edit").expect(http.StatusBadRequest).first(`value="(nobody)"`)
	owner.post(at("access"), "who", "", "role", "edit").expect(http.StatusBadRequest, "Type a name")
	owner.post(at("access"), "who", "ada", "role", "view").expect(http.StatusBadRequest, "own the bucket")
	owner.post(at("access"), "to", "signed-in", "role", "rule").expect(http.StatusBadRequest, "Choose what")
	owner.post(at("access"), "to", "martians", "role", "view").expect(http.StatusBadRequest, "not someone")
	if names := owner.get(at("access")).all(holderNames); len(names) > 0 {
		t.Errorf("refused grants were stored: %q", names)
	}
}

func TestGrantsSetOverS3AreShownAndKept(t *testing.T) {
	s := newSite(t)
	owner, odd := s.owner(true), access.ACL{
		{Grantee: access.SignedIn, Permission: access.CanWrite}, {Grantee: access.SignedIn, Permission: access.CanReadACL},
	}
	must(t, s.store.SetBucketACL(t.Context(), s.actor("ada"), bucket, func(access.ACL, string, string) (access.ACL, error) { return odd, nil }))
	owner.post(at("access"), "who", "@Example.org", "role", "view").
		expect(http.StatusOK, "WRITE and READ_ACP: can upload and delete files and see who has access")
	stored, err := s.store.Bucket(t.Context(), s.actor("ada"), bucket)
	must(t, err)
	if want := slices.Concat(odd, access.ACL{{Grantee: "domain:example.org", Permission: access.CanRead}}); !slices.Equal(stored.ACL, want) {
		t.Errorf("the ACL is %v", stored.ACL)
	}
}

func TestNothingBecomesPublicUnasked(t *testing.T) {
	s := newSite(t)
	owner, visitor := s.owner(true), s.anonymous().staying()
	owner.upload("a b/c+d.txt", "hello")
	download := at("download", "key", "a b/c+d.txt")

	question := owner.post(at("version-access", "key", "a b/c+d.txt"), "to", "everyone", "role", "view")
	question.expect(http.StatusOK, "Anyone who can reach this server will be able to open this version")
	visitor.get(download).expect(http.StatusSeeOther)
	owner.submit(question).expect(http.StatusOK, "Public address", "/photos/a%20b/c%2Bd.txt")
	visitor.get(download).expect(http.StatusOK, "hello")
	s.anonymous().get(at("object", "key", "a b/c+d.txt")).expect(http.StatusOK, "hello")
	owner.get(at("object", "key", "a b/c+d.txt")).expect(http.StatusOK, "Public")

	owner.post("/new-bucket", "name", "site")
	question = owner.post("/buckets/site/access", "to", "everyone", "role", "edit", "opens", "1")
	owner.submit(question.expect(http.StatusOK, "open every version of every file, and upload and delete files"))
	owner.get("/").expect(http.StatusOK, "Public")
	question = owner.post(at("copy"), "key", "a b/c+d.txt", "to-bucket", "site").expect(http.StatusOK, "1 file (5 B) in the bucket site")
	owner.expectRows("/buckets/site/files")
	owner.submit(question).expect(http.StatusOK, "Copied c+d.txt")
}

func TestTheEditorSaysWhyAPersonCanOpenAVersion(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	s.user("bob")
	owner.upload("a.txt", "one")
	ask := func(person string) reply {
		return owner.get(at("version-access", "key", "a.txt") + "&person=" + person)
	}
	ask("").expect(http.StatusOK, "A visitor who is not signed in cannot open")
	ask("bob").expect(http.StatusOK, "bob cannot open this version: "+string(access.NotGranted))
	owner.post(at("access"), "who", "bob", "role", "view")
	ask("bob").expect(http.StatusOK, string(access.ListsOnly))
	owner.post(at("version-access", "key", "a.txt"), "who", "@example.com", "role", "view")
	ask("bob").expect(http.StatusOK, "bob can open this version: "+string(access.GrantedOnVersion), "example.com")
	ask("@example.com").expect(http.StatusOK, "Name one person")
}

func TestRewritesKeepGrantsOnlyForSomeoneWhoMayShare(t *testing.T) {
	s := newSite(t)
	owner, bob, visitor := s.owner(true), s.user("bob"), s.anonymous().staying()
	owner.post(at("access"), "who", "bob", "role", "edit", "opens", "1")
	owner.upload("a.txt", "one")
	owner.post(at("version-access", "key", "a.txt"), "to", "everyone", "role", "view", "public", "1")
	public, download := owner.versions("a.txt")[0], at("download", "key", "a.txt")
	owner.upload("a.txt", "two")

	bob.post(at("restore"), "key", "a.txt", "version", public).expect(http.StatusOK, "not shared as the old one is")
	visitor.get(download).expect(http.StatusSeeOther)
	question := owner.post(at("restore"), "key", "a.txt", "version", public).expect(http.StatusOK, "Make this public again?")
	visitor.get(download).expect(http.StatusSeeOther)
	owner.submit(question, "public", "1").expect(http.StatusOK, "public again")
	visitor.get(download).expect(http.StatusOK, "one")

	owner.post(at("metadata"), "key", "a.txt", "version", owner.versions("a.txt")[0], "name", "n", "value", "v").expect(http.StatusOK, "same people")
	edited, err := s.store.Stat(t.Context(), access.Actor{}, storage.Ref{Bucket: bucket, Key: "a.txt"})
	must(t, err)
	if edited.Metadata.User["n"] != "v" {
		t.Errorf("the public version has %v", edited.Metadata)
	}
}
