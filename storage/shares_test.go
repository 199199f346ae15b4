package storage_test

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/errs"
	"cairn/storage/paging"
	"cairn/storage/storagetest/must"
)

func (f *fixture) tryLink(actor access.Actor, scope storage.ShareScope, key string) (storage.ShareLink, error) {
	return f.CreateShareLink(f.t.Context(), actor, storage.NewShareLink{Ref: ref(key, ""), Scope: scope, Lifetime: time.Hour})
}

// link returns the new link's token.
func (f *fixture) link(scope storage.ShareScope, key string) string {
	f.t.Helper()
	return must.Get(f.tryLink(owner, scope, key))(f.t).Token
}

func (f *fixture) readThroughLink(token, path string) (string, error) {
	visit, err := f.VisitShare(f.t.Context(), token, "")
	if err != nil {
		return "", err
	}
	reader, err := visit.Open(f.t.Context(), path)
	if err != nil {
		return "", err
	}
	defer reader.Close()
	content, err := io.ReadAll(reader)
	return string(content), err
}

func (f *fixture) wantLinkOpens(token, want string) {
	f.t.Helper()
	if got, err := f.readThroughLink(token, ""); err != nil || got != want {
		f.t.Errorf("the link opens %q (error %v), want %q", got, err, want)
	}
}

func (f *fixture) wantLinkClosed(token string) {
	f.t.Helper()
	f.wantError(errorOf(f.readThroughLink(token, "")), errs.NoSuchShare)
}

func TestALinkCoversTheLatestVersionOrOne(t *testing.T) {
	f := newFixture(t)
	f.put("k", "first")
	latest, one := f.link(storage.ShareLatest, "k"), f.link(storage.ShareVersion, "k")
	f.put("k", "second")
	f.wantLinkOpens(latest, "second")
	f.wantLinkOpens(one, "first")
	f.wantError(errorOf(f.readThroughLink(latest, "2")), errs.NoSuchKey)

	f.delete("k", "")
	f.wantLinkClosed(latest)
	f.undeleteRemoved("k")
	f.wantLinkOpens(latest, "second")

	f.delete("k", "")
	f.put("k", "another file")
	f.link(storage.ShareLatest, "k")
	f.wantLinkClosed(latest)
}

func TestALinkToAFolderShowsOnlyItsPresentFiles(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	f.putAll("docs/", "docs/a", "docs/deleted", "docs/sub/b", "docs-private/c", "secret")
	f.put("docs/a", "latest")
	f.delete("docs/deleted", "")
	f.wantError(errorOf(f.tryLink(owner, storage.ShareFolder, "docs")), errs.InvalidArgument)
	token := f.link(storage.ShareFolder, "docs/")
	visit := must.Get(f.VisitShare(ctx, token, ""))(t)

	var listed, walked []string
	for after := ""; ; {
		page := must.Get(visit.Browse(ctx, "", after, 1))(t)
		for _, item := range page.Items {
			listed = append(listed, item.Key)
		}
		if after = page.Next; after == "" {
			break
		}
	}
	f.succeed(visit.Walk(ctx, "", func(path string) error {
		walked = append(walked, path)
		return nil
	}))
	if !slices.Equal(listed, []string{"sub/", "a"}) || !slices.Equal(walked, []string{"", "a", "sub/b"}) {
		t.Errorf("the link lists %q, and walks %q", listed, walked)
	}
	if got, err := f.readThroughLink(token, "a"); got != "latest" {
		t.Errorf("the link opens %q (error %v)", got, err)
	}
	for _, path := range []string{"deleted", "../secret", "/secret"} {
		f.wantError(errorOf(f.readThroughLink(token, path)), errs.NoSuchKey)
	}
}

func TestALinkStopsWhenItsMakerCouldNoLongerMakeIt(t *testing.T) {
	f := newFixture(t)
	f.put("docs/k", "content")
	f.addEditor()
	f.wantError(errorOf(f.tryLink(editor, storage.ShareFolder, "docs/")), errs.AccessDenied)

	f.grant(access.Grant{Grantee: access.User(editor.UserID), Permission: access.FullControl, OpensFiles: true})
	folder := must.Get(f.tryLink(editor, storage.ShareFolder, ""))(t)
	file := must.Get(f.tryLink(editor, storage.ShareLatest, "docs/k"))(t)
	f.succeed(errorOf(f.readThroughLink(folder.Token, "docs/k")))
	f.wantLinkOpens(file.Token, "content")

	f.addEditor()
	f.wantLinkClosed(folder.Token)
	f.wantLinkClosed(file.Token)
}

func TestOnlyItsMakerSeesALinksTokenAgain(t *testing.T) {
	f := newFixture(t)
	f.put("k", "content")
	f.grant(access.Grant{Grantee: access.User(colleague.UserID), Permission: access.FullControl, OpensFiles: true})
	token := f.link(storage.ShareLatest, "k")
	for want, actor := range map[string]access.Actor{token: owner, "": colleague} {
		links := must.Get(f.Shares(t.Context(), actor, storage.ShareQuery{Bucket: bucket}))(t).Items
		if len(links) != 1 || links[0].Token != want {
			t.Errorf("%s sees %+v", actor.Name, links)
		}
	}
}

func TestALinksPasswordIsAskedForAndGuessesAreLimited(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	f.put("k", "content")
	request := storage.NewShareLink{Ref: ref("k", ""), Scope: storage.ShareLatest, Lifetime: 24 * time.Hour, Password: "short"}
	f.wantError(errorOf(f.CreateShareLink(ctx, owner, request)), accounts.ErrInvalidSharePassword)
	request.Password = "open sesame"
	token := must.Get(f.CreateShareLink(ctx, owner, request))(t).Token
	f.wantError(errorOf(f.OpenShare(ctx, token)), errs.SharePassword)
	if f.count(`SELECT count(*) FROM shares WHERE password_hash LIKE '$argon2id$%'`) != 1 {
		t.Error("the password is not stored as a hash")
	}

	for range 5 {
		f.wantError(errorOf(f.UnlockShare(ctx, token, "wrong", "192.0.2.7")), accounts.ErrWrongSharePassword)
	}
	f.wantError(errorOf(f.UnlockShare(ctx, token, request.Password, "192.0.2.7")), accounts.ErrThrottled)

	pass := must.Get(f.UnlockShare(ctx, token, request.Password, "192.0.2.8"))(t)
	f.succeed(errorOf(f.VisitShare(ctx, token, pass)))
	f.clock.step(storage.SharePassLifetime)
	f.wantError(errorOf(f.VisitShare(ctx, token, pass)), errs.SharePassword)
}

func TestEachViewerLearnsOnlyWhatTheyMayOfHowFilesAreShared(t *testing.T) {
	f := newFixture(t)
	f.putAll("private", "linked", "folder/k", "was-shared")
	f.putShared("public", toEveryone)
	f.putShared("own-grant", to(owner, access.FullControl))
	f.putShared("one-version", to(stranger, access.CanRead))
	f.shareWithColleague("latest", "content")
	f.link(storage.ShareLatest, "linked")
	f.link(storage.ShareFolder, "folder/")
	f.shareFile("was-shared", access.Everyone)
	f.link(storage.ShareLatest, "was-shared")
	f.delete("was-shared", "")
	f.put("was-shared", "another file")
	reader := access.Actor{UserID: "reader-id"}
	f.grant(to(reader, access.CanRead), to(editor, access.CanRead), to(editor, access.CanWrite))

	keys := []string{"private", "linked", "folder/", "was-shared", "public", "own-grant", "one-version", "latest", "missing"}
	stored := &must.Get(f.Bucket(t.Context(), owner, bucket))(t).Bucket
	for _, test := range []struct {
		viewer access.Actor
		want   map[string]storage.Sharing
	}{
		{owner, map[string]storage.Sharing{
			"linked": {Links: true}, "folder/": {Links: true}, "latest": {People: true},
			"public": {Public: true, VersionOnly: true}, "one-version": {People: true, VersionOnly: true},
		}},
		{editor, map[string]storage.Sharing{"public": {Public: true, VersionOnly: true}, "one-version": {VersionOnly: true}}},
		{reader, map[string]storage.Sharing{"public": {Public: true}}},
		{colleague, nil},
	} {
		if got := must.Get(f.Sharing(t.Context(), test.viewer, stored, keys))(t); !maps.Equal(got, test.want) {
			t.Errorf("%s learns %+v, want %+v", test.viewer.UserID, got, test.want)
		}
	}
}

func TestABucketsSummaryCountsWhatIsSharedByItself(t *testing.T) {
	f := newFixture(t)
	wantSummary := func(want storage.Sharing) {
		t.Helper()
		stored := *must.Get(f.Bucket(t.Context(), owner, bucket))(t)
		if got := must.Get(f.SharingOfBuckets(t.Context(), owner, stored))(t)[bucket]; got != want {
			t.Errorf("the summary is %+v, want %+v", got, want)
		}
		if got := must.Get(f.SharingOfBuckets(t.Context(), colleague, stored))(t); len(got) > 0 {
			t.Errorf("a colleague learns %+v", got)
		}
	}
	f.putShared("own-grant", to(owner, access.FullControl))
	wantSummary(storage.Sharing{})
	f.putShared("public", toEveryone)
	f.put("public", "the old version is still public")
	wantSummary(storage.Sharing{Public: true})
	f.delete("public", "")
	f.shareWithColleague("latest", "content")
	wantSummary(storage.Sharing{People: true})
	f.delete("latest", "")
	f.link(storage.ShareFolder, "")
	wantSummary(storage.Sharing{Links: true})
}

// allShared reads a list of shared files in pages of two.
func allShared(t *testing.T, list func(after string, limit int) (paging.Page[storage.SharedFile], error)) (lines []string) {
	t.Helper()
	for after := ""; ; {
		page := must.Get(list(after, 2))(t)
		for _, file := range page.Items {
			lines = append(lines, fmt.Sprint(file.Bucket.Name, "/", file.Version.Key, " ", file.Version.Size, " ", file.AlwaysLatest))
		}
		if after = page.Next; after == "" {
			return lines
		}
	}
}

func TestSharedFilesAreListedForTheOwnerAndForWhoeverHasThem(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	member := colleague
	member.Groups = []string{"team"}
	f.putShared("a", to(colleague, access.CanRead))
	f.shareWithColleague("a", "old")
	f.put("a", "latest")
	f.putShared("b", access.Grant{Grantee: access.Group("team"), Permission: access.CanRead})
	f.putShared("cannot-open", to(colleague, access.CanReadACL))
	f.shareWithColleague("deleted", "x")
	f.delete("deleted", "")
	f.putShared("other", to(stranger, access.CanRead))
	f.putShared("own-grant", to(owner, access.FullControl))
	f.putShared("public", toEveryone)
	f.shareWithColleague("replaced", "x")
	f.delete("replaced", "")
	f.put("replaced", "another file")
	for _, name := range []string{"another", "listed"} {
		f.addBucket(name)
		f.succeed(errorOf(f.Copy(ctx, owner, storage.CopyRequest{From: ref("a", ""), Bucket: name, Key: "z", ACL: access.ACL{to(colleague, access.CanRead)}})))
	}
	f.succeed(f.SetBucketACL(ctx, owner, "listed", exactly(access.Grant{Grantee: access.Group("team"), Permission: access.CanRead, OpensFiles: true})))

	got := allShared(t, func(after string, limit int) (paging.Page[storage.SharedFile], error) {
		return f.SharedWith(ctx, member, after, limit)
	})
	if want := []string{"another/z 6 false", "bucket/a 10 false", "bucket/a 6 true", "bucket/b 10 false"}; !slices.Equal(got, want) {
		t.Errorf("the colleague has %q, want %q", got, want)
	}
	got = allShared(t, func(after string, limit int) (paging.Page[storage.SharedFile], error) {
		return f.SharedIn(ctx, owner, bucket, after, limit)
	})
	want := []string{
		"bucket/a 10 false", "bucket/a 6 true", "bucket/b 10 false", "bucket/cannot-open 10 false", "bucket/deleted 1 true",
		"bucket/other 10 false", "bucket/public 10 false",
	}
	if !slices.Equal(got, want) {
		t.Errorf("the bucket has %q, want %q", got, want)
	}
	f.wantError(errorOf(f.SharedIn(ctx, colleague, bucket, "", 0)), errs.AccessDenied)
	f.wantError(errorOf(f.SharedWith(ctx, colleague, "nonsense", 0)), errs.InvalidArgument)
}
