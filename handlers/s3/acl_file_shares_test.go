package s3_test

import (
	"strings"
	"testing"

	"cairn/storage/access"
	"cairn/storage/storagetest/must"
)

func TestAFileShareOpensOnlyTheLatestVersionAndAPrivateACLEndsIt(t *testing.T) {
	s := newSite(t)
	friend := s.newUser("friend")
	old := s.put("k", "old")
	must.OK(t, s.store.ShareFile(t.Context(), access.Actor{UserID: s.id()}, *bucket, "k", access.User(friend.id())))
	acl := s.raw("GET", "/bucket/k?acl", "").body
	want(t, "the ACL names the friend", strings.Contains(acl, friend.id()), true)
	want(t, "putting it back", s.raw("PUT", "/bucket/k?acl", acl).status, 200)

	s.put("k", "new")
	want(t, "the latest version", friend.get("k"), "new")
	want(t, "the old version", friend.raw("GET", "/bucket/k?versionId="+old, "").code(), "AccessDenied")

	s.raw("PUT", "/bucket/k?acl", "", "X-Amz-Acl", "private")
	want(t, "once private", friend.get("k"), "AccessDenied")
}
