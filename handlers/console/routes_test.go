package console

import (
	"fmt"
	"net/http"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/aws/aws-sdk-go-v2/aws"
	v4 "github.com/aws/aws-sdk-go-v2/aws/signer/v4"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
	"cairn/web"
)

// who is a set of the people in cast.
type who int

var cast = map[who]string{
	asAnonymous: "anonymous", asStranger: "stranger", asReader: "reader", asWriter: "writer",
	asManager: "manager", asOwner: "owner", asAdmin: "admin",
}

type permission struct {
	allowed who
	// input is the query or the form.
	input string
	// incomplete input is rejected, but only after permission was given.
	incomplete bool
	signsOut   bool
}

func TestEveryRouteAdmitsExactlyThoseInItsRow(t *testing.T) {
	s, routed := newStage(t), map[string]bool{}
	for _, route := range Routes() {
		name := route.Method + " " + route.Path
		row, listed := permissions[name]
		if routed[name] = true; !listed {
			t.Errorf("%s has no row in permissions_test.go", name)
			continue
		}
		props := s.newProps()
		for person, called := range cast {
			allowed, theirs := row.allowed&person != 0, props
			if allowed && route.Method != get {
				theirs = s.newProps() // It may be changed.
			}
			s.expectOutcome(called, s.visitors[person], route, row, theirs, allowed)
			if row.signsOut {
				s.signIn(person)
			}
		}
		s.expectOutcome("the owner's access key", s.signingVisitor(), route, row, props, row.allowed&asAnonymous != 0)
	}
	for name := range permissions {
		if !routed[name] {
			t.Errorf("the row %s has no route", name)
		}
	}
}

// stage is a site with the cast signed in.
type stage struct {
	*site
	visitors map[who]*visitor
	ids      map[who]string
	key      accounts.Credential
	buckets  int
}

func newStage(t *testing.T) *stage {
	s := &stage{site: newSite(t), visitors: map[who]*visitor{}, ids: map[who]string{}}
	for person, name := range cast {
		if person != asAnonymous {
			user, err := s.accounts.AddUser(t.Context(), accounts.Operator, accounts.NewUser{
				Name: name, Email: name + "@example.com", Password: password, Admin: person == asAdmin,
			})
			must(t, err)
			s.ids[person] = user.ID
		}
		s.signIn(person)
	}
	var err error
	s.key, err = s.accounts.CreateAccessKey(t.Context(), accounts.Operator, s.ids[asOwner], accounts.NewAccessKey{})
	must(t, err)
	return s
}

func (s *stage) signIn(person who) {
	s.visitors[person] = s.anonymous().staying()
	if person != asAnonymous {
		s.visitors[person].post("/login", "login", cast[person], "password", password).expect(http.StatusSeeOther)
	}
}

// staying stops a visitor from following redirects.
func (v *visitor) staying() *visitor {
	v.client.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	return v
}

// newProps makes a bucket as permissions describes it, and returns the values of the variables.
func (s *stage) newProps() map[string]string {
	s.buckets++
	ctx, owner, name := s.t.Context(), access.Actor{UserID: s.ids[asOwner], Name: "owner"}, fmt.Sprint("bucket-", s.buckets)
	var acl access.ACL
	for i, person := range []who{asReader, asWriter, asManager} {
		acl = append(acl, web.BucketRoles[i].Grants(access.User(s.ids[person]), true)...)
	}
	_, err := s.store.CreateBucket(ctx, owner, storage.NewBucket{Name: name, Versioned: true, ACL: acl})
	must(s.t, err)
	var versions []string
	for _, key := range []string{"file.txt", "file.txt", "gone.txt"} {
		written, err := s.store.Put(ctx, owner, storage.PutRequest{Bucket: name, Key: key, Body: strings.NewReader("text")})
		must(s.t, err)
		versions = append(versions, written.VersionID())
	}
	job, err := s.store.Jobs.Plan(ctx, owner, recovery.Spec{Kind: recovery.Delete, Bucket: name, Keys: []string{"gone.txt"}}, jobs.UntilDone)
	must(s.t, err)
	_, err = s.store.Jobs.Start(ctx, owner, jobs.StartRequest{Bucket: name, Job: job.ID})
	must(s.t, err)
	share, token, err := s.store.CreateShare(ctx, owner, storage.Ref{Bucket: name, Key: "file.txt", VersionID: versions[0]}, time.Hour)
	must(s.t, err)
	return map[string]string{"bucket": name, "version": versions[0], "share": share.ID, "token": token, "job": job.ID}
}

func (s *stage) expectOutcome(called string, v *visitor, route Route, row permission, props map[string]string, allowed bool) {
	path := strings.NewReplacer(":bucket", props["bucket"], "*", "icon.svg").Replace(route.Path)
	input := strings.ReplaceAll(os.Expand(row.input, func(name string) string { return props[name] }), " ", "+")
	if route.Method == get || route.streams {
		path, input = path+"?"+input, ""
	}
	status := v.do(route.Method, path, input, "Content-Type", "application/x-www-form-urlencoded", "Accept", "application/json").status
	refused := status == http.StatusUnauthorized || status == http.StatusForbidden
	worked := status < http.StatusBadRequest || row.incomplete && !refused && status < http.StatusInternalServerError
	if allowed && !worked || !allowed && !refused {
		s.t.Errorf("%s %s answers %d to %s (allowed: %t)", route.Method, route.Path, status, called, allowed)
	}
}

// signingVisitor has no cookie, and signs each request as an S3 client would.
func (s *stage) signingVisitor() *visitor {
	v := s.anonymous().staying()
	v.client.Transport = signer{AccessKeyID: s.key.KeyID, SecretAccessKey: s.key.Secret}
	return v
}

type signer aws.Credentials

func (key signer) RoundTrip(request *http.Request) (*http.Response, error) {
	request = request.Clone(request.Context())
	request.Header.Set("X-Amz-Content-Sha256", "UNSIGNED-PAYLOAD")
	err := v4.NewSigner().SignHTTP(request.Context(), aws.Credentials(key), request, "UNSIGNED-PAYLOAD", "s3", "us-east-1", time.Now())
	if err != nil {
		return nil, err
	}
	return http.DefaultTransport.RoundTrip(request)
}
