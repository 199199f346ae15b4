package access_test

import (
	"slices"
	"strings"
	"testing"

	"cairn/storage/access"
)

var softDeleteACL = access.ACL{
	{Grantee: access.User("editor"), Permission: access.CanRead, OpensFiles: true},
	{Grantee: access.User("editor"), Permission: access.CanWrite},
	{Grantee: access.User("manager"), Permission: access.FullControl, OpensFiles: true},
	{Grantee: access.User("S3 manager"), Permission: access.FullControl},
}

func TestWhoMayUseSoftDelete(t *testing.T) {
	actions := map[string]access.Action{
		"list": access.ListSoftDeleted, "recover": access.RecoverSoftDeleted, "restore": access.RestoreBucket,
		"period": access.SetSoftDelete, "erase": access.Erase,
	}
	const all = "list recover restore period erase"
	for name, test := range map[string]struct {
		actor          access.Actor
		mfa, secondary bool
		allowed        string
	}{
		"anonymous":               {},
		"admin":                   {actor: access.Actor{UserID: "admin", Admin: true, Reauthenticated: true}},
		"editor":                  {actor: access.Actor{UserID: "editor", Reauthenticated: true}},
		"manager":                 {actor: access.Actor{UserID: "manager", Reauthenticated: true}, allowed: "list recover"},
		"operator":                {actor: access.Actor{Operator: true}, mfa: true, allowed: all},
		"owner":                   {actor: user("owner"), allowed: "list recover restore period"},
		"owner, just signed in":   {actor: access.Actor{UserID: "owner", Reauthenticated: true}, allowed: all},
		"an admin's own key":      {actor: access.Actor{UserID: "owner", KeyID: "K", Admin: true, Reauthenticated: true}, allowed: "list recover restore"},
		"key for other buckets":   {actor: access.Actor{UserID: "owner", KeyID: "K", Limits: access.Limits{Buckets: []string{"other"}}}},
		"reading key":             {actor: access.Actor{UserID: "owner", KeyID: "K", Limits: access.Limits{ReadOnly: true}}, allowed: "list"},
		"key that cannot destroy": {actor: access.Actor{UserID: "owner", KeyID: "K", Limits: access.Limits{CannotDestroy: true}}, allowed: "list recover"},
		"owner without a code":    {actor: user("owner"), mfa: true, allowed: "list period"},
		"owner with a code":       {actor: access.Actor{UserID: "owner", SecondFactor: true}, mfa: true, allowed: "list recover restore period"},
		"manager with a code":     {actor: access.Actor{UserID: "manager", SecondFactor: true}, mfa: true, allowed: "list recover"},
		"owner at a secondary":    {actor: access.Actor{UserID: "owner", Reauthenticated: true}, secondary: true, allowed: "list period erase"},
	} {
		bucket := access.Bucket{Name: "bucket", Owner: "owner", ACL: softDeleteACL, MFADelete: test.mfa, Secondary: test.secondary}
		for actionName, action := range actions {
			want := slices.Contains(strings.Fields(test.allowed), actionName)
			if got := access.Decide(access.Request{Actor: test.actor, Action: action, Bucket: bucket}); got.Allowed != want {
				t.Errorf("%s, %s: got %+v", name, actionName, got)
			}
		}
	}
}

func TestASoftDeletedVersionOpensOnlyForManagersAndChangesForNobody(t *testing.T) {
	bucket := access.Bucket{Name: "bucket", Owner: "owner", ACL: softDeleteACL}
	version := &access.Version{Owner: "editor", ACL: access.ACL{{Grantee: access.Everyone, Permission: access.CanRead}}, Withdrawn: true, SoftDeleted: true}
	for id, mayOpen := range map[string]bool{"": false, "stranger": false, "editor": false, "S3 manager": false, "manager": true, "owner": true} {
		for action, want := range map[access.Action]bool{access.GetObject: mayOpen, access.PutObjectACL: false, access.PutObjectTagging: false} {
			if got := access.Decide(access.Request{Actor: user(id), Action: action, Bucket: bucket, Version: version}); got.Allowed != want {
				t.Errorf("%q, %s: got %+v", id, action, got)
			}
		}
	}
}
