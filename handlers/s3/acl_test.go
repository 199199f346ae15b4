package s3_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/aws/aws-sdk-go-v2/aws"
	sdk "github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/aws/aws-sdk-go-v2/service/s3/types"

	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/storagetest/must"
)

const composeXML = "<ComposeRequest><Component><Name>k</Name></Component></ComposeRequest>"

func aclXML(grantee, permission string, times int) string {
	grant := "<Grant><Grantee>" + grantee + "</Grantee><Permission>" + permission + "</Permission></Grant>"
	return "<AccessControlPolicy><AccessControlList>" + strings.Repeat(grant, times) + "</AccessControlList></AccessControlPolicy>"
}

func TestEveryWayOfWritingTakesAnACLAndDefaultsToPrivate(t *testing.T) {
	s := newSite(t)
	s.raw("PUT", "/bucket/k", "a", publicRead...)
	for canned, status := range map[string]int{"public-read": 200, "authenticated-read": 403, "": 403} {
		s.raw("PUT", "/bucket/put", "a", "X-Amz-Acl", canned)
		s.raw("PUT", "/bucket/copy", "", "X-Amz-Acl", canned, "X-Amz-Copy-Source", "bucket/k")
		s.raw("PUT", "/bucket/compose?compose", composeXML, "X-Amz-Acl", canned)
		s.postForm("form", "acl", canned)
		upload := "/bucket/parts?uploadId=" + s.raw("POST", "/bucket/parts?uploads", "", "X-Amz-Acl", canned).element("UploadId")
		s.raw("PUT", upload+"&partNumber=1", "a")
		s.raw("POST", upload, partXML)
		for _, key := range []string{"put", "copy", "compose", "form", "parts"} {
			want(t, key, s.get(key), "a")
			want(t, key+" with "+canned, s.anonymous().raw("GET", "/bucket/"+key, "").status, status)
		}
	}
}

func TestAnACLChangesOneVersionAndMakesNone(t *testing.T) {
	s := newSite(t)
	friend, old := s.newUser("friend"), s.put("k", "old")
	s.put("k", "new")
	before := s.raw("GET", "/bucket?versions", "").body
	must.Get(s.PutObjectAcl(t.Context(), &sdk.PutObjectAclInput{Bucket: bucket, Key: aws.String("k"), VersionId: &old, GrantRead: aws.String(`emailAddress="FRIEND@example.test"`)}))(t)
	got := must.Get(s.GetObjectAcl(t.Context(), &sdk.GetObjectAclInput{Bucket: bucket, Key: aws.String("k"), VersionId: &old}))(t)
	grantee := got.Grants[0].Grantee
	want(t, "grantee", fmt.Sprint(grantee.Type, " ", *grantee.ID, " ", *grantee.DisplayName), "CanonicalUser "+friend.id()+" friend")
	want(t, "versions", s.raw("GET", "/bucket?versions", "").body, before)
	want(t, "the shared version", friend.raw("GET", "/bucket/k?versionId="+old, "").body, "old")
	want(t, "the other", friend.get("k"), "AccessDenied")
	marker := s.raw("DELETE", "/bucket/k", "").header.Get("X-Amz-Version-Id")
	want(t, "once deleted", friend.raw("GET", "/bucket/k?versionId="+old, "").code(), "AccessDenied")
	want(t, "a marker's ACL", s.raw("GET", "/bucket/k?acl&versionId="+marker, "").status, 405)
}

func TestABucketGrantOnlyListsButPuttingAnACLBackKeepsFilesOpen(t *testing.T) {
	s := newSite(t)
	colleague, visitor := s.newUser("colleague"), s.newUser("visitor")
	s.put("k", "content")
	s.grant(access.Grant{Grantee: access.User(colleague.id()), Permission: access.CanRead, OpensFiles: true})
	s.grant(access.Grant{Grantee: access.User("removed"), Permission: access.CanRead})
	s.grant(access.Grant{Grantee: access.Group("removed"), Permission: access.CanRead})
	got := must.Get(s.GetBucketAcl(t.Context(), &sdk.GetBucketAclInput{Bucket: bucket}))(t)
	added := types.Grant{Grantee: &types.Grantee{Type: types.TypeCanonicalUser, ID: aws.String(visitor.id())}, Permission: types.PermissionRead}
	must.Get(s.PutBucketAcl(t.Context(), &sdk.PutBucketAclInput{
		Bucket: bucket, AccessControlPolicy: &types.AccessControlPolicy{Owner: got.Owner, Grants: append(got.Grants, added)},
	}))(t)
	want(t, "the colleague", colleague.get("k"), "content")
	want(t, "the visitor's listing", visitor.raw("GET", "/bucket", "").element("Key"), "k")
	want(t, "the visitor", visitor.get("k"), "AccessDenied")
}

func TestGroupsAndDomainsAreNamedByURI(t *testing.T) {
	s := newSite(t)
	member := s.newUser("member")
	group := must.Get(s.accounts.AddGroup(t.Context(), accounts.Operator, "Night shift"))(t).ID
	must.OK(t, s.accounts.SetMember(t.Context(), accounts.Operator, group, member.id(), true))
	for uri, shown := range map[string]string{
		"urn:cairn:group:Night shift": "urn:cairn:group:" + group, "urn:cairn:group:" + group: "urn:cairn:group:" + group,
		"urn:cairn:domain:EXAMPLE.test": "urn:cairn:domain:example.test",
	} {
		s.raw("PUT", "/bucket/k", uri, "X-Amz-Grant-Read", `uri="`+uri+`"`)
		want(t, "a member's read", member.get("k"), uri)
		want(t, "an anonymous read", s.anonymous().raw("GET", "/bucket/k", "").status, 403)
		want(t, uri, s.raw("GET", "/bucket/k?acl", "").element("URI"), shown)
	}
}

func TestAnAnonymousUploadBelongsToTheBucketsOwner(t *testing.T) {
	s := newSite(t)
	s.raw("PUT", "/bucket?acl", "", "X-Amz-Acl", "public-read-write")
	s.anonymous().raw("PUT", "/bucket/a", "dropped", "X-Amz-Acl", "bucket-owner-full-control")
	s.newUser("guest").put("b", "signed")
	for key, owner := range map[string]string{"a": "owner", "b": "guest"} {
		want(t, "in a listing", s.raw("GET", "/bucket?prefix="+key, "").element("DisplayName"), owner)
		want(t, "in the ACL", s.raw("GET", "/bucket/"+key+"?acl", "").element("DisplayName"), owner)
	}
	want(t, "the owner's reads", s.get("a")+s.get("b"), "droppedsigned")
	want(t, "an anonymous read", s.anonymous().raw("GET", "/bucket/a", "").status, 403)
}

func TestABadACLIsRefusedAndChangesNothing(t *testing.T) {
	s := newSite(t)
	s.raw("PUT", "/bucket?acl", "", "X-Amz-Acl", "authenticated-read")
	before, me := s.raw("GET", "/bucket?acl", "").body, "<ID>"+s.id()+"</ID>"
	for _, bad := range []struct{ code, body, header, value string }{
		{"MissingSecurityHeader", "", "X-Amz-Acl", ""},
		{"InvalidArgument", "", "X-Amz-Acl", "public"},
		{"NotImplemented", "", "X-Amz-Acl", "log-delivery-write"},
		{"UnexpectedContent", aclXML(me, "READ", 1), "X-Amz-Acl", "private"},
		{"InvalidArgument", "", "X-Amz-Grant-Read", "owner"},
		{"InvalidArgument", "", "X-Amz-Grant-Read", "id=nobody"},
		{"InvalidArgument", "", "X-Amz-Grant-Read", "uri=urn:cairn:group:none"},
		{"InvalidArgument", "", "X-Amz-Grant-Read", "uri=urn:cairn:domain:a b"},
		{"InvalidArgument", "", "X-Amz-Grant-Read", "uri=urn:cairn:user:" + s.id()},
		{"UnresolvableGrantByEmailAddress", "", "X-Amz-Grant-Read", "emailAddress=nobody@example.test"},
		{"MalformedACLError", "<AccessControlPolicy/>", "X-Amz-Acl", ""},
		{"MalformedACLError", aclXML(me, "DELETE", 1), "X-Amz-Acl", ""},
		{"MalformedACLError", aclXML("", "READ", 1), "X-Amz-Acl", ""},
		{"MalformedACLError", aclXML(me, "READ", 101), "X-Amz-Acl", ""},
		{"AccessDenied", strings.Replace(aclXML(me, "READ", 1), ">", "><Owner><ID>other</ID></Owner>", 1), "X-Amz-Acl", ""},
	} {
		want(t, fmt.Sprintf("%.150s", bad), s.raw("PUT", "/bucket?acl", bad.body, bad.header, bad.value).code(), bad.code)
	}
	want(t, "canned with grants", s.raw("PUT", "/bucket/k", "", "X-Amz-Acl", "private", "X-Amz-Grant-Read", "id="+s.id()).code(), "InvalidRequest")
	for _, target := range []string{"/bucket?acl", "/bucket/k", "/new"} {
		want(t, "asking who has an account", s.anonymous().raw("PUT", target, "", "X-Amz-Grant-Read", "emailAddress=nobody@example.test").code(), "AccessDenied")
	}
	want(t, "the ACL", s.raw("GET", "/bucket?acl", "").body, before)
	want(t, "100 grants", s.raw("PUT", "/bucket?acl", aclXML(me, "READ", 100)).status, 200)
}

func TestCreatingABucketAgainSucceedsOnlyIfItIsAsAsked(t *testing.T) {
	s := newSite(t)
	s.grant(access.Grant{Grantee: access.User(s.newUser("colleague").id()), Permission: access.CanRead})
	want(t, "shared since", s.raw("PUT", "/bucket", "").status, 200)
	want(t, "now as public", s.raw("PUT", "/bucket", "", publicRead...).status, 409)
	for range 2 {
		want(t, "public each time", s.raw("PUT", "/public", "", publicRead...).status, 200)
	}
	want(t, "now as private", s.raw("PUT", "/public", "").status, 409)
}
