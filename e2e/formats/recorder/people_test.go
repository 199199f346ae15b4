//go:build record

package recorder

import (
	"net/http"
	"time"

	"cairn/e2e/formats"
	"cairn/e2e/harness"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/storagetest/must"
)

const (
	password = "only-for-this-test"
	// deskAddress is reserved for documentation.
	deskAddress = "192.0.2.7"
)

var operator = accounts.Operator

func (r *recorder) people() {
	listed := fields{}
	for _, name := range []string{"ada", "ben", "cleo", "zoë"} {
		user := must.Get(r.accounts.AddUser(r.ctx, operator, accounts.NewUser{Name: name, Email: name[:2] + "@example.com", Password: password, Admin: name == "ada"}))(r.t)
		r.users[name] = must.Get(r.accounts.Actor(r.ctx, user.ID, ""))(r.t)
		r.addKey(name, name, accounts.NewAccessKey{})
		listed.Add("users/id", user.ID, "users/name", name, "users/email", name[:2]+"@example.com",
			"users/admin", name == "ada", "users/disabled", name == "cleo", "users/second_factor", name == "ada")
	}
	must.Get(r.accounts.EditUser(r.ctx, operator, r.users["cleo"].UserID, accounts.UserEdit{Disabled: new(true)}))(r.t)
	r.atRest("user list", listed)
	r.served(probe{S3: "GET /", As: "cleo", Status: http.StatusForbidden})

	r.group = must.Get(r.accounts.AddGroup(r.ctx, operator, "Editors"))(r.t)
	must.OK(r.t, r.accounts.SetMember(r.ctx, operator, r.group.ID, r.users["ben"].UserID, true))
	r.atRest("group list", fields{}.Add("groups/id", r.group.ID, "groups/name", "Editors", "groups/members", 1))
	r.atRest("group members editors", fields{}.Add("users/name", "ben"))

	r.signIns()
	r.limitedKeys()
}

func (r *recorder) addKey(name, user string, wanted accounts.NewAccessKey) string {
	key := must.Get(r.accounts.CreateAccessKey(r.ctx, operator, r.users[user].UserID, wanted))(r.t)
	r.Keys[name], r.users[name] = harness.Key{ID: key.KeyID, Secret: key.Secret}, r.users[user]
	return key.KeyID
}

func (r *recorder) signIns() {
	ada := r.users["ada"].UserID
	factor := must.Get(r.accounts.IssueSecondFactor(r.ctx, operator, ada))(r.t)
	must.Get(r.accounts.AnswerChallenge(r.ctx, must.Get(r.accounts.Challenge(r.ctx, ada))(r.t), factor.RecoveryCodes[0], deskAddress, "A browser"))(r.t)
	must.Get(r.accounts.UserOf(r.ctx, accounts.External{Issuer: "https://id.invalid", Subject: "1024", Email: "be@example.com", EmailVerified: true}, false, deskAddress))(r.t)

	r.Logins["ada"] = formats.Login{Name: "ada", Password: password, Seed: factor.Secret}
	r.Logins["ada without her phone"] = formats.Login{Name: "AD@example.com", Password: password, RecoveryCode: factor.RecoveryCodes[1]}
	r.Logins["zoë"] = formats.Login{Name: "ZOË", Password: password}
	r.served(
		page("/account", deskAddress, factor.Serial),
		page("/admin/activity.csv", "add-group", "use-recovery-code", "https://id.invalid"),
		probe{Page: "GET /admin/users", As: "ada without her phone", Shows: []string{"cleo"}},
		probe{Page: "GET /account", As: "zoë", Shows: []string{"zo@example.com"}},
	)
}

func (r *recorder) limitedKeys() {
	expires := time.Now().AddDate(99, 0, 0).UTC().Truncate(time.Second)
	reader := r.addKey("reader", "ada", accounts.NewAccessKey{Label: "reports", Limits: access.Limits{Buckets: []string{"content"}, ReadOnly: true}, ExpiresAt: expires})
	careful := r.addKey("careful", "ada", accounts.NewAccessKey{Label: "nightly", Limits: access.Limits{CannotDestroy: true}})
	stopped := r.addKey("stopped", "ada", accounts.NewAccessKey{Label: "old laptop"})
	must.OK(r.t, r.accounts.SetKeyDisabled(r.ctx, operator, stopped, true))
	r.atRest("user key list ada", fields{
		"keys/access_key": {stopped, careful, reader, r.Keys["ada"].ID}, "keys/label": {"old laptop", "nightly", "reports", ""},
		"keys/disabled": {"true", "false", "false", "false"}, "keys/expires": {expires.Format(time.RFC3339)}, "keys/limits/buckets": {"content"},
	})
	r.served(
		probe{S3: "GET /content", As: "reader"},
		probe{S3: "GET /history", As: "reader", Status: http.StatusForbidden},
		probe{S3: "PUT /content/new", As: "reader", Status: http.StatusForbidden},
		probe{S3: "DELETE /content/empty", As: "careful", Status: http.StatusForbidden},
		probe{S3: "GET /", As: "stopped", Status: http.StatusForbidden},
	)
}
