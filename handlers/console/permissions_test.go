package console

import (
	"cmp"
	"maps"
	"net/http"
	"net/url"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/aws/aws-sdk-go-v2/aws"
	v4 "github.com/aws/aws-sdk-go-v2/aws/signer/v4"

	"cairn/handlers/openid/openidtest"
	"cairn/storage/accounts"
)

// The people who try each route. The admin has no grant on the bucket.
const (
	asAnonymous who = 1 << iota
	asStranger
	asReader
	asWriter
	asManager
	asOwner
	asAdmin

	managers = asManager | asOwner
	writers  = asWriter | managers
	readers  = asReader | writers
	users    = asStranger | readers | asAdmin
	anyone   = asAnonymous | users
)

const formWithFile = "--cut\r\nContent-Disposition: form-data; name=file; filename=new.txt\r\n\r\ntext\r\n--cut--\r\n"

// permissions has a row for every route. The variables in its input are set in permissions_setup_test.go:
// by scene.addBucket for every row that is about a bucket, and by the functions that the row names.
var permissions = joinMaps(
	accountPermissions, adminPermissions, bucketPermissions, browsePermissions, changePermissions, uploadPermissions,
	objectPermissions, recoveryPermissions, activityPermissions, accessPermissions,
)

func joinMaps(parts ...map[string]permission) map[string]permission {
	all := map[string]permission{}
	for _, part := range parts {
		maps.Copy(all, part)
	}
	return all
}

// who is a set of the people in cast.
type who int

var cast = map[who]string{
	asAnonymous: "anonymous", asStranger: "stranger", asReader: "reader", asWriter: "writer",
	asManager: "manager", asOwner: "owner", asAdmin: "admin",
}

// permission says who may use a route, and how to make a request to it that succeeds.
type permission struct {
	allowed who
	// input is the query or the form.
	input string
	// body and contentType are for a route whose body is content.
	body, contentType string
	// prepare makes what the request acts on. perVisitor does so for what belongs to whoever sends it.
	prepare, perVisitor func(*scene)
	// shows is text that proves success where a form is answered with 200, as a mere question would be too.
	shows string
	// hides is true if the route refuses by saying that there is no such thing.
	hides bool
	// signsOut is true if the request ends or replaces the visitor's session.
	signsOut bool
}

func TestEveryRouteAdmitsExactlyThoseInItsRow(t *testing.T) {
	s, routed := newStage(t), map[string]bool{}
	for _, route := range Routes() {
		name := route.Method + " " + route.Path
		routed[name] = true
		row, listed := permissions[name]
		if !listed {
			t.Errorf("%s has no row in the table of permissions", name)
			continue
		}
		shared := s.newScene(route, row)
		for person, called := range cast {
			allowed, theirs := row.allowed&person != 0, shared
			if allowed && route.Method != get {
				theirs = s.newScene(route, row) // The request may change it.
			}
			theirs.visitedBy(person, s.visitors[person]).expectOutcome(called, allowed)
			if row.signsOut {
				s.signIn(person)
			}
		}
		// The console ignores signatures, so even the owner's access key counts as nobody.
		shared.visitedBy(asAnonymous, s.signingVisitor()).expectOutcome("the owner's access key", row.allowed&asAnonymous != 0)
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
	provider *openidtest.Provider
	// peer is a second site. It is started when a row first needs it.
	peer *peer
	// names counts the names that newName has given out.
	names int
}

func newStage(t *testing.T) *stage {
	s := &stage{site: newSite(t), provider: openidtest.Start(t), visitors: map[who]*visitor{}, ids: map[who]string{}}
	s.url = s.withProvider(s.provider, asUsual).url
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

// expectOutcome sends the row's request, and checks that it succeeds, or that it is refused for lack of permission.
func (s *scene) expectOutcome(called string, allowed bool) {
	if s.row.perVisitor != nil {
		s.row.perVisitor(s)
	}
	answer := s.send()
	if s.cleanUp != nil {
		s.cleanUp()
	}
	refused := answer.status == http.StatusUnauthorized || answer.status == http.StatusForbidden ||
		s.row.hides && answer.status == http.StatusNotFound
	if allowed && !s.succeeded(answer) || !allowed && !refused {
		s.t.Errorf("%s %s answers %d to %s (allowed: %t)\n%.300s", s.route.Method, s.route.Path, answer.status, called, allowed, answer.body)
	}
}

func (s *scene) send() reply {
	path := strings.NewReplacer(":bucket", s.vars["bucket"], ":id", s.vars["id"], "*", "icon.svg").Replace(s.route.Path)
	input := os.Expand(s.row.input, func(name string) string { return url.QueryEscape(s.vars[name]) })
	body := strings.ReplaceAll(input, " ", "+")
	if s.route.Method == get || s.route.streams {
		path += "?" + body
		body = s.row.body
	}
	contentType := cmp.Or(s.row.contentType, "application/x-www-form-urlencoded")
	return s.visitor.do(s.route.Method, path, body, "Content-Type", contentType, "Accept", "application/json")
}

func (s *scene) succeeded(answer reply) bool {
	if s.route.Method != get && answer.status == http.StatusOK {
		return s.row.shows != "" && strings.Contains(answer.body, s.row.shows)
	}
	return answer.status < http.StatusBadRequest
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
