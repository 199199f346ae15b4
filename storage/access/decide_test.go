package access_test

import (
	"reflect"
	"strings"
	"testing"

	"cairn/storage/access"
)

var actionNames = map[string]access.Action{
	"list": access.ListBucket, "write": access.PutObject, "share": access.WriteShared, "replace": access.ReplaceContent,
	"remark": access.ReplaceMarker, "undelete": access.Undelete, "purge": access.DeleteObjectVersion, "manage": access.Manage,
	"configure": access.Configure, "versioning": access.PutBucketVersioning, "drop": access.DeleteBucket,
	"read-acl": access.GetBucketACL, "write-acl": access.PutBucketACL,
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
			if got := access.Decide(access.Request{Actor: test.actor, Action: action, Bucket: bucket}); got.Allowed != want {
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
		request := access.Request{Actor: user(test.actor), Action: access.GetObject, Bucket: bucket, Key: "k", Version: &version}
		if got := access.Decide(request); got.Allowed != test.allowed || got.Reason != test.want {
			t.Errorf("%+v: got %+v", test, got)
		}
	}
}

func TestAnUnknownActionIsRefusedToEveryone(t *testing.T) {
	for _, actor := range []access.Actor{user("owner"), {Operator: true}} {
		for _, action := range []access.Action{"", "s3:PutBucketPolicy"} {
			request := access.Request{Actor: actor, Action: action, Bucket: access.Bucket{Name: "bucket", Owner: "owner"}}
			if access.Decide(request).Allowed {
				t.Errorf("%+v may %q", actor, action)
			}
		}
	}
}

// The test sets each field by reflection, so that it also covers a limit that is added later.
func TestAKeyWithAnyLimitDoesNotAdminister(t *testing.T) {
	for _, none := range []access.Limits{{}, {Buckets: []string{}}} {
		if !access.Administers(access.Actor{UserID: "admin", Admin: true, Limits: none}) {
			t.Errorf("an admin's key with the limits %+v does not administer", none)
		}
	}
	for field := range reflect.TypeFor[access.Limits]().Fields() {
		admin := access.Actor{UserID: "admin", Admin: true}
		switch limit := reflect.ValueOf(&admin.Limits).Elem().FieldByIndex(field.Index); limit.Kind() {
		case reflect.Bool:
			limit.SetBool(true)
		case reflect.Slice:
			limit.Set(reflect.MakeSlice(limit.Type(), 1, 1))
		default:
			t.Fatalf("teach this test to set %s", field.Name)
		}
		if access.Administers(admin) {
			t.Errorf("a key that is limited by %s administers", field.Name)
		}
	}
}

func TestWhichBucketsAreInAUsersList(t *testing.T) {
	for name, test := range map[string]struct {
		actor  access.Actor
		grant  access.Grant
		listed bool
	}{
		"their own":               {actor: user("owner"), listed: true},
		"their own, by a key":     {actor: limited(access.Limits{Buckets: []string{"other"}})},
		"its files are shared":    {user("guest"), access.Grant{Grantee: access.User("guest"), Permission: access.CanRead, OpensFiles: true}, true},
		"shared with all users":   {user("guest"), access.Grant{Grantee: access.SignedIn, Permission: access.CanRead, OpensFiles: true}, true},
		"only its list is shared": {user("guest"), access.Grant{Grantee: access.User("guest"), Permission: access.CanRead}, false},
		"it is public":            {user("guest"), access.Grant{Grantee: access.Everyone, Permission: access.CanRead, OpensFiles: true}, false},
		"an admin with no grant":  {actor: access.Actor{UserID: "admin", Admin: true}},
	} {
		bucket := access.Bucket{Name: "bucket", Owner: "owner", ACL: access.ACL{test.grant}}
		if got := access.Decide(access.Request{Actor: test.actor, Action: access.ListAllMyBuckets, Bucket: bucket}); got.Allowed != test.listed {
			t.Errorf("%s: got %+v", name, got)
		}
	}
}
