package access_test

import (
	"strings"
	"testing"

	"cairn/storage/access"
)

var actionNames = map[string]access.Action{
	"list": access.List, "write": access.Write, "share": access.WriteShared, "replace": access.ReplaceContent,
	"remark": access.ReplaceMarker, "undelete": access.Undelete, "purge": access.Purge, "manage": access.Manage,
	"configure": access.Configure, "versioning": access.SetVersioning, "drop": access.DeleteBucket,
	"read-acl": access.ReadACL, "write-acl": access.WriteACL,
}

const managing = "list write share replace remark undelete purge manage configure versioning read-acl write-acl"

func user(id string) access.Actor { return access.Actor{UserID: id} }

func limited(limits access.Limits) access.Actor { return access.Actor{UserID: "owner", Limits: limits} }

func TestWhoMayDoWhatInABucket(t *testing.T) {
	acl := access.ACL{
		{Grantee: access.User("reader"), Permission: access.CanRead},
		{Grantee: access.Group("writers"), Permission: access.CanWrite},
		{Grantee: access.Domain("Example.COM"), Permission: access.CanReadACL},
		{Grantee: access.User("manager"), Permission: access.FullControl},
	}
	writer := access.Actor{UserID: "writer", Groups: []string{"writers"}}
	for name, test := range map[string]struct {
		actor   access.Actor
		mfa     bool
		allowed string
	}{
		"anonymous":               {},
		"admin":                   {actor: access.Actor{UserID: "admin", Admin: true}},
		"reader":                  {actor: user("reader"), allowed: "list"},
		"writer":                  {actor: writer, allowed: "write share replace remark"},
		"colleague":               {actor: access.Actor{UserID: "x", Email: "X@eXample.com"}, allowed: "read-acl"},
		"lookalike domain":        {actor: access.Actor{UserID: "x", Email: `"@example.com"@notexample.com`}},
		"manager":                 {actor: user("manager"), allowed: managing},
		"owner":                   {actor: user("owner"), allowed: managing + " drop"},
		"key for other buckets":   {actor: limited(access.Limits{Buckets: []string{"other"}})},
		"reading key":             {actor: limited(access.Limits{ReadOnly: true}), allowed: "list manage read-acl"},
		"key that cannot destroy": {actor: limited(access.Limits{CannotDestroy: true}), allowed: "list write remark undelete manage read-acl"},
		"owner without a code":    {actor: user("owner"), mfa: true, allowed: "list write share manage configure drop read-acl write-acl"},
		"owner with a code":       {actor: access.Actor{UserID: "owner", SecondFactor: true}, mfa: true, allowed: managing + " drop"},
		"writer with a code":      {actor: access.Actor{UserID: "w", Groups: writer.Groups, SecondFactor: true}, mfa: true, allowed: "write share"},
	} {
		bucket := access.Bucket{Name: "bucket", Owner: "owner", ACL: acl, MFADelete: test.mfa}
		for actionName, action := range actionNames {
			want := strings.Contains(" "+test.allowed+" ", " "+actionName+" ")
			if got := access.Decide(test.actor, action, bucket, nil); got.Allowed != want {
				t.Errorf("%s, %s: got %+v", name, actionName, got)
			}
		}
	}
}

func TestWhoMayOpenAVersionAndWhy(t *testing.T) {
	bucket := access.Bucket{Name: "bucket", Owner: "owner", ACL: access.ACL{
		{Grantee: access.User("lister"), Permission: access.CanRead},
		{Grantee: access.User("viewer"), Permission: access.CanRead, OpensFiles: true},
		{Grantee: access.User("editor"), Permission: access.CanRead, OpensFiles: true},
		{Grantee: access.User("editor"), Permission: access.CanWrite},
		{Grantee: access.User("author"), Permission: access.CanWrite},
	}}
	for _, test := range []struct {
		actor, author string
		withdrawn     bool
		want          access.Reason
		allowed       bool
	}{
		{"owner", "author", true, access.OwnsBucket, true},
		{"author", "author", false, access.WroteVersion, true},
		{"former", "former", false, access.NoLongerWriter, false},
		{"lister", "author", false, access.ListsOnly, false},
		{"viewer", "author", false, access.GrantedOnBucket, true},
		{"viewer", "author", true, access.KeyIsDeleted, false},
		{"editor", "author", true, access.GrantedOnBucket, true},
		{"guest", "author", false, access.GrantedOnVersion, true},
		{"guest", "author", true, access.KeyIsDeleted, false},
		{"stranger", "author", false, access.NotGranted, false},
		{"", "", false, access.NotGranted, false},
	} {
		version := access.Version{Owner: test.author, Withdrawn: test.withdrawn, ACL: access.ACL{
			{Grantee: access.User(test.author), Permission: access.FullControl},
			{Grantee: access.User("guest"), Permission: access.CanRead},
		}}
		if got := access.Decide(user(test.actor), access.Read, bucket, &version); got.Allowed != test.allowed || got.Reason != test.want {
			t.Errorf("%+v: got %+v", test, got)
		}
	}
}
