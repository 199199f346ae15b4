package s3_test

import (
	"crypto/rand"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"

	"cairn/handlers/s3"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/storagetest/must"
)

// cast is a site with one caller of each kind.
type cast struct {
	*site
	callers map[string]*client
}

func newCast(t *testing.T) cast {
	s := newSite(t)
	admin := must.Get(s.accounts.AddUser(t.Context(), accounts.Operator, accounts.NewUser{Name: "admin", Email: "admin@example.test", Admin: true}))(t)
	callers := map[string]*client{
		"owner": s.client, "anonymous": s.anonymous(), "stranger": s.newUser("stranger"),
		"admin":      s.withKey(must.Get(s.accounts.CreateAccessKey(t.Context(), accounts.Operator, admin.ID, accounts.NewAccessKey{}))(t)),
		"read-key":   s.limitedKey(access.Limits{ReadOnly: true}),
		"safe-key":   s.limitedKey(access.Limits{CannotDestroy: true}),
		"bucket-key": s.limitedKey(access.Limits{Buckets: []string{"bucket", "empty"}}),
		"other-key":  s.limitedKey(access.Limits{Buckets: []string{"other"}}),
	}
	for name, grant := range map[string]access.Grant{
		"lister": {Permission: access.CanRead}, "reader": {Permission: access.CanRead, OpensFiles: true},
		"writer": {Permission: access.CanWrite}, "manager": {Permission: access.FullControl, OpensFiles: true},
	} {
		callers[name] = s.newUser(name)
		grant.Grantee = access.User(callers[name].id())
		s.grant(grant)
	}
	s.put("k", "content")
	return cast{s, callers}
}

func (s *site) limitedKey(limits access.Limits) *client {
	return s.withKey(must.Get(s.accounts.CreateAccessKey(s.t.Context(), accounts.Operator, s.id(), accounts.NewAccessKey{Limits: limits}))(s.t))
}

// fill has the owner make what an attempt names, and may use up.
func (c cast) fill(a attempt) attempt {
	for word, prepare := range map[string]func() string{
		"{new}":     func() string { return strings.ToLower(rand.Text()) },
		"{acl}":     func() string { return c.raw("GET", "/bucket?acl", "").body },
		"{version}": func() string { return c.put("v", "content") },
		"{marker}":  func() string { return c.raw("DELETE", "/bucket/v", "").header.Get("X-Amz-Version-Id") },
		"{empty}": func() string {
			c.raw("PUT", "/empty", "", "X-Amz-Grant-Full-Control", "emailAddress=manager@example.test")
			return "empty"
		},
		"{job}": func() string {
			c.putAndDelete("lost/k")
			return c.finished(c.job("/bucket?undelete", `{"prefix": "lost/"}`)).Job
		},
		"{upload}": func() string {
			id := c.raw("POST", "/bucket/big?uploads", "").element("UploadId")
			c.raw("PUT", "/bucket/big?partNumber=1&uploadId="+id, "a")
			return id
		},
	} {
		if strings.Contains(a.request+a.body, word) {
			value := prepare()
			a.request, a.body = strings.ReplaceAll(a.request, word, value), strings.ReplaceAll(a.body, word, value)
		}
	}
	return a
}

func allAttempts() []attempt {
	all := slices.Clone(attempts)
	for _, unset := range unsetFeatures {
		all = append(all, attempt{unset.operation, unset.request, unset.body, nil, unset.allowed})
	}
	return all
}

// succeeded allows for the error by which S3 says that a feature is not set.
func (a attempt) succeeded(got reply) bool {
	for _, unset := range unsetFeatures {
		if unset.operation == a.operation {
			return got.outcome() == unset.outcome
		}
	}
	return got.status < http.StatusMultipleChoices && got.code() == ""
}

func (a attempt) by(caller *client) reply {
	if a.body == "{form}" {
		return caller.postForm("out")
	}
	method, target, _ := strings.Cut(a.request, " ")
	return caller.raw(method, target, a.body, a.headers...)
}

// state is all that the owner can see.
func (c cast) state() (state string) {
	for _, target := range strings.Fields("/ /bucket?versions /bucket?uploads /bucket?acl /bucket?tagging /bucket?cors /bucket/k?tagging /bucket/v?acl") {
		if got := c.raw("GET", target, ""); got.status == http.StatusOK {
			state += got.body
		}
	}
	return state
}

func TestEachOperationIsOpenToExactlyThoseWhoMayUseIt(t *testing.T) {
	c := newCast(t)
	for _, a := range allAttempts() {
		allowed, filled := strings.Fields(a.allowed), c.fill(a)
		before := c.state()
		for name, caller := range c.callers {
			if slices.Contains(allowed, name) {
				continue
			}
			// A batch reports each key's refusal under status 200, and HEAD has no body.
			if got := filled.by(caller); got.code() != "AccessDenied" && (got.status != http.StatusForbidden || got.body != "") {
				t.Errorf("%s as %s: got %d %s, want a refusal", a.request, name, got.status, got.code())
			}
		}
		want(t, "unchanged by refusals of "+a.request, c.state() == before, true)
		for _, name := range allowed {
			if got := c.fill(a).by(c.callers[name]); !a.succeeded(got) {
				t.Errorf("%s as %s: got %d %s, want success", a.request, name, got.status, got.element("Message"))
			}
		}
	}
}

func TestEveryOperationHasARowOfPermissions(t *testing.T) {
	tried := map[string]bool{}
	for _, a := range allAttempts() {
		method, target, _ := strings.Cut(a.request, " ")
		request := httptest.NewRequestWithContext(t.Context(), method, target, nil)
		if a.headers != nil {
			request.Header.Set(a.headers[0], a.headers[1])
		}
		want(t, a.request, s3.OperationFor(request), a.operation)
		tried[a.operation] = true
	}
	for _, name := range s3.OperationNames() {
		if !tried[name] {
			t.Errorf("%s has no row in permission_table_test.go", name)
		}
	}
}
