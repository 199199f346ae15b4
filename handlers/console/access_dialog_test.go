package console

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/web"
)

// formWith sends, as it stands, the page's first form that has a button with this label.
func (v *visitor) formWith(page reply, label string, more ...string) reply {
	v.t.Helper()
	for _, markup := range page.all(`(?s)(<form .*?</form>)`) {
		form := reply{t: v.t, url: page.url, body: markup}
		if strings.Contains(markup, label) {
			return v.post(form.first(`action="([^"]*)"`), append(form.hidden(), more...)...)
		}
	}
	v.t.Fatalf("%s has no form with %q", page.url, label)
	return reply{}
}

func TestAFileIsSharedAsItsLatestVersionByDefault(t *testing.T) {
	s := newSite(t)
	owner, bob := s.owner(true), s.user("bob")
	owner.upload("docs/plan.txt", "first draft")
	bob.get("/shared-with-me").expect(http.StatusOK, "Nothing is shared with you yet")
	dialog := owner.get(web.ShareURL(bucket, "docs/plan.txt"))
	owner.formWith(dialog, "Give access", "who", "nobody").expect(http.StatusBadRequest, "Always the latest version").first(`value="(nobody)"`)
	owner.formWith(dialog, "Give access", "who", "ada").expect(http.StatusBadRequest, "own the bucket")
	owner.formWith(dialog, "Give access", "who", "bob").expect(http.StatusOK, "Shared with bob.", "Can view · Always the latest version")
	owner.upload("docs/plan.txt", "second draft")

	address := bob.get("/shared-with-me").expect(http.StatusOK, "plan.txt", "In photos/docs", "ada").first(`href="([^"]*/object[^"]*)"`)
	bob.get(address).expect(http.StatusOK, "second draft").lacks("first draft")
	bob.get(at("download", "key", "docs/plan.txt", "version", owner.versions("docs/plan.txt")[1])).expect(http.StatusForbidden)
	bob.get(web.ShareURL(bucket, "docs/plan.txt")).expect(http.StatusForbidden)

	dialog = owner.get(web.ShareURL(bucket, "docs/plan.txt")+"&person=bob").expect(http.StatusOK, string(access.GrantedOnFile))
	removed := owner.formWith(dialog, "Remove bob", "remove", "1").expect(http.StatusOK, "No longer shared with bob.")
	bob.get(address).expect(http.StatusForbidden)
	owner.formWith(removed, "Undo").expect(http.StatusOK, "Shared with bob.")
	bob.expectContent("docs/plan.txt", "second draft")
}

func TestTheDialogOffersTheLatestToWhoeverHasAnOldVersion(t *testing.T) {
	s := newSite(t)
	owner, bob := s.owner(true), s.user("bob")
	owner.upload("a.txt", "one")
	owner.post(at("version-access", "key", "a.txt"), "who", "bob", "role", "view")
	owner.upload("a.txt", "two")
	bob.get("/shared-with-me").expect(http.StatusOK, "One version")

	dialog := owner.get(web.ShareURL(bucket, "a.txt")).expect(http.StatusOK, "Only the old version of")
	owner.formWith(dialog, "Share the latest").expect(http.StatusOK).lacks("Share the latest")
	bob.expectContent("a.txt", "two")
}

func TestAPublicFileIsAskedAboutAndShownEverywhere(t *testing.T) {
	s := newSite(t)
	owner, visitor := s.owner(true), s.anonymous().staying()
	owner.upload("a.txt", "one")
	download := at("download", "key", "a.txt")
	owner.get(at("settings")).expect(http.StatusOK, "This bucket is private")

	question := owner.formWith(owner.get(web.ShareURL(bucket, "a.txt")), "Make public", "to", "everyone")
	visitor.get(download).expect(http.StatusSeeOther)
	owner.submit(question.expect(http.StatusOK, "and each new version of it")).expect(http.StatusOK, "Shared with everyone.", "Public address")
	owner.upload("a.txt", "two")
	visitor.get(download).expect(http.StatusOK, "two")

	owner.get(at("settings")).expect(http.StatusOK, "Some files are public").lacks("is private")
	owner.get("/").expect(http.StatusOK, "Has public files")
	list := owner.get(at("access")).expect(http.StatusOK, "a.txt", "Shared with everyone")
	owner.formWith(list, "Revoke Everyone", "remove", "1").expect(http.StatusOK, "No file is public or shared")
	visitor.get(download).expect(http.StatusSeeOther)
	owner.get(at("settings")).expect(http.StatusOK, "This bucket is private")
}

func TestRestoringADeletedPublicFileAsksFirst(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	owner.upload("a.txt", "one")
	owner.post(at("file-access", "key", "a.txt"), "to", "everyone", "role", "view", "public", "1")
	version := owner.versions("a.txt")[0]
	owner.post(at("delete"), "key", "a.txt")
	owner.post(at("restore"), "key", "a.txt", "version", version).expect(http.StatusOK, "Make this public")
}

func TestTheDialogPublishesAVersionThatWasHeldBack(t *testing.T) {
	s := newSite(t)
	owner, visitor := s.owner(true), s.anonymous().staying()
	owner.upload("a.txt", "one")
	owner.post(at("file-access", "key", "a.txt"), "to", "everyone", "role", "view", "public", "1")
	cautious := s.actor("ada")
	cautious.Limits.CannotDestroy = true
	_, err := s.store.Put(t.Context(), cautious, storage.PutRequest{Bucket: bucket, Key: "a.txt", Body: strings.NewReader("two")})
	must(t, err)
	visitor.get(at("download", "key", "a.txt")).expect(http.StatusSeeOther)

	dialog := owner.get(web.ShareURL(bucket, "a.txt")).expect(http.StatusOK, "cannot open this version")
	owner.formWith(dialog, "Publish it").expect(http.StatusOK, "This version is published")
	visitor.get(at("download", "key", "a.txt")).expect(http.StatusOK, "two")
}

func TestTheAccessPagePagesAndRevokesOldVersionsAndDeletedFiles(t *testing.T) {
	s := newSite(t)
	owner, bob := s.owner(true), s.user("bob")
	toBob := access.ACL{{Grantee: access.User(s.actor("bob").UserID), Permission: access.CanRead}}
	var want []string
	for i := range sharedPageSize + 1 {
		want = append(want, fmt.Sprintf("%03d.txt", i))
		_, err := s.store.Put(t.Context(), s.actor("ada"), storage.PutRequest{Bucket: bucket, Key: want[i], Body: strings.NewReader("x"), ACL: toBob})
		must(t, err)
	}
	if got := owner.collect(at("access"), `aria-label="Revoke bob from ([^"]*)"`); !slices.Equal(got, want) {
		t.Errorf("the access page lists %q", got)
	}
	if got := bob.collect("/shared-with-me", `/object\?key=([^&]*)`); !slices.Equal(got, want) {
		t.Errorf("bob has %q", got)
	}

	old := owner.versions("000.txt")[0]
	owner.upload("000.txt", "new")
	owner.post(at("file-access", "key", "000.txt"), "to", "signed-in", "role", "view")
	owner.post(at("delete"), "key", "000.txt")
	list := owner.get(at("access")).expect(http.StatusOK, "Only the old version of")
	list = owner.formWith(list, "Revoke bob from 000.txt", "remove", "1")
	owner.formWith(list, "Revoke All signed-in users", "remove", "1").expect(http.StatusOK).lacks("000.txt")
	owner.post(at("undelete"), "key", "000.txt")
	owner.expectContent("000.txt", "new")
	bob.get(at("download", "key", "000.txt")).expect(http.StatusForbidden)
	bob.get(at("download", "key", "000.txt", "version", old)).expect(http.StatusForbidden)
}

func TestSettingsAndListsNameWhoHasABucket(t *testing.T) {
	s := newSite(t)
	owner, bob := s.owner(true), s.user("bob")
	bob.post("/new-bucket", "name", "bobs-own")
	owner.post(at("access"), "who", "bob", "role", "edit", "opens", "1")
	owner.post(at("access"), "who", "@example.org", "role", "view", "opens", "1")
	for _, page := range []string{"/", at("settings")} {
		owner.get(page).expect(http.StatusOK, "Shared with bob and anyone at @example.org")
	}
	bob.get("/").expect(http.StatusOK).lacks("example.org")
	page := bob.get("/shared-with-me").expect(http.StatusOK, "Can edit")
	if names := page.all(`<a class="name"[^>]*>([^<]*)`); !slices.Equal(names, []string{bucket}) {
		t.Errorf("bob was given %q", names)
	}
}

func TestSuggestionsAreFewAndRevealNoAddress(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	for i := range 10 {
		_, err := s.accounts.AddUser(t.Context(), accounts.Operator, accounts.NewUser{Name: fmt.Sprint("temp", i), Email: fmt.Sprint("t", i, "@example.com")})
		must(t, err)
	}
	_, err := s.accounts.AddUser(t.Context(), accounts.Operator, accounts.NewUser{Name: "Zoë Design", Email: "private@example.com"})
	must(t, err)
	for _, name := range []string{"Designers", "temp0"} {
		_, err = s.accounts.AddGroup(t.Context(), accounts.Operator, name)
		must(t, err)
	}
	for typed, want := range map[string][]string{
		"DES": {"Designers", "Zoë Design"}, "zoë d": {"Zoë Design"}, "private@example.com": {"Zoë Design"}, "temp0": {"temp0", "group:temp0"},
		"t":   {"temp0", "group:temp0", "temp1", "temp2", "temp3", "temp4", "temp5", "temp6"},
		"ada": nil, "private@": nil, "sign": nil, "%": nil, "": nil, "\x00": nil,
	} {
		answer := owner.get("/suggestions?q=" + url.QueryEscape(typed)).expect(http.StatusOK).lacks("@")
		var suggestions []struct{ Value string }
		must(t, json.Unmarshal([]byte(answer.body), &suggestions))
		var got []string
		for _, suggestion := range suggestions {
			got = append(got, suggestion.Value)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q suggests %q, want %q", typed, got, want)
		}
	}
}
