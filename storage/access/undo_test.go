package access_test

import (
	"testing"

	"cairn/storage/access"
)

func TestWhoMayUndoAChangeOfTheirOwn(t *testing.T) {
	for name, test := range map[string]struct {
		actor                   access.Actor
		author                  string
		mfa, secondary, allowed bool
	}{
		"an editor":               {actor: user("editor"), author: "editor", allowed: true},
		"the owner":               {actor: user("owner"), author: "owner", allowed: true},
		"another's change":        {actor: user("editor"), author: "manager"},
		"a change by nobody":      {actor: user("editor")},
		"no longer an editor":     {actor: user("stranger"), author: "stranger"},
		"an editor's key":         {actor: access.Actor{UserID: "editor", KeyID: "K"}, author: "editor"},
		"under MFA Delete":        {actor: access.Actor{UserID: "editor", SecondFactor: true}, author: "editor", mfa: true},
		"at a secondary":          {actor: user("editor"), author: "editor", secondary: true},
		"someone with no sign-in": {},
	} {
		bucket := access.Bucket{Name: "bucket", Owner: "owner", ACL: softDeleteACL, MFADelete: test.mfa, Secondary: test.secondary}
		request := access.Request{Actor: test.actor, Action: access.UndoOwn, Bucket: bucket, Version: &access.Version{Owner: test.author}}
		if got := access.Decide(request); got.Allowed != test.allowed {
			t.Errorf("%s: got %+v", name, got)
		}
	}
}
